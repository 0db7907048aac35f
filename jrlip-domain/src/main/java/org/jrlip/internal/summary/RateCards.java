package org.jrlip.internal.summary;

import java.util.List;
import org.jrlip.internal.support.Text;
import org.jrlip.model.Instance;
import org.jrlip.model.RateBand;

/** An instance's rate bands, in words and in proportion. */
public final class RateCards {
  private RateCards() {}

  /** A sentence, after a space, on why a lane of known length may be missing; empty if none is. */
  public static String endOf(Instance instance) {
    double end =
        instance.rateBands().stream()
            .mapToDouble(RateBand::upTo)
            .max()
            .orElse(Double.POSITIVE_INFINITY);
    return Double.isFinite(end)
        ? " The rate bands end at "
            + Units.of(instance).length(end)
            + "; a longer lane needs another band."
        : "";
  }

  public static boolean haveCosts(Instance instance) {
    return instance.rateBands().stream()
        .anyMatch(band -> band.perUnit() + band.perUnitDistance() > 0);
  }

  /** Each cost times the factor. The bands keep their ends, and so the lanes that they rule out. */
  public static List<RateBand> times(Instance instance, double factor) {
    return instance.rateBands().stream()
        .map(
            band ->
                RateBand.of(band.upTo(), factor * band.perUnit(), factor * band.perUnitDistance()))
        .toList();
  }

  static String describe(RateBand band, Units units, String perLength) {
    return (Double.isFinite(band.upTo())
            ? "Up to " + units.length(band.upTo())
            : "Any other length")
        + ": "
        + Text.exact(band.perUnit())
        + " per unit"
        + (band.perUnitDistance() > 0
            ? " plus " + Text.exact(band.perUnitDistance()) + " per unit and " + perLength
            : "");
  }
}
