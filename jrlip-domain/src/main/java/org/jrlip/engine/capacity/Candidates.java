package org.jrlip.engine.capacity;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.jrlip.engine.search.Layout;
import org.jrlip.engine.search.NearbySites;
import org.jrlip.engine.search.Network;

/**
 * The {@linkplain org.jrlip.engine.cost.SizeCosts options} that one round of a search looks at: the
 * closed sites in each size, and the centers in their other sizes. Among thousands, most are as
 * good as their neighbours, so a round takes only some that are near each center, and some at
 * random.
 */
final class Candidates {
  private static final int MANY_SITES = 400; // Fewer are all looked at.
  private static final int NEAR_EACH_CENTER = 10; // Most gains are short moves.
  private static final int AT_RANDOM = 100; // So that regions without a center are seen.

  private final Network network;
  private final int[] options;
  private final boolean[] chosen;

  /** By slot: the customer that is nearest to the center, which stands for its position. */
  private final int[] landmark;

  private final NearbySites nearby;

  private int size;

  Candidates(Network network) {
    this.network = network;
    options = new int[network.sizes.options()];
    chosen = new boolean[network.sites];
    landmark = new int[network.maxCenters];
    nearby = new NearbySites(network, site -> false);
  }

  /** A customer's slot may be one past the layout's last, for none. */
  void choose(Layout layout, int[] slotOfCustomer, RandomGenerator random) {
    boolean all = network.sites < Math.max(MANY_SITES, 2 * NEAR_EACH_CENTER * layout.centers());
    Arrays.fill(chosen, all);
    if (!all) {
      findLandmarks(layout, slotOfCustomer);
      for (int slot = 0; slot < layout.centers(); slot++) {
        chooseNear(
            landmark[slot] == Layout.NONE ? random.nextInt(network.customers) : landmark[slot],
            random);
      }
      for (int i = 0; i < AT_RANDOM; i++) {
        chosen[random.nextInt(network.sites)] = true;
      }
    }
    size = 0;
    for (int option = 0; option < options.length; option++) {
      int site = network.sizes.siteOf(option);
      boolean wanted =
          layout.isOpen(site)
              ? layout.option(layout.slotOf(site)) != option
              : chosen[site] && !network.count.isExcluded(site);
      options[size] = option;
      size += wanted ? 1 : 0;
    }
  }

  private void findLandmarks(Layout layout, int[] slotOfCustomer) {
    Arrays.fill(landmark, Layout.NONE);
    for (int j = 0; j < slotOfCustomer.length; j++) {
      int slot = slotOfCustomer[j];
      if (slot < layout.centers()
          && (landmark[slot] == Layout.NONE
              || network.instance.distance(layout.siteAt(slot), j)
                  < network.instance.distance(layout.siteAt(slot), landmark[slot]))) {
        landmark[slot] = j;
      }
    }
  }

  /** Draws sites near a customer, the nearer the likelier. */
  private void chooseNear(int customer, RandomGenerator random) {

    for (int i = 0; i < NEAR_EACH_CENTER; i++) {
      double uniform = random.nextDouble();
      chosen[nearby.at(customer, uniform * uniform)] = true;
    }
  }

  int size() {
    return size;
  }

  int option(int index) {
    return options[index];
  }
}
