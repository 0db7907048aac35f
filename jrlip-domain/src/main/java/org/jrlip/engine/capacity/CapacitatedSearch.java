package org.jrlip.engine.capacity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.IntToDoubleFunction;
import org.jrlip.engine.search.InterchangeSearch;
import org.jrlip.engine.search.Layout;
import org.jrlip.engine.search.Network;
import org.jrlip.engine.search.SiteSearch;
import org.jrlip.internal.support.IndexSorter;
import org.jrlip.internal.support.SeededRandom;
import org.jspecify.annotations.Nullable;

/**
 * Local search under capacities, in two stages. The first changes sites while that lowers the LP
 * relaxation, in which customers may be split ({@link SplitAssignment}). The second packs whole
 * customers ({@link ChainSearch}), into those sites and into the neighbouring sets whose relaxation
 * is almost as low. The result depends on the arguments alone.
 */
public final class CapacitatedSearch implements SiteSearch {
  private static final int NONE = Layout.NONE;
  private static final int MAX_ROUNDS = 100; // Only a guard: a round without a gain ends it.

  /** A round tries this many compound moves, and one more for each center. */
  private static final int BASE_TRIALS = 20;

  private static final int PACKINGS_PER_ROUND = 4; // A packing costs many relaxations.

  /** A move that failed is tabu until its estimated gain is this many times what it was. */
  private static final double ASPIRATION = 1.2;

  private static final double NOISE = 1e-9; // A smaller relative gain is rounding.

  /**
   * A neighbouring set is assumed to lose this share of the present one's integrality gap, and is
   * packed only if it would still win.
   */
  private static final double ASSUMED_GAP = 0.5;

  /** A customer with this many times the mean demand is placed before the others. */
  private static final double LARGE_DEMAND = 2;

  private final Network network;
  private final long workLimit;
  private final SiteSearch uncapacitated;
  private final SplitAssignment split;
  private final ChainSearch chains;
  private final SiteMoves moves;

  /**
   * The sites of the uncapacitated search, of the first stage, of the best packing, and of one
   * move.
   */
  private final Layout relaxed;

  private final Layout current;
  private final Layout packed;
  private final Layout trial;

  /** By a move's sites: its estimated gain when it last failed. */
  private final Map<List<Integer>, Double> failedMoves = new HashMap<>();

  /** By site: the last dual price of its capacity, from which the next relaxation starts. */
  private final double[] prices;

  private final int[] assignment;
  private final SeededRandom random = new SeededRandom(0);
  private long settlingWork;

  /**
   * This search where a capacity can bind, and else the one without. It begins no new round after
   * so much {@linkplain #work work} on one layout.
   */
  public static SiteSearch whereNeeded(Network network, long workLimit) {
    return network.capacities.canBind()
        ? new CapacitatedSearch(network, workLimit)
        : new InterchangeSearch(network);
  }

  private CapacitatedSearch(Network network, long workLimit) {
    this.workLimit = workLimit;
    this.network = network;
    uncapacitated = new InterchangeSearch(network);
    split = new SplitAssignment(network);
    chains = new ChainSearch(network);
    moves = new SiteMoves(network);
    relaxed = Layout.ignoringCenterRules(network);
    current = new Layout(network, CapacityAssigner::whereNeeded);
    packed = new Layout(network, CapacityAssigner::whereNeeded);
    trial = new Layout(network, CapacityAssigner::whereNeeded);
    prices = new double[network.sites];
    assignment = new int[network.customers];
  }

  @Override
  public void improve(Layout layout, BooleanSupplier stop) {
    if (!network.isLargeWithCapacities() || network.sizes.vary() || stop.getAsBoolean()) {
      refine(layout, stop);
      return;
    }
    // A search that ignores single capacities goes first.
    relaxed.copyFrom(layout);
    relaxed.settle();
    uncapacitated.improve(relaxed, stop);
    boolean usable = relaxed.spareCapacity() >= 0 && !relaxed.isEmpty();
    if (usable) {
      // A search that is stopped before its packing should still have something to show.
      current.copyFrom(relaxed);
      current.settleRoughly();
      layout.takeIfBetter(current, NOISE);
    }
    descend(usable ? relaxed : layout, layout, stop);
  }

