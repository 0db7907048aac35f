package org.jrlip.internal.places;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What a row says of where it is. Any part may be empty, and the town's may hold the others too, as
 * in "Dallas, TX 75201".
 */
public record Address(String town, String state, String country, String postcode) {
  /** Of digits, or of Canada, Britain or the Netherlands. */
  private static final String CODE =
      "(\\d{4,6}(?:-\\d{3,4})?|\\d\\d-\\d{3}|[A-Z]\\d[A-Z] ?\\d[A-Z]\\d|[A-Z]{1,2}\\d[A-Z\\d]?"
          + " \\d[A-Z]{2}|\\d{4} ?[A-Z]{2})";

  private static final Pattern CODE_LAST = Pattern.compile("(|.*\\D) ?(?<![^ ])" + CODE);
  private static final Pattern CODE_FIRST = Pattern.compile(CODE + " (\\D+)");
  private static final Pattern SEPARATOR = Pattern.compile("\\s*[,;\\n(]\\s*|\\s*\\)\\s*");
  private static final Pattern DIGIT = Pattern.compile("\\d");

  /** The parts of the town's cell, without a street or a postcode, and that postcode. */
  record Parts(List<String> names, String postcode) {}

  Parts parts() {
    List<String> names = new ArrayList<>();
    String code = postcode;
    List<String> cells = SEPARATOR.splitAsStream(town).filter(cell -> !cell.isEmpty()).toList();
    for (int i = 0; i < cells.size(); i++) {
      String cell = cells.get(i);
      if (!DIGIT.matcher(cell).find()) {
        names.add(cell);
        continue;
      }
      Matcher last = CODE_LAST.matcher(cell);
      Matcher first = CODE_FIRST.matcher(cell);

      if (last.matches()) {
        code = code.isEmpty() ? last.group(2) : code;
        names.add(last.group(1).strip());
      } else if (first.matches() && (i > 0 || cells.size() < 3)) {
        code = code.isEmpty() ? first.group(1) : code;
        names.add(first.group(2));
      } else if (i + 1 < cells.size()) {
        // A street has a number, and only the building's name comes before it.
        names.clear();
      } else {
        names.add(cell);
      }
    }
    names.removeIf(String::isEmpty);
    return new Parts(names, code);
  }

  @Override
  public String toString() {
    return Stream.of(postcode, town, state, country)
        .filter(part -> !part.isEmpty())
        .collect(joining(", "));
  }
}
