package org.jrlip.internal.options;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jrlip.internal.summary.StandardMeasures;
import org.jrlip.internal.support.Text;
import org.jrlip.io.InputOptions;
import org.jrlip.model.Limits;

/** Reads the texts of the options that have a form of their own. */
final class OptionTexts {
  private static final String NUMBER =
      "\\s*([+-]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][+-]?\\d{1,3})?)\\s*";
  private static final Pattern POSITION = Pattern.compile(NUMBER + "," + NUMBER);

  private static final Pattern COVER = Pattern.compile(NUMBER + "(%?)\\s*@" + NUMBER);

  private OptionTexts() {}

  static void supplier(InputOptions.Builder options, String text) {
    Matcher parts = POSITION.matcher(text);
    if (parts.matches()) {
      options.supplier(Double.parseDouble(parts.group(1)), Double.parseDouble(parts.group(2)));
    } else if (text.matches("\\d{5}|.*\\p{L}.*")) {
      options.supplier(text.strip());
    } else {
      throw refusal(
          text,
          "is not two numbers, nor a town. Write latitude,longitude or x,y, as in 51.92,4.48.");
    }
  }

  static void column(InputOptions.Builder options, String text) {
    String[] pair = pair(text, "FIELD=HEADER, as in demand=Pallets");
    try {
      options.column(pair[0], pair[1]);
    } catch (IllegalArgumentException e) {
      // The caller names the option in its own way, so the reason is wanted without the flag.
      throw new IllegalArgumentException(
          pair[0] + ": " + requireNonNullElse(e.getCause(), e).getMessage(), e);
    }
  }

  static void cover(InputOptions.Builder options, String text) {
    Matcher parts = COVER.matcher(text);
    if (!parts.matches()) {
      throw refusal(text, "is not understood. Write SHARE@DISTANCE, as in 80%@500.");
    }
    BigDecimal share =
        new BigDecimal(parts.group(1)).movePointLeft(parts.group(2).isEmpty() ? 0 : 2);
    if (share.signum() < 0 || share.compareTo(BigDecimal.ONE) > 0) {
      throw refusal(text, "has no share from 0 to 1. Write it as in 0.8 or 80%.");
    }
    options.measure(
        StandardMeasures.beyond(amount(parts.group(3)))
            .withMax(BigDecimal.ONE.subtract(share, MathContext.DECIMAL64).doubleValue()));
  }

  static void maxSum(InputOptions.Builder options, String text) {
    int sign = text.lastIndexOf('=');
    if (sign < 1) {
      throw refusal(text, "is not understood. Write HEADER=X, as in investment=5000000.");
    }
    options.maxSum(text.substring(0, sign), amount(text.substring(sign + 1)));
  }

  static double amount(String text) {
    double amount = text.matches(NUMBER) ? Double.parseDouble(text) : -1;
    if (amount < 0 || amount > Limits.MAX_VALUE) {
      throw refusal(text, "is not a plain number of 0 or more.");
    }
    return amount;
  }

  static void where(InputOptions.Builder options, String text) {
    String[] pair = pair(text, "HEADER=VALUE, as in Year=2031");
    options.where(pair[0], pair[1]);
  }

  private static String[] pair(String text, String form) {
    if (!text.contains("=")) {
      throw refusal(text, "has no equals sign. Write " + form + ".");
    }
    return text.split("=", 2);
  }

  static int count(String text) {
    if (!text.strip().matches("0*[1-9]\\d{0,8}")) {
      throw refusal(text, "is not a whole number of 1 or more.");
    }
    return Integer.parseInt(text.strip());
  }

  static int indexIn(List<String> words, String text) {
    int index = words.indexOf(text.toLowerCase(Locale.ROOT));
    if (index < 0) {
      throw refusal(text, "is unknown. Use one of " + words + ".");
    }
    return index;
  }

  static Charset charset(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw refusal(name, "is unknown. It takes a name such as UTF-8, windows-1250 or Shift_JIS.");
    }
  }

  private static IllegalArgumentException refusal(String text, String reason) {
    return new IllegalArgumentException(Text.quote(text) + " " + reason);
  }
}
