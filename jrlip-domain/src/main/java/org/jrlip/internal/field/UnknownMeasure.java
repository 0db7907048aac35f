package org.jrlip.internal.field;

import java.util.List;
import org.jrlip.internal.support.Text;

/** The error for an id that none of an instance's measures has. */
public final class UnknownMeasure {
  private UnknownMeasure() {}

  public static IllegalArgumentException among(List<?> measures, String id) {
    return new IllegalArgumentException(
        "The instance has no measure " + Text.quote(id) + ". It has " + measures + ".");
  }
}
