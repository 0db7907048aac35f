package org.jrlip.engine.limit;

import org.jrlip.engine.search.Layout;

/**
 * The centers that a layout had before it was settled. One that nobody chose for its cost may be
 * the one that a measure needs. Not thread-safe.
 */
public final class GivenCenters {
  private final Layout layout;
  private final int[] sites;
  private final int[] multiples;
  private int count;

  public GivenCenters(Layout layout) {
    this.layout = layout;
    sites = new int[layout.network.maxCenters];
    multiples = new int[sites.length];
  }

  public void note() {
    count = layout.centers();
    for (int slot = 0; slot < count; slot++) {
      sites[slot] = layout.siteAt(slot);
      multiples[slot] = layout.multiple(slot);
    }
  }

  /** Opens those that have closed since, and leaves the layout unsettled. */
  public void reopen() {
    for (int i = 0; i < count; i++) {
      if (!layout.isOpen(sites[i])) {
        layout.open(sites[i], multiples[i]);
      }
    }
    layout.assignment.recount(layout.centers(), null);
  }
}
