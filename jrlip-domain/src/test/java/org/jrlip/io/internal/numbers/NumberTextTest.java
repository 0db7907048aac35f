package org.jrlip.io.internal.numbers;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.text.DecimalFormatSymbols;
import java.text.NumberFormat;
import java.util.List;
import java.util.Locale;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.jrlip.internal.support.Mark;
import org.jrlip.internal.support.NumberText;

class NumberTextTest {
  @Property(seed = "1", tries = 2000)
  void readsANumberAsAnyLocaleWritesIt(
      @ForAll @LongRange(min = -99_999_999_999L, max = 99_999_999_999L) long cents,
      @ForAll @IntRange(max = 7) int place,
      @ForAll boolean money) {
    Locale locale =
        Locale.forLanguageTag(
            List.of("en-US", "de-DE", "fr-FR", "de-CH", "pt-BR", "sv-SE", "pl-PL", "nl-NL")
                .get(place));
    NumberFormat format =
        money ? NumberFormat.getCurrencyInstance(locale) : NumberFormat.getNumberInstance(locale);
    boolean point = DecimalFormatSymbols.getInstance(locale).getDecimalSeparator() == '.';
    String text = format.format(BigDecimal.valueOf(cents, 2));
    assertThat(NumberText.of(text).with(point ? Mark.POINT : Mark.COMMA))
        .as(text)
        .isEqualTo(cents / 100.0);
  }

  @Property(seed = "2")
  void readsWhatJavaWrites(@ForAll @LongRange(max = 0x43A0000000000000L) long bits) {
    double value = Double.longBitsToDouble(bits);
    assertThat(NumberText.of(Double.toString(value)).withPoint()).isEqualTo(value);
  }

  @Property(seed = "3", tries = 1)
  void refusesWhatOnlyLooksLikeANumber() {
    assertThat(
            List.of(
                "1,23,4",
                "1.2.3",
                "12 34",
                "1,234,56.7",
                "5%",
                "1e",
                "0x10",
                "1d",
                "--1",
                "-",
                ".",
                "Infinity",
                "1-2",
                "$"))
        .noneMatch(text -> NumberText.of(text).isNumber());
  }
}
