package org.jrlip.exact.internal.large;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.BooleanSupplier;
import org.jrlip.cost.Replenishment;
import org.jrlip.engine.cost.Amounts;
import org.jrlip.engine.search.Network;
import org.jrlip.exact.internal.bound.Multipliers;
import org.jrlip.exact.internal.cycle.OwnIntervals;
import org.jrlip.exact.internal.pricing.RegionTree;
import org.jrlip.exact.internal.tree.ZoneTree;
import org.jrlip.model.Customer;
import org.jrlip.model.Instance;
import org.jrlip.model.Limits;
import org.jrlip.model.Plan;
import org.jrlip.model.Site;

/**
 * Splits a network into problems whose bounds add up. Each customer j offers a <em>reward</em> u(j)
 * to every zone, which a zone earns by serving j from one of its sites. A plan earns each reward
 * once, so for any rewards
 *
 * <pre>
 * cost ≥ common cost + Σ u(j) + Σ over zones of min (the zone's costs − its rewards)
 * </pre>
 *
 * <p>With u = λ that is at least the root's bound. A higher reward makes a customer's own zone
 * serve it, so each is raised until other zones would want it too. A zone's problem is an instance
 * with one more site, the <em>outside</em>, which serves anybody at the cost u(j).
 */
final class ZoneCutter {
  /** A reward is above its multiplier by at most so many times its size. */
  private static final double MOST_RAISE = 0.5;

  /**
   * With safety stock, a site that wins more customers serves them more cheaply than its line says.
   */
  private static final double MOST_RAISE_IF_POOLED = 0.15;

  /** The rewards of other zones' customers may use up this share of a site's reduced cost. */
  private static final double SLACK_SHARE = 0.3;

  private final Network network;
  private final RootPrices prices;
  private final Plan plan;
  private final Partition partition;
  private final double[] reward;

  /** A zone's tree, and the sum of its customers' rewards. */
  record Zone(ZoneTree tree, double rewards) {}

  ZoneCutter(RootPrices prices, Plan plan, Partition partition, BooleanSupplier stop) {
    network = prices.network();
    this.prices = prices;
    this.plan = plan;
    this.partition = partition;
    reward = new double[network.customers];
    double raise = network.pooled ? MOST_RAISE_IF_POOLED : MOST_RAISE;
    Arrays.setAll(
        reward,
        j ->
            Math.min(
                Limits.MAX_VALUE, prices.multipliers().get(j) + raise * prices.sizes().get(j)));
    for (int site = 0; site < network.sites && !stop.getAsBoolean(); site++) {
      lowerRewardsFor(site);
    }
  }

  private void lowerRewardsFor(int site) {
    double[] costs = prices.costsAt(site);
    double added = 0;
    for (int j = 0; j < reward.length; j++) {
      added += raiseSeenBy(site, j, costs[j]);
    }
    double allowed = SLACK_SHARE * prices.slack().get(site);
    for (int j = 0; added > allowed && j < reward.length; j++) {
      reward[j] = Math.max(0, reward[j] - (1 - allowed / added) * raiseSeenBy(site, j, costs[j]));
    }
  }

  /** What the raise of a foreign customer's reward adds to the site's gain. */
  private double raiseSeenBy(int site, int customer, double cost) {
    return cost >= reward[customer]
            || partition.zoneOfCustomer[customer] == partition.zoneOfSite[site]
        ? 0
        : Math.max(0, reward[customer] - Math.max(prices.multipliers().get(customer), cost));
  }

  /** The terms of the bound that belong to no zone, but for the common cost. */
  double constant() {
    return Arrays.stream(reward).sum() + prices.refund();
  }

  /** A zone's sites, and the customers that are worth serving from them or have to be. */
  record Members(int zone, BitSet sites, BitSet customers) {}

  Members membersOf(int zone) {
    Members members = new Members(zone, new BitSet(), new BitSet());
    for (int site = 0; site < network.sites; site++) {
      if (partition.zoneOfSite[site] == zone && !network.count.isExcluded(site)) {
        members.sites().set(site);
        Amounts lanes = network.row(site);
        for (int j = 0; j < reward.length; j++) {
          if (lanes.get(j) < reward[j] || (plan.siteOf(j) == site && isPinned(j))) {
            members.customers().set(j);
          }
        }
      }
    }
    return members;
  }

  /** The zone must have customers. */
  Zone cut(Members members, BooleanSupplier stop) {
    int zone = members.zone();
    int[] sites = members.sites().stream().toArray();
    int[] customers = members.customers().stream().toArray();
    Network part = new Network(instanceOf(sites, customers));
    int outside = sites.length;
    int[] assignment =
        Arrays.stream(customers)
            .map(j -> Arrays.binarySearch(sites, plan.siteOf(j)))
            .map(site -> site < 0 ? outside : site)
            .toArray();
    double[] multipliers =
        Arrays.stream(customers)
            .mapToDouble(
                j -> partition.zoneOfCustomer[j] == zone ? prices.multipliers().get(j) : reward[j])
            .toArray();
    double[] open =
        Arrays.copyOf(
            Arrays.stream(sites).mapToDouble(site -> prices.open().get(site)).toArray(),
            sites.length + 1);
    ZoneTree tree =
        new ZoneTree(
            part,
            OwnIntervals.orOnlyCycleTime(part, network.totalDemand / plan.centers().size()),
            Replenishment.bestPlan(part.instance, assignment),
            outside,
            Multipliers.of(multipliers, open, 0),
            site -> open[site] > RegionTree.USED_FRACTION,
            stop);

    return new Zone(tree, Arrays.stream(customers).mapToDouble(j -> reward[j]).sum());
  }

  private boolean isPinned(int customer) {
    return network.instance.customers().get(customer).pinnedSite().isPresent();
  }

  /**
   * It has no major cost, cycle step or limit on the centers, and no cost beyond an instance's
   * limit.
   */
  private Instance instanceOf(int[] sites, int[] customers) {
    Instance whole = network.instance;
    boolean oneCycleTime = network.shortestCycle == network.longestCycle;
    Instance.Builder builder =
        Instance.builder()
            .maxOrderMultiple(whole.maxOrderMultiple())
            .minCycleTime(oneCycleTime ? network.longestCycle : whole.minCycleTime())
            .maxCycleTime(oneCycleTime ? network.longestCycle : whole.maxCycleTime());
    whole.serviceLevel().ifPresent(builder::serviceLevel);
    for (int j : customers) {
      Customer customer = whole.customers().get(j);
      builder.addCustomer(
          Customer.builder("C" + j)
              .demand(customer.demand())
              .demandStdDev(customer.demandStdDev())
              .pinnedSite(isPinned(j) ? "S" + plan.siteOf(j) : null)
              .build());
    }
    double[] row = new double[customers.length];
    for (int index : sites) {

      Amounts lanes = network.row(index);
      Arrays.setAll(row, i -> withinLimit(lanes.get(customers[i])));
      builder
          .addSite(
              network
                  .centerCosts
                  .replenishedLike(index, "S" + index)
                  .fixedCost(withinLimit(prices.opening(index)))
                  .capacity(whole.sites().get(index).greatestCapacity())
                  .sizes(network.sizes.restated(index))
                  .build())
          .addDistanceRow(row);
    }
    Arrays.setAll(row, i -> reward[customers[i]]);
    return builder
        .addSite(Site.builder("Outside").required(true).build())
        .addDistanceRow(row)
        .build();
  }

  private static double withinLimit(double cost) {
    return Double.isFinite(cost) ? Math.min(Limits.MAX_VALUE, cost) : cost;
  }
}
