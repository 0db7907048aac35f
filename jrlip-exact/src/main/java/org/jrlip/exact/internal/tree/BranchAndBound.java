package org.jrlip.exact.internal.tree;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jrlip.engine.cost.Amounts;
import org.jrlip.engine.search.Network;
import org.jrlip.exact.internal.bound.Multipliers;
import org.jrlip.exact.internal.cycle.Corner;
import org.jrlip.exact.internal.cycle.FirstRanges;
import org.jrlip.exact.internal.plans.BestPlan;
import org.jrlip.exact.internal.plans.PlanSearch;
import org.jrlip.exact.internal.pricing.RegionTree;
import org.jrlip.internal.support.Workers;
import org.jrlip.model.Instance;
import org.jrlip.model.Plan;
import org.jrlip.optimizer.Search;
import org.jspecify.annotations.Nullable;

/**
 * The search trees of the whole instance. It merges the outcomes of each batch in order, so that
 * every thread count takes the same path.
 */
public final class BranchAndBound implements AutoCloseable {
  /**
   * There is no bound until every root has one. So the first visit to a large root is limited to
   * this many evaluations: at the first root, which under capacities needs more, and at those that
   * start from its multipliers.
   */
  private static final int FIRST_ROOT_EVALUATIONS = 40;

  /** The capacities' prices must be found too. */
  private static final int FIRST_ROOT_EVALUATIONS_UNDER_CAPACITIES = 200;

  /** They start from another root's multipliers. */
  private static final int LATER_ROOT_EVALUATIONS = 2;

  /**
   * The regions follow the sites used by a root whose bound is within this many times the least.
   */
  private static final double WEAK_ROOT = 1.002;

  /** If no root has said which sites are used, the regions get at most so many anchors. */
  private static final int MOST_ANCHORS = 1000;

  /** Only a large tree has batches of so many nodes. */
  private static final int NODES_PER_DIVE = 6;

  private static final int BYTES_PER_LANE = 13;
  private static final int BYTES_PER_CUSTOMER_AND_THREAD = 400;

  private final Search search;
  private final boolean heuristics;
  private final Network network;
  private final BestPlan best;
  private final PlanSearch planSearch;
  private final PseudoCosts pseudoCosts;
  private final Forest forest;
  private final Batches batches;
  private BitSet usedSites = new BitSet();
  private @Nullable RegionTree regions;
  private boolean large;
  private long work;

  /** Without {@code heuristics} only the tree's leaves give plans. */
  public BranchAndBound(
      Search search, Network network, BestPlan best, Workers workers, boolean heuristics) {
    this.search = search;
    this.network = network;
    this.best = best;
    this.heuristics = heuristics;
    pseudoCosts = new PseudoCosts(network);
    planSearch = new PlanSearch(network, workers, search::isInterrupted);
    Plan plan = best.incumbent().plan();
    double cycleTime =
        Math.max(
            network.shortestCycle,
            Math.min(network.longestCycle, plan == null ? 1 : plan.cycleTime()));
    double replenishmentShare =
        plan == null || plan.totalCost() == 0 ? 0 : plan.costs().replenishment() / plan.totalCost();
    forest =
        new Forest(
            FirstRanges.around(network, cycleTime, replenishmentShare).stream()
                .map(range -> Node.root(network, range))
                .toList());
    Amounts scale = best.guess().scales(new Corner(network.centerCosts, cycleTime, cycleTime));
    batches =
        new Batches(
            network,
            workers,
            () ->
                new NodeSolver(
                    network,
                    scale,
                    pseudoCosts,
                    this::regions,
                    large,
                    heuristics,
                    search::isInterrupted));
  }

  /** The bytes of its lane lists and working space. */
  public static long memoryFor(Instance instance, int threads) {
    long customers = instance.customers().size();
    long pairs = customers * instance.sites().size();
    long listed = pairs > Batches.HUGE_PAIRS ? pairs : 2 * pairs;
    return BYTES_PER_LANE * listed + BYTES_PER_CUSTOMER_AND_THREAD * customers * threads;
  }

