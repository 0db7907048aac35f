package org.jrlip.internal.support;

/** The Earth as a sphere. */
public final class Globe {
  public static final double RADIUS_KM = 6371.0088;

  private Globe() {}

  /** From the center to a position in degrees; the same on every JVM. */
  public static double[] unitVector(double latitude, double longitude) {
    double north = Math.toRadians(latitude);
    double east = Math.toRadians(longitude);
    return new double[] {
      StrictMath.cos(north) * StrictMath.cos(east),
      StrictMath.cos(north) * StrictMath.sin(east),
      StrictMath.sin(north)
    };
  }

  /** The great circle between two unit vectors that are this far apart. */
  public static double kilometresOfChord(double chord) {
    return 2 * RADIUS_KM * Arcsine.of(Math.min(1, chord / 2));
  }
}
