package org.jrlip.internal.support;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Numbers and names as messages show them, the same in every locale. */
public final class Text {
  private static final int LISTED_ITEMS = 10;
  private static final int QUOTED_LENGTH = 60;

  /** The digits of a sum that its rounding errors leave alone. */
  private static final MathContext FAITHFUL = new MathContext(13);

  private static final Pattern CONTROLS = Pattern.compile("\\p{Cc}");

  private Text() {}

  /** A cost: two decimals, or four significant digits below one. */
  public static String money(double value) {
    return value != 0 && Math.abs(value) < 1
        ? number(value)
        : String.format(Locale.ROOT, "%,.2f", value);
  }

  /** A quantity: at most two decimals, but at least four significant digits. */
  public static String number(double value) {
    if (!Double.isFinite(value) || (value != 0 && Math.abs(value) < 1e-6)) {
      return String.format(Locale.ROOT, "%.3e", value);
    }
    BigDecimal exact = BigDecimal.valueOf(value);
    BigDecimal rounded =
        Math.abs(value) < 100
            ? exact.round(new MathContext(4))
            : exact.setScale(2, RoundingMode.HALF_UP);
    int decimals = Math.max(0, rounded.stripTrailingZeros().scale());
    return String.format(Locale.ROOT, "%,." + decimals + "f", rounded);
  }

  /** A number in full, without an exponent where it is of everyday size. */
  public static String exact(double value) {
    double size = Math.abs(value);
    return size == 0 || (size >= 1e-9 && size < 1e18)
        ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
        : Double.toString(value);
  }

  /** A value to six digits, or as many more as tell it from another. */
  public static String apart(double value, double other, RoundingMode rounding) {
    int digits = 6;
    while (digits < FAITHFUL.getPrecision()
        && Math.abs(value - other) < Math.abs(value) * Math.pow(10, 1.0 - digits)) {
      digits++;
    }
    return exact(
        BigDecimal.valueOf(value)
            .round(FAITHFUL)
            .round(new MathContext(digits, rounding))
            .doubleValue());
  }

  /** A fraction as a percentage. */
  public static String percent(double fraction, int decimals) {
    return String.format(Locale.ROOT, "%,." + decimals + "f%%", 100 * fraction);
  }

  /** A count with its noun, as in "1 site" and "2,000 sites". */
  public static String count(long count, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
  }

  /** A user's text in quotes, cut short and safe to print. */
  public static String quote(String text) {
    String shown = text.length() > QUOTED_LENGTH ? text.substring(0, QUOTED_LENGTH) + "..." : text;
    return '"' + printable(shown) + '"';
  }

  /** Replaces control characters, which a terminal would obey, by spaces. */
  public static String printable(String text) {
    return CONTROLS.matcher(text).replaceAll(" ");
  }

  /** The first few items, and how many more there are. */
  public static String list(List<String> items) {
    return list(items, LISTED_ITEMS);
  }

  public static String list(List<String> items, int most) {
    String shown = String.join(", ", items.subList(0, Math.min(items.size(), most)));
    return items.size() > most
        ? String.format(Locale.ROOT, "%s and %,d more", shown, items.size() - most)
        : shown;
  }

  /** As in "row 3" and "rows 3, 7". */
  public static String rows(List<Long> numbers) {
    return rows(numbers, LISTED_ITEMS);
  }

  public static String rows(List<Long> numbers, int most) {
    return (numbers.size() == 1 ? "row " : "rows ")
        + list(numbers.stream().map(String::valueOf).toList(), most);
  }

  /** The known name that takes the fewest edits to reach; {@code known} must not be empty. */
  public static String nearest(String name, Collection<String> known) {
    String typed =
        name.substring(0, Math.min(name.length(), QUOTED_LENGTH)).toLowerCase(Locale.ROOT);
    LevenshteinDistance edits = LevenshteinDistance.getDefaultInstance();
    return Collections.min(
        known,
        Comparator.comparing(
            (String candidate) -> edits.apply(typed, candidate.toLowerCase(Locale.ROOT))));
  }
}
