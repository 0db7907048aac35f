package org.jrlip.internal.report;

import org.jrlip.internal.support.Text;
import org.jrlip.model.Place;

/** Places as pages show them. An id may be any number, so the name leads. */
public final class Names {
  private Names() {}

  /** As in "Denver (DEN)". */
  public static String of(Place place) {
    return Text.printable(
        place
            .name()
            .filter(name -> !name.equals(place.id()))
            .map(name -> name + " (" + place.id() + ")")
            .orElse(place.id()));
  }
}
