package org.jrlip.internal.support;

/**
 * The arcsine, to a few units in the last place and the same on every JVM. Java 17's own is a
 * native call that is several times slower, and took most of the time to a first plan on large
 * maps.
 */
final class Arcsine {
  /** Enough terms of the Taylor series for arguments up to sin(pi / 12). */
  private static final double[] SERIES = series(13);

  private static final double SERIES_RANGE = 0.2588;

  private Arcsine() {}

  private static double[] series(int terms) {
    double[] coefficients = new double[terms];
    double ratio = 1;
    for (int n = 0; n < terms; n++) {
      coefficients[n] = ratio / (2 * n + 1);
      ratio *= (2 * n + 1.0) / (2 * n + 2);
    }
    return coefficients;
  }

  /** For {@code x} from 0 to 1. */
  static double of(double x) {
    return x > 0.5 ? Math.PI / 2 - 2 * upToHalf(Math.sqrt((1 - x) / 2)) : upToHalf(x);
  }

  private static double upToHalf(double x) {
    return x > SERIES_RANGE ? 2 * small(x / Math.sqrt(2 + 2 * Math.sqrt(1 - x * x))) : small(x);
  }

  private static double small(double x) {
    double square = x * x;
    double sum = 0;
    for (int n = SERIES.length - 1; n >= 0; n--) {
      sum = sum * square + SERIES[n];
    }
    return x * sum;
  }
}
