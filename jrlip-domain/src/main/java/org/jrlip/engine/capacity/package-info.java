/**
 * Assignment and local search under capacities, in two stages. Not API.
 *
 * <p>First the sites. Customers may be split between centers, which makes their assignment a
 * transportation problem. Its dual puts a price on each center's capacity. The prices rank the
 * closings, openings and swaps, and a move is kept if the transportation problem confirms it. Where
 * little capacity is spare, moves of up to four sites fit the capacities to the demand. A site with
 * sizes is like several at one place, of which one may be open, so a change of size is a swap.
 *
 * <p>Then whole customers. Ejection chains pack them into the chosen sites. Overloads are allowed
 * at penalties that rise and fall, after Yagiura, Ibaraki and Glover. The neighbouring sets of
 * sites that split almost as cheaply are packed too.
 */
@NullMarked
package org.jrlip.engine.capacity;

import org.jspecify.annotations.NullMarked;
