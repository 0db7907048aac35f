package org.jrlip.jmetal;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jrlip.internal.field.UnknownMeasure;
import org.jrlip.internal.support.SeededRandom;
import org.jrlip.jmetal.algorithm.ArraySolution;
import org.jrlip.jmetal.internal.encoding.FrontCodec;
import org.jrlip.jmetal.internal.encoding.Pool;
import org.jrlip.model.Instance;
import org.jrlip.model.Plan;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.solution.doublesolution.impl.DefaultDoubleSolution;
import org.uma.jmetal.util.SolutionListUtils;
import org.uma.jmetal.util.bounds.Bounds;

/**
 * An instance as a multi-objective jMetal problem: the plan's cost, and then one or more of its
 * measures. Thread-safe.
 *
 * <p>The variables are those of the {@linkplain Encoding#SITE site encoding}, and for each measure
 * one more: the price at which customers give up their cheapest center for it. A solution that
 * breaks a side constraint is worse than every valid plan in every objective, and its one jMetal
 * constraint is negative.
 */
@SuppressWarnings("serial") // Serialized through a proxy.
public final class TradeoffProblem implements DoubleProblem {
  private static final long serialVersionUID = 1;
  private static final int SAMPLES = 100;

  private final Instance instance;
  private final List<String> measures;
  private final double[] units;

  private final int constraints;
  private final List<Bounds<Double>> bounds;
  private final Pool<FrontCodec.FrontDecoder> decoders;

  /**
   * Takes the ids of the measures. Any price or limit that they have still holds.
   *
   * @throws IllegalArgumentException if there are none, or the instance lacks one
   */
  public TradeoffProblem(Instance instance, String... measures) {
    this(instance, List.of(measures), Collections.nCopies(1 + measures.length, 1.0));
  }

  private TradeoffProblem(Instance instance, List<String> measures, List<Double> units) {
    if (measures.isEmpty()) {
      throw new IllegalArgumentException(
          "There is no second objective. Name a measure, or use JrlipProblem.");
    }
    this.instance = instance;
    this.measures = measures;
    this.units = units.stream().mapToDouble(Double::doubleValue).toArray();
    FrontCodec codec =
        new FrontCodec(
            instance,
            measures.stream()
                .mapToInt(
                    id ->
                        instance
                            .measureIndex(id)
                            .orElseThrow(() -> UnknownMeasure.among(instance.measures(), id)))
                .toArray());
    decoders = new Pool<>(codec::newDecoder);
    constraints = instance.sideConstraints().isEmpty() ? 0 : 1;
    bounds = Collections.nCopies(codec.genes(), Bounds.create(0.0, 1.0));
  }

  /**
   * This problem with each objective divided by its range over the non-dominated among 100 random
   * solutions, which are always the same. MOEA/D needs that, since it would weigh a cost of
   * millions against a share below 1.
   */
  public TradeoffProblem normalized() {
    SeededRandom random = new SeededRandom(1);
    TradeoffProblem plain = new TradeoffProblem(instance, measures.toArray(String[]::new));
    List<DoubleSolution> sample =
        Stream.generate(
                () ->
                    plain.evaluate(
                        new ArraySolution(plain, random.doubles(bounds.size()).toArray())))
            .limit(SAMPLES)
            .toList();
    List<DoubleSolution> front = SolutionListUtils.getNonDominatedSolutions(sample);
    return new TradeoffProblem(
        instance,
        measures,
        IntStream.range(0, units.length)
            .mapToObj(
                objective -> {
                  DoubleSummaryStatistics values =
                      front.stream()
                          .mapToDouble(solution -> solution.objectives()[objective])
                          .summaryStatistics();
                  return values.getMax() > values.getMin()
                      ? values.getMax() - values.getMin()
                      : values.getMax() > 0 ? values.getMax() : 1;
                })
            .toList());
  }

  @Override
  public String name() {
    return instance.name();
  }

  @Override
  public List<Bounds<Double>> variableBounds() {
    return bounds;
  }

  @Override
  public int numberOfVariables() {
    return bounds.size();
  }

  @Override
  public int numberOfObjectives() {
    return units.length;
  }

  @Override
  public int numberOfConstraints() {
    return constraints;
  }

  @Override
  public DoubleSolution createSolution() {
    return new DefaultDoubleSolution(bounds, units.length, constraints);
  }

  @Override
  public DoubleSolution evaluate(DoubleSolution solution) {
    double[] objectives = solution.objectives();
    double violation = decoded(solution, objectives, FrontCodec.FrontDecoder::violation);
    Arrays.setAll(objectives, objective -> objectives[objective] / units[objective]);
    if (constraints > 0) {
      solution.constraints()[0] = 0 - violation;
    }
    return solution;
  }

  /** Whether a solution stands for a valid plan. Without side constraints, all do. */
  public boolean isFeasible(DoubleSolution solution) {
    return decoded(solution, new double[units.length], FrontCodec.FrontDecoder::violation) == 0;
  }

  /**
   * The plan that a solution stands for.
   *
   * @throws org.jrlip.model.InvalidPlanException if the solution is not {@linkplain #isFeasible
   *     feasible}
   */
  public Plan decode(DoubleSolution solution) {
    return decoded(solution, new double[units.length], FrontCodec.FrontDecoder::plan);
  }

  private <T> T decoded(
      DoubleSolution solution, double[] objectives, Function<FrontCodec.FrontDecoder, T> question) {
    return decoders.lend(
        decoder -> {
          decoder.decode(JrlipProblem.genesOf(solution, bounds.size()), objectives);
          return question.apply(decoder);
        });
  }

  private Object writeReplace() {
    return new Serialized(instance, measures, Arrays.stream(units).boxed().toList());
  }

  private record Serialized(Instance instance, List<String> measures, List<Double> units)
      implements Serializable {
    private Object readResolve() {
      return new TradeoffProblem(instance, measures, units);
    }
  }
}
