/**
 * Plans for large networks with capacities: a quick first one, and then a few neighbouring centers
 * at a time.
 */
@NullMarked
package org.jrlip.engine.district;

import org.jspecify.annotations.NullMarked;
