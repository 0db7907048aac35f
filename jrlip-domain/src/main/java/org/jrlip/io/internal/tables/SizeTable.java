package org.jrlip.io.internal.tables;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jrlip.internal.field.SiteField;
import org.jrlip.internal.support.Text;
import org.jrlip.io.internal.columns.Columns;
import org.jrlip.io.internal.columns.Field;
import org.jrlip.io.internal.columns.Role;
import org.jrlip.io.internal.problems.Problems;
import org.jrlip.io.internal.rows.Row;
import org.jrlip.io.internal.rows.RowSource;
import org.jrlip.model.Instance;
import org.jrlip.model.Site;
import org.jrlip.model.SiteSize;

/** The sizes, one in each row. A row is for every site, unless it names one. */
final class SizeTable {
  private static final Field FIXED_COST = Field.of(SiteField.FIXED_COST);
  private static final Field CAPACITY = Field.of(SiteField.CAPACITY);
  private static final Field HANDLING_COST = Field.of(SiteField.HANDLING_COST);
  private static final Set<Field> FIELDS =
      Set.of(Field.SIZE, Field.SITE, FIXED_COST, CAPACITY, HANDLING_COST);

  /** In place of a site's position. */
  private static final int EVERY_SITE = -1;

  final Columns columns;
  private final CostTable table;

  /** By a site's position, and then by name. */
  private final Map<Integer, Map<String, SiteSize>> sizes = new HashMap<>();

  SizeTable(List<? extends RowSource> readings, TableOptions options) {
    table = new CostTable(readings, Role.SIZES, FIELDS, options);
    columns = table.columns;
    columns.shareFields();
    Stream.of(FIXED_COST, CAPACITY).forEach(columns::matchNearName);
    columns.matchTranslation(HANDLING_COST);
    List<Integer> texts =
        columns.freeColumns().stream()
            .filter(column -> !columns.table.holdsNumbers(column))
            .toList();
    if (columns.isOpen(Field.SIZE) && texts.size() == 1) {
      columns.assign(Field.SIZE, texts.get(0));
    }
  }

  static boolean mayBeIn(RowSource sheet, TableOptions options) {
    return new SizeTable(List.of(sheet), options).columns.has(FIXED_COST);
  }

  void readInto(Instance.Builder builder, Set<String> leftOut, Problems problems) {
    boolean named = columns.has(Field.SIZE);
    table.announce(
        named && (columns.has(FIXED_COST) || columns.isChosen(FIXED_COST)),
        named ? "column fixed_cost" : "column size",
        named ? FIXED_COST : Field.SIZE,
        problems);
    List<Site> sites = Builders.sitesOf(builder);
    PlaceIndex index = new PlaceIndex("site", sites, leftOut);
    table.read(problems, row -> readRow(row, index, problems));
    List<String> without = new ArrayList<>();
    problems.require(
        columns.table.source().place(),
        () ->
            builder.changeSites(
                site -> {
                  // A site's own row takes the place of everybody's row of that name.
                  Map<String, SiteSize> own =
                      new LinkedHashMap<>(sizes.getOrDefault(EVERY_SITE, Map.of()));
                  own.putAll(sizes.getOrDefault(index.find(site.id()), Map.of()));
                  if (own.isEmpty() && site.sizes().isEmpty()) {
                    without.add(site.label());
                  }
                  return site.toBuilder()
                      .sizes(own.isEmpty() ? site.sizes() : List.copyOf(own.values()));
                }));
    if (!without.isEmpty()) {
      columns.warn(
          "these sites have no row, and so only their own costs and capacity: "
              + Text.list(without)
              + ".");
    }
  }

  private void readRow(Row row, PlaceIndex index, Problems problems) {
    row.requireValue(columns.of(Field.SIZE));
    if (table.skipsAsTotal(row, Field.SIZE)) {
      return;
    }
    if (columns.has(FIXED_COST)
        && columns.cell(row, FIXED_COST).isEmpty()
        && !row.lacksValue(columns.of(FIXED_COST))) {
      problems.add(
          columns.table.place(row, columns.of(FIXED_COST)),
          "the size has no fixed cost. Enter one, which may be 0, or delete the row.");
    }
    SiteSize size =
        SiteSize.named(columns.cell(row, Field.SIZE))
            .withFixedCost(table.amount(row, FIXED_COST, 0, problems))
            .withCapacity(table.amount(row, CAPACITY, Double.POSITIVE_INFINITY, problems))
            .withHandlingCost(table.amount(row, HANDLING_COST, 0, problems));
    boolean forAll =
        columns.cell(row, Field.SITE).isEmpty()
            && !(columns.has(Field.SITE) && row.lacksValue(columns.of(Field.SITE)));
    int site =
        forAll ? EVERY_SITE : index.find(columns.table, row, columns.of(Field.SITE), problems);
    if ((forAll || site >= 0)
        && sizes.computeIfAbsent(site, any -> new LinkedHashMap<>()).put(size.name(), size)
            != null) {
      throw new IllegalArgumentException(
          "the size "
              + Text.quote(size.name())
              + " is repeated. Give each its own name, or say in a column site whose it is.");
    }
  }
}
