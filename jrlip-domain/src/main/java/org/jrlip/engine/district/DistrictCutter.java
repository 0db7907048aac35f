package org.jrlip.engine.district;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jrlip.engine.capacity.Knapsack;
import org.jrlip.engine.pooling.Tangents;
import org.jrlip.engine.rule.RuleKind;
import org.jrlip.engine.search.Layout;
import org.jrlip.engine.search.Network;
import org.jrlip.internal.support.IndexSorter;
import org.jrlip.model.Customer;
import org.jrlip.model.Instance;
import org.jrlip.model.Limits;
import org.jrlip.model.Plan;
import org.jrlip.model.Site;
import org.jspecify.annotations.Nullable;

/** Cuts a {@link District} out of a feasible layout, which it only reads. */
final class DistrictCutter {
  /** Unused sites. Half are the most promising, and the others are drawn from a pool. */
  private static final int SITES_PER_CENTER = 8;

  private static final int POOL = 3 * SITES_PER_CENTER;

  /** An unused site is guessed to get at most this many times the load of the center there. */
  private static final double MOST_GROWTH = 1.5;

  private static final int WORK_PER_LANE_CUT = 6;

  private final Network network;
  private final Layout layout;
  private final Tangents tangents;
  private final List<Integer> slots;
  private final int[] customers;

  /** By customer: its multiplier, or without those its share of the present cost. */
  private final double[] worth;

  private final RandomGenerator random;
  private final Knapsack knapsack;
  private long work;

  DistrictCutter(
      Layout layout, List<Integer> slots, double @Nullable [] multipliers, RandomGenerator random) {
    this.layout = layout;
    this.slots = slots;
    this.random = random;
    network = layout.network;
    tangents = new Tangents(network, layout.cycleTime());
    boolean[] inside = new boolean[layout.centers()];
    for (int slot : slots) {
      inside[slot] = true;
      tangents.touch(
          layout.siteAt(slot), layout.assignment.load(slot), layout.assignment.variance(slot));
    }
    customers =
        IntStream.range(0, network.customers)
            .filter(j -> inside[layout.assignment.centerOf(j)])
            .toArray();
    worth = new double[customers.length];
    Arrays.setAll(
        worth, i -> multipliers == null ? serviceCost(customers[i]) : multipliers[customers[i]]);
    knapsack = new Knapsack(customers.length);
  }

  private double serviceCost(int customer) {
    int site = layout.siteOf(customer);
    double load = layout.assignment.load(layout.slotOf(site));
    return tangents.cost(site, customer)
        + (load > 0
            ? (tangents.standing(site) + network.sizes.extra(site, load))
                * network.demand.get(customer)
                / load
            : 0);
  }

  /** Null if its cost is beyond what an instance may hold. */
  @Nullable District cut(@Nullable Layout donor) {
    double cost = 0;
    List<Integer> chosen = new ArrayList<>();

    for (int slot : slots) {
      chosen.add(layout.siteAt(slot));
      cost +=
          tangents.standing(layout.siteAt(slot))
              + network.sizes.extra(layout.siteAt(slot), layout.assignment.load(slot));
    }
    int[] assignment = new int[customers.length];
    for (int i = 0; i < customers.length; i++) {
      assignment[i] = chosen.indexOf(layout.siteOf(customers[i]));
      cost += tangents.cost(layout.siteOf(customers[i]), customers[i]);
    }
    if (!(2 * cost <= Limits.MAX_VALUE)) {
      return null;
    }
    for (int slot : slots) {
      chooseSitesOf(slot, chosen);
    }
    int[] donated = donor == null ? new int[0] : addSitesOf(donor, chosen);
    int[] sites = chosen.stream().mapToInt(Integer::intValue).toArray();
    Instance.Builder builder = withLimits(sites).maxOrderMultiple(1);
    for (int j : customers) {
      boolean pinned = network.instance.customers().get(j).pinnedSite().isPresent();
      builder.addCustomer(
          Customer.builder("C" + j)
              .demand(network.demand.get(j))
              .pinnedSite(pinned ? "S" + layout.siteOf(j) : null)
              .build());
    }
    double[] row = new double[customers.length];
    for (int site : sites) {
      for (int i = 0; i < row.length; i++) {
        row[i] = Math.min(2 * cost, tangents.cost(site, customers[i]));
      }
      builder
          .addSite(
              Site.builder("S" + site)
                  .fixedCost(Math.min(2 * cost, tangents.standing(site)))
                  .capacity(network.instance.sites().get(site).greatestCapacity())
                  .sizes(network.sizes.restated(site))
                  .required(network.count.isRequired(site))
                  .build())
          .addDistanceRow(row);
    }
    work += (long) WORK_PER_LANE_CUT * sites.length * customers.length;
    int[] multiples = new int[sites.length];
    Arrays.fill(multiples, 1);
    return new District(
        Plan.of(builder.build(), assignment, multiples, 1), sites, customers, donated);
  }

