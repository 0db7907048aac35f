/**
 * The assignment and the local search under limits on measures.
 *
 * <p>Each limit becomes a price, which is steered until the limit is just kept. Prices reach only
 * the convex hull of cost and measure, so an interchange under the limits themselves follows. It
 * tries the moves that gain at several prices.
 */
@NullMarked
package org.jrlip.engine.limit;

import org.jspecify.annotations.NullMarked;