  @Override
  public void refine(Layout layout, BooleanSupplier stop) {
    descend(layout, layout, stop);
  }

  /** Searches from the start's sites, and changes the layout to any better plan. */
  private void descend(Layout start, Layout layout, BooleanSupplier stop) {
    Arrays.fill(prices, 0);
    random.reseed(Double.doubleToLongBits(layout.objective()), 0);
    failedMoves.clear();
    current.copyFrom(start);
    long lastWork = work() + workLimit;
    for (int round = 0;
        round < MAX_ROUNDS && work() < lastWork && !stop.getAsBoolean() && improveRelaxation(stop);
        round++) {
      fitMultiples(stop);
    }
    if (!pack(current, null, Double.POSITIVE_INFINITY, QUICK, stop)) {
      return;
    }
    packed.copyFrom(current);
    boolean moved = true;
    for (int round = 0;
        round < MAX_ROUNDS && moved && work() < lastWork && !stop.getAsBoolean();
        round++) {
      moved = improvePacking(packed, stop);
    }
    layout.takeIfBetter(packed, NOISE);
  }

  @Override
  public boolean repack(
      Layout layout,
      int @Nullable [] start,
      IntToDoubleFunction priceGuess,
      double toBeat,
      int patience,
      long seed,
      BooleanSupplier stop) {
    for (int slot = 0; slot < layout.centers(); slot++) {
      prices[layout.siteAt(slot)] = priceGuess.applyAsDouble(layout.siteAt(slot));
    }
    random.reseed(seed, 0);
    return pack(layout, start, toBeat, patience, stop);
  }

  @Override
  public boolean settleBelow(Layout layout, double toBeat, BooleanSupplier stop) {
    return repack(layout, null, site -> 0, toBeat, QUICK, Double.doubleToLongBits(toBeat), stop)
        && layout.objective() < toBeat;
  }

  /**
   * Rounds the relaxation and packs from there. Returns false if stopped, or if the relaxation is
   * not below {@code toBeat}.
   */
  private boolean pack(
      Layout layout, int @Nullable [] start, double toBeat, int patience, BooleanSupplier stop) {
    if (layout.isEmpty()
        || stop.getAsBoolean()
        || split.solve(layout, prices, toBeat, stop) >= toBeat
        || stop.getAsBoolean()) {
      return false;
    }
    double large =
        start == null
            ? LARGE_DEMAND * network.totalDemand / network.customers
            : Double.POSITIVE_INFINITY;
    split.round(large, layout.assignment, stop);
    for (int j = 0; start != null && j < start.length; j++) {
      if (start[j] != NONE && layout.isOpen(start[j])) {
        layout.assignment.place(j, layout.slotOf(start[j]));
      }
    }
    chains.pack(layout, split, patience, random, stop);
    layout.evaluate();
    if (!layout.isFeasible()) {
      layout.copyAssignment(assignment);
      layout.settleFrom(assignment);
      settlingWork += 10L * network.customers * layout.centers();
    }
    return true;
  }

  /** Solves the split assignment of the current sites, and keeps its prices as the next guess. */
  private double splitCurrent(BooleanSupplier stop) {
    double cost = split.solve(current, prices, Double.POSITIVE_INFINITY, stop);
    keepPrices(current);
    return cost;
  }

  private void keepPrices(Layout layout) {
    for (int slot = 0; slot < layout.centers(); slot++) {
      prices[layout.siteAt(slot)] = split.price(slot);
    }
  }

  private void fitMultiples(BooleanSupplier stop) {
    if (network.replenished) {
      splitCurrent(stop);
      current.fitReplenishment(split::load);
    }
  }

  /** Makes those of the most promising moves that lower the relaxation; returns whether any did. */
  private boolean improveRelaxation(BooleanSupplier stop) {
    double cost = splitCurrent(stop);
    if (!moves.estimate(current, split, random, stop)) {
      return false;
    }
    return applyImproving(moves.simple(current, -NOISE * cost), cost, stop)
        || (!stop.getAsBoolean()
            && applyImproving(moves.compound(current, -NOISE * cost, trials()), cost, stop));
  }

