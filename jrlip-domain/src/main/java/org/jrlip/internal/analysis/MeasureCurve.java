package org.jrlip.internal.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import org.jrlip.internal.summary.StandardMeasures;
import org.jrlip.model.Instance;
import org.jrlip.model.Measure;
import org.jrlip.model.Plan;
import org.jrlip.optimizer.Optimizer;
import org.jrlip.optimizer.Result;
import org.jrlip.optimizer.SolveOptions;

/**
 * The cheapest plan at each of some limits on a measure: the ε-constraint method.
 *
 * @param instance has the measure, without a limit
 * @param points from the loosest limit to the tightest
 * @param least the search for the least value; empty if it was stopped
 * @param whole whether no point is missing because the search was stopped
 */
public record MeasureCurve(
    Instance instance, String id, List<Point> points, Optional<Result> least, boolean whole) {
  private static final int MOST_POINTS = 200;

  /** Two values that differ by less than this share are the same. */
  private static final double ROUNDING = 1e-9;

  /** The best plan within a limit. */
  public record Point(double limit, double value, Result result) {}

  /** Returns the number; throws {@link IllegalArgumentException} if a page cannot show so many. */
  public static int checkPoints(int points) {
    if (points < 2 || points > MOST_POINTS) {
      throw new IllegalArgumentException(
          "the number of points is " + points + ". Use 2 to " + MOST_POINTS + ".");
    }
    return points;
  }

  /**
   * Spaces the limits evenly from the cheapest plan's value to the least that is possible. Each
   * solve starts from the plan of the next tighter limit, so each has a plan.
   *
   * @throws IllegalArgumentException if there is no such measure
   * @throws NoFeasiblePlanException if there is no plan even without the limit
   */
  public static MeasureCurve solve(
      Instance given, String id, int count, Optimizer optimizer, SolveOptions options) {
    checkPoints(count);
    Instance instance = StandardMeasures.unlimited(given, id);
    int index = instance.measureIndex(id).orElseThrow();
    StopRequest stop = StopRequest.of(options);
    BiFunction<Instance, Optional<Plan>, Optional<Result>> solver =
        (changed, start) ->
            stop.unlessStopped(
                request -> {
                  SolveOptions.Builder warm = options.toBuilder().cancelWhen(request);
                  start.flatMap(plan -> Plans.carry(plan, changed)).ifPresent(warm::start);
                  return optimizer.solve(changed, warm.build());
                });
    Optional<Result> cheapest = solver.apply(instance, options.start());
    Optional<Result> least =
        cheapest.flatMap(
            first -> solver.apply(OnlyMeasure.leastOf(instance, index), Optional.of(first.plan())));
    List<Point> points = new ArrayList<>();
    boolean whole = least.isPresent();
    if (least.isPresent()) {
      double loosest = cheapest.orElseThrow().plan().measure(id);
      double tightest = least.get().plan().measure(id);
      int steps = loosest - tightest > ROUNDING * loosest ? count - 1 : 0;
      Result neighbour = least.get();
      for (int step = 0; step < steps && whole; step++) {
        double limit = tightest + (loosest - tightest) * step / steps;
        Optional<Result> found =
            solver.apply(
                StandardMeasures.limited(instance, id, limit), Optional.of(neighbour.plan()));
        found.ifPresent(
            result -> points.add(0, new Point(limit, result.plan().measure(id), result)));
        whole = found.isPresent();
        neighbour = found.orElse(neighbour);
      }
      // A search without a proof may have done better under a limit than without one.
      if (!points.isEmpty()
          && neighbour.totalCost() < cheapest.get().totalCost() * (1 - options.gap())) {
        Result first = cheapest.get();
        cheapest =
            solver
                .apply(
                    StandardMeasures.limited(instance, id, loosest), Optional.of(neighbour.plan()))
                .or(() -> Optional.of(first));
      }
      points.add(0, new Point(loosest, cheapest.orElseThrow().plan().measure(id), cheapest.get()));
    } else {
      cheapest.ifPresent(
          first ->
              points.add(new Point(first.plan().measure(id), first.plan().measure(id), first)));
    }
    return new MeasureCurve(instance, id, withLooserBounds(points), least, whole);
  }

  /** A bound holds under every tighter limit too. */
  private static List<Point> withLooserBounds(List<Point> points) {
    for (int i = 1; i < points.size(); i++) {
      Point point = points.get(i);
      OptionalDouble looser = points.get(i - 1).result().lowerBound();
      if (looser.isPresent()) {
        points.set(
            i,
            new Point(
                point.limit(), point.value(), point.result().withLowerBound(looser.getAsDouble())));
      }
    }
    return List.copyOf(points);
  }

  public Measure measure() {
    return instance.measures().get(instance.measureIndex(id).orElseThrow());
  }
}
