package org.jrlip.timefold.move;

import org.jrlip.engine.move.MoveKind;

/** The kinds of move that {@link JrlipMoveFactory} makes. */
public enum MoveType {
  /** Moves a customer to a nearby center. */
  CHANGE,
  /** Exchanges two customers of neighbouring centers. */
  SWAP,
  /** Moves all of a center's customers to one nearby site, open or not. */
  PILLAR,
  /** Opens a site, which attracts every customer that gains by it. */
  OPEN_SITE,
  /** Closes a center, whose customers go to their next best. */
  CLOSE_SITE,
  /** Closes a center and opens another site, most often a nearby one. */
  RELOCATE,
  /** Changes a center's order multiple, or fits all multiples to another cycle time. */
  ORDER_MULTIPLE,
  /**
   * Only with capacities, safety stock or limits on measures: moves a few neighbouring centers, and
   * packs all customers anew by local search. One such move takes as long as thousands of the
   * others, so it is drawn no more often than leaves them about half of the time.
   */
  REPACK;

  /** The name in a configuration and in Timefold's statistics. */
  @Override
  public String toString() {
    return MoveKind.valueOf(name()).toString();
  }
}
