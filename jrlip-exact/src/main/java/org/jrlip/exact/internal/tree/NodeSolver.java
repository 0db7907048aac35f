package org.jrlip.exact.internal.tree;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jrlip.engine.cost.Amounts;
import org.jrlip.engine.limit.LaneChoice;
import org.jrlip.engine.search.Network;
import org.jrlip.exact.internal.bound.Ascent;
import org.jrlip.exact.internal.bound.MultiplierGuess;
import org.jrlip.exact.internal.bound.Multipliers;
import org.jrlip.exact.internal.bound.PrimalDualAscent;
import org.jrlip.exact.internal.bound.PrimalEstimate;
import org.jrlip.exact.internal.bound.Relaxation;
import org.jrlip.exact.internal.bound.SubgradientAscent;
import org.jrlip.exact.internal.cycle.Corner;
import org.jrlip.exact.internal.plans.Hint;
import org.jrlip.exact.internal.plans.Incumbent;
import org.jrlip.exact.internal.plans.LagrangianHeuristic;
import org.jrlip.exact.internal.pricing.Fixings;
import org.jrlip.exact.internal.pricing.RegionTree;
import org.jrlip.model.Plan;
import org.jspecify.annotations.Nullable;

/**
 * Bounds a node, looks for plans in it, and splits it. One per thread; the outcome depends on the
 * task and the pseudo-costs alone.
 */
final class NodeSolver {
  /**
   * Near the root, and while the gap is this share of the bound or more, so many splits are tried
   * before one is chosen.
   */
  private static final int PROBED_SPLITS = 3;

  private static final int PROBED_DEPTH = 5; // A deeper split decides too little to repay it.
  private static final double PROBED_GAP = 0.003; // A smaller gap closes without it.

  /**
   * Added to each child's gain as a share of the gap, so that a gain of 0 does not hide the other
   * child's.
   */
  private static final double LEAST_GAIN = 0.01;

  /** A child's first steps may be this many times as long as its parent's last. */
  private static final double STEP_RENEWAL = 6;

  /** Within this share of the best plan, the last digits need the subgradient's exact steps. */
  private static final double NEARLY_PROVEN = 0.0005;

  private final Network network;
  private final Relaxation relaxation;
  private final PrimalEstimate estimate;
  private final Ascent subgradient;
  private final @Nullable Ascent primalDual;
  private final @Nullable LagrangianHeuristic heuristic;
  private final BooleanSupplier stop;

  private final @Nullable LaneChoice choice;
  private final Brancher brancher;
  private final PseudoCosts pseudoCosts;
  private final Supplier<RegionTree> regions;

  /** What takes a node's place, and the least bound of the plans that are in none of it. */
  private record Successors(List<Node> nodes, double prunedBound) {}

  NodeSolver(
      Network network,
      Amounts scale,
      PseudoCosts pseudoCosts,
      Supplier<RegionTree> regions,
      boolean large,
      boolean heuristics,
      BooleanSupplier stop) {
    this.network = network;
    this.pseudoCosts = pseudoCosts;
    this.regions = regions;
    relaxation = new Relaxation(network, scale);
    this.stop = stop;
    estimate = new PrimalEstimate(network);
    subgradient = new SubgradientAscent(network, relaxation, scale, estimate);
    primalDual =
        large && network.interactAtCenters
            ? new PrimalDualAscent(network, relaxation, scale, estimate)
            : null;
    heuristic = heuristics ? new LagrangianHeuristic(network, stop) : null;
    choice = network.limits.anyOnLanes() ? new LaneChoice(network, network.sites) : null;
    brancher =
        new Brancher(
            network,
            relaxation,
            estimate,
            new SiteBrancher(network, estimate, pseudoCosts, regions));
  }

  /**
   * In a tight packing a dive, which forces lane after lane, reaches plans that taking the least
   * bound would put off.
   */
  NodeOutcome solve(Task task) {
    NodeOutcome outcome = solveOne(task);
    while (task.dives()
        && outcome.successors().size() > 1
        && outcome.evaluations() < task.maxEvaluations()) {
      Node deeper = outcome.successors().get(outcome.successors().size() - 1);
      long evaluationsLeft = task.maxEvaluations() - outcome.evaluations();
      NodeOutcome next =
          solveOne(
              new Task(
                  deeper, outcome.incumbent(), task.guess(), evaluationsLeft, task.team(), true));
      outcome = outcome.followedBy(next);
      if (next.successors().size() < 2) {
        break;
      }
    }
    return outcome;
  }

