package org.jrlip.jmetal.internal.optimizer;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.ToDoubleFunction;
import org.jrlip.cost.Replenishment;
import org.jrlip.engine.Searches;
import org.jrlip.engine.district.LargeStart;
import org.jrlip.engine.rule.Rules;
import org.jrlip.engine.search.FirstFit;
import org.jrlip.engine.search.IteratedSearch;
import org.jrlip.engine.search.Layout;
import org.jrlip.engine.search.Memory;
import org.jrlip.engine.search.SiteSearch;
import org.jrlip.internal.support.SeededRandom;
import org.jrlip.internal.support.Workers;
import org.jrlip.jmetal.algorithm.ArrayProblem;
import org.jrlip.jmetal.algorithm.ArraySolution;
import org.jrlip.jmetal.algorithm.EvolutionaryAlgorithm;
import org.jrlip.jmetal.internal.encoding.SiteCodec;
import org.jrlip.jmetal.internal.search.Keys;
import org.jrlip.jmetal.internal.search.Runs;
import org.jrlip.model.Feature;
import org.jrlip.model.Instance;
import org.jrlip.model.Plan;
import org.jrlip.optimizer.Key;
import org.jrlip.optimizer.LocalSearch;
import org.jrlip.optimizer.Optimizer;
import org.jrlip.optimizer.Search;
import org.jspecify.annotations.Nullable;
import org.uma.jmetal.util.bounds.Bounds;

/**
 * HSDE on the site encoding, in which local search improves every trial and rewrites its genes. The
 * best plan then takes over the trial's better regions.
 */
public final class MemeticOptimizer implements Optimizer {
  private static final int POPULATION = 20; // Small, since each trial is a local search.

  /**
   * Under capacities a large instance has a smaller population, so that it gets past the first
   * generation.
   */
  private static final double PAIRS_PER_GENERATION = 2e8;

  private static final int SMALLEST_POPULATION = 4; // A target and three others, for the mutation.

  private static final Key<Integer> SHAKES =
      Key.whole(
          "shakes",
          0,
          1000,
          3,
          "Shakes of the best plan after each trial, with capacities, safety stock or limits");

  /** Local optima converge sooner than raw genes. */
  private static final Key<Integer> RESTART = Keys.restart(12);

  /** Keeps a default run's time level as pairs grow. */
  private static final double PAIR_EVALUATIONS = 1e9;

  @Override
  public String name() {
    return "hsde-ls";
  }

  @Override
  public String description() {
    return "HSDE with local search over sites; the best heuristic here";
  }

  @Override
  public Set<Feature> honours() {
    return SiteCodec.FEATURES;
  }

  @Override
  public Optional<String> statedSettings() {
    return Optional.of("");
  }

  @Override
  public List<Key<?>> settingKeys() {
    return Keys.merged(
        Recipe.HSDE.keys(),
        Keys.POPULATION.defaultingTo("20, or fewer on a large instance with capacities"),
        RESTART,
        SHAKES);
  }

  @Override
  public void search(Search search) {
    Instance instance = search.instance();
    boolean capacitated = Rules.of(instance).capacities().canBind();
    double pairs =
        (double) instance.sites().size() * instance.customers().size() * (capacitated ? 200 : 1);
    int population =
        Runs.population(
            search,
            capacitated
                ? (int)
                    Math.max(
                        SMALLEST_POPULATION, Math.min(POPULATION, PAIRS_PER_GENERATION / pairs))
                : POPULATION);
    Runs.limit(
        search,
        population,
        (long) Math.max(5 * POPULATION, Math.min(3000, PAIR_EVALUATIONS / pairs)));
    Runs.requireMemory(
        name(),
        Memory.forLocalSearch(instance, search.options().threads())
            + Memory.forPopulation(population, instance.sites().size()),
        population);
    SiteCodec codec = new SiteCodec(instance);
    ImprovingProblem problem = new ImprovingProblem(codec, search);
    EvolutionaryAlgorithm.Builder<?> builder =
        Recipe.HSDE.factory().create(problem, search).populationSize(population);
    search
        .options()
        .start()
        .ifPresent(
            plan -> builder.addInitialSolution(new ArraySolution(problem, codec.encode(plan))));
    // Packing by size can succeed where capacities are too tight for an assignment by cost.
    Optional<Plan> firstFit = capacitated ? new FirstFit(instance).plan() : Optional.empty();
    firstFit.ifPresent(search::offer);
    if (codec.network().isLargeWithCapacities()) {
      problem.startByDistricts();
    }
    Runs.evolve(search, builder, search.setting(RESTART), generation -> problem.endGeneration());
    if (problem.elite == null && !(search.bestPlan().isPresent() && search.isInterrupted())) {
      (capacitated ? firstFit : new FirstFit(instance).plan())
          .map(plan -> LocalSearch.improve(plan, search::isInterrupted))
          .ifPresent(search::offer);
    }
  }

