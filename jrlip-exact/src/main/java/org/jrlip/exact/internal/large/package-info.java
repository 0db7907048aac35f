/**
 * The stages that bound and solve a large network with capacities, before any tree of the whole.
 */
@NullMarked
package org.jrlip.exact.internal.large;

import org.jspecify.annotations.NullMarked;
