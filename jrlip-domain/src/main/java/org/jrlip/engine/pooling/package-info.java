/**
 * Assignment and local search with safety stock. Not API.
 *
 * <p>Each center's square root is replaced by its tangent. That gives a linear problem, which the
 * search with or without capacities improves. Customers then move at their true costs, one by one
 * and a whole center at a time, and the tangents are taken again.
 */
@NullMarked
package org.jrlip.engine.pooling;

import org.jspecify.annotations.NullMarked;
