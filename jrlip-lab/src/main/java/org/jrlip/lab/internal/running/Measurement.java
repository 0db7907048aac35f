package org.jrlip.lab.internal.running;

import static java.util.stream.Collectors.joining;

import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;
import org.jrlip.internal.analysis.MeasureCurve;
import org.jrlip.model.Plan;
import org.jrlip.optimizer.Result;

/**
 * What a finished run left behind, as it is saved.
 *
 * @param lowerBound NaN without one
 * @param variables the plan: each customer's site, each site's order multiple, and the cycle time
 * @param front with a second objective, from the cheapest plan
 */
public record Measurement(
    double cost,
    double lowerBound,
    boolean optimal,
    double seconds,
    double secondsToBest,
    long evaluations,
    int servingCenters,
    String host,
    List<Improvement> curve,
    String variables,
    List<Member> front)
    implements Serializable {
  public record Improvement(double seconds, long evaluations, double cost)
      implements Serializable {}

  /**
   * A plan of a front, and whether it is proven to be the cheapest with so little of the measure.
   */
  public record Member(double cost, double value, boolean proven, String variables)
      implements Serializable {
    static Member of(Plan plan, String measure, boolean proven) {
      return new Member(plan.totalCost(), plan.measure(measure), proven, variablesOf(plan));
    }
  }

  private static String variablesOf(Plan plan) {
    return IntStream.concat(IntStream.of(plan.assignment()), IntStream.of(plan.orderMultiples()))
            .mapToObj(Integer::toString)
            .collect(joining(","))
        + ","
        + plan.cycleTime();
  }

  /** The cheapest plan's figures, and a member for each limit. */
  static Measurement of(MeasureCurve curve) {
    return of(
        curve.points().get(0).result(),
        List.of(),
        curve.points().stream()
            .map(point -> Member.of(point.result().plan(), curve.id(), point.result().isOptimal()))
            .toList());
  }

  public static Measurement of(Result result, List<Improvement> curve, List<Member> front) {
    Plan plan = result.plan();
    return new Measurement(
        result.totalCost(),
        result.lowerBound().orElse(Double.NaN),
        result.isOptimal(),
        result.seconds(),
        result.secondsToBest(),
        result.evaluations(),
        (int) plan.centers().stream().filter(center -> !center.isIdle()).count(),
        Host.NAME,
        List.copyOf(curve),
        variablesOf(plan),
        front);
  }

  /** Without the plans and the curve after its first point, which a large study leaves on disk. */
  Measurement withoutDetails() {
    return new Measurement(
        cost,
        lowerBound,
        optimal,
        seconds,
        secondsToBest,
        evaluations,
        servingCenters,
        host.intern(),
        curve.stream().limit(1).toList(),
        "",
        front.stream()
            .map(member -> new Member(member.cost(), member.value(), member.proven(), ""))
            .toList());
  }
}