  private NodeOutcome solveOne(Task task) {
    long workBefore = relaxation.work();
    Visit visit = visit(task.node(), task, task.maxEvaluations(), task.incumbent());
    boolean leaf = LimitedLeaf.is(network, visit.fixings);
    boolean unfinished = !leaf && visit.ascend();
    BitSet usedSites = new BitSet();
    Hint hint = !leaf && visit.canGoOn() ? lookForPlans(visit, usedSites) : null;
    Multipliers multipliers = visit.ascent.bestMultipliers();
    List<PseudoCosts.Gain> gains = new ArrayList<>();
    Successors successors;
    if (visit.canGoOn() && LimitedLeaf.is(network, visit.fixings)) {
      successors = solveLimitedLeaf(visit, task.guess());
    } else if (visit.canGoOn() && visit.rangeIsTooWide()) {
      successors = splitRange(visit, task.guess());
    } else {
      successors = visit.canGoOn() && !unfinished ? branch(visit, task, gains) : leave(visit);
    }
    noteGain(visit, gains);
    return new NodeOutcome(
        visit.incumbent(),
        successors.nodes(),
        successors.prunedBound(),
        multipliers,
        gains,
        usedSites,
        hint,
        visit.evaluations(),
        relaxation.work() - workBefore);
  }

  private Visit visit(Node node, Task task, long maxEvaluations, Incumbent incumbent) {
    if (primalDual != null
        && requireNonNull(node.multipliers()).haveFractions()
        && node.bound() < (1 - NEARLY_PROVEN) * incumbent.cutoff()) {
      return new Visit(
          tools(primalDual), node, Effort.primalDual(node), task, maxEvaluations, incumbent);
    }
    Effort effort =
        node.depth() == 0
            ? Effort.AT_ROOT
            : Effort.belowRoot(network, node, incumbent, regions.get());
    return new Visit(tools(subgradient), node, effort, task, maxEvaluations, incumbent);
  }

  private Visit.Tools tools(Ascent ascent) {
    return new Visit.Tools(network, relaxation, ascent, heuristic, stop);
  }

  private static void noteGain(Visit visit, List<PseudoCosts.Gain> gains) {
    PseudoCosts.Branching branching = visit.node.branching();
    if (branching != null) {
      gains.add(new PseudoCosts.Gain(branching, visit.gain()));
    }
  }

  /** At a root, also notes the sites that the relaxed solutions use. */
  private @Nullable Hint lookForPlans(Visit visit, BitSet usedSites) {
    Fixings fixings = visit.fixings;

    visit.ascent.finish(fixings);
    if (heuristic == null && visit.node.depth() > 0) {
      return null;
    }
    if (visit.node.depth() > 0) {
      return brancher.splitsRegions(fixings)
          ? Hint.ofEstimate(network, visit.corner, fixings, relaxation, estimate, regions.get())
          : Hint.ofRelaxedSolution(network, visit.corner, fixings, relaxation);
    }
    for (int slot = 0; slot < fixings.size(); slot++) {
      usedSites.set(fixings.site(slot), estimate.openFraction(slot) > RegionTree.USED_FRACTION);
    }

    if (heuristic != null && !network.capacities.canBind()) {
      visit.accept(
          heuristic.roundEstimate(visit.corner, fixings, estimate, visit.incumbent().cost()));
    }
    return Hint.ofRelaxedSolution(network, visit.corner, fixings, relaxation);
  }

  /** Drops a pruned node, and puts any other back as it is. */
  private static Successors leave(Visit visit) {
    return visit.isPruned()
        ? drop(visit)
        : new Successors(List.of(visit.asNode()), visit.prunedBound());
  }

  private static Successors drop(Visit visit) {
    return new Successors(List.of(), Math.min(visit.prunedBound(), visit.bound()));
  }

