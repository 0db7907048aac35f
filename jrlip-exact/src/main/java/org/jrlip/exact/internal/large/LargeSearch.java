package org.jrlip.exact.internal.large;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.jrlip.engine.search.Network;
import org.jrlip.exact.internal.bound.Multipliers;
import org.jrlip.exact.internal.plans.BestPlan;
import org.jrlip.exact.internal.tree.BranchAndBound;
import org.jrlip.internal.support.Workers;
import org.jrlip.model.Plan;
import org.jrlip.optimizer.Search;
import org.jspecify.annotations.Nullable;

/**
 * The search of a large network with capacities, in stages that each give a better plan or bound
 * soon: the {@link Root}, a {@link Dive}, then districts in turn with ever larger {@link Zones},
 * and last the tree of the whole network. Work is counted and not timed, so that every run takes
 * the same path.
 */
public final class LargeSearch {
  /** In centers. */
  private static final int FIRST_ZONE_SIZE = 8;

  private static final double ZONE_GROWTH = 1.6;

  /** With room for fewer zones than this, the tree of the whole does better. */
  private static final double FEWEST_ZONES = 4;

  /** Zones grow once the last half of their work has closed less than this share of the gap. */
  private static final double STALLED = 0.05;

  /** The work of the trailing search against that of the leading one. */
  private static final double TRAILING_SHARE = 0.3;

  /** With a wider gap than this, the first plan is improved before the root goes on. */
  private static final double WIDE_GAP = 0.04;

  /** Otherwise that ends after so many failures around each center, or after so much work. */
  private static final double FIRST_FAILURES = 3.5;

  private static final double FIRST_PLANNING = 1.5e8;

  /**
   * Up to so many pairs of a site and a customer, a node or a local search of the whole is quick.
   */
  private static final long MODEST_PAIRS = 3_000_000;

  /** With more centers, one local search of the whole can take half a minute. */
  private static final int MODEST_CENTERS = 150;

  /** Up to this gap, the tree of a modest network gets a trial of so much work. */
  private static final double TRIAL_GAP = 0.012;

  private static final double TRIAL_WORK = 3e8;

  /** Its work doubles while that leaves at most this share of the gap. */
  private static final double TRIAL_PROGRESS = 0.7;

  /** Own intervals may lose this share of the cost, or half of the gap. */
  private static final double LARGE_LOSS = 0.005;

  /** With a narrower gap than this, the tree may well finish. */
  private static final double NARROW_GAP = 0.001;

  /** The planner's work, as a share of the bound's: up to so much, and after it. */
  private static final double EARLY_WORK = 1.6e9;

  private static final double EARLY_PLANNING = 1.5;
  private static final double LATE_PLANNING = 0.3;
  private static final double PLANNING_BEFORE_THE_TREE = 0.3;
  private static final double PLANNING_IN_A_PROOF = 0.15;

  /** In a round of the root. */
  private static final int STEPS = 20;

  private static final int FIRST_ROUNDS = 3;
  private static final int MOST_ROUNDS = 17;

  /** The root is done once so many rounds each have a gain and a scatter below this share of it. */
  private static final int CALM_ROUNDS = 3;

  private static final double CONVERGED = 2e-4;

  private final Search search;
  private final Network network;
  private final BestPlan best;
  private final Workers workers;
  private final boolean heuristics;
  private final BooleanSupplier stop;
  private final Root root;
  private final Planner planner;
  private double bound;

  /** Whether own intervals lose so much that zones, which have them too, cannot close the gap. */
  private boolean jointOrdersMatter;

  /** How much work the planner may have done by now. */
  private double planningWork;

  public LargeSearch(
      Search search,
      Network network,
      BestPlan best,
      Workers workers,
      boolean heuristics,
      double knownBound) {
    this.search = search;
    this.network = network;
    this.best = best;
    this.workers = workers;
    this.heuristics = heuristics;
    bound = knownBound;
    stop = search::isInterrupted;
    root = new Root(search, network, best, workers);
    planner = new Planner(network, best, root, workers, stop);
  }

  public void run() {
    RootPrices prices = solveRoot();
    if (prices != null && heuristics && !isDone()) {
      planner.challenge(prices.start(), Dive.CAREFUL);
      planningWork = planner.work();
      plan(prices, (treeDecides() ? PLANNING_BEFORE_THE_TREE : 1) * root.work());
    }
    if (isDone()) {
      return;
    }
    try (BranchAndBound tree = new BranchAndBound(search, network, best, workers, heuristics)) {
      if (prices != null) {
        tree.startFrom(root.corner, prices.start(), prices.usedSites());
        tryForAProof(tree);
        searchZonesAndTree(tree, prices);
      }
      while (canGoOn(tree)) {
        advance(tree, prices);
      }
    }
  }

  /**
   * Zones do better where the gap is spread over the map, and the tree where it is in a few places.
   * So they take turns, and the one that leads gets the most work. It returns once the zones have
   * nothing more to give.
   */
  private void searchZonesAndTree(BranchAndBound tree, RootPrices prices) {
    Zones leading = null;
    double treeWork = 0;
    for (double size = FIRST_ZONE_SIZE; canGoOn(tree); size *= ZONE_GROWTH) {
      Zones zones = cutZones(prices, size).orElse(leading);
      if (zones == null
          || (zones.equals(leading) && (zones.areFinished() || zones.bound() < tree.bound()))) {
        return;
      }
      long before = zones.work();
      search(zones, prices);
      leading = leading == null || zones.bound() > leading.bound() ? zones : leading;
      treeWork +=
          (tree.bound() > leading.bound() ? 1 / TRAILING_SHARE : TRAILING_SHARE)
              * (zones.work() - before);
      while (tree.work() < treeWork && canGoOn(tree)) {
        advance(tree, prices);
      }
    }
  }

