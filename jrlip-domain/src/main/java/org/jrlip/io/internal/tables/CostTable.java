package org.jrlip.io.internal.tables;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jrlip.internal.support.NumberText;
import org.jrlip.internal.support.Text;
import org.jrlip.io.internal.columns.Columns;
import org.jrlip.io.internal.columns.Field;
import org.jrlip.io.internal.columns.HeaderSearch;
import org.jrlip.io.internal.columns.Role;
import org.jrlip.io.internal.numbers.Numbers;
import org.jrlip.io.internal.problems.Message;
import org.jrlip.io.internal.problems.OptionHint;
import org.jrlip.io.internal.problems.Problems;
import org.jrlip.io.internal.rows.Row;
import org.jrlip.io.internal.rows.RowSource;
import org.jrlip.io.internal.rows.Table;

/** A small table of costs, in which a cell may be empty. */
final class CostTable {
  final Columns columns;
  final Numbers numbers;
  private final Set<Field> fields;

  CostTable(
      List<? extends RowSource> readings, Role role, Set<Field> fields, TableOptions options) {
    this.fields = fields;
    columns =
        new Columns(
            new HeaderSearch(role, fields, options.columns()).find(readings),
            role,
            fields,
            options.columns());
    numbers =
        new Numbers(
            columns.table,
            options.decimalMark(),
            columns.table::holdsNumbers,
            columns.holding(Stream.of(Field.LATITUDE, Field.LONGITUDE)));
  }

  /**
   * Tells what was taken for what, and hands over each row. None is skipped, since every cost would
   * change.
   */
  void read(Problems problems, Consumer<Row> reader) {
    Table table = columns.table;
    int[] rows = {0};
    table.forEachRow(
        problems,
        row -> {
          rows[0]++;
          problems.check(() -> table.place(row), () -> reader.accept(row));
        },
        row -> {},
        row -> {});
    problems.throwIfAny();
    if (rows[0] == 0) {
      throw problems.fatal(
          table.source().place(), "there are no rows below the header. List at least one.");
    }
    columns.note(": " + Text.count(rows[0], "row"));
  }

  /** Tells which column is which, and ends the reading unless the table is {@code complete}. */
  void announce(boolean complete, String lacking, Field example, Problems problems) {
    columns.announce(fields, problems);
    if (!complete) {
      problems.add(
          columns.table.place(columns.table.header()),
          Message.of("there is no " + lacking + " among " + columns.headerList())
              .then(
                  ". Rename one, or say which it is, as in ",
                  OptionHint.COLUMN.with(example + "=HEADER"))
              .then("."));
    }
    problems.throwIfAny();
  }

  /** Whether the row's label makes it a total, of which the user is then warned. */
  boolean skipsAsTotal(Row row, Field label) {
    boolean total = Row.isTotal(columns.cell(row, label));
    if (total) {
      columns.warn("row " + row.number() + " is a total, and was left out.");
    }
    return total;
  }

  /** An amount of 0 or more. A faulty one is reported. */
  double amount(Row row, Field field, double ifEmpty, Problems problems) {
    double[] value = {ifEmpty};
    if (columns.has(field)
        && !(Double.isInfinite(ifEmpty)
            && SiteCells.isUnlimited(columns.cell(row, field))
            && !row.lacksValue(columns.of(field)))
        && (!columns.cell(row, field).isEmpty() || row.lacksValue(columns.of(field)))) {
      problems.check(
          () -> columns.table.place(row, columns.of(field)),
          () -> {
            double read =
                field.equals(Field.SHARE) ? share(row) : numbers.read(row, columns.of(field));
            value[0] = Numbers.checkAmount(field.toString(), read);
          });
    }
    return value[0];
  }

  /** A cell that a workbook shows as a percentage holds the fraction itself. */
  private double share(Row row) {
    int column = columns.of(Field.SHARE);
    String cell = row.cell(column);
    boolean percent = cell.endsWith("%") && !row.exact().get(column);
    double share =
        percent
            ? NumberText.of(cell.replace("%", "").replace(',', '.').strip()).withPoint() / 100
            : numbers.read(row, column);
    if (!(share >= 0 && share <= 1)) {
      throw new IllegalArgumentException(
          Text.quote(cell) + " is no share from 0 to 1. Write it as in 0.4 or 40%.");
    }
    return share;
  }
}
