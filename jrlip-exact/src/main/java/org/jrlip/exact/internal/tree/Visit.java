package org.jrlip.exact.internal.tree;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.jrlip.cost.Replenishment;
import org.jrlip.engine.limit.LaneChoice;
import org.jrlip.engine.rule.Rule;
import org.jrlip.engine.search.Network;
import org.jrlip.exact.internal.bound.Ascent;
import org.jrlip.exact.internal.bound.Relaxation;
import org.jrlip.exact.internal.cycle.Corner;
import org.jrlip.exact.internal.plans.Incumbent;
import org.jrlip.exact.internal.plans.LagrangianHeuristic;
import org.jrlip.exact.internal.pricing.Fixings;
import org.jrlip.exact.internal.pricing.LaneLists;
import org.jrlip.model.Plan;
import org.jspecify.annotations.Nullable;

/**
 * The work on one node's bound: the ascent, with reduced-cost fixing and quick repairs on the way.
 */
final class Visit {
  /**
   * A large node that has a bound returns to the queue after so many rounds, so that the weakest is
   * always next.
   */
  private static final int ROUNDS_WITH_A_CORE = 4;

  /** Fixing is tried again once the gap has shrunk to this share. */
  private static final double GAP_FOR_NEXT_FIXING = 0.75;

  /**
   * A range is split once the corner's error is this share of the gap: its estimate, or the
   * greatest that it can be.
   */
  private static final double ESTIMATED_ERROR_SHARE = 0.3;

  private static final double GREATEST_ERROR_SHARE = 1.4;

  final Node node;
  final Corner corner;
  final Fixings fixings;
  private final Tools tools;
  private final Relaxation relaxation;
  final Ascent ascent;
  private final Effort effort;
  private final long maxEvaluations;
  private Incumbent incumbent;
  private double bound;
  private double prunedBound = Double.POSITIVE_INFINITY;
  private double gapAtLastFixing;
  private long evaluations;
  private boolean listsAreStale = true;
  private boolean listsAreIncomplete;

  private record FixedOpen(Fixings fixings, int optionalSites) implements Rule.ServingSites {
    @Override
    public boolean isOpen(int site) {
      return fixings.slotOf(site) >= 0 && fixings.isFixedOpen(fixings.slotOf(site));
    }
  }

  /** One thread's working space. A new visit takes it over from the last. */
  record Tools(
      Network network,
      Relaxation relaxation,
      Ascent ascent,
      @Nullable LagrangianHeuristic heuristic,
      BooleanSupplier stop) {}

  Visit(
      Tools tools, Node node, Effort effort, Task task, long maxEvaluations, Incumbent incumbent) {
    this.tools = tools;
    this.node = node;
    this.effort = effort;
    this.maxEvaluations = maxEvaluations;
    this.incumbent = incumbent;
    relaxation = tools.relaxation();
    ascent = tools.ascent();
    corner = node.corner();
    fixings = node.fixings().copy();
    bound = node.bound();
    relaxation.start(fixings, task.team());
    ascent.start(
        requireNonNull(node.multipliers()),
        Math.min(node.stepFactor(), effort.stepFactor()),
        task.guess());
  }

  /**
   * Raises the bound in rounds while that is worth it. Returns whether the node should go back in
   * the queue for more, and not be split.
   */
  boolean ascend() {
    solveAndFix();
    int rounds = relaxation.hasCore() && node.bound() > 0 ? ROUNDS_WITH_A_CORE : effort.rounds();
    boolean worthMore = true;
    double first = ascent.bound();
    for (int round = 0; worthMore && round < rounds && canGoOn(); round++) {
      double before = ascent.bound();
      runRound();
      double rise = ascent.bound() + effort.scatterCredit() * ascent.scatter() - before;
      worthMore = rise > effort.progress() * (target() - before) && !rangeIsTooWide();
    }
    // Scatter that lasts is no reason to come back.
    return worthMore
        && effort.resumes()
        && ascent.bound() - first > effort.progress() * (target() - first);
  }

  /**
   * Some steps, the bound at their average, and reduced-cost fixing if the gap has shrunk or the
   * lane lists are out of date.
   */
  private void runRound() {
    for (int step = effort.stepsFor(tools.network()); step > 0 && canGoOn(); step--) {
      ascent.step(corner, fixings, target());
      countEvaluation();
    }
    if (canGoOn()) {
      ascent.endRound(corner, fixings, target());
      countEvaluation();
      listsAreStale |= ascent.widenBindingBoxes();
      if (listsAreStale || gap() < GAP_FOR_NEXT_FIXING * gapAtLastFixing) {
        solveAndFix();
      }
    }
  }

  private void countEvaluation() {
    evaluations++;
    bound = Math.max(bound, ascent.bound());
  }

  /**
   * The bound that the steps aim at. It is the incumbent's cost, but capped, since a poor plan or
   * none would make them far too long.
   */
  private double target() {
    double aim = Math.min(incumbent.cost(), tools.network().penalty * 1.1);
    return ascent.bound() > 0 ? Math.min(aim, ascent.bound() * 1.5) : aim;
  }

  private void solveAndFix() {
    if (!solveAtBest()) {
      return;
    }
    LagrangianHeuristic heuristic = tools.heuristic();
    if (heuristic != null) {
      accept(heuristic.repairLast(corner, fixings, relaxation, incumbent.cost()));
    }
    if (!isPruned()) {
      gapAtLastFixing = gap();
      int openBefore = fixings.countFixedOpen();
      prunedBound =
          Math.min(prunedBound, ascent.fixByReducedCost(corner, fixings, incumbent.cutoff()));
      // A site that is fixed open gives upper bounds on the multipliers, and so shorter lists.
      listsAreStale = fixings.countFixedOpen() > openBefore;
      if (!relaxation.prepare(fixings)) {
        bound = Double.POSITIVE_INFINITY;
      }
    }
  }

