package org.jrlip.internal.support;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Text in a workbook, where {@code _xHHHH_} stands for the character with that code. */
public final class CellText {
  private static final int LONGEST = 32_767;
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
  private static final Pattern NEEDS_ESCAPE =
      Pattern.compile(
          "_(?=x\\p{XDigit}{4}[_\\x00-\\x08\\x0B-\\x1F])|[\\x00-\\x08\\x0B-\\x1F\\uFFFE\\uFFFF]");

  private CellText() {}

  public static String unescape(String text) {
    return text.contains("_x")
        ? ESCAPE
            .matcher(text)
            .replaceAll(
                match ->
                    Matcher.quoteReplacement(
                        String.valueOf((char) Integer.parseInt(match.group(1), 16))))
        : text;
  }

  /** The text as a cell must hold it. What is too long for one is cut, and ends in three dots. */
  public static String escape(String text) {
    int end = Math.min(text.length(), LONGEST);
    String escaped = escapeAll(text.substring(0, end));
    while (escaped.length() > (end == text.length() ? LONGEST : LONGEST - 3)
        || (end < text.length() && Character.isLowSurrogate(text.charAt(end)))) {
      // An escape has seven characters.
      end -= Math.max(1, (escaped.length() - LONGEST) / 7);
      escaped = escapeAll(text.substring(0, end));
    }
    return end == text.length() ? escaped : escaped + "...";
  }

  private static String escapeAll(String text) {
    return NEEDS_ESCAPE
        .matcher(text)
        .replaceAll(match -> String.format(Locale.ROOT, "_x%04X_", (int) match.group().charAt(0)));
  }
}
