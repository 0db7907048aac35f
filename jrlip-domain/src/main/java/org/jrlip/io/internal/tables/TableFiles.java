package org.jrlip.io.internal.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jrlip.internal.support.Text;
import org.jrlip.io.internal.columns.Field;
import org.jrlip.io.internal.columns.HeaderSearch;
import org.jrlip.io.internal.columns.Role;
import org.jrlip.io.internal.problems.Message;
import org.jrlip.io.internal.problems.OptionHint;
import org.jrlip.io.internal.problems.Refusal;
import org.jrlip.io.internal.rows.Block;
import org.jrlip.io.internal.rows.CellRange;
import org.jrlip.io.internal.rows.DelimitedSource;
import org.jrlip.io.internal.rows.Row;
import org.jrlip.io.internal.rows.RowSource;
import org.jrlip.io.internal.source.InputFile;
import org.jrlip.io.internal.source.Source;
import org.jrlip.io.internal.workbook.SheetSource;
import org.jrlip.io.internal.workbook.WorkbookFile;

/** Finds each table among the files and their sheets. */
final class TableFiles {
  /** The possible readings of each table; none if it is not given. */
  final List<? extends RowSource> customers;

  final List<? extends RowSource> sites;
  final List<? extends RowSource> distances;
  final List<? extends RowSource> demand;
  final List<? extends RowSource> rates;
  final List<? extends RowSource> suppliers;
  final List<? extends RowSource> sizes;
  private final InputFile input;
  private final TableOptions options;
  private final List<SheetSource> ownSheets;
  private final List<SheetSource> unusedSheets;

  TableFiles(InputFile input, TableOptions options) {
    this.input = input;
    this.options = options;
    ownSheets = sheetsOf(input);
    unusedSheets = visible(ownSheets);
    Optional<RowSource> chosen =
        input
            .source()
            .sheet()
            .or(() -> Optional.ofNullable(options.sheet()).filter(name -> input.isWorkbook()))
            .map(name -> named(input, ownSheets, name));
    chosen.ifPresent(this::markUsed);

    sites = options.edited(Role.SITES, find(Role.SITES));
    distances = options.edited(Role.DISTANCES, find(Role.DISTANCES));
    demand = options.edited(Role.DEMAND, find(Role.DEMAND));
    rates = findCosts(Role.RATES, sheet -> RateTable.mayBeIn(sheet, options));
    suppliers =
        findCosts(
            Role.SUPPLIERS,
            sheet ->
                !options.isSupplied(OptionHint.SUPPLIER)
                    && SupplierTable.mayBeIn(sheet, options)
                    && (chosen.isPresent() || !mayBeTheCustomers(sheet)));
    sizes = findCosts(Role.SIZES, sheet -> SizeTable.mayBeIn(sheet, options));
    if (!input.isWorkbook()) {
      customers =
          input.isJson() || input.isOrLibrary()
              ? List.of()
              : options.edited(Role.CUSTOMERS, DelimitedSource.readings(input));
      return;
    }
    customers =
        options.edited(
            Role.CUSTOMERS,
            chosen
                .<List<? extends RowSource>>map(List::of)
                .orElseGet(
                    () ->
                        choose(
                            input,
                            unusedSheets,
                            Role.CUSTOMERS,
                            this::looksLikeCustomers,
                            doubt ->
                                doubt
                                    .then(". Choose with ", OptionHint.SHEET.with("NAME"))
                                    .then(
                                        ", or name the sheets customers, sites and distances."))));
    warnOfUnusedSheets();
  }

  private void warnOfUnusedSheets() {
    unusedSheets.removeIf(sheet -> !sheet.hasRows());
    passOver(Role.RATES, sheet -> sheet.then(". A sheet of rates needs a column up_to."));
    passOver(Role.SIZES, sheet -> sheet.then(". A sheet of sizes needs a column fixed_cost."));
    passOver(
        Role.SUPPLIERS,
        sheet ->
            options.isSupplied(OptionHint.SUPPLIER)
                ? sheet.then(". To use it, leave out ", OptionHint.SUPPLIER).then(".")
                : sheet
                    .then(
                        ". A sheet of suppliers needs their coordinates, or their towns and ",
                        OptionHint.INBOUND_RATE)
                    .then("."));
    if (!unusedSheets.isEmpty()) {
      options.warn(
          input.place(),
          ignored(unusedSheets)
              .then(
                  ". Sites and distances are read from sheets of those names, or as in ",
                  OptionHint.SITES.withQuoted(input.place() + "#" + unusedSheets.get(0).name()))
              .then("."));
    }
  }

  /** Warns of a sheet that has the role's name and was not read, with what it lacks. */
  private void passOver(Role role, UnaryOperator<Message> advice) {
    List<SheetSource> named =
        unusedSheets.stream().filter(sheet -> role.isSheetName(sheet.name())).toList();
    if (unusedSheets.removeAll(named)) {
      options.warn(input.place(), advice.apply(ignored(named)));
    }
  }

  /** Where goods are collected, the places to be served are called suppliers. */
  private boolean mayBeTheCustomers(SheetSource sheet) {
    return !isUnused(Role.CUSTOMERS)
        && (looksLikeCustomers(sheet)
            || unusedSheets.stream().filter(SheetSource::hasRows).count() == 1);
  }

  private boolean isUnused(Role role) {
    return unusedSheets.stream().anyMatch(sheet -> role.isSheetName(sheet.name()));
  }

