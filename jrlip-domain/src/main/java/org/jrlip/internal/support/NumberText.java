package org.jrlip.internal.support;

import java.text.Normalizer;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A number as people type it, read with a decimal point and with a decimal comma. A reading that
 * the text does not allow is NaN.
 */
public record NumberText(double withPoint, double withComma) {
  private static final int LONGEST = 60;
  private static final NumberText NONE = new NumberText(Double.NaN, Double.NaN);
  private static final String CURRENCY =
      "(?:[A-Z]{0,2}\\p{Sc}|USD|EUR|GBP|CHF|CAD|AUD|JPY|CNY|INR|SEK|NOK|DKK|PLN|CZK|BRL|MXN|kr\\.?|z\u0142|K\u010D|Fr\\.)";
  private static final Pattern DRESSING =
      Pattern.compile(
          "^'? *(?<before>[+-]?) *(?:"
              + CURRENCY
              + ")? *(?<after>[+-]?) *(?<body>.*?)(?:(?<=\\d) ?(?<scale>[kKmbB]|MM?|bn))? *(?:"
              + CURRENCY
              + ")?$");
  private static final Pattern ACCOUNTING_ZERO = Pattern.compile(CURRENCY + " *-|- *" + CURRENCY);
  private static final Pattern MONEY = Pattern.compile(CURRENCY);
  private static final Pattern BARE_SCALE = Pattern.compile("[\\d., ]+([kK]|MM?|bn)");
  private static final Pattern POINT_FORM = form("\\.", ",");
  private static final Pattern COMMA_FORM = form(",", "\\.");

  /** Groups are of three digits, or of two before the last as in India. */
  private static Pattern form(String decimal, String group) {
    return Pattern.compile(
        "(?="
            + decimal
            + "?\\d)(?<whole>\\d*|[1-9]\\d{0,2}(?<mark>[ '"
            + group
            + "])(?:\\d{3}\\k<mark>)*\\d{3}|[1-9]\\d?(?:"
            + group
            + "\\d\\d)+"
            + group
            + "\\d{3})"
            + "(?:"
            + decimal
            + "(?<fraction>\\d*))?(?<exponent>[eE][+-]?\\d{1,3})?");
  }

  public static NumberText of(String cell) {
    if (cell.isEmpty() || cell.length() > LONGEST) {
      return NONE;
    }
    NumberText plain = plain(cell);
    if (plain != null) {
      return plain;
    }
    String text =
        Normalizer.normalize(cell, Normalizer.Form.NFKC)
            .replaceAll("[\u2212\u2013]", "-")
            .replace('\u2019', '\'')
            .replaceFirst("^\\((.*)\\)$", "-$1");
    if (ACCOUNTING_ZERO.matcher(text).matches()) {
      return new NumberText(0, 0);
    }
    Matcher dressed = DRESSING.matcher(text);
    if (!dressed.matches() || (dressed.group("before") + dressed.group("after")).length() > 1) {
      return NONE;
    }
    String sign = dressed.group("before") + dressed.group("after");
    OptionalInt power =
        powerOf(Objects.toString(dressed.group("scale"), ""), MONEY.matcher(text).find());
    return power.isEmpty()
        ? NONE
        : new NumberText(
            read(POINT_FORM, sign, dressed.group("body"), power.getAsInt()),
            read(COMMA_FORM, sign, dressed.group("body"), power.getAsInt()));
  }

  /**
   * Whether a cell is abbreviated as in 1.2M with no currency, so that its letter might also be a
   * unit of length.
   */
  public static boolean hasBareScale(String cell) {
    return BARE_SCALE.matcher(cell).matches();
  }

  /**
   * The power of ten that a letter after a number stands for; a small m or a b only in a sum of
   * money.
   */
  private static OptionalInt powerOf(String letters, boolean money) {
    return switch (letters) {
      case "" -> OptionalInt.of(0);
      case "k", "K" -> OptionalInt.of(3);
      case "M", "MM" -> OptionalInt.of(6);
      case "bn" -> OptionalInt.of(9);
      default -> money ? OptionalInt.of(letters.equals("m") ? 6 : 9) : OptionalInt.empty();
    };
  }

  /**
   * The quick way for what programs write: digits, with at most a point that cannot be a group
   * mark.
   */
  private static @Nullable NumberText plain(String cell) {
    int point = cell.indexOf('.');
    for (int i = 0; i < cell.length(); i++) {
      if (i != point && (cell.charAt(i) < '0' || cell.charAt(i) > '9')) {
        return null;
      }
    }
    if (point == 0 || (point > 0 && point == cell.length() - 4)) {
      return null;
    }
    double value = Double.parseDouble(cell);
    return new NumberText(value, point < 0 ? value : Double.NaN);
  }

  private static double read(Pattern form, String sign, String body, int power) {
    Matcher parts = form.matcher(body);
    if (!parts.matches()
        || (parts.group("exponent") != null && (parts.group("mark") != null || power > 0))) {
      return Double.NaN;
    }
    return Double.parseDouble(
        sign
            + "0"
            + parts.group("whole").replaceAll("\\D", "")
            + "."
            + Objects.toString(parts.group("fraction"), "")
            + Objects.toString(parts.group("exponent"), "e" + power));
  }

  public double with(Mark mark) {
    return mark == Mark.POINT ? withPoint : withComma;
  }

  public boolean isNumber() {
    return !Double.isNaN(withPoint) || !Double.isNaN(withComma);
  }

  public boolean isAmbiguous() {
    return !Double.isNaN(withPoint) && !Double.isNaN(withComma) && withPoint != withComma;
  }

  /** The decimal mark that the text must have been written with, if it shows one. */
  public Optional<Mark> evidence() {
    return Double.isNaN(withPoint) == Double.isNaN(withComma)
        ? Optional.empty()
        : Optional.of(Double.isNaN(withComma) ? Mark.POINT : Mark.COMMA);
  }
}