  /**
   * Before any work: makes this a tree of primal-dual ascents, which go on from where one ended.
   */
  public void startFrom(Corner corner, Multipliers multipliers, BitSet sitesInUse) {
    usedSites = sitesInUse;
    large = true;
    forest.noteMultipliers(corner, multipliers);
  }

  public boolean isFinished() {
    return forest.openNodes().size() == 0;
  }

  /** Works on one batch of nodes, and gives the search for plans its turn if that is wanted. */
  public void advance(boolean searchesPlans) {
    workBatch();
    double bound =
        best.incumbent().plan() == null && isFinished() ? Double.POSITIVE_INFINITY : forest.bound();
    search.proveLowerBound(best.incumbent().roundUp(bound));
    if (heuristics
        && searchesPlans
        && forest.openNodes().leastBound() < best.incumbent().cutoff()
        && !search.shouldStop()) {
      best.accept(planSearch.run(best.incumbent(), forest.bound()));
    }
  }

  public double bound() {
    return forest.bound();
  }

  /** See {@link Relaxation#work}. */
  public long work() {
    return work;
  }

  @Override
  public void close() {
    batches.close();
  }

  private void workBatch() {
    List<Node> batch = takeBatch();
    long allowance = search.evaluationsLeft() / Math.max(1, batch.size());
    long[] limits = new long[batch.size()];
    for (int index = 0; index < limits.length; index++) {
      limits[index] =
          batch.get(index).bound() > 0 || !batches.isLarge(batch.get(index))
              ? Long.MAX_VALUE
              : firstVisit();
    }
    NodeOutcome[] outcomes =
        batches.work(
            batch,
            (index, team) ->
                new Task(
                    batch.get(index),
                    best.incumbent(),
                    best.guess(),
                    Math.min(allowance, limits[index]),
                    team,
                    planSearch.packingDecides() && index % NODES_PER_DIVE == NODES_PER_DIVE - 1));
    for (int index = 0; index < outcomes.length; index++) {
      NodeOutcome outcome = outcomes[index];
      best.accept(outcome.incumbent());
      work += outcome.work();
      forest.replace(batch.get(index), outcome, limits[index] == LATER_ROOT_EVALUATIONS);
      noteUsedSites(outcome, forest.bound());
      for (PseudoCosts.Gain gain : outcome.gains()) {
        pseudoCosts.record(gain);
      }
      planSearch.note(outcome.hint(), outcome.work());
      search.countEvaluations(outcome.evaluations());
    }
  }

  private long firstVisit() {
    if (forest.hasWorkedAnywhere()) {
      return LATER_ROOT_EVALUATIONS;
    }
    return network.capacities.canBind()
        ? FIRST_ROOT_EVALUATIONS_UNDER_CAPACITIES
        : FIRST_ROOT_EVALUATIONS;
  }

  private List<Node> takeBatch() {
    NodeQueue open = forest.openNodes();
    int openNodes = open.size();
    // The first root goes alone, so that the others can start from its multipliers.
    long size = forest.hasWorkedAnywhere() ? search.evaluationsLeft() : 1;
    List<Node> batch = new ArrayList<>();
    while (open.size() > 0) {
      size = Math.min(size, batches.sizeWith(open.peek(), openNodes));
      if (batch.size() >= size) {
        break;
      }
      Node next = open.take();
      if (next.bound() >= best.incumbent().cutoff()) {
        forest.prune(next.bound());
      } else {
        batch.add(
            next.multipliers() == null
                ? next.startingFrom(forest.firstMultipliers(next.corner(), best.guess()))
                : next);
      }
    }
    return batch;
  }

  private void noteUsedSites(NodeOutcome outcome, double leastBound) {
    if (!outcome.usedSites().isEmpty()
        && !outcome.successors().isEmpty()
        && (usedSites.isEmpty() || outcome.successors().get(0).bound() <= WEAK_ROOT * leastBound)) {
      usedSites = outcome.usedSites();
    }
  }

  /** Built on first use, since most instances are proven without branching. */
  private synchronized RegionTree regions() {
    if (regions == null) {
      int stride = 1 + network.sites / (MOST_ANCHORS + 1);
      regions =
          new RegionTree(
              network, site -> usedSites.isEmpty() ? site % stride == 0 : usedSites.get(site));
    }
    return regions;
  }
}
