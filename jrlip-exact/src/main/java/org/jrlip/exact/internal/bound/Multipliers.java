package org.jrlip.exact.internal.bound;

import java.util.Arrays;
import java.util.Map;
import org.jrlip.engine.cost.Amounts;
import org.jrlip.engine.search.Network;
import org.jspecify.annotations.Nullable;

/**
 * Multipliers to start from. They are kept as floats, since every open node holds a set. Immutable.
 */
public final class Multipliers {
  private final float[] values;

  private final double norm;
  private final OpenFractions.@Nullable Saved fractions;

  Multipliers(double[] multipliers, double norm) {
    this(multipliers, norm, null);
  }

  /**
   * A start for a {@link PrimalDualAscent}, with an open fraction for each site and the price of a
   * center.
   */
  public static Multipliers of(double[] multipliers, double[] openFractions, double centerPrice) {
    return new Multipliers(
        multipliers, 0, new OpenFractions.Saved(new Amounts(openFractions), centerPrice, Map.of()));
  }

  Multipliers(double[] multipliers, double norm, OpenFractions.@Nullable Saved fractions) {
    this.norm = norm;
    this.fractions = fractions;
    values = new float[multipliers.length];
    for (int j = 0; j < values.length; j++) {
      values[j] = (float) Math.max(0, Math.min(Float.MAX_VALUE, multipliers[j]));
    }
  }

  /** A guess has no prices of limits, which then are 0. */
  void copyTo(double[] multipliers) {
    Arrays.fill(multipliers, values.length, multipliers.length, 0);
    for (int j = 0; j < values.length; j++) {
      multipliers[j] = values[j];
    }
  }

  public double[] toArray() {
    double[] copy = new double[values.length];
    copyTo(copy);
    return copy;
  }

  public long bytes() {
    return (long) Float.BYTES * values.length
        + (fractions == null ? 0 : (long) Double.BYTES * fractions.bySite().length());
  }

  /** How steep the ascent that found them was at its end; 0 for a guess. */
  double norm() {
    return norm;
  }

  OpenFractions.@Nullable Saved fractions() {
    return fractions;
  }

  /** The sum of the optional sites' open fractions; 0 without any. */
  public double centers(Network network) {
    double sum = 0;
    for (int site = 0; fractions != null && site < network.sites; site++) {
      sum += fractions.bySite().get(site) * network.count.weight(site);
    }
    return sum;
  }

  /** Whether a {@link PrimalDualAscent} can start from them. */
  public boolean haveFractions() {
    return fractions != null;
  }
}
