/** The assignment and the local search under limits on measures. */
@NullMarked
package org.jrlip.engine.limit;

import org.jspecify.annotations.NullMarked;