  private int trials() {
    return BASE_TRIALS + current.centers();
  }

  private boolean applyImproving(
      List<SiteMoves.Move> candidates, double before, BooleanSupplier stop) {
    double cost = before;
    for (SiteMoves.Move move : candidates) {
      double toBeat = cost * (1 - NOISE);
      double after = tryMove(move, toBeat, -move.estimate(), stop);
      if (stop.getAsBoolean()) {
        return false;
      }
      if (after < toBeat) {
        cost = after;
        keepPrices(trial);
        current.copyFrom(trial);
      }
    }
    return cost < before;
  }

  /**
   * The relaxation after a move, or at least {@code toBeat}. The estimated gain is {@code toBeat}
   * less the estimate of that.
   */
  private double tryMove(
      SiteMoves.Move move, double toBeat, double estimatedGain, BooleanSupplier stop) {
    List<Integer> sites =
        List.of(move.closed(), move.alsoClosed(), move.opened(), move.alsoOpened());
    if (estimatedGain <= ASPIRATION * failedMoves.getOrDefault(sites, 0.0) || !make(move)) {
      return toBeat;
    }
    double cost = split.solve(trial, prices, toBeat, stop);
    if (cost >= toBeat) {
      failedMoves.put(sites, estimatedGain);
    }
    return cost;
  }

  /**
   * Makes the trial the current sites after a move, unless earlier moves or the rules stand in its
   * way.
   */
  private boolean make(SiteMoves.Move move) {
    trial.copyFrom(current);
    return close(move.closed())
        && close(move.alsoClosed())
        && open(move.opened())
        && open(move.alsoOpened())
        && !trial.isEmpty()
        && trial.spareCapacity() >= Math.min(0, current.spareCapacity());
  }

  private boolean close(int option) {
    if (option == NONE) {
      return true;
    }
    int site = network.sizes.siteOf(option);
    if (!trial.isOpen(site) || trial.option(trial.slotOf(site)) != option) {
      return false;
    }
    trial.close(site);
    return true;
  }

  private boolean open(int option) {
    if (option == NONE) {
      return true;
    }
    int site = network.sizes.siteOf(option);
    if (!trial.canOpen(site)) {
      return false;
    }
    trial.open(site, moves.multipleFor(current, option), network.sizes.sizeOf(option));
    prices[site] = moves.openingPrice(option);
    return true;
  }

  /**
   * Packs the neighbouring sets of sites with the lowest relaxation; returns whether one of them
   * beat the layout.
   */
  private boolean improvePacking(Layout layout, BooleanSupplier stop) {
    current.copyFrom(layout);
    double splitCost = splitCurrent(stop);
    double allowance =
        Math.min(network.penalty, (1 - ASSUMED_GAP) * (layout.objective() - splitCost));
    if (!moves.estimate(current, split, random, stop)) {
      return false;
    }
    List<SiteMoves.Move> candidates = new ArrayList<>(moves.simple(current, allowance));
    candidates.addAll(moves.compound(current, allowance, trials()));
    double toBeat = splitCost + allowance;
    IndexSorter order = new IndexSorter(candidates.size());
    for (int index = 0; index < candidates.size() && !stop.getAsBoolean(); index++) {
      double cost =
          tryMove(
              candidates.get(index), toBeat, allowance - candidates.get(index).estimate(), stop);
      if (cost < toBeat) {
        order.add(index, cost);
      }
    }
    order.sort();
    boolean moved = false;
    for (int rank = 0; rank < Math.min(PACKINGS_PER_ROUND, order.size()); rank++) {
      moved |=
          make(candidates.get(order.get(rank)))
              && pack(trial, null, layout.objective(), QUICK, stop)
              && layout.takeIfBetter(trial, NOISE);
    }
    return moved;
  }

  @Override
  public long work() {
    return uncapacitated.work() + split.work() + chains.work() + moves.work() + settlingWork;
  }
}