  /** Adds the donor's centers that mostly serve these customers, and returns their indices here. */
  private int[] addSitesOf(Layout donor, List<Integer> chosen) {
    double[] load = new double[donor.centers()];
    for (int j : customers) {
      load[donor.assignment.centerOf(j)] += network.demand.get(j);
    }
    List<Integer> donated = new ArrayList<>();
    for (int slot = 0; slot < load.length; slot++) {
      int site = donor.siteAt(slot);
      if (2 * load[slot] > donor.assignment.load(slot)
          && (chosen.contains(site) || !layout.isOpen(site))) {
        if (!chosen.contains(site)) {
          tangents.touch(site, donor.assignment.load(slot), donor.assignment.variance(slot));
          chosen.add(site);
        }
        donated.add(chosen.indexOf(site));
      }
    }
    return donated.stream().mapToInt(Integer::intValue).toArray();
  }

  /** With what the rest of the plan leaves of the fewest and the most centers. */
  private Instance.Builder withLimits(int[] sites) {
    int required = 0;
    int elsewhere = layout.optionalSites();
    for (int site : sites) {
      required += network.count.isRequired(site) ? 1 : 0;
      elsewhere -= layout.isOpen(site) ? network.count.weight(site) : 0;
    }
    Instance.Builder part = Instance.builder();
    for (RuleKind kind : RuleKind.values()) {
      network.rules.get(kind).restrict(part, sites.length, required, elsewhere);
    }
    return part;
  }

  /** Adds unused sites whose nearest customer the center serves. */
  private void chooseSitesOf(int slot, List<Integer> chosen) {
    IndexSorter order = new IndexSorter(network.sites);
    double load = layout.assignment.load(slot);
    for (int site = 0; site < network.sites; site++) {
      if (layout.assignment.centerOf(network.nearestCustomer(site)) == slot
          && !layout.isOpen(site)
          && !network.count.isExcluded(site)) {
        double share =
            Math.min(
                MOST_GROWTH,
                network.capacities.usable(site)
                    / Math.max(Double.MIN_NORMAL, network.capacities.usable(layout.siteAt(slot))));
        tangents.touch(site, share * load, share * layout.assignment.variance(slot));
        order.add(site, reducedCost(site));
      }
    }
    order.sort();
    int wanted = SITES_PER_CENTER;
    int pool = Math.min(order.size(), POOL);
    for (int rank = 0; rank < pool && wanted > 0; rank++) {
      if (rank < SITES_PER_CENTER / 2 || random.nextInt(pool - rank) < wanted) {
        chosen.add(order.get(rank));
        wanted--;
      }
    }
  }

  private double reducedCost(int site) {
    double least = Double.POSITIVE_INFINITY;
    for (int size = 0; size <= network.sizes.largest(site); size++) {
      least = Math.min(least, reducedCost(site, size));
    }
    return least;
  }

  private double reducedCost(int site, int size) {
    double handling = network.sizes.handling(site, size);
    knapsack.clear();
    for (int i = 0; i < customers.length; i++) {
      double profit =
          worth[i]
              - tangents.cost(site, customers[i])
              - handling * network.demand.get(customers[i]);
      if (profit > 0) {
        knapsack.add(i, profit, network.demand.get(customers[i]));
      }
    }
    work += customers.length;
    return tangents.standing(site)
        + network.sizes.fixed(site, size)
        - knapsack.solve(
            network.capacities.usable(site, size),
            Double.NEGATIVE_INFINITY,
            Double.POSITIVE_INFINITY);
  }

  long work() {
    return work;
  }
}
