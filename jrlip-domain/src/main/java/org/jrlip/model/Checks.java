package org.jrlip.model;

import org.jrlip.internal.field.SiteField;
import org.jrlip.internal.support.Text;

/** The range of each kind of value, with a message that says what to write instead. */
final class Checks {
  private static final double SHORTEST_TIME = 1e-9;
  private static final double LONGEST_TIME = 1e9;

  private Checks() {}

  static double amount(String name, double value) {
    // Adding zero turns -0.0 into 0.0.
    return between(name, value, 0, Limits.MAX_VALUE) + 0.0;
  }

  static double limit(String name, double value) {
    return value == Double.POSITIVE_INFINITY ? value : amount(name, value);
  }

  static double field(SiteField field, double value) {
    return switch (field.kind()) {
      case COST, OPTIONAL_COST, DURATION -> amount(field.label(), value);
      case OVERRIDE -> Double.isNaN(value) ? value : amount(field.label(), value);
      case LIMIT -> limit(field.label(), value);
      case YES_NO -> yesOrNo(field.label(), value);
    };
  }

  private static double yesOrNo(String name, double value) {
    if (value != 0 && value != 1) {
      throw new IllegalArgumentException(
          name + " is given as " + Text.exact(value) + ". Use 1 for yes, or 0 for no.");
    }
    return value;
  }

  static double serviceLevel(double value) {
    if (value >= 0.5 && value < 1) {
      return value;
    }
    throw new IllegalArgumentException(
        "the service level is "
            + Text.exact(value)
            + (value == 1 ? ", and no safety stock rules out every shortage" : "")
            + ". Use one from 0.5 to below 1, such as "
            + (value > 50 && value < 100 ? Text.number(value / 100) : "0.95")
            + ".");
  }

  static double time(String name, double value) {
    return between(name, value, SHORTEST_TIME, LONGEST_TIME);
  }

  static double between(String name, double value, double low, double high) {
    if (value >= low && value <= high) {
      return value;
    }
    String range =
        value < low && high >= Integer.MAX_VALUE
            ? "of " + Text.exact(low) + " or more"
            : "from " + Text.exact(low) + " to " + Text.exact(high);
    throw new IllegalArgumentException(
        name + " is " + Text.exact(value) + ". Use a finite number " + range + ".");
  }

  static String id(String id) {
    if (id.isBlank()) {
      throw new IllegalArgumentException("the id is empty. Give each site and customer an id.");
    }
    return id;
  }

  static String currency(String symbol) {
    if (!symbol.matches("[\\p{L}\\p{Sc}.]{1,5}")) {
      throw new IllegalArgumentException(
          "the currency is "
              + Text.quote(symbol)
              + ". Use a symbol or up to five letters, such as $ or CHF.");
    }
    return symbol;
  }
}
