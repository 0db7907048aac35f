package org.jrlip.engine.rule;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jrlip.engine.cost.MeasureSums;
import org.jrlip.internal.support.Text;
import org.jrlip.model.Instance;
import org.jrlip.model.Measure;
import org.jrlip.model.MeasureAmounts;

/** No measure is above its limit. The limits that a plan could pass are numbered from 0. */
public final class MeasureLimits implements Rule {
  /** A little less than the model allows, since solvers sum in another order than a plan does. */
  private static final double MARGIN = 1 - 1e-12;

  private final Instance instance;
  private final int[] measureOf;
  private final MeasureAmounts[] amounts;
  private final double[] limit;

  /**
   * By limit: the amount that counts as one breach, which is a mean customer's share of the most
   * that a plan could have.
   */
  private final double[] unit;

  private final boolean[] onLanes;

  MeasureLimits(Instance instance) {
    this.instance = instance;
    List<Measure> measures = instance.measures();
    int customers = instance.customers().size();
    measureOf =
        IntStream.range(0, measures.size())
            .filter(
                index ->
                    Double.isFinite(measures.get(index).max())
                        && measures.get(index).max() < MeasureSums.ceiling(instance, index))
            .toArray();
    amounts = IntStream.of(measureOf).mapToObj(instance::amounts).toArray(MeasureAmounts[]::new);
    limit = new double[measureOf.length];
    unit = new double[measureOf.length];
    onLanes = new boolean[measureOf.length];
    for (int i = 0; i < limit.length; i++) {
      onLanes[i] =
          IntStream.range(0, customers).mapToDouble(amounts[i]::ceiling).anyMatch(most -> most > 0);
      limit[i] =
          isWhole(i) ? Math.floor(measure(i).valueLimit()) : measure(i).valueLimit() * MARGIN;
      unit[i] = MeasureSums.ceiling(instance, measureOf[i]) / customers;
    }
  }

  private boolean isWhole(int i) {
    return (!onLanes[i] || measure(i).kind() == Measure.Kind.MOVES)
        && IntStream.range(0, instance.sites().size())
            .mapToDouble(amounts[i]::ofSite)
            .allMatch(amount -> amount == Math.rint(amount));
  }

  @Override
  public boolean applies() {
    return limit.length > 0;
  }

  public int size() {
    return limit.length;
  }

  public Measure measure(int i) {
    return instance.measures().get(measureOf[i]);
  }

  /** The position of the limit's measure in the instance. */
  public int measureIndex(int i) {
    return measureOf[i];
  }

  public MeasureAmounts amounts(int i) {
    return amounts[i];
  }

  /** The greatest value that keeps the limit. */
  public double limit(int i) {
    return limit[i];
  }

  public double unit(int i) {
    return unit[i];
  }

  /** Whether any lane has an amount. If not, the set of sites decides the value. */
  public boolean isOnLanes(int i) {
    return onLanes[i];
  }

  public boolean anyOnLanes() {
    return IntStream.range(0, size()).anyMatch(this::isOnLanes);
  }

  public boolean anyOnSites() {
    return Stream.of(amounts)
        .anyMatch(
            each ->
                IntStream.range(0, instance.sites().size())
                    .anyMatch(site -> each.ofSite(site) > 0));
  }

  public double excess(int i, double value) {
    return value > limit[i] ? (value - limit[i]) / unit[i] : 0;
  }

  /** The same as a hard score, in which a breach has so many units; at least 1 if it is broken. */
  public long penalty(int i, MeasureSums sums, long breach) {
    double excess = excess(i, sums.value(measureOf[i]));
    return excess > 0 ? Math.max(1, Math.round(excess * breach)) : 0;
  }

  public boolean areKeptBy(int[] siteOfCustomer) {
    return IntStream.range(0, size()).allMatch(i -> amounts[i].of(siteOfCustomer) <= limit[i]);
  }

  @Override
  public List<String> evidentReasons(BooleanSupplier stop) {
    List<String> reasons = new ArrayList<>();
    for (int i = 0; i < size(); i++) {
      double least = lowerBound(i, stop);
      if (least > measure(i).valueLimit() && Double.isFinite(least)) {
        reasons.add(
            outOfReach(
                measure(i),
                least,
                false,
                "Even with each customer at its best site for that, it is"));
      }
    }
    return reasons;
  }

  /** Each customer takes its least lane. One of them also pays for that lane's site. */
  private double lowerBound(int i, BooleanSupplier stop) {
    double lanes = 0;
    double forASite = 0;
    for (int j = 0; j < instance.customers().size() && !stop.getAsBoolean(); j++) {
      double least = Double.POSITIVE_INFINITY;
      double withSite = Double.POSITIVE_INFINITY;
      for (int site = 0; site < instance.sites().size() && withSite > 0; site++) {
        double amount = amounts[i].ofLane(site, j);
        if (amount < withSite && instance.canServe(site, j)) {
          least = Math.min(least, amount);
          withSite = Math.min(withSite, amount + amounts[i].ofSite(site));
        }
      }
      lanes += least;
      forASite = Math.max(forASite, withSite - least);
    }
    return lanes + forASite;
  }

  /**
   * Says that no plan has less of a measure than this.
   *
   * @param reached whether a plan has just so much
   * @param lead the words before the value
   */
  public static String outOfReach(Measure measure, double least, boolean reached, String lead) {
    return "No plan keeps "
        + Text.quote(measure.id())
        + " within its limit of "
        + Text.exact(measure.max())
        + ". "
        + lead
        + (reached ? " " : " at least ")
        + Text.apart(least, measure.max(), reached ? RoundingMode.CEILING : RoundingMode.FLOOR)
        + (measure.kind() == Measure.Kind.DEMAND_BEYOND ? asCoverage(measure, least, reached) : "")
        + ". Raise the limit, or relax another rule.";
  }

  /** People ask for the share within a distance, which is the rest. */
  private static String asCoverage(Measure measure, double least, boolean reached) {
    return ", which leaves at most "
        + Text.apart(
            100 * (1 - least),
            100 * (1 - measure.max()),
            reached ? RoundingMode.FLOOR : RoundingMode.CEILING)
        + "% of the demand within the distance";
  }
}
