package org.jrlip.timefold.internal;

import static java.util.Objects.requireNonNull;

import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import ai.timefold.solver.core.config.localsearch.LocalSearchPhaseConfig;
import ai.timefold.solver.core.config.localsearch.decider.acceptor.LocalSearchAcceptorConfig;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.monitoring.MonitoringConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jrlip.cost.CostScale;
import org.jrlip.engine.rule.Features;
import org.jrlip.engine.rule.Rules;
import org.jrlip.engine.search.Memory;
import org.jrlip.internal.support.Heap;
import org.jrlip.internal.support.SeededRandom;
import org.jrlip.model.Feature;
import org.jrlip.model.Instance;
import org.jrlip.model.Plan;
import org.jrlip.optimizer.Key;
import org.jrlip.optimizer.Optimizer;
import org.jrlip.optimizer.Search;
import org.jrlip.timefold.CustomerAssignment;
import org.jrlip.timefold.JrlipSolution;
import org.jrlip.timefold.JrlipSolverConfigs;
import org.jrlip.timefold.PlanningSite;
import org.jspecify.annotations.Nullable;

/**
 * Timefold's local search in rounds. A search that has cooled stays where it is, so each round
 * starts again from the first-fit construction with a new seed and a length of its own, and the
 * best of all rounds is the answer.
 */
public abstract class TimefoldOptimizer implements Optimizer {
  /** The planning entities, their clones, and each customer's nearest sites. */
  private static final long BYTES_PER_CUSTOMER = 800;

  private static final long BASE_MOVES = 2000; // So that a round outlasts building its solver.
  private static final long CAPACITY_MOVES_PER_CUSTOMER = 400; // Packing needs many small moves.
  private static final long DEFAULT_MOVES = 300_000;

  /** A move's cost grows with the customers, so past a few thousand the default budget shrinks. */
  private static final long DEFAULT_CUSTOMER_MOVES = 1_000_000_000;

  /**
   * Reading a configuration cannot be interrupted, and with less time than this it would only
   * overrun.
   */
  private static final Duration SHORTEST_SEARCH = Duration.ofMillis(10);

  private static final int LARGEST_SIZE =
      10_000_000; // An acceptor's list of scores must fit the heap.

  private static final Key<Integer> ROUND =
      Key.whole(
              "round",
              1,
              1_000_000_000,
              1,
              "Moves in the shortest round; longer ones have 2, 4, 8 and more times as many")
          .defaultingTo("from 2,000 up, by the instance's size");

  private final String name;
  private final String description;
  private final Supplier<SolverConfig> loader;
  private final Key<Integer> acceptedCount;
  private final Key<?> acceptorKey;
  private @Nullable SolverConfig loaded;

