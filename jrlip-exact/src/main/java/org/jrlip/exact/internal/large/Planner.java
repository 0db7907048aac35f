package org.jrlip.exact.internal.large;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.jrlip.engine.Searches;
import org.jrlip.engine.district.DistrictSearch;
import org.jrlip.engine.search.Layout;
import org.jrlip.engine.search.Network;
import org.jrlip.engine.search.SiteSearch;
import org.jrlip.exact.internal.bound.Multipliers;
import org.jrlip.exact.internal.plans.BestPlan;
import org.jrlip.internal.support.SeededRandom;
import org.jrlip.internal.support.Workers;
import org.jrlip.model.Plan;
import org.jspecify.annotations.Nullable;

/**
 * The search for plans of a large network. It improves the best plan by districts, and whenever
 * that has long failed, lets a new dive's plan challenge it.
 */
final class Planner {
  /** A challenger that is still behind is given up after so many failures for each center. */
  private static final double CHALLENGERS_PATIENCE = 1.5;

  /** The best plan is not challenged before so many. */
  private static final double LEADERS_PATIENCE = 4;

  /** It is challenged again once it has had so many times a challenger's work. */
  private static final double WORK_BETWEEN_CHALLENGES = 0.3;

  private static final double ROUNDING = 1e-12;

  private final Network network;
  private final BestPlan best;
  private final Root root;
  private final BooleanSupplier stop;
  private final Workers workers;
  private final SiteSearch localSearch;
  private final SeededRandom random = new SeededRandom(0);
  private final Layout leader;
  private DistrictSearch districts;
  private @Nullable Plan leading;
  private long work;
  private long nextChallenge;

  Planner(Network network, BestPlan best, Root root, Workers workers, BooleanSupplier stop) {
    this.network = network;
    this.best = best;
    this.root = root;
    this.workers = workers;
    this.stop = stop;
    localSearch = Searches.newLocalSearch(network);
    leader = Searches.newLayout(network);
    districts = new DistrictSearch(network, workers, 0);
  }

  /** Dives from these multipliers; empty if that gives no plan. */
  Optional<Layout> dive(Multipliers start, Dive dive) {
    Plan plan = best.incumbent().plan();
    Layout layout = Searches.newLayout(network);
    layout.reset(plan == null ? network.longestCycle : plan.cycleTime());
    long before = root.work() + localSearch.work();
    boolean found =
        dive.into(layout, root, start, random, localSearch, stop) && layout.isFeasible();
    work += root.work() + localSearch.work() - before;
    if (found) {
      best.accept(layout);
    }
    return found ? Optional.of(layout) : Optional.empty();
  }

  /** Whether there is a plan with enough centers for districts. */
  boolean hasDistricts() {
    Plan plan = best.incumbent().plan();
    if (plan != null && !plan.equals(leading)) {
      leading = plan;
      leader.load(plan);
    }
    return plan != null && DistrictSearch.suits(leader);
  }

  /** One group of districts, or a whole challenge. There must be districts. */
  void advance(Multipliers start) {
    if (work >= nextChallenge && districts.meanFailures(leader) >= LEADERS_PATIENCE) {
      long before = work;
      challenge(start, Dive.varied(random));
      nextChallenge = work + (long) (WORK_BETWEEN_CHALLENGES * (work - before));
    } else {
      improve(leader, districts, start.toArray());
      leading = best.incumbent().plan();
    }
  }

  void challenge(Multipliers start, Dive dive) {
    dive(start, dive).ifPresent(challenger -> challenge(challenger, start.toArray()));
  }

  /**
   * Improves a dive's plan until it leads or seems hopeless. If it loses, the best plan takes its
   * better districts.
   */
  private void challenge(Layout challenger, double[] multipliers) {
    DistrictSearch own = new DistrictSearch(network, workers, random.nextLong());
    while (!leads(challenger)
        && DistrictSearch.suits(challenger)
        && own.meanFailures(challenger) < CHALLENGERS_PATIENCE
        && !stop.getAsBoolean()) {
      improve(challenger, own, multipliers);
    }
    if (leads(challenger)) {
      districts = own;
    } else if (hasDistricts()) {
      long before = districts.work();
      if (districts.takeFrom(challenger, leader, multipliers, stop)) {
        best.accept(leader);
      }
      work += districts.work() - before;
    }
  }

  private boolean leads(Layout layout) {
    return layout.objective() <= best.incumbent().cost() * (1 + ROUNDING);
  }

  private void improve(Layout layout, DistrictSearch search, double[] multipliers) {
    long before = search.work();
    if (search.improve(layout, multipliers, stop)) {
      best.accept(layout);
    }
    work += search.work() - before;
  }

  /** How often the districts around a center of the best plan have failed, on average. */
  double failures() {
    return districts.meanFailures(leader);
  }

  long work() {
    return work;
  }
}
