package org.jrlip.internal.places;

import org.jrlip.internal.support.Globe;
import org.jrlip.model.Point;

/**
 * Positions as points in three dimensions, where means and distances need no special case for the
 * globe.
 */
public final class Space {
  private Space() {}

  /** On the globe, a unit vector. */
  public static double[] vector(Point point) {
    return point.isGeographic()
        ? Globe.unitVector(point.y(), point.x())
        : new double[] {point.x(), point.y(), 0};
  }

  public static double squared(double[] from, double[] to) {
    double x = from[0] - to[0];
    double y = from[1] - to[1];
    double z = from[2] - to[2];
    return x * x + y * y + z * z;
  }

  public static double between(double[] from, double[] to) {
    return Math.sqrt(squared(from, to));
  }
}