  private Optional<Zones> cutZones(RootPrices prices, double size) {
    if (!hasRoomForZones(size)) {
      return Optional.empty();
    }
    Plan plan = requireNonNull(best.incumbent().plan());
    return Zones.cut(prices, root.corner, plan, (int) size, workers, stop);
  }

  /** Null if it was stopped, or the root shows at once that there is no plan. */
  private @Nullable RootPrices solveRoot() {
    for (int round = 0; round < FIRST_ROUNDS; round++) {
      if (!ascend()) {
        return null;
      }
    }
    if (heuristics && !isDone()) {
      Multipliers reached = root.ascent.bestMultipliers();
      double stepFactor = root.ascent.stepFactor();
      planner.dive(reached, Dive.QUICK);
      while (!isDone() && planner.hasDistricts() && needsDistrictsFirst()) {
        planner.advance(reached);
      }
      root.restart(root.fixings, reached, stepFactor);
    }
    root.packWhole();
    double last = 0;
    for (int round = 0, idle = 0;
        round < MOST_ROUNDS && idle < CALM_ROUNDS && !(jointOrdersMatter && round >= CALM_ROUNDS);
        round++) {
      if (!ascend()) {
        return null;
      }
      double reached = root.ascent.bound();
      idle = reached - last + root.ascent.scatter() < CONVERGED * last ? idle + 1 : 0;
      last = reached;
    }
    return root.prices();
  }

  /** The first rounds give a useful bound, so in the first seconds the plan matters more. */
  private boolean needsDistrictsFirst() {
    return gapIsAbove(WIDE_GAP)
        ? planner.failures() < 1
        : !treeDecides() && planner.failures() < FIRST_FAILURES && planner.work() < FIRST_PLANNING;
  }

  /** Lets the tree go first, for as long as it closes the gap quickly. */
  private void tryForAProof(BranchAndBound tree) {
    double gap = Double.POSITIVE_INFINITY;
    for (double work = TRIAL_WORK;
        isModest()
            && !gapIsAbove(TRIAL_GAP)
            && best.incumbent().cost() - bound < TRIAL_PROGRESS * gap
            && !tree.isFinished()
            && !isDone();
        work *= 2) {
      gap = best.incumbent().cost() - bound;
      while (tree.work() < work && canGoOn(tree)) {
        tree.advance(true);
        bound = Math.max(bound, tree.bound());
      }
    }
  }

  private boolean ascend() {
    boolean ascended = !isDone() && root.ascend(STEPS);
    if (ascended) {
      prove(root.ascent.bound());
      Plan plan = best.incumbent().plan();
      jointOrdersMatter =
          plan != null
              && root.lossOf(plan)
                  > Math.max(LARGE_LOSS * plan.totalCost(), (plan.totalCost() - bound) / 2);
    }
    return ascended;
  }

  private boolean hasRoomForZones(double size) {
    Plan plan = best.incumbent().plan();
    return plan != null && plan.centers().size() >= FEWEST_ZONES * size && !jointOrdersMatter;
  }

  /** Goes on until they stall. */
  private void search(Zones zones, RootPrices prices) {
    long nextCheck = 0;
    double lastChecked = Double.NEGATIVE_INFINITY;
    while (!isDone() && !zones.areFinished()) {
      long before = zones.work();
      search.countEvaluations(zones.advance(search.evaluationsLeft()));
      prove(zones.bound());
      if (zones.haveAllBegun() && zones.work() >= nextCheck) {
        if (zones.bound() - lastChecked < STALLED * (best.incumbent().cutoff() - zones.bound())) {
          return;
        }
        lastChecked = zones.bound();
        nextCheck = 2 * zones.work() + Zones.WARM_UP;
      }
      plan(prices, planningShare() * (zones.work() - before));
    }
  }

  private void advance(BranchAndBound tree, @Nullable RootPrices prices) {
    long before = tree.work();
    boolean decides = treeDecides();
    tree.advance(decides || isModest());
    bound = Math.max(bound, tree.bound());
    if (prices != null && !tree.isFinished()) {
      plan(prices, (decides ? PLANNING_IN_A_PROOF : planningShare()) * (tree.work() - before));
    }
  }

  /**
   * Whether a proof is in sight, so that the tree's own search for plans does more than districts.
   */
  private boolean treeDecides() {
    return !hasRoomForZones(FIRST_ZONE_SIZE) || !gapIsAbove(NARROW_GAP);
  }

  private double planningShare() {
    return planner.work() < EARLY_WORK ? EARLY_PLANNING : LATE_PLANNING;
  }

  private boolean isModest() {
    Plan plan = best.incumbent().plan();
    return (long) network.sites * network.customers <= MODEST_PAIRS
        && (plan == null || plan.centers().size() <= MODEST_CENTERS);
  }

  private boolean gapIsAbove(double share) {
    return bound < (1 - share) * best.incumbent().cost();
  }

  private void plan(RootPrices prices, double moreWork) {
    planningWork += moreWork;
    while (heuristics && planner.work() < planningWork && !isDone() && planner.hasDistricts()) {
      planner.advance(prices.start());
    }
  }

  private void prove(double reached) {
    bound = Math.max(bound, reached);
    search.proveLowerBound(best.incumbent().roundUp(bound));
  }

  private boolean canGoOn(BranchAndBound tree) {
    return !tree.isFinished() && !isDone();
  }

  private boolean isDone() {
    return (best.incumbent().plan() != null && bound >= best.incumbent().cutoff())
        || search.shouldStop();
  }
}
