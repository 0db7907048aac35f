package org.jrlip.web.internal;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jrlip.internal.summary.Units;
import org.jrlip.internal.support.Text;
import org.jrlip.io.table.TableReading;
import org.jrlip.model.Instance;

/**
 * A reading, as the page shows it.
 *
 * @param summary empty unless the draft can be solved
 * @param understood by option, what it was read as, if that is not what was typed
 */
record Preview(
    String summary,
    String timeUnit,
    String distanceUnit,
    List<Grid> tables,
    List<String> notes,
    List<Doubt> doubts,
    Map<String, String> understood) {
  private static final int FIRST_ROWS = 6;
  private static final int MOST_COLUMNS = 60;
  private static final int LONGEST_CELL = 80;

  /** A table's first rows, and those that have problems or edits. */
  record Grid(
      String role,
      String source,
      String sheet,
      long headerRow,
      List<String> headers,
      List<String> fields,
      Map<String, Integer> columns,
      Map<Long, List<String>> rows) {}

  static Preview of(Draft draft, Readings.Reading reading) {
    Optional<Instance> instance = reading.instance();
    boolean onTheGlobe =
        reading.tables().stream()
            .anyMatch(
                table ->
                    Stream.of("latitude", "city", "postcode").anyMatch(table.columns()::containsKey)
                        && !table.columns().containsKey("x"));
    return new Preview(
        instance
            .map(
                read ->
                    Text.count(read.customers().size(), "customer")
                        + " and "
                        + Text.count(read.sites().size(), "candidate site"))
            .orElse(""),
        instance.flatMap(Instance::timeUnit).map(Object::toString).orElse(""),
        instance
            .map(read -> Units.of(read).distance())
            .orElseGet(() -> Units.distanceByDefault(onTheGlobe))
            .map(Object::toString)
            .orElse(""),
        reading.tables().stream()
            .map(table -> grid(table, reading.doubts(), draft.changes().edits()))
            .toList(),
        reading.notes(),
        reading.doubts(),
        understood(draft));
  }

  private static Map<String, String> understood(Draft draft) {
    FormNumbers numbers = draft.numbers();
    return draft.options().stream()
        .filter(
            option -> numbers.readings(option).isEmpty() && !numbers.plain(option).equals(option))
        .collect(
            Collectors.groupingBy(
                Draft.Option::name,
                Collectors.mapping(option -> numbers.plain(option).value(), joining("; "))));
  }

  private static Grid grid(TableReading table, List<Doubt> doubts, List<TableEdit> edits) {
    Stream<Long> edited =
        edits.stream()
            .flatMap(
                edit ->
                    edit instanceof TableEdit.Cell cell && cell.table().equals(table.role())
                        ? Stream.of(cell.row())
                        : Stream.empty());
    Map<Long, List<String>> rows =
        table.rows(
            FIRST_ROWS,
            Stream.concat(
                    edited, doubts.stream().filter(doubt -> doubt.isIn(table)).map(Doubt::row))
                .collect(Collectors.toSet()));
    rows.replaceAll((number, cells) -> shorten(cells));
    return new Grid(
        table.role(),
        table.source(),
        table.sheet().orElse(""),
        table.headerRow().orElse(0),
        shorten(table.headers()),
        table.fields(),
        table.columns(),
        rows);
  }

  static List<String> shorten(List<String> cells) {
    return cells.stream()
        .limit(MOST_COLUMNS)
        .map(cell -> cell.length() > LONGEST_CELL ? cell.substring(0, LONGEST_CELL) + "..." : cell)
        .toList();
  }
}
