package org.jrlip.web.internal;

import io.javalin.http.HttpStatus;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jrlip.internal.options.OptionTable;
import org.jrlip.internal.support.Mark;
import org.jrlip.internal.support.NumberText;
import org.jrlip.internal.support.Text;

/**
 * Reads typed numbers as a table's cells are read. Without a decimal mark, 200,000 is taken as the
 * app itself shows numbers, and 200.000 is asked about.
 */
public record FormNumbers(Optional<Mark> mark) {
  private static final Pattern WHOLE = Pattern.compile("\\S(.*\\S)?");
  private static final Pattern BEFORE_A_UNIT =
      Pattern.compile("^\\s*[\\d.,]+(?![\\d.,]*[eE][+-]?\\d)");
  private static final Pattern SHARE_AND_DISTANCE = Pattern.compile("[^%@]+");
  private static final Pattern AFTER_A_HEADER = Pattern.compile("(?<==)[^=]+$");

  static FormNumbers of(List<Draft.Option> options) {
    return new FormNumbers(
        options.stream()
            .filter(option -> option.name().equals("decimal"))
            .findAny()
            .flatMap(
                option ->
                    Stream.of(Mark.values())
                        .filter(mark -> mark.name().equalsIgnoreCase(option.value()))
                        .findAny()));
  }

  /** The option as a flag takes it. What is no number stays, for the option to refuse. */
  Draft.Option plain(Draft.Option option) {
    return rewrite(
        option,
        text -> {
          double value = valueOf(NumberText.of(text));
          return Double.isFinite(value) ? Text.exact(value) : text;
        });
  }

  /** The two ways to read an option, if it is in doubt. Neither is in doubt again. */
  List<Draft.Option> readings(Draft.Option option) {
    boolean inDoubt = !rewrite(option, text -> isInDoubt(text) ? "" : text).equals(option);
    return inDoubt
        ? Stream.of(Mark.COMMA, Mark.POINT)
            .map(taken -> ofFlag(new FormNumbers(Optional.of(taken)).plain(option)))
            .toList()
        : List.of();
  }

  /** A flag's value as the form must hold it to mean the same: 1.125 becomes 1.1250. */
  static Draft.Option ofFlag(Draft.Option option) {
    return rewrite(
        option,
        text ->
            text.matches("\\+?\\d+\\.\\d{3}") && NumberText.of(text).isAmbiguous()
                ? text.matches(".*0") ? Text.exact(Double.parseDouble(text)) : text + "0"
                : text);
  }

  /** A number that is typed outside the form. */
  double read(String what, String typed) {
    String text = typed.strip();
    NumberText number = NumberText.of(text);
    if (isInDoubt(text)) {
      throw new Refused(
          HttpStatus.BAD_REQUEST,
          what
              + " "
              + Text.quote(text)
              + " can be read in two ways. Write "
              + Text.exact(number.withComma())
              + " or "
              + text
              + "0.");
    }
    if (!Double.isFinite(valueOf(number))) {
      throw new Refused(
          HttpStatus.BAD_REQUEST,
          what + " " + Text.quote(text) + " is not a number. Write it as in 1,200.50.");
    }
    return valueOf(number);
  }

  private boolean isInDoubt(String text) {
    return mark.isEmpty() && text.matches(".*\\d\\.\\d.*") && NumberText.of(text).isAmbiguous();
  }

  private double valueOf(NumberText number) {
    return number.with(number.evidence().or(() -> mark).orElse(Mark.POINT));
  }

  private static Draft.Option rewrite(Draft.Option option, UnaryOperator<String> change) {
    return numbersIn(option.name())
        .map(
            numbers ->
                new Draft.Option(
                    option.name(),
                    numbers
                        .matcher(option.value())
                        .replaceAll(
                            number -> Matcher.quoteReplacement(changed(number.group(), change)))))
        .orElse(option);
  }

  private static String changed(String part, UnaryOperator<String> change) {
    return part.isBlank() ? part : part.replace(part.strip(), change.apply(part.strip()));
  }

  private static Optional<Pattern> numbersIn(String name) {
    return OptionTable.find(name)
        .map(
            option ->
                switch (option.value.label()) {
                  case "N", "X" -> WHOLE;
                  case "TIME", "SHARE" -> BEFORE_A_UNIT;
                  case "SHARE@D" -> SHARE_AND_DISTANCE;
                  case "HEADER=X" -> AFTER_A_HEADER;
                  default -> null;
                });
  }
}