  /** Splits at the best plan's cycle time if it can. */
  private Successors splitRange(Visit visit, MultiplierGuess guess) {
    Corner corner = visit.corner;
    Plan plan = visit.incumbent().plan();
    List<Node> parts = new ArrayList<>();
    for (Corner part : corner.splitAt(plan == null ? 0 : plan.cycleTime())) {
      Multipliers start = guess.carry(visit.ascent.bestMultipliers(), corner, part);
      Fixings fixings = visit.fixings.within(network, part);
      parts.add(
          new Node(
              part,
              fixings,
              visit.bound(),
              start,
              Double.POSITIVE_INFINITY,
              visit.node.depth(),
              null));
    }
    return new Successors(parts, visit.prunedBound());
  }

  /** Splits a customer or the range of cycle times, whichever has more of the gap. */
  private Successors solveLimitedLeaf(Visit visit, MultiplierGuess guess) {
    LimitedLeaf leaf = visit.solveLimitedLeaf(requireNonNull(choice));
    boolean rangeMatters = visit.corner.canBeSplit() && leaf.slack() < visit.gap() / 2;
    if (visit.isPruned() || (!rangeMatters && leaf.splits().isEmpty())) {
      return drop(visit);
    }
    return rangeMatters
        ? splitRange(visit, guess)
        : new Successors(
            children(visit, leaf.splits().get(0), visit.ascent.bestMultipliers()),
            visit.prunedBound());
  }

  private Successors branch(Visit visit, Task task, List<PseudoCosts.Gain> gains) {
    // A lane or a leaf needs each customer's cheapest lane, which closing sites has changed.
    if (!brancher.hasFractionalSite(visit.fixings) && !visit.solveWithFreshLists()) {
      return leave(visit);
    }
    boolean worthProbing =
        visit.node.depth() < PROBED_DEPTH
            && visit.gap() > PROBED_GAP * visit.bound()
            && !Effort.isNearlyClosed(network, visit.asNode(), visit.incumbent());
    List<Split> splits = brancher.branch(visit.fixings, worthProbing ? PROBED_SPLITS : 1);
    if (splits.isEmpty()) {
      visit.solveLeaf();
      return visit.isPruned() || !visit.corner.canBeSplit()
          ? drop(visit)
          : splitRange(visit, task.guess());
    }
    Multipliers start = visit.ascent.bestMultipliers();
    List<List<Node>> pairs = new ArrayList<>();
    for (Split split : splits) {
      pairs.add(children(visit, split, start));
    }
    return splits.size() == 1 || pseudoCosts.knows(splits.get(0).subject())
        ? new Successors(pairs.get(0), visit.prunedBound())
        : probe(visit, pairs, task, gains);
  }

  private List<Node> children(Visit parent, Split split, Multipliers start) {
    return List.of(child(parent, split, false, start), child(parent, split, true, start));
  }

  private Node child(Visit parent, Split split, boolean upward, Multipliers start) {
    return new Node(
        parent.corner,
        split.child(upward),
        parent.bound(),
        start,
        STEP_RENEWAL * parent.ascent.stepFactor(),
        parent.node.depth() + 1,
        split.branching(upward));
  }

  /**
   * Strong branching: bounds both children of each split, and keeps the pair whose gains have the
   * greatest product.
   */
  private Successors probe(
      Visit parent, List<List<Node>> pairs, Task task, List<PseudoCosts.Gain> gains) {
    Successors best = new Successors(pairs.get(0), parent.prunedBound());
    double bestScore = 0;
    for (int index = 0; index < pairs.size() && parent.canGoOn(); index++) {
      List<Node> left = new ArrayList<>();
      double pruned = parent.prunedBound();
      double score = 1;
      for (Node child : pairs.get(index)) {
        Visit visit = visit(child, task, parent.evaluationsLeft(), parent.incumbent());
        visit.ascend();
        parent.absorb(visit);
        noteGain(visit, gains);
        score *= visit.gain() + LEAST_GAIN * parent.gap();
        Successors rest = leave(visit);
        left.addAll(rest.nodes());
        pruned = Math.min(pruned, rest.prunedBound());
      }
      if (score > bestScore) {
        bestScore = score;
        best = new Successors(left, pruned);
      }
    }
    return best;
  }
}
