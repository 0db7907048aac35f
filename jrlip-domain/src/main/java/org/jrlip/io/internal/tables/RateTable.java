package org.jrlip.io.internal.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jrlip.io.internal.columns.Columns;
import org.jrlip.io.internal.columns.Field;
import org.jrlip.io.internal.columns.Headers;
import org.jrlip.io.internal.columns.Role;
import org.jrlip.io.internal.problems.Problems;
import org.jrlip.io.internal.rows.RowSource;
import org.jrlip.model.Instance;
import org.jrlip.model.RateBand;

/** A rate card: a band in each row, from the shortest to the longest. */
final class RateTable {
  private static final Set<Field> FIELDS =
      Set.of(Field.UP_TO, Field.PER_UNIT, Field.PER_UNIT_DISTANCE);
  private static final Pattern LENGTH = Pattern.compile("\\b(km|mi|miles?|kilomet\\w+)\\b");

  final Columns columns;
  private final CostTable table;

  RateTable(List<? extends RowSource> readings, TableOptions options) {
    table = new CostTable(readings, Role.RATES, FIELDS, options);
    columns = table.columns;
    // In "per unit km" the length is no mere unit.
    if (!columns.isChosen(Field.PER_UNIT)
        && columns.isOpen(Field.PER_UNIT_DISTANCE)
        && LENGTH.matcher(Headers.spaced(columns.header(Field.PER_UNIT))).find()) {
      columns.assign(Field.PER_UNIT_DISTANCE, columns.of(Field.PER_UNIT));
      columns.release(Field.PER_UNIT);
    }
  }

  static boolean mayBeIn(RowSource sheet, TableOptions options) {
    return new RateTable(List.of(sheet), options).columns.has(Field.UP_TO);
  }

  void readInto(Instance.Builder builder, Problems problems) {
    boolean ends = columns.has(Field.UP_TO);
    table.announce(
        ends && (columns.has(Field.PER_UNIT) || columns.has(Field.PER_UNIT_DISTANCE)),
        ends ? "column per_unit or per_unit_distance" : "column up_to",
        ends ? Field.PER_UNIT : Field.UP_TO,
        problems);
    List<RateBand> bands = new ArrayList<>();
    table.read(
        problems,
        row -> {
          if (columns.cell(row, Field.PER_UNIT).isEmpty()
              && columns.cell(row, Field.PER_UNIT_DISTANCE).isEmpty()) {
            throw new IllegalArgumentException(
                "the band has no cost. Enter one, which may be 0, or delete the row.");
          }
          bands.add(
              RateBand.of(
                  table.amount(row, Field.UP_TO, Double.POSITIVE_INFINITY, problems),
                  table.amount(row, Field.PER_UNIT, 0, problems),
                  table.amount(row, Field.PER_UNIT_DISTANCE, 0, problems)));
        });
    problems.require(columns.table.source().place(), () -> builder.rateBands(bands));
  }
}
