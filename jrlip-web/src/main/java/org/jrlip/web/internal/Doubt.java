package org.jrlip.web.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jrlip.internal.support.Text;
import org.jrlip.io.problem.InputProblem;
import org.jrlip.io.problem.Remedy;
import org.jrlip.io.table.TableReading;

/**
 * An error or a warning, in the form's words.
 *
 * @param row from 1, or 0 if it has none; so is {@code column}
 * @param texts those around the fixes: one more than there are of these
 * @param labels what each fix is called
 */
record Doubt(
    boolean error,
    String source,
    String sheet,
    long row,
    int column,
    String cause,
    List<String> texts,
    List<Draft.Option> fixes,
    List<String> labels) {
  /** Users' text in a message has no control characters. */
  private static final String GAP = "\0";

  /** The readers' verb before a flag. */
  private static final Pattern VERB = Pattern.compile("(?i)\\b(add|give|use|pass)(?= $)");

  static Doubt of(InputProblem problem, boolean error) {
    List<Draft.Option> fixes = problem.remedies().stream().map(Doubt::fixOf).toList();
    List<String> texts =
        new ArrayList<>(List.of(FormWords.of(problem.describe(remedy -> GAP)).split(GAP, -1)));
    for (int i = 0; i < fixes.size(); i++) {
      String verb = verbFor(fixes.get(i));
      texts.set(
          i,
          VERB.matcher(texts.get(i))
              .replaceAll(
                  old ->
                      Character.isUpperCase(old.group().charAt(0))
                          ? Character.toUpperCase(verb.charAt(0)) + verb.substring(1)
                          : verb));
    }
    return new Doubt(
        error,
        problem.source().orElse(""),
        problem.sheet().orElse(""),
        problem.row().orElse(0),
        problem.column().orElse(0),
        FormWords.of(problem.cause()),
        texts,
        fixes,
        fixes.stream().map(Doubt::labelOf).toList());
  }

  /** A value in capitals is for the user to fill in, so the fix leads to its field. */
  private static Draft.Option fixOf(Remedy remedy) {
    return FormNumbers.ofFlag(
        new Draft.Option(
            remedy.option(),
            remedy
                .value()
                .filter(
                    value ->
                        remedy.option().equals("column")
                            || !value.matches(
                                "(.*[=@])?(X|N|D|VALUE|NAME|FILE|PLACE|TIME|SHARE)|LAT.*"))
                .orElse("")));
  }

  private static String verbFor(Draft.Option fix) {
    return FormWords.fieldOf(fix.name())
        .map(
            field ->
                field.containsKey("yesNo") ? "tick" : fix.value().isEmpty() ? "fill in" : "set")
        .orElse(
            Draft.ROLES.contains(fix.name())
                ? "add"
                : fix.value().contains("=") ? "choose" : "use");
  }

  private static String labelOf(Draft.Option fix) {
    String name = FormWords.nameOf(fix.name()).orElse(fix.name());
    if (fix.name().equals("column") && fix.value().contains("=")) {
      String[] pair = fix.value().split("=", 2);
      String field = FormWords.ofColumn(pair[0].replaceFirst(".*\\.", ""));
      return switch (pair[1]) {
        case "HEADER" -> "\u201C" + field + "\u201D in " + name;
        case "" -> "no " + field + " column";
        default -> "\u201C" + pair[1] + "\u201D as " + field;
      };
    }
    return fix.value().isEmpty() || FormWords.fieldOf(fix.name()).isEmpty()
        ? name
        : name.replace("\u201D", ": " + fix.value() + "\u201D");
  }

  static Doubt ofOption(String name, String cause) {
    Draft.Option field = new Draft.Option(name, "");
    return new Doubt(
        true,
        "",
        "",
        0,
        0,
        cause,
        List.of("", ": " + FormWords.of(cause)),
        List.of(field),
        List.of(labelOf(field)));
  }

  /** Of a number that has these two readings. */
  static Doubt ofNumber(Draft.Option typed, List<Draft.Option> readings) {
    String cause = Text.quote(typed.value()) + " can be read in two ways";
    Draft.Option field = new Draft.Option(typed.name(), "");
    return new Doubt(
        true,
        "",
        "",
        0,
        0,
        cause,
        List.of("", ": " + cause + ". Choose ", " or ", "."),
        List.of(field, readings.get(0), readings.get(1)),
        List.of(labelOf(field), readings.get(0).value(), readings.get(1).value()));
  }

  boolean isIn(TableReading table) {
    return source.equals(table.source()) && sheet.equals(table.sheet().orElse(""));
  }
}
