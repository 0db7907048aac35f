package org.jrlip.io.internal.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jrlip.internal.support.NumberText;
import org.jrlip.io.internal.problems.Message;
import org.jrlip.io.internal.problems.Refusal;
import org.jrlip.io.internal.rows.Row;
import org.jrlip.io.internal.rows.Shape;
import org.jrlip.io.internal.rows.Table;
import org.jrlip.model.Place;

/**
 * A wide table of distances that lacks the ids of its rows, of its columns or of both. They are put
 * there, with a warning, and the table is then read as any other.
 */
final class BareMatrix {
  private BareMatrix() {}

  /**
   * For a table that is the only list of its places, whose ids are then numbers from 1. It stays as
   * it is unless its edges cannot be ids: whole numbers that all differ may well be.
   */
  static Table numbered(Table table, TableOptions options) {
    Row top = table.header();
    int first = top.filledColumns().findFirst().orElse(0);
    List<String> across = top.filledColumns().mapToObj(top::cell).toList();
    List<String> down = table.sample().stream().map(row -> row.cell(first)).toList();
    if (across.size() < 2
        || table.sample().stream()
            .anyMatch(row -> row.filledColumns().anyMatch(column -> column < first))) {
      return table;
    }
    boolean cornerIsNumber = Shape.isNumeric(top, first);
    boolean lacksTop =
        table.shape().isData(top)
            && !count(across.size() > 2 ? across.subList(1, across.size()) : across)
            && (cornerIsNumber || cannotBeIds(across.subList(1, across.size())));
    boolean square = hasZeroDiagonal(table, first, across.size());
    boolean lacksSide =
        table.holdsNumbers(first)
            && !(down.size() > 1 && count(down) && !square)
            && (cannotBeIds(down)
                || (lacksTop && cornerIsNumber)
                || areOneSeries(across)
                || square);
    if (lacksTop) {
      int corner = lacksSide ? 0 : 1;
      table =
          Table.labelled(
              IntStream.range(0, top.cells().size())
                  .mapToObj(
                      column ->
                          column < first + corner
                              ? ""
                              : Integer.toString(column - first - corner + 1))
                  .toList(),
              top,
              table.shape());
      warn(table, "the first row holds distances, so the columns are numbered from 1.", options);
    }
    if (!lacksSide) {
      return table;
    }
    boolean named = square && !lacksTop;
    warn(
        table,
        "the first column holds distances, so the rows "
            + (named ? "have the ids of the columns" : "are numbered from 1")
            + (lacksTop ? "." : ". Row " + top.number() + " is taken for the columns' ids."),
        options);
    return table.withRowIds(
        row -> (named && row < across.size()) ? across.get(row) : Integer.toString(row + 1));
  }

  /**
   * For a table with just a row for each known place of one kind and a column for each of the
   * other, in their tables' order.
   */
  static Optional<Table> inOrder(
      Shape shape, PlaceIndex sites, PlaceIndex customers, TableOptions options) {
    Table table = shape.byShape();
    Row first = shape.firstData();
    int width = first.cells().size();
    if (!Shape.isNumeric(first, 0)
        || (width != sites.places.size() && width != customers.places.size())) {
      return Optional.empty();
    }
    Table underFirst = table.hasHeader() ? table : Table.below(first, shape);
    List<Table> fitting = new ArrayList<>();
    for (boolean rowsAreSites : options.rowsAreSites().map(List::of).orElse(List.of(true, false))) {
      PlaceIndex down = rowsAreSites ? sites : customers;
      PlaceIndex across = rowsAreSites ? customers : sites;
      if (width == across.places.size()) {
        Stream.of(
                underFirst,
                Table.labelled(across.places.stream().map(Place::id).toList(), first, shape))
            .filter(
                reading ->
                    (reading.hasHeader() || !table.hasHeader())
                        && across.matches(reading.header().cells()) == width
                        && lacksIdsOf(down, reading))
            .findFirst()
            .ifPresent(
                reading -> fitting.add(reading.withRowIds(row -> down.places.get(row).id())));
      }
    }
    if (fitting.size() > 1 && !fitting.get(0).header().equals(fitting.get(1).header())) {
      throw new Refusal(
          shape.source.place(),
          WideDistances.askForRows(
              Message.of("the distances have no ids, and there are as many sites as customers")));
    }
    fitting.stream()
        .findFirst()
        .ifPresent(
            found ->
                warn(
                    found,
                    (found.hasHeader() ? "the rows" : "the rows and the columns")
                        + " have no ids, so they are taken in the order of the places' own tables.",
                    options));
    return fitting.stream().findFirst();
  }

  /** Whether the table has a row for each place, and its first column does not name them. */
  private static boolean lacksIdsOf(PlaceIndex places, Table table) {
    List<String> side = new ArrayList<>();
    table
        .source()
        .read(
            row ->
                row.number() <= Math.max(table.header().number(), table.units().number())
                    || side.add(row.cell(0)));
    return side.size() == places.places.size() && places.matches(side) < side.size();
  }

  /** Whether each is a number, and one more than the last. */
  static boolean count(List<String> ids) {
    return IntStream.range(1, ids.size())
        .allMatch(
            i ->
                NumberText.of(ids.get(i)).withPoint()
                    == NumberText.of(ids.get(i - 1)).withPoint() + 1);
  }

  private static boolean cannotBeIds(List<String> cells) {
    return Set.copyOf(cells).size() < cells.size()
        || cells.stream().anyMatch(cell -> cell.matches("\\d*[.,]\\d*[1-9]\\d*"));
  }

  /** As in 0, 1, 2 and in S1, S2, S3, where the corner is one of the columns' ids. */
  private static boolean areOneSeries(List<String> labels) {
    return labels.stream().map(label -> label.replaceAll("\\d+", "0")).distinct().count() == 1
        && count(labels.stream().map(label -> label.replaceAll("\\D", "")).toList());
  }

  /** Each place is at 0 from itself, in the column of the same position as its row. */
  private static boolean hasZeroDiagonal(Table table, int first, int width) {
    List<Row> rows = table.sample();
    return rows.size() > 1
        && rows.size() <= width
        && IntStream.range(0, rows.size())
            .allMatch(i -> NumberText.of(rows.get(i).cell(first + i)).withPoint() == 0);
  }

  private static void warn(Table table, String doubt, TableOptions options) {
    options.warn(table.source().place(), Message.of(doubt));
  }
}
