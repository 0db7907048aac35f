package org.jrlip.engine.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jrlip.cost.Replenishment;
import org.jrlip.engine.cost.CenterCosts;
import org.jrlip.engine.cost.LaneCosts;
import org.jrlip.engine.rule.Rule;
import org.jrlip.engine.rule.Rules;
import org.jrlip.model.Instance;
import org.jrlip.model.Plan;

/**
 * The simplest construction: the pinned customers first and then the others by falling demand, each
 * to the nearest open site with room, and a new site only when there is none. It looks at rules
 * before costs, so without side constraints it opens one center, at the least fixed cost.
 */
public final class FirstFit implements Rule.ServingSites {
  private static final int NONE = -1;
  private static final int COMPARED_SITES = 24; // Each takes a pass over the customers.

  private final Instance instance;
  private final LaneCosts laneCosts;
  private final Rules rules;
  private final int[] siteOf;
  private final double[] room;
  private final List<Integer> open = new ArrayList<>();
  private final List<Integer> closedByCapacity = new ArrayList<>();
  private final boolean[] reached;
  private int optionalSites;
  private boolean feasible = true;

  public FirstFit(Instance instance) {
    this.instance = instance;
    CenterCosts centerCosts = new CenterCosts(instance);
    laneCosts = new LaneCosts(instance, centerCosts.sizes);
    rules = new Rules(instance, centerCosts);
    siteOf = new int[instance.customers().size()];
    reached = new boolean[siteOf.length];
    room =
        IntStream.range(0, instance.sites().size())
            .mapToDouble(rules.capacities()::limit)
            .toArray();
    for (int site = 0; site < room.length; site++) {
      if (!rules.count.isExcluded(site)) {
        (rules.count.isRequired(site) ? open : closedByCapacity).add(site);
      }
    }
    closedByCapacity.sort(
        Comparator.<Integer>comparingDouble(site -> -room[site])
            .thenComparingDouble(centerCosts::fixed));
    IntStream.range(0, siteOf.length)
        .boxed()
        .sorted(
            Comparator.comparingDouble(
                customer ->
                    instance.customers().get(customer).pinnedSite().isPresent()
                        ? Double.NEGATIVE_INFINITY
                        : -demand(customer)))
        .forEachOrdered(this::place);
    feasible &= rules.excess(this) == 0 && rules.limits().areKeptBy(siteOf);
  }

  /** A site for every customer, even where that breaks a rule. */
  public int[] assignment() {
    return siteOf.clone();
  }

  /** The assignment with its best replenishment, unless it breaks a rule. */
  public Optional<Plan> plan() {
    return feasible ? Optional.of(Replenishment.bestPlan(instance, siteOf)) : Optional.empty();
  }

  @Override
  public boolean isOpen(int site) {
    return open.contains(site);
  }

  @Override
  public int optionalSites() {
    return optionalSites;
  }

  private double demand(int customer) {
    return instance.customers().get(customer).demand();
  }

  private void place(int customer) {
    int chosen = NONE;
    double least = Double.POSITIVE_INFINITY;
    for (int site : open) {
      double cost = room[site] >= demand(customer) ? laneCosts.of(site, customer) : least;
      if (cost < least) {
        least = cost;
        chosen = site;
      }
    }
    if (chosen == NONE && optionalSites < rules.count.optionalLimit()) {
      chosen = openSiteFor(customer);
    }
    if (chosen == NONE) {
      feasible = false;
      chosen =
          open.stream()
              .max(
                  Comparator.<Integer, Boolean>comparing(site -> instance.canServe(site, customer))
                      .thenComparingDouble(site -> room[site]))
              .orElse(0);
    }
    siteOf[customer] = chosen;
    room[chosen] -= demand(customer);
  }

  /**
   * Opens, of the largest sites that can take the customer, the one that brings the most others
   * within reach.
   */
  private int openSiteFor(int customer) {
    int chosen = NONE;
    double most = -1;
    int compared = 0;
    long unreached = IntStream.range(0, reached.length).filter(j -> !reached[j]).count();
    for (int site : closedByCapacity) {
      if (room[site] < demand(customer) || compared == COMPARED_SITES || most == unreached) {
        break;
      }
      if (instance.canServe(site, customer)) {
        compared++;
        double gained = (double) newlyReached(site).count();
        if (gained > most) {
          most = gained;
          chosen = site;
        }
      }
    }
    if (chosen != NONE) {
      closedByCapacity.remove(Integer.valueOf(chosen));
      open.add(chosen);
      optionalSites++;
      newlyReached(chosen).forEach(j -> reached[j] = true);
    }
    return chosen;
  }

  private IntStream newlyReached(int site) {
    return IntStream.range(0, reached.length)
        .filter(j -> !reached[j] && instance.canServe(site, j));
  }
}