  /**
   * Keeps the best assignment itself, because decoding its genes again need not lead back to it.
   */
  @SuppressWarnings("serial") // It lives for one search, and is never serialized.
  private static final class ImprovingProblem implements ArrayProblem {
    private final SiteCodec codec;
    private final Search search;
    private double bestCost = Double.POSITIVE_INFINITY;
    private double offeredCost = Double.POSITIVE_INFINITY;
    private int[] bestAssignment = new int[0];

    /**
     * The best plan of the generations before this one, so that it does not depend on the threads.
     */
    private volatile @Nullable Plan elite;

    ImprovingProblem(SiteCodec codec, Search search) {
      this.codec = codec;
      this.search = search;
    }

    @Override
    public String name() {
      return search.instance().name();
    }

    @Override
    public List<Bounds<Double>> variableBounds() {
      return Collections.nCopies(codec.genes(), Bounds.create(0.0, 1.0));
    }

    @Override
    public ToDoubleFunction<double[]> newEvaluator() {
      SiteCodec.SiteDecoder decoder = codec.newDecoder();
      SiteSearch localSearch = Searches.newLocalSearch(codec.network());
      IteratedSearch iteratedSearch = Searches.newIteratedSearch(codec.network(), localSearch);
      SeededRandom random = new SeededRandom(0);
      Layout offspring = Searches.newLayout(codec.network());
      int shakes = search.setting(SHAKES);
      BooleanSupplier stop = search::isInterrupted;
      int[] assignment = new int[codec.network().customers];
      return genes -> {
        Layout layout = decoder.layout();
        decoder.open(genes);
        if (!layout.prepare(stop) && search.bestPlan().isPresent()) {
          return Double.MAX_VALUE;
        }
        layout.settleRoughly();
        localSearch.improve(layout, stop);
        if (elite == null && !layout.isFeasible() && codec.network().limits.applies()) {
          // There is no best plan to shake yet, and limits may leave local search none to find.
          random.reseed(search.options().seed(), Arrays.hashCode(genes));
          iteratedSearch.shake(layout, random, stop);
        }
        codec.overwrite(genes, layout);
        keepIfBest(layout, assignment);
        Plan best = elite;
        if (best != null && !stop.getAsBoolean()) {
          offspring.load(best);
          boolean improved = iteratedSearch.takeBest(offspring, layout, stop);
          if (codec.network().customersInteract) {
            random.reseed(search.options().seed(), Arrays.hashCode(genes));
            for (int shake = 0; shake < shakes && !stop.getAsBoolean(); shake++) {
              improved |= iteratedSearch.shake(offspring, random, stop);
            }
          }
          if (improved) {
            keepIfBest(offspring, assignment);
          }
        }
        return layout.objective();
      };
    }

    /**
     * Gives the first generation a best plan, since one local search of the whole takes seconds.
     */
    void startByDistricts() {
      try (Workers workers = new Workers(search.options().threads())) {
        new LargeStart(workers, search.options().seed(), search::isInterrupted)
            .run(codec.network(), search.bestPlan(), search::offer);
      }
      search.bestPlan().ifPresent(plan -> keepIfBest(plan.totalCost(), plan.assignment()));
      endGeneration();
    }

    private void keepIfBest(Layout layout, int[] scratch) {
      if (layout.isFeasible()) {
        layout.copyAssignment(scratch);
        keepIfBest(layout.objective(), scratch);
      }
    }

    /** Ties go by the assignment, not by which thread came first. */
    private synchronized void keepIfBest(double cost, int[] assignment) {
      if (cost < bestCost || (cost == bestCost && Arrays.compare(assignment, bestAssignment) < 0)) {
        bestCost = cost;
        bestAssignment = assignment.clone();
      }
    }

    synchronized void endGeneration() {
      if (bestCost < offeredCost) {
        offeredCost = bestCost;
        Plan best = Replenishment.bestPlan(search.instance(), bestAssignment);
        elite = best;
        search.offer(best);
      }
    }
  }
}
