package org.jrlip.internal.places;

import org.jrlip.internal.support.Globe;
import org.jrlip.internal.support.Text;
import org.jrlip.model.Point;

/**
 * A town, or the middle of a postcode's area.
 *
 * @param people 0 if that is not known
 */
public record Town(String name, Area area, int people, double latitude, double longitude) {
  /** As in "Dallas, Texas, US". */
  public String label() {
    return name + area.suffix();
  }

  /** With its coordinates, so that it reads back as this very place. */
  public String exactLabel() {
    return label() + " (" + Text.exact(latitude) + ", " + Text.exact(longitude) + ")";
  }

  public Point point() {
    return Point.geographic(latitude, longitude).ofPlace(label());
  }

  public double kilometresTo(Town other) {
    return Globe.kilometresOfChord(
        Space.between(
            Globe.unitVector(latitude, longitude),
            Globe.unitVector(other.latitude, other.longitude)));
  }
}