  /** As {@link #solveAtBest}, with lists that know of every fixing. */
  boolean solveWithFreshLists() {
    listsAreStale = true;
    return solveAtBest();
  }

  /** Returns false if the node was pruned, or the search was stopped before it was solved. */
  private boolean solveAtBest() {
    if (listsAreStale && !ascent.listLanes(corner, fixings, tools.stop())) {
      listsAreIncomplete = true;
      return false;
    }
    listsAreStale = false;
    if (!relaxation.lanes().allowAPlan(fixings) || !relaxation.prepare(fixings)) {
      bound = Double.POSITIVE_INFINITY;
      return false;
    }
    tolerateInKnapsacks();
    ascent.solveAtBest(corner, fixings);
    countEvaluation();
    return !isPruned();
  }

  private void tolerateInKnapsacks() {
    Plan plan = incumbent.plan();
    if (plan != null && tools.network().capacities.canBind()) {
      ascent.tolerate(plan, Math.max(0, gap()), fixings);
    }
  }

  /** Takes in a heuristic's plan. */
  void accept(Optional<Plan> plan) {
    if (plan.isPresent()) {
      incumbent = incumbent.with(plan.get());
    }
  }

  /**
   * Every site and multiple is fixed, and so is every lane if customers interact. Any other
   * customer takes its cheapest lane, which gives the node's optimum.
   */
  void solveLeaf() {
    LaneLists lanes = relaxation.lanes();
    double cost = lanes.forcedLaneCost();
    int[] assignment = new int[tools.network().customers];
    for (int j = 0; j < assignment.length; j++) {
      cost += lanes.boxBottom(j);
      assignment[j] = lanes.isForced(j) ? lanes.forcedSite(j) : fixings.site(lanes.cheapestSlot(j));
    }
    incumbent = incumbent.with(Replenishment.bestPlan(tools.network().instance, assignment));
    bound = Math.max(bound, cost + centersCost(true));
  }

  /**
   * As {@link #solveLeaf}, where the customers are not yet forced and share the limits on measures.
   */
  LimitedLeaf solveLimitedLeaf(LaneChoice choice) {
    evaluations++;
    LimitedLeaf leaf =
        LimitedLeaf.solve(
            tools.network(),
            choice,
            corner,
            fixings,
            relaxation.lanes(),
            ascent.bestMultipliers().toArray());
    if (!relaxation.prepare(fixings)) {
      bound = Double.POSITIVE_INFINITY;
      return leaf;
    }
    double least = leaf.bound() + centersCost(false);
    bound = Math.max(bound, least);
    // Building a plan takes longer than the rest, and the corner is nearly right.
    if (least + leaf.slack() < incumbent.cost()) {
      accept(
          leaf.assignment()
              .map(assignment -> Replenishment.bestPlan(tools.network().instance, assignment)));
    }
    return leaf;
  }

  /**
   * What every plan pays, and the centers that are fixed open, with or without their forced
   * customers.
   */
  private double centersCost(boolean loaded) {
    LaneLists lanes = relaxation.lanes();
    double cost = corner.commonCost();
    int optionalSites = 0;
    for (int slot = 0; slot < fixings.size(); slot++) {
      if (fixings.isFixedOpen(slot)) {
        cost +=
            corner.centerCost(
                fixings.site(slot),
                loaded ? lanes.forcedLoad(slot) : 0,
                loaded ? lanes.forcedVariance(slot) : 0,
                fixings.lowMultiple(slot));
        cost +=
            loaded ? tools.network().sizes.extra(fixings.site(slot), lanes.forcedLoad(slot)) : 0;
        optionalSites += tools.network().count.weight(fixings.site(slot));
      }
    }
    return cost + tools.network().rules.cost(new FixedOpen(fixings, optionalSites));
  }

  /**
   * Whether much of the gap is the corner's doing, so that splitting its range of cycle times would
   * close it.
   */
  boolean rangeIsTooWide() {
    Plan plan = incumbent.plan();
    if (plan == null || !corner.canBeSplit()) {
      return false;
    }
    double greatest = corner.approximationError() * plan.costs().replenishment();
    return Math.min(greatest, ascent.estimate().errorAt(corner)) > ESTIMATED_ERROR_SHARE * gap()
        || greatest > GREATEST_ERROR_SHARE * gap();
  }

  /** Counts a visit to a child as part of this one. */
  void absorb(Visit child) {
    evaluations += child.evaluations;
    incumbent = child.incumbent;
  }

  /** The node as it stands now. No later visit may have begun. */
  Node asNode() {
    return new Node(
        corner, fixings, bound, ascent.bestMultipliers(), ascent.stepFactor(), node.depth(), null);
  }

  /** By how much the bound rose, up to the cutoff. */
  double gain() {
    return Math.max(0, Math.min(bound, incumbent.cutoff()) - node.bound());
  }

  double gap() {
    return incumbent.cutoff() - bound;
  }

  double bound() {
    return bound;
  }

  /** The least bound of the plans that reduced-cost fixing has ruled out. */
  double prunedBound() {
    return prunedBound;
  }

  Incumbent incumbent() {
    return incumbent;
  }

  long evaluations() {
    return evaluations;
  }

  long evaluationsLeft() {
    return maxEvaluations - evaluations;
  }

  boolean isPruned() {
    return bound >= incumbent.cutoff();
  }

  boolean isOutOfBudget() {
    return listsAreIncomplete || evaluations >= maxEvaluations || tools.stop().getAsBoolean();
  }

  boolean canGoOn() {
    return !isPruned() && !isOutOfBudget();
  }
}
