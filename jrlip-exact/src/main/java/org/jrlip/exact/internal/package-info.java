/** The stages of the exact solver. Not API. */
@NullMarked
package org.jrlip.exact.internal;

import org.jspecify.annotations.NullMarked;
