package org.jrlip.internal.places;

/**
 * A country, or one of its states.
 *
 * @param code as in {@code US} and {@code US.TX}
 * @param name empty if it is not known
 */
public record Area(String code, String name) {
  /** Of a place that does not say where it is. */
  public static final Area UNKNOWN = new Area("", "");

  public String country() {
    return code.substring(0, Math.min(2, code.length()));
  }

  public boolean isCountry() {
    return code.length() == 2;
  }

  boolean holds(Area other) {
    return isCountry() ? other.code.startsWith(code) : other.code.equals(code);
  }

  /** What follows a place's name, as in ", Texas, US". */
  String suffix() {
    return (isCountry() || name.isEmpty() ? "" : ", " + name)
        + (code.isEmpty() ? "" : ", " + country());
  }
}
