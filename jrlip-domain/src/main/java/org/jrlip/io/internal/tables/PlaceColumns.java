package org.jrlip.io.internal.tables;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jrlip.internal.field.SiteField;
import org.jrlip.internal.support.Text;
import org.jrlip.io.internal.columns.Columns;
import org.jrlip.io.internal.columns.Field;
import org.jrlip.io.internal.columns.HeaderSearch;
import org.jrlip.io.internal.columns.Role;
import org.jrlip.io.internal.problems.Message;
import org.jrlip.io.internal.problems.OptionHint;
import org.jrlip.io.internal.problems.Problems;
import org.jrlip.io.internal.rows.Row;
import org.jrlip.io.internal.rows.RowSource;
import org.jrlip.io.internal.rows.Table;

/** The columns of a table of customers, of sites, or of customers that are also the sites. */
final class PlaceColumns {
  private static final Set<Field> PLACE =
      Set.of(Field.ID, Field.NAME, Field.LATITUDE, Field.LONGITUDE, Field.X, Field.Y);

  /**
   * What a table is for.
   *
   * @param joined whether another table refers to its rows
   * @param mayCountFromZero whether an unnamed first column that begins with 0 may be the id
   */
  record Purpose(
      Role role,
      boolean listsSites,
      boolean needsPoints,
      boolean joined,
      boolean mayCountFromZero) {
    boolean listsCustomers() {
      return role == Role.CUSTOMERS;
    }
  }

  final Purpose purpose;
  final Columns columns;
  final Positions positions;
  final StockColumns stock;
  private final Set<Field> wanted = new HashSet<>(PLACE);
  private final List<String> summedHeaders;
  private final boolean headerMayBeData;

  /** Whether a data frame's numbering of the rows was taken for the ids. */
  boolean countsFromZero;

  PlaceColumns(List<? extends RowSource> readings, Purpose purpose, TableOptions options) {
    this.purpose = purpose;
    wanted.addAll(Field.OF_ADDRESSES);
    if (purpose.listsCustomers()) {
      wanted.add(Field.DEMAND);
      wanted.addAll(Field.OF_CUSTOMERS);
    }
    if (purpose.listsSites()) {
      wanted.addAll(Field.OF_SITES);
    }
    stock = new StockColumns(wanted, options);
    if (!options.currentSites() && !options.isChosen(Field.CURRENT_SITE)) {
      wanted.remove(Field.CURRENT_SITE);
    }
    HeaderSearch search = new HeaderSearch(purpose.role(), wanted, options.columns());
    Table table = search.find(readings);
    headerMayBeData =
        table.hasHeader()
            && search.score(table.header()) == 0
            && (table.shape().numberColumns().isEmpty()
                || table.shape().hasAnyNumber(table.header()));
    wanted.removeIf(
        field ->
            field.isSuppliedBy(options.supplied())
                || (field.equals(Field.DEMAND) && options.gives(Role.DEMAND)));
    summedHeaders = purpose.listsSites() ? options.summedHeaders() : List.of();
    columns = new Columns(table, purpose.role(), wanted, summedHeaders, options.columns());
    if (!purpose.listsCustomers() || !purpose.listsSites()) {
      columns.shareFields();
    }
    positions = new Positions(columns, purpose.needsPoints(), options.columns().choices());
    Stream.concat(
            Stream.of(Field.DEMAND),
            Stream.of(SiteField.values()).filter(SiteField::isMandatory).map(Field::of))
        .filter(wanted::contains)
        .forEach(columns::matchNearName);
    // A table that reads by English names alone keeps its ids, by which saved plans know its rows.
    if (columns.usesNearNames() || options.gives(Role.DEMAND)) {
      columns.matchTranslatedId(purpose.joined());
    }
    wanted.stream().filter(Field::isOptional).sorted().forEach(columns::matchTranslation);
    columns.matchTranslatedName();
    firstFreeColumn().ifPresent(this::takeAsLabel);
  }

  /** For a table that is no matrix of distances. */
  void findAddresses(TableOptions options) {
    positions.findAddresses(options);
    if (!positions.areAddresses()) {
      return;
    }
    // Two customers may share a postcode, so it is their id only where rows are found by it.
    if (columns.has(Field.POSTCODE)
        && columns.has(Field.ID)
        && columns.of(Field.ID) == columns.of(Field.POSTCODE)
        && !columns.isChosen(Field.ID)
        && !purpose.joined()
        && !options.sumRepeats()) {
      columns.release(Field.ID);
    }
    if (columns.isOpen(Field.NAME) && !columns.has(Field.ID)) {
      columns.assign(Field.NAME, columns.of(columns.has(Field.CITY) ? Field.CITY : Field.POSTCODE));
    }
  }

  /** The table's first column, if it holds no field, and something else in each row. */
  private Optional<Integer> firstFreeColumn() {
    List<Row> sample = columns.table.sample().stream().filter(row -> !row.isNamedTotal()).toList();
    return sample.stream()
        .flatMap(row -> row.filledColumns().boxed())
        .min(Comparator.naturalOrder())
        .filter(columns.freeColumns()::contains)
        .filter(column -> sample.stream().noneMatch(row -> row.cell(column).isEmpty()));
  }

  private void takeAsLabel(int column) {
    if (!columns.isOpen(Field.ID) || !columns.isOpen(Field.NAME)) {
      return;
    }
    boolean unnamed =
        !columns.table.hasHeader() || columns.table.header().cell(column).matches("|Unnamed: 0");
    boolean fromZero = columns.table.sample().get(0).cell(column).equals("0");
    if (unnamed && purpose.joined() && (!fromZero || purpose.mayCountFromZero())) {
      countsFromZero = fromZero;
      columns.assign(Field.ID, column);
    } else if (!columns.table.holdsNumbers(column)) {
      columns.assign(Field.NAME, column);
    }
  }

  /** Announces the columns, and reports those that are needed and missing. */
  void check(Problems problems) {
    Table table = columns.table;
    boolean lacksPoints = purpose.needsPoints() && !positions.exist();
    boolean lacksDemand = wanted.contains(Field.DEMAND) && columns.isOpen(Field.DEMAND);
    columns.announce(wanted, problems);
    positions.announce(problems);
    stock.check(columns, wanted, problems);
    summedHeaders.stream()
        .filter(header -> !columns.summed().containsKey(header))
        .forEach(
            header ->
                problems.add(
                    table.place(table.header()),
                    Message.of("there is not just one column " + Text.quote(header) + " to sum")
                        .then(". Give ", OptionHint.MAX_SUM)
                        .then(
                            " one of the headers "
                                + columns.headerList()
                                + ", or a column's number, as in #3.")));
    if (lacksPoints) {
      problems.add(
          table.place(table.header()),
          PositionHint.forTable(columns, lacksDemand, purpose.listsCustomers()));
    } else if (wanted.contains(Field.DEMAND) && !columns.has(Field.DEMAND)) {
      DemandTable.assumeOnes(columns, "each demand is 1", problems);
    }
    if (headerMayBeData) {
      columns.warn(
          "row "
              + table.header().number()
              + " was taken for the header. If it is data, put a header above it.");
    }
    if (purpose.joined() && columns.isOpen(Field.ID) && !columns.has(Field.NAME)) {
      firstFreeColumn()
          .ifPresent(
              column ->
                  columns.warn(
                      Message.of(
                              "there is no id column, so the other tables are matched with the"
                                  + " rows' numbers")
                          .then(
                              ". If the first column holds the ids, add ",
                              columns.choice(Field.ID, column))
                          .then(".")));
    }
  }
}
