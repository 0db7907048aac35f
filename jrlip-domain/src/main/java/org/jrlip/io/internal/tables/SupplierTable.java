package org.jrlip.io.internal.tables;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jrlip.internal.field.SiteField;
import org.jrlip.internal.places.RowPlaces;
import org.jrlip.io.internal.columns.Columns;
import org.jrlip.io.internal.columns.Field;
import org.jrlip.io.internal.columns.Headers;
import org.jrlip.io.internal.columns.Role;
import org.jrlip.io.internal.problems.OptionHint;
import org.jrlip.io.internal.problems.Problems;
import org.jrlip.io.internal.rows.RowSource;
import org.jrlip.model.Instance;
import org.jrlip.model.Plant;

/** The suppliers, one in each row. */
final class SupplierTable {
  private static final Field CAPACITY = Field.of(SiteField.CAPACITY);
  private static final Set<Field> FIELDS =
      Stream.of(
              Positions.FIELDS,
              Field.OF_ADDRESSES,
              List.of(Field.ID, Field.NAME, Field.UNIT_COST, Field.SHARE, CAPACITY))
          .flatMap(List::stream)
          .collect(Collectors.toSet());

  final Columns columns;
  private final CostTable table;
  private final Positions positions;

  SupplierTable(List<? extends RowSource> readings, TableOptions options) {
    table = new CostTable(readings, Role.SUPPLIERS, FIELDS, options);
    columns = table.columns;
    positions = new Positions(columns, true, options.columns().choices());
    positions.findAddresses(options);
    if (columns.isOpen(Field.ID)) {
      Stream.concat(
              columns.holding(Stream.of(Field.NAME)).stream(),
              Stream.concat(
                  columns.freeColumns().stream()
                      .filter(column -> !columns.table.holdsNumbers(column)),
                  columns.holding(Stream.of(Field.CITY)).stream()))
          .findFirst()
          .ifPresent(column -> columns.assign(Field.ID, column));
    }
    // A supplier has no name beside its id.
    columns.release(Field.NAME);
    if (columns.isOpen(CAPACITY)) {
      columns.freeColumns().stream()
          .filter(
              column ->
                  columns.table.holdsNumbers(column)
                      && Headers.english(columns.table.header().cell(column)).contains("capacity"))
          .findFirst()
          .ifPresent(column -> columns.assign(CAPACITY, column));
    }
  }

  /** Without an inbound rate, a list of firms with their towns says nothing of the costs. */
  static boolean mayBeIn(RowSource sheet, TableOptions options) {
    Positions positions = new SupplierTable(List.of(sheet), options).positions;
    return positions.exist()
        && (!positions.areAddresses() || options.isSupplied(OptionHint.INBOUND_RATE));
  }

  void readInto(Instance.Builder builder, Problems problems) {
    table.announce(
        positions.exist(),
        "column city, nor latitude and longitude, nor x and y,",
        Field.LATITUDE,
        problems);
    positions.announce(problems);
    List<Plant> plants = new ArrayList<>();
    table.read(
        problems,
        row -> {
          if (table.skipsAsTotal(row, Field.ID)) {
            return;
          }
          Plant plant =
              Plant.at(
                      columns.has(Field.ID)
                          ? columns.cell(row, Field.ID)
                          : Integer.toString(plants.size() + 1),
                      requireNonNull(positions.of(row, table.numbers, problems)))
                  .withUnitCost(table.amount(row, Field.UNIT_COST, 0, problems))
                  .withStatedCapacity(
                      table.amount(row, CAPACITY, Double.POSITIVE_INFINITY, problems));
          columns.places.spots.put(row.number(), new RowPlaces.Spot(plant.id(), plant.point(), 0));
          double share = table.amount(row, Field.SHARE, Double.NaN, problems);
          plants.add(Double.isNaN(share) ? plant : plant.withShare(share));
        });
    positions.tellOfAddresses();
    problems.require(columns.table.source().place(), () -> builder.suppliers(plants));
  }
}
