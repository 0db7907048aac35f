/** Finds towns and postcodes by name. */
@NullMarked
package org.jrlip.internal.places;

import org.jspecify.annotations.NullMarked;