  private TimefoldOptimizer(
      String name,
      String description,
      Supplier<SolverConfig> loader,
      Key<?> acceptorKey,
      int acceptedCount) {
    this.name = name;
    this.description = description;
    this.loader = loader;
    this.acceptorKey = acceptorKey;
    this.acceptedCount =
        Key.whole(
            "acceptedCountLimit",
            1,
            LARGEST_SIZE,
            acceptedCount,
            "Accepted moves, of which a step takes the best");
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public String description() {
    return description;
  }

  @Override
  public String framework() {
    return "Timefold";
  }

  /** Fits the acceptor to a round that is {@code length} times as long as the shortest. */
  abstract void tune(
      LocalSearchAcceptorConfig acceptor, int length, JrlipSolution start, Search search);

  @Override
  public List<Key<?>> settingKeys() {
    return List.of(acceptorKey, acceptedCount, ROUND);
  }

  private synchronized SolverConfig newConfig() {
    if (loaded == null) {
      // Metrics go to one global registry, which warns when two solvers run at once.
      loaded =
          loader.get().withMonitoringConfig(new MonitoringConfig().withSolverMetricList(List.of()));
      // Every round starts from a complete solution.
      requireNonNull(loaded.getPhaseConfigList())
          .removeIf(phase -> !(phase instanceof LocalSearchPhaseConfig));
    }
    return loaded.copyConfig();
  }

  @Override
  public Set<Feature> honours() {
    return Features.OF_THE_ENGINE;
  }

  @Override
  public Optional<String> statedSettings() {
    return Optional.of("");
  }

  @Override
  public void search(Search search) {
    Instance instance = search.instance();
    Heap.require(
        Memory.forLocalSearch(instance, 1) + BYTES_PER_CUSTOMER * instance.customers().size(),
        name);
    JrlipSolution firstFit = JrlipSolution.of(instance);
    double firstCost = offerIfValid(search, firstFit);
    search.defaultMaxEvaluations(
        Math.min(DEFAULT_MOVES, DEFAULT_CUSTOMER_MOVES / instance.customers().size()));
    SeededRandom seeds = new SeededRandom(search.options().seed());
    JrlipSolution start = search.options().start().map(JrlipSolution::of).orElse(firstFit);
    boolean moved = true;
    boolean stuck = false;
    for (int round = 1;
        moved
            && !search.shouldStop()
            && search.timeLeft().orElse(SHORTEST_SEARCH).compareTo(SHORTEST_SEARCH) >= 0;
        round++) {
      int length = luby(round);
      TerminationConfig termination =
          new TerminationConfig()
              .withMoveCountLimit(
                  Math.min(length * shortestRound(search), search.evaluationsLeft()));
      SolverConfig config =
          newConfig().withRandomSeed(seeds.nextLong()).withTerminationConfig(termination);
      // Annealing must also cool by the clock, in case a round does not fit in the time.
      search.timeLeft().ifPresent(left -> termination.setMillisecondsSpentLimit(left.toMillis()));
      LocalSearchPhaseConfig phase =
          (LocalSearchPhaseConfig) requireNonNull(config.getPhaseConfigList()).get(0);
      tune(requireNonNull(phase.getAcceptorConfig()), length, start, search);
      requireNonNull(phase.getForagerConfig()).setAcceptedCountLimit(search.setting(acceptedCount));
      moved = !search.isInterrupted() && new Round(search).run(config, start) > 0;
      // Late acceptance never goes above its start, so it cannot leave a first fit that is a local
      // optimum.
      stuck = stuck || (Double.isFinite(firstCost) && search.bestCost() >= firstCost);
      start = stuck ? scattered(firstFit, seeds) : firstFit;
    }
  }

  /** A copy with each free customer at a random site, which may break rules. */
  private static JrlipSolution scattered(JrlipSolution original, SeededRandom random) {
    JrlipSolution copy = new JrlipSolution.Cloner().cloneSolution(original);
    for (CustomerAssignment assignment : copy.getAssignments()) {
      PlanningSite site = copy.site(random.nextInt(copy.getSites().size()));
      if (!assignment.isPinned() && !site.getSite().isExcluded()) {
        assignment.setSite(site);
      }
    }
    return copy;
  }

  /** Enough moves to try each site in a few roles, and under capacities to pack the customers. */
  private static long shortestRound(Search search) {
    Instance instance = search.instance();
    long centers =
        search.bestPlan().map(plan -> plan.centers().size()).orElse(instance.maxOpenSites());
    long moves =
        BASE_MOVES
            + instance.sites().size() * (4 + 2 * centers)
            + instance.customers().size()
                * (Rules.hasPacking(instance) ? CAPACITY_MOVES_PER_CUSTOMER : centers / 2);
    return search.setting(ROUND, (int) Math.min(Integer.MAX_VALUE, moves));
  }

  /** Luby's sequence 1, 1, 2, 1, 1, 2, 4, ..., which gives short and long rounds equal time. */
  private static int luby(int round) {
    int power = Integer.highestOneBit(round);
    return round == 2 * power - 1 ? power : luby(round - power + 1);
  }

  /** Returns its cost, which is infinite if it breaks a rule. */
  private static double offerIfValid(Search search, JrlipSolution solution) {
    if (!solution.isFeasible()) {
      return Double.POSITIVE_INFINITY;
    }
    Plan plan = solution.toPlan();
    search.offer(plan);
    return plan.totalCost();
  }

  public static final class LateAcceptance extends TimefoldOptimizer {
    private static final Key<Integer> SIZE =
        Key.whole(
                "lateAcceptanceSize",
                1,
                LARGEST_SIZE,
                10,
                "Steps back to the score that a move must match, in the shortest round; it grows"
                    + " with the round")
            .defaultingTo("10, or 150 with capacities");

    public LateAcceptance() {
      super(
          "timefold",
          "Timefold local search with late acceptance",
          JrlipSolverConfigs::lateAcceptance,
          SIZE,
          1);
    }

    @Override
    void tune(LocalSearchAcceptorConfig acceptor, int length, JrlipSolution start, Search search) {
      // Packing needs a slower cooling than choosing sites does.
      long size = search.setting(SIZE, Rules.hasPacking(search.instance()) ? 150 : 10);
      acceptor.setLateAcceptanceSize((int) Math.min(LARGEST_SIZE, length * size));
    }
  }

  public static final class Tabu extends TimefoldOptimizer {
    private static final Key<Integer> SIZE =
        Key.whole("entityTabuSize", 1, LARGEST_SIZE, 3, "Steps for which what has moved stays put");

    public Tabu() {
      super("timefold-tabu", "Timefold tabu search", JrlipSolverConfigs::tabuSearch, SIZE, 100);
    }

    @Override
    void tune(LocalSearchAcceptorConfig acceptor, int length, JrlipSolution start, Search search) {
      acceptor.setEntityTabuSize(search.setting(SIZE));
    }
  }

  public static final class Annealing extends TimefoldOptimizer {
    private static final Key<Double> TEMPERATURE =
        Key.number(
            "temperature",
            0,
            100,
            0.2,
            "The starting temperature, in the best plan's costs per customer");

    public Annealing() {
      super(
          "timefold-annealing",
          "Timefold simulated annealing",
          JrlipSolverConfigs::simulatedAnnealing,
          TEMPERATURE,
          1);
    }

    @Override
    void tune(LocalSearchAcceptorConfig acceptor, int length, JrlipSolution start, Search search) {
      double bestCost = search.bestCost();
      if (Double.isFinite(bestCost)) {
        double perCustomer = bestCost / start.getAssignments().size();
        CostScale scale = start.getScale();
        long temperature =
            scale.toUnits(Math.min(scale.costCeiling(), search.setting(TEMPERATURE) * perCustomer));
        acceptor.setSimulatedAnnealingStartingTemperature(
            HardSoftLongScore.ofSoft(temperature).toString());
      }
    }
  }
}
