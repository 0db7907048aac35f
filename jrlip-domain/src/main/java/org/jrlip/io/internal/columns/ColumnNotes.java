package org.jrlip.io.internal.columns;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jrlip.internal.support.Text;
import org.jrlip.io.internal.problems.Message;
import org.jrlip.io.internal.problems.OptionHint;
import org.jrlip.io.internal.rows.Table;
import org.jrlip.io.problem.Remedy;

/**
 * What the user hears about a table's columns: what was taken, what was ignored, and what of that
 * is in doubt.
 */
final class ColumnNotes {
  private final Columns columns;
  private final Table table;
  private final Set<Field> wanted;
  private final List<Integer> ignored;

  ColumnNotes(Columns columns, Set<Field> wanted) {
    this.columns = columns;
    this.wanted = wanted;
    table = columns.table;
    ignored =
        columns.freeColumns().stream()
            .filter(column -> !table.header().cell(column).isEmpty())
            .toList();
  }

  void tell() {
    List<String> taken = new ArrayList<>();
    columns.columnOf.forEach(
        (field, column) ->
            taken.add(
                field
                    + " = "
                    + name(column)
                    + (columns.nearlyNamed.contains(field) ? " (the nearest name)" : "")));
    columns.summed.values().forEach(column -> taken.add("summed = " + name(column)));
    if (wanted.contains(Field.ID) && !columns.has(Field.ID)) {
      taken.add(0, "id = the row's number, from 1");
    }
    columns.note(
        " ("
            + columns.role
            + "): "
            + String.join(", ", taken)
            + (ignored.isEmpty()
                ? ""
                : "; ignored: " + Text.list(ignored.stream().map(this::name).toList())));
    for (Field field : new TreeSet<>(wanted)) {
      if (columns.isOpen(field)) {
        warnOfIgnored(field);
      } else if (columns.isGuess(field) && !columns.rivalries.containsKey(field)) {
        warnOfGuess(field);
      }
    }
    for (int column : ignored) {
      Unsupported.askedBy(columns.spellings.get(column))
          .filter(
              wish ->
                  table.filters().stream()
                      .noneMatch(
                          filter -> filter.header().equalsIgnoreCase(table.header().cell(column))))
          .ifPresent(
              wish ->
                  columns.warn(
                      "the column "
                          + name(column)
                          + " asks for "
                          + wish
                          + ", which JR-LIP cannot plan for. It was ignored."));
    }
    columns
        .headers()
        .distinct()
        .filter(Headers::hasMultiplier)
        .forEach(
            header ->
                columns.warn(
                    "the values under "
                        + Text.quote(header)
                        + " are read as they stand, not scaled."));
  }

  private String name(int column) {
    String header = table.header().cell(column);
    return header.isEmpty() ? "column " + table.letters(column) : Text.quote(header);
  }

  private void warnOfGuess(Field field) {
    List<Integer> others =
        columns.plausible(field).stream()
            .sorted(
                Comparator.comparing(column -> !field.isMentionedBy(columns.spellings.get(column))))
            .toList();
    Message guess =
        Message.of(
                "the "
                    + field
                    + " is taken from "
                    + name(columns.of(field))
                    + ", which is a guess"
                    + (others.isEmpty()
                        ? ""
                        : "; it could also be "
                            + Text.list(others.stream().map(this::name).toList())))
            .then(". If it is right, add ", columns.choice(field, columns.of(field)));
    columns.warn(
        (others.isEmpty()
                ? guess
                : guess.then("; or else for example ", columns.choice(field, others.get(0))))
            .then("."));
  }

  /** Tells of the columns that have the words of a field which is left without one. */
  private void warnOfIgnored(Field field) {
    List<Integer> likely = new ArrayList<>();
    for (int column : ignored) {
      if (mayHold(column, field) && Unsupported.askedBy(columns.spellings.get(column)).isEmpty()) {
        columns
            .misfit(field, column)
            .ifPresentOrElse(
                meaning ->
                    columns.warn(
                        Message.of(
                                "the column "
                                    + name(column)
                                    + " is "
                                    + meaning
                                    + ", so it is not taken for the "
                                    + field)
                            .then(
                                ". Work out the "
                                    + field
                                    + " in a column of its own. To use this one as it stands, add ",
                                OptionHint.COLUMN.with(field + "=HEADER"))
                            .then(".")),
                () -> likely.add(column));
      }
    }
    if (!likely.isEmpty()) {
      columns.warn(
          Message.of(
                  (likely.size() == 1 ? "the column " : "the columns ")
                      + Text.list(likely.stream().map(this::name).toList())
                      + (likely.size() == 1 ? " was" : " were")
                      + " ignored")
              .then(
                  likely.size() == 1 ? ". To use it, add " : ". To use one, add for example ",
                  hint(field, likely))
              .then("."));
    }
  }

  /** Only numbers can be seen not to suit a field. */
  private Remedy hint(Field field, List<Integer> likely) {
    return field.isQuantity() || field.equals(Field.DEMAND_STD_DEV)
        ? columns.suggestion(field, likely)
        : columns.choice(field, likely.get(0));
  }

  private boolean mayHold(int column, Field field) {
    Spelling header = columns.spellings.get(column);
    return field.isHintedBy(header)
        || (field.isQuantity()
            && table.holdsNumbers(column)
            && (field.rank(header, columns.role) != Field.NO_MATCH
                || NearNames.rank(field, header, columns.role) != Field.NO_MATCH));
  }
}