  /** A sheet of that name may hold something else, and then stays among the ignored ones. */
  private List<? extends RowSource> findCosts(Role role, Predicate<SheetSource> suits) {
    return options.edited(
        role,
        options.gives(role)
            ? find(role)
            : take(
                unusedSheets,
                sheet -> role.isSheetName(sheet.name()) && sheet.hasRows() && suits.test(sheet)));
  }

  private List<? extends RowSource> find(Role role) {
    Source source = options.sources().get(role);
    // A sheet named "demand" may well be the customers.
    List<SheetSource> named =
        role == Role.DEMAND
            ? List.of()
            : take(unusedSheets, sheet -> role.isSheetName(sheet.name()));
    if (source == null) {
      return named;
    }
    boolean own = source.isSameFileAs(input.source());
    InputFile file = options.open(source);
    List<? extends RowSource> chosen =
        in(file, own && input.isWorkbook() ? ownSheets : sheetsOf(file), role);
    chosen.forEach(this::markUsed);
    return chosen;
  }

  /** A table whose sheet no other table needs to know of. */
  static List<? extends RowSource> ofItsOwn(InputFile file, Role role) {
    return in(file, sheetsOf(file), role);
  }

  private static List<? extends RowSource> in(InputFile file, List<SheetSource> sheets, Role role) {
    if (!file.isWorkbook()) {
      return DelimitedSource.readings(file);
    }
    return file.source()
        .sheet()
        .<List<? extends RowSource>>map(name -> List.of(named(file, sheets, name)))
        .orElseGet(
            () ->
                choose(
                    file,
                    visible(sheets),
                    role,
                    any -> false,
                    doubt ->
                        doubt
                            .then(
                                ". Choose one, as in ",
                                OptionHint.named(role.toString())
                                    .withQuoted(file.place() + "#SHEET"))
                            .then(".")));
  }

  private void markUsed(RowSource table) {
    unusedSheets.remove(table instanceof Block block ? block.sheet() : table);
  }

  private static List<SheetSource> sheetsOf(InputFile file) {
    return file.isWorkbook() ? WorkbookFile.sheetsOf(file) : List.of();
  }

  private static List<SheetSource> visible(List<SheetSource> sheets) {
    return sheets.stream()
        .filter(SheetSource::isVisible)
        .collect(Collectors.toCollection(ArrayList::new));
  }

  /**
   * A sheet, or a block of its cells as in {@code Lanes!A2:C40}. A sheet that really has that name
   * wins.
   */
  private static RowSource named(InputFile file, List<SheetSource> sheets, String name) {
    int mark = name.lastIndexOf('!');
    if (mark < 0 || sheets.stream().anyMatch(sheet -> isNamed(sheet, name))) {
      return sheet(file, sheets, name);
    }
    String cells = name.substring(mark + 1);
    return new Block(
        sheet(file, sheets, name.substring(0, mark).replaceFirst("^'(.*)'$", "$1")),
        CellRange.parse(cells)
            .filter(range -> cells.contains(":"))
            .orElseThrow(
                () ->
                    new Refusal(
                        file.place(),
                        Text.quote(cells)
                            + " is no range of cells. Write its first and last cell, as in"
                            + " A2:C40.")));
  }

  private static SheetSource sheet(InputFile file, List<SheetSource> sheets, String name) {
    return sheets.stream()
        .filter(sheet -> isNamed(sheet, name))
        .findFirst()
        .orElseThrow(
            () ->
                new Refusal(
                    file.place(),
                    "there is no sheet "
                        + Text.quote(name)
                        + ". Name one of "
                        + names(sheets)
                        + "."));
  }

  private static boolean isNamed(SheetSource sheet, String name) {
    return Row.trim(sheet.name()).equalsIgnoreCase(Row.trim(name));
  }

  private static List<SheetSource> choose(
      InputFile file,
      List<SheetSource> sheets,
      Role role,
      Predicate<SheetSource> isLikely,
      UnaryOperator<Message> advice) {
    List<SheetSource> named = take(sheets, sheet -> role.isSheetName(sheet.name()));
    if (!named.isEmpty()) {
      return named;
    }
    List<SheetSource> filled = sheets.stream().filter(SheetSource::hasRows).toList();
    if (filled.size() > 1) {
      List<SheetSource> likely = filled.stream().filter(isLikely).toList();
      filled = likely.isEmpty() ? filled : likely;
    }
    if (filled.size() != 1) {
      throw new Refusal(
          file.place(),
          filled.isEmpty()
              ? Message.of("no visible sheet holds the " + role + ". Add one of that name.")
              : advice.apply(
                  Message.of("the sheets " + names(filled) + " could each hold the " + role)));
    }
    sheets.removeAll(filled);
    return filled;
  }

  private boolean looksLikeCustomers(SheetSource sheet) {
    HeaderSearch search = new HeaderSearch(Role.CUSTOMERS, Set.of(Field.DEMAND), options.columns());
    Row header = search.find(List.of(sheet)).header();
    return header.cells().size() > 1 && search.score(header) > 0;
  }

  private static List<SheetSource> take(List<SheetSource> sheets, Predicate<SheetSource> isWanted) {
    List<SheetSource> found =
        sheets.stream().filter(sheet -> isWanted.test(sheet) && sheet.hasRows()).toList();
    if (found.size() > 1) {
      throw new Refusal(
          found.get(0).file().place(),
          "the sheets "
              + names(found)
              + " have names of the same meaning. Rename or hide all but one.");
    }
    sheets.removeAll(found);
    return found;
  }

  private static String names(List<SheetSource> sheets) {
    return Text.list(sheets.stream().map(sheet -> Text.quote(sheet.name())).toList());
  }

  private static Message ignored(List<SheetSource> sheets) {
    return Message.of("ignored the sheets " + names(sheets));
  }
}
