package org.jrlip.engine.search;

import java.util.random.RandomGenerator;
import org.jrlip.internal.support.IndexSorter;

/**
 * A random change to the sites of one region, as in variable neighbourhood search. Not thread-safe.
 */
final class Shake {
  private static final int MOST_CENTERS = 3; // Enough to leave a local optimum, and quick to mend.

  /** Among so few customers one of them can decide a center's multiple, or what else fits there. */
  private static final int FEW_CUSTOMERS = 30;

  private static final int REDRAWS = 40; // Together they take about as long as one local search.

  private final Network network;
  private final IndexSorter order;

  Shake(Network network) {
    this.network = network;
    order = new IndexSorter(network.sites);
  }

  /**
   * Exchanges the centers nearest to a random customer for other sites near it, and settles the
   * layout roughly. Where few customers interact, it may scatter them instead.
   */
  void apply(Layout layout, RandomGenerator random) {
    if (network.customersInteract
        && network.customers <= FEW_CUSTOMERS
        && !layout.isEmpty()
        && random.nextBoolean()) {
      scatter(layout, random);
      return;
    }
    int customer = random.nextInt(network.customers);
    order.clear();
    for (int site = 0; site < network.sites; site++) {
      order.add(site, network.instance.distance(site, customer));
    }
    order.sort();
    double load = network.totalDemand / Math.max(1, layout.centers());
    int count = 1 + random.nextInt(MOST_CENTERS);
    int region = 0;
    for (int closed = 0;
        region < network.sites && (closed < count || !layout.isOpen(order.get(region)));
        region++) {
      if (layout.isOpen(order.get(region))) {
        layout.close(order.get(region));
        closed++;
      }
    }
    int wanted = count + random.nextInt(2);
    for (int opened = 0, tries = 0; opened < wanted && tries < 4 * wanted; tries++) {
      int site = order.get(random.nextInt(Math.min(network.sites, region + 2 * count)));
      if (layout.canOpen(site)) {
        layout.open(
            site,
            network.bestMultiple(site, load, layout.cycleTime()),
            network.sizes.draw(site, random));
        opened++;
      }
    }
    layout.settleRoughly();
  }

  /**
   * Gives some customers random centers, one of them perhaps new, and fits the replenishment to
   * that before it settles.
   */
  private void scatter(Layout layout, RandomGenerator random) {
    int site = random.nextInt(network.sites);
    if (layout.canOpen(site)) {
      layout.open(site, 1);
    }
    for (int moves = 2 + random.nextInt(network.customers); moves > 0; moves--) {
      int customer = random.nextInt(network.customers);
      int slot = random.nextInt(layout.centers());
      if (network.instance.canServe(layout.siteAt(slot), customer)) {
        layout.assignment.place(customer, slot);
      }
    }
    layout.evaluate();
    int[] assignment = new int[network.customers];
    layout.copyAssignment(assignment);
    layout.settleFrom(assignment);
  }

  /**
   * How often to {@link #redraw} before a shake. Limits on measures and sizes leave a few customers
   * few good plans, which lie far apart.
   */
  int redraws() {
    return (network.limits.applies() || network.sizes.vary()) && network.customers <= FEW_CUSTOMERS
        ? REDRAWS
        : 0;
  }

  /**
   * Drops and adds a few centers, draws all sizes anew, gives their customers and some others
   * random ones with room, and settles the layout from there.
   */
  void redraw(Layout layout, RandomGenerator random) {
    int[] assignment = new int[network.customers];
    layout.copyAssignment(assignment);
    for (int drops = random.nextInt(MOST_CENTERS); drops > 0 && !layout.isEmpty(); drops--) {
      layout.close(layout.siteAt(random.nextInt(layout.centers())));
    }
    for (int adds = random.nextInt(MOST_CENTERS + 1); adds > 0; adds--) {
      int site = random.nextInt(network.sites);
      if (layout.canOpen(site)) {
        layout.open(site, 1);
      }
    }
    for (int site = 0; site < network.sites; site++) {
      if (network.sizes.varyAt(site) && layout.isOpen(site)) {
        layout.close(site);
        layout.open(site, 1, network.sizes.draw(site, random));
      }
    }
    double share = random.nextDouble();
    double[] load = new double[network.sites];
    for (int j = 0; j < assignment.length; j++) {
      if (assignment[j] == Layout.NONE
          || !layout.isOpen(assignment[j])
          || random.nextDouble() < share) {
        assignment[j] = Layout.NONE;
      } else {
        load[assignment[j]] += network.demand.get(j);
      }
    }
    for (int i = 0, first = random.nextInt(assignment.length); i < assignment.length; i++) {
      int j = (first + i) % assignment.length;
      for (int tries = 0; assignment[j] == Layout.NONE && tries < 2 * layout.centers(); tries++) {
        int site = layout.siteAt(random.nextInt(layout.centers()));
        if (network.instance.canServe(site, j)
            && network.demand.get(j) <= layout.limit(layout.slotOf(site)) - load[site]) {
          assignment[j] = site;
          load[site] += network.demand.get(j);
        }
      }
    }
    layout.settleFrom(assignment);
  }
}
