/**
 * The stages that bound and solve a large network with capacities, before any tree of the whole.
 *
 * <ul>
 *   <li><b>Root.</b> Each center orders at its own best interval, which bounds every cycle time at
 *       once and loses about one and a half times the cost of the joint orders. A primal-dual
 *       ascent (Chambolle and Pock) moves each site's open fraction along with the multipliers, and
 *       settles in about a hundred steps. The tree uses it too, until a node is within 0.05% of the
 *       best plan.
 *   <li><b>Dives</b> round the fractions to a plan, a few sites at a time. Districts improve it,
 *       and take over the better parts of later dives.
 *   <li><b>Zones.</b> In one tree the cases of distant regions multiply. So the sites are split
 *       into zones of eight centers, and later more, each with a tree of its own. A customer offers
 *       a reward to every zone that serves it, and for any rewards the zones' bounds add up. Zones
 *       and the whole tree take turns, and the one with the higher bound gets more work. There are
 *       no zones with fewer than 32 centers, or where own intervals lose much, as they do with a
 *       high major cost.
 * </ul>
 */
@NullMarked
package org.jrlip.exact.internal.large;

import org.jspecify.annotations.NullMarked;
