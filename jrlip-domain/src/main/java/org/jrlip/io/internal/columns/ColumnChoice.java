package org.jrlip.io.internal.columns;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jrlip.io.internal.problems.Location;
import org.jrlip.io.internal.problems.Message;
import org.jrlip.io.internal.problems.OptionHint;
import org.jrlip.io.internal.problems.Problem;
import org.jrlip.io.internal.rows.Row;
import org.jspecify.annotations.Nullable;

/** A user's word on which column holds a field, in one table or in any that has the header. */
public record ColumnChoice(@Nullable Role role, Field field, String header) {
  public static ColumnChoice parse(String name, String header) {
    int dot = name.indexOf('.');
    Role role =
        dot < 0
            ? null
            : Arrays.stream(Role.values())
                .filter(candidate -> candidate.isSheetName(name.substring(0, dot)))
                .findFirst()
                .orElseThrow(
                    () ->
                        unknown(
                            name,
                            "unknown table. Begin with one of "
                                + Arrays.stream(Role.values())
                                    .map(known -> known + ".")
                                    .collect(joining(" "))));
    String fieldName = name.substring(dot + 1);
    Field field =
        Field.ALL.stream()
            .filter(
                candidate ->
                    Headers.plain(candidate.toString()).equals(Headers.plain(fieldName))
                        || candidate.rank(new Spelling(fieldName), Role.DISTANCES) == 0)
            .findFirst()
            .orElseThrow(
                () ->
                    unknown(
                        name,
                        "unknown field. Use one of "
                            + Field.ALL.stream().map(Field::toString).collect(joining(", "))
                            + "."));
    return new ColumnChoice(
        role,
        role == Role.DEMAND && field.equals(Field.ID) ? Field.CUSTOMER : field,
        Row.trim(header));
  }

  private static IllegalArgumentException unknown(String name, String cause) {
    return new IllegalArgumentException(
        new Problem(Location.of(OptionHint.COLUMN.with(name)), Message.of(cause)).toString(),
        new NoSuchElementException(cause));
  }

  boolean appliesTo(Role table, Set<Field> fields) {
    return (role == null || role == table) && fields.contains(field);
  }

  /** The columns of a row that this choice names. */
  List<Integer> columnsIn(Row row) {
    return columnsNamed(header, row);
  }

  static List<Integer> columnsNamed(String header, Row row) {
    List<Predicate<Integer>> strictestFirst =
        List.of(
            column -> header.equals(row.cell(column)),
            column -> header.equals("#" + (column + 1)),
            column ->
                !header.startsWith("#")
                    && !Headers.plain(header).isEmpty()
                    && Headers.plain(header).equals(Headers.plain(row.cell(column))));
    return strictestFirst.stream()
        .map(test -> IntStream.range(0, row.cells().size()).boxed().filter(test).toList())
        .filter(columns -> !header.isEmpty() && !columns.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  public Location place() {
    return Location.of(
        OptionHint.COLUMN.with((role == null ? "" : role + ".") + field + "=" + header));
  }

  boolean isByPosition() {
    return header.matches("#\\d+");
  }
}
