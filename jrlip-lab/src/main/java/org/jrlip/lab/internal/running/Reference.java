package org.jrlip.lab.internal.running;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.jrlip.internal.summary.Units;
import org.jrlip.internal.support.BoundCheck;
import org.jrlip.internal.support.Gaps;
import org.jrlip.internal.support.Text;
import org.jrlip.model.Instance;
import org.jrlip.model.Variant;
import org.jrlip.optimizer.SolveOptions;

/**
 * What the runs on an instance are measured against.
 *
 * @param exact the solve of the base model
 * @param bestKnown the cost of the best plan; NaN if there is none
 */
public record Reference(
    Instance instance,
    String fingerprint,
    Measurement exact,
    double cost,
    Kind kind,
    double bestKnown,
    Optional<Variant> variant) {
  public enum Kind {
    OPTIMUM("optimum"),
    BOUND("bound"),
    /**
     * Where a variant's costs may be negative, or the exact solver's bound turned out to be false.
     */
    BEST_PLAN("best plan");

    private final String label;

    Kind(String label) {
      this.label = label;
    }

    @Override
    public String toString() {
      return label;
    }
  }

  /** The proven optimum, or else the lower bound, unless one of the runs refutes it. */
  public static Reference of(
      Instance instance,
      String fingerprint,
      Measurement exact,
      List<Run> runs,
      Optional<Variant> variant) {
    // The base model's best plan need not keep a variant.
    double best =
        DoubleStream.concat(
                variant.isEmpty() ? DoubleStream.of(exact.cost()) : DoubleStream.empty(),
                runs.stream().filter(Run::succeeded).mapToDouble(Run::cost))
            .min()
            .orElse(Double.NaN);
    if (!variant.map(Variant::costsAreNeverNegative).orElse(true)
        || Double.isNaN(exact.lowerBound())
        || (!Double.isNaN(best) && BoundCheck.refute(exact.lowerBound(), best).isPresent())) {
      return new Reference(instance, fingerprint, exact, best, Kind.BEST_PLAN, best, variant);
    }
    if (!exact.optimal()) {
      return new Reference(
          instance, fingerprint, exact, exact.lowerBound(), Kind.BOUND, best, variant);
    }
    boolean reached = best <= exact.cost() * (1 + SolveOptions.DEFAULT_GAP);
    return new Reference(
        instance,
        fingerprint,
        exact,
        exact.cost(),
        reached ? Kind.OPTIMUM : Kind.BOUND,
        best,
        variant);
  }

  public boolean proven() {
    return kind == Kind.OPTIMUM;
  }

  /**
   * How far a cost is above the reference, as a fraction of it; against a reference of 0, any cost
   * counts as 1.
   */
  public double gap(double other) {
    return Gaps.of(other, cost);
  }

  /** The gap to a cost that can be reached: the optimum, or else the best plan's. */
  public double gapToBest(double other) {
    return Gaps.of(other, proven() ? cost : bestKnown);
  }

  public boolean isOptimum(double other) {
    return proven() && gap(other) <= SolveOptions.DEFAULT_GAP;
  }

  public String describe() {
    Units units = Units.of(instance);
    return (units.isCost()
            ? ""
            : "The figures are "
                + units.objective()
                + (units.hasOwnUnit() ? ", in" : "")
                + units.suffix()
                + ". ")
        + switch (kind) {
          case OPTIMUM -> "Gaps are to the proven optimum, " + Text.money(cost) + ".";
          case BOUND ->
              "No optimum was proven: gaps are to "
                  + (variant.isPresent() ? "the base model's" : "the")
                  + " lower bound "
                  + Text.money(cost)
                  + ", and may overstate.";
          case BEST_PLAN ->
              variant.filter(each -> !each.costsAreNeverNegative()).isPresent()
                  ? "The variant's costs may be negative, so there is no bound. "
                      + (Double.isNaN(cost)
                          ? "No run found a plan."
                          : "Gaps are to the best plan found, " + Text.money(cost) + ".")
                  : "Warning: the exact solver's bound was above a known plan, and was dropped."
                      + " Gaps are to the best plan, "
                      + Text.money(cost)
                      + ". Please report this fault, with the input.";
        };
  }
}
