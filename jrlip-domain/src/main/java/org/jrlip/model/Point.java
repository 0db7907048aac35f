package org.jrlip.model;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A position, either on a plane or on the globe. */
public final class Point implements Serializable {
  private static final long serialVersionUID = 1;

  private final double x;
  private final double y;
  private final boolean geographic;

  private final @Nullable String place;

  private Point(double x, double y, boolean geographic, @Nullable String place) {
    this.place = place;
    this.x = x;
    this.y = y;
    this.geographic = geographic;
  }

  /** A position on a plane, in any unit of length. */
  public static Point planar(double x, double y) {
    return new Point(
        Checks.between("x", x, -Limits.MAX_VALUE, Limits.MAX_VALUE),
        Checks.between("y", y, -Limits.MAX_VALUE, Limits.MAX_VALUE),
        false,
        null);
  }

  /** A position on the globe, in degrees north and east. */
  public static Point geographic(double latitude, double longitude) {
    return new Point(
        Checks.between("longitude", longitude, -180, 180),
        Checks.between("latitude", latitude, -90, 90),
        true,
        null);
  }

  /** A copy that is the position of this {@link #place}. */
  public Point ofPlace(String name) {
    return new Point(x, y, geographic, requireNonNull(name));
  }

  /**
   * The town or postcode that a row without coordinates was taken for, as in "Dallas, Texas, US".
   */
  public Optional<String> place() {
    return Optional.ofNullable(place);
  }

  /** The x coordinate, or the longitude. */
  public double x() {
    return x;
  }

  /** The y coordinate, or the latitude. */
  public double y() {
    return y;
  }

  /** Whether this is a longitude and a latitude. */
  public boolean isGeographic() {
    return geographic;
  }

  @Override
  public String toString() {
    return "(" + x + ", " + y + ")";
  }
}
