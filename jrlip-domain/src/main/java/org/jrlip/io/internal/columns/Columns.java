package org.jrlip.io.internal.columns;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jrlip.internal.field.SiteField;
import org.jrlip.internal.places.RowPlaces;
import org.jrlip.internal.support.Text;
import org.jrlip.io.internal.problems.Message;
import org.jrlip.io.internal.problems.OptionHint;
import org.jrlip.io.internal.problems.Problems;
import org.jrlip.io.internal.rows.Row;
import org.jrlip.io.internal.rows.Table;
import org.jrlip.io.problem.Remedy;

/** Which column of a table holds which field. */
public final class Columns {
  private static final int LISTED_COLUMNS = 40;

  public final Table table;
  public final RowPlaces places = new RowPlaces();
  final Role role;
  final ColumnOptions options;
  final List<Spelling> spellings;
  final Map<Field, Integer> columnOf = new TreeMap<>();

  /** The fields on which the user has spoken. */
  final Set<Field> settled = new HashSet<>();

  final Set<Field> nearlyNamed = new TreeSet<>();

  /** By field: the columns that could each hold it. */
  final Map<Field, List<Integer>> rivalries = new TreeMap<>();

  /** By header: the columns that the user sums. One is a field too only if it has that name. */
  final Map<String, Integer> summed = new LinkedHashMap<>();

  private boolean sharesFields;
  private final List<ColumnChoice> honoured = new ArrayList<>();

  /** Matches a table's header with the fields wanted: the user's choices first, then by name. */
  public Columns(Table table, Role role, Set<Field> wanted, ColumnOptions options) {
    this(table, role, wanted, List.of(), options);
  }

  /**
   * The same, beside columns that are summed. A header that names no column, or several, gets none.
   */
  public Columns(
      Table table,
      Role role,
      Set<Field> wanted,
      List<String> summedHeaders,
      ColumnOptions options) {
    this.table = table.filteredBy(options.filters());
    this.role = role;
    this.options = options;
    spellings =
        IntStream.range(0, Math.min(HeaderSearch.MAX_COLUMNS, table.header().cells().size()))
            .mapToObj(table::heading)
            .map(Spelling::new)
            .toList();
    for (String header : summedHeaders) {
      List<Integer> named = ColumnChoice.columnsNamed(header, table.header());
      if (named.size() == 1 && named.get(0) < spellings.size()) {
        summed.put(header, named.get(0));
      }
    }
    options.choices().stream()
        .filter(choice -> choice.appliesTo(role, wanted))
        .forEach(this::choose);
    boolean planarChosen = has(Field.X) || has(Field.Y);
    for (Field field : new TreeSet<>(wanted)) {
      boolean superseded =
          (planarChosen && List.of(Field.LATITUDE, Field.LONGITUDE).contains(field))
              || (has(Field.LATITUDE)
                  && has(Field.LONGITUDE)
                  && List.of(Field.X, Field.Y).contains(field));
      if (!superseded) {
        match(field, column -> field.rank(spellings.get(column), role));
        questionSynonym(field);
      }
    }
  }

  private void choose(ColumnChoice choice) {
    List<Integer> columns = choice.columnsIn(table.header());
    if (columns.size() > 1) {
      rivalries.put(choice.field(), columns);
    } else if (columns.size() == 1) {
      columnOf.put(choice.field(), columns.get(0));
    } else if (!choice.header().isEmpty()) {
      return;
    }
    settled.add(choice.field());
    honoured.add(choice);
  }

  /** Gives an open field the free column of the best rank, and says whether there was one. */
  private boolean match(Field field, IntUnaryOperator rank) {
    if (!isOpen(field)) {
      return false;
    }
    Stream<Integer> namedSums =
        summed.values().stream()
            .distinct()
            .filter(
                column ->
                    !columnOf.containsValue(column)
                        && field.isNamedBy(spellings.get(column), role));
    TreeMap<Integer, List<Integer>> byRank =
        Stream.concat(freeColumns().stream(), namedSums)
            .filter(
                column ->
                    rank.applyAsInt(column) != Field.NO_MATCH && misfit(field, column).isEmpty())
            .collect(Collectors.groupingBy(rank::applyAsInt, TreeMap::new, Collectors.toList()));

    if (byRank.isEmpty()) {
      return false;
    }
    List<Integer> best = byRank.firstEntry().getValue();
    columnOf.put(field, best.get(0));
    if (best.size() > 1 && !field.equals(Field.NAME)) {
      rivalries.put(field, best);
    }
    return true;
  }

  /** Gives a field that is needed the column of numbers whose header comes near its name. */
  public void matchNearName(Field field) {
    if (match(field, column -> nearRank(field, column))) {
      nearlyNamed.add(field);
      questionSynonym(field);
    }
  }

  public boolean hasNearName(Field field) {
    return has(field)
        || freeColumns().stream().anyMatch(column -> nearRank(field, column) != Field.NO_MATCH);
  }

  private int nearRank(Field field, int column) {
    int rank = NearNames.rank(field, spellings.get(column), role);
    return rank == NearNames.TRANSLATED || (rank != Field.NO_MATCH && table.holdsNumbers(column))
        ? rank
        : Field.NO_MATCH;
  }

  /** What a column that has a field's words holds instead, if its header or its values show it. */
  Optional<String> misfit(Field field, int column) {
    Spelling header = spellings.get(column);
    if (!field.isQuantity()) {
      return Optional.empty();
    }
    if (header.spaced.matches(".+ (units?|uom)") && !table.holdsNumbers(column)) {
      return Optional.of("the name of a unit");
    }
    return Mismatch.of(field, header, role)
        .or(() -> field.isNamedBy(header, role) ? Optional.empty() : Unsupported.askedBy(header))
        .or(
            () ->
                Optional.of("a yes or no")
                    .filter(
                        flag ->
                            !field.isNamedBy(header, role)
                                && !(field.equals(Field.DEMAND)
                                    && NearNames.names(field, header, role))
                                && values(column).isFlag()));
  }

  public boolean mayBe(Field field, int column) {
    return misfit(field, column).isEmpty();
  }

  /** The free columns that could hold a field too. */
  List<Integer> plausible(Field field) {
    return freeColumns().stream()
        .filter(
            column ->
                nearRank(field, column) != Field.NO_MATCH
                    && table.holdsNumbers(column)
                    && misfit(field, column).isEmpty())
        .toList();
  }

  /** Whether a field's column was taken on less than its name. */
  boolean isGuess(Field field) {
    return has(field)
        && field.isQuantity()
        && !isChosen(field)
        && !field.isNamedBy(spellings.get(of(field)), role);
  }

  /**
   * Asks which is meant, where a guess at a site's cost has a rival. Beside a guessed demand there
   * are often many figures, so those get a warning.
   */
  private void questionSynonym(Field field) {
    if (isGuess(field)
        && field.siteField().filter(SiteField::isMandatory).isPresent()
        && !rivalries.containsKey(field)
        && !plausible(field).isEmpty()) {
      rivalries.put(
          field, Stream.concat(Stream.of(of(field)), plausible(field).stream()).sorted().toList());
    }
  }

  public ColumnValues values(int column) {
    return new ColumnValues(table, column, spellings.get(column));
  }

  /**
   * The option that gives a field the first of these columns that suits it, or else asks for its
   * header.
   */
  public Remedy suggestion(Field field, List<Integer> columns) {
    return columns.stream()
        .filter(column -> values(column).suit(field) && misfit(field, column).isEmpty())
        .findFirst()
        .map(column -> choice(field, column))
        .orElse(OptionHint.COLUMN.with(field + "=HEADER"));
  }

  /** Gives a field the column that has its name, or a synonym, in another language. */
  public void matchTranslation(Field field) {
    matchInEnglish(field, english -> field.rank(english, role));
  }

  /**
   * A word for a place, as in "Cliente", is a name rather than an id. Only where another table
   * needs the ids does a longer header such as "id_cliente" give them: elsewhere saved plans know
   * the rows by their numbers.
   */
  public void matchTranslatedId(boolean joined) {
    matchInEnglish(
        Field.ID,
        english ->
            (english.lastWord.matches("id|code|number")
                    && (joined || Headers.words(english.text).size() == 1))
                ? Field.ID.rank(english, role)
                : Field.NO_MATCH);
  }

  /** Takes the first word for a name or a place, in another language, as the name. */
  public void matchTranslatedName() {
    matchInEnglish(
        Field.NAME,
        english ->
            Stream.of(Role.CUSTOMERS, Role.SITES)
                    .allMatch(any -> Field.NAME.rank(english, any) == Field.NO_MATCH)
                ? Field.NO_MATCH
                : 0);
  }

  private void matchInEnglish(Field field, ToIntFunction<Spelling> rank) {
    match(
        field,
        column -> {
          Spelling header = spellings.get(column);
          return header.inEnglish().spaced.equals(header.spaced)
              ? Field.NO_MATCH
              : rank.applyAsInt(header.inEnglish());
        });
  }

  /** Whether any field needed a near name. */
  public boolean usesNearNames() {
    return !nearlyNamed.isEmpty();
  }

  /** Gives a field a column for what its cells hold. */
  public void assign(Field field, int column) {
    columnOf.put(field, column);
  }

  public void release(Field field) {
    columnOf.remove(field);
  }

  /** Asks which of these columns holds the field. */
  public Message question(Field field, List<Integer> columns) {
    return Message.of(
            "the columns "
                + columns.stream().map(this::describe).collect(joining(" and "))
                + " could each be the "
                + field)
        .then(". Choose one, as in ", choice(field, columns.get(0)))
        .then(".");
  }

  private String describe(int column) {
    return table.letters(column) + " " + Text.quote(table.header().cell(column));
  }

  /** The option that gives a field this column. */
  public Remedy choice(Field field, int column) {
    String header = table.header().cell(column);
    boolean nameable =
        table.hasHeader()
            && header.matches("[^\\p{Cc}\"$`\\\\!]{1,40}")
            && table.header().cells().stream().filter(header::equalsIgnoreCase).count() == 1;
    // Every table has a column of that number, so it must be said which is meant.
    return OptionHint.COLUMN.withQuoted(
        nameable
            ? field + "=" + header
            : (sharesFields ? role + "." : "") + field + "=#" + (column + 1));
  }

  /** Says that another table has some of the same fields. */
  public void shareFields() {
    sharesFields = true;
  }

  public boolean has(Field field) {
    return columnOf.containsKey(field);
  }

  /** Whether a field has no column, and the user has not said that it has none. */
  public boolean isOpen(Field field) {
    return !has(field) && !isChosen(field);
  }

  public boolean isChosen(Field field) {
    return settled.contains(field);
  }

  public int of(Field field) {
    return requireNonNull(columnOf.get(field));
  }

  public String cell(Row row, Field field) {
    return has(field) ? row.cell(of(field)) : "";
  }

  /** The columns that hold no field. */
  public List<Integer> freeColumns() {
    return IntStream.range(0, spellings.size())
        .boxed()
        .filter(column -> !columnOf.containsValue(column) && !summed.containsValue(column))
        .toList();
  }

  /** By header: the columns that are summed. */
  public Map<String, Integer> summed() {
    return Collections.unmodifiableMap(summed);
  }

  /**
   * The free columns of numbers, but for those whose header shows a label, a date or another field.
   */
  public List<Integer> freeAmounts() {
    return freeColumns().stream()
        .filter(table::holdsNumbers)
        .filter(
            column ->
                !isRowCount(column)
                    && !Headers.isDate(table.header().cell(column))
                    && Field.ALL.stream()
                        .filter(
                            field ->
                                !Field.OF_LANES.contains(field)
                                    && !Field.OF_COST_TABLES.contains(field)
                                    && !field.equals(Field.DEMAND))
                        .allMatch(
                            field -> field.rank(spellings.get(column), role) == Field.NO_MATCH))
        .toList();
  }

  /** A first column without a header, in which a data frame numbers its rows. */
  private boolean isRowCount(int column) {
    return column == 0 && table.header().cell(0).matches("|Unnamed: 0");
  }

  /** The columns that hold any of these fields. */
  public Set<Integer> holding(Stream<Field> fields) {
    return fields.filter(this::has).map(this::of).collect(Collectors.toSet());
  }

  /** The columns that hold a field. */
  public Set<Integer> taken() {
    return Set.copyOf(columnOf.values());
  }

  public List<ColumnChoice> honouredChoices() {
    return honoured;
  }

  /** The headers; without any, the columns' numbers with their first cells. */
  public String headerList() {
    List<Row> first = table.sample().stream().limit(table.hasHeader() ? 0 : 1).toList();
    List<String> names =
        table
            .header()
            .filledColumns()
            .mapToObj(
                column ->
                    first.isEmpty()
                        ? Text.quote(table.header().cell(column))
                        : table.header().cell(column)
                            + " ("
                            + Text.quote(first.get(0).cell(column))
                            + ")")
            .toList();
    return Text.list(names, LISTED_COLUMNS);
  }

  /** The header of the column that holds a field. */
  public String header(Field field) {
    return has(field) ? table.heading(of(field)) : "";
  }

  /** The header that has the very name of a field which was not wanted. */
  public Optional<String> unusedHeader(Field field) {
    return spellings.stream()
        .filter(spelling -> !has(field) && field.rank(spelling, role) == 0)
        .map(spelling -> spelling.text)
        .findFirst();
  }

  /** The headers of the columns that hold rates and amounts. */
  public Stream<String> headers() {
    return columnOf.keySet().stream()
        .filter(field -> !field.equals(Field.of(SiteField.LEAD_TIME)))
        .map(this::header);
  }

  /** Tells the user what was taken for what, and reports the columns that are in doubt. */
  public void announce(Set<Field> wanted, Problems problems) {
    rivalries.forEach(
        (field, columns) -> problems.add(table.place(table.header()), question(field, columns)));
    new ColumnNotes(this, wanted).tell();
    show(wanted);
  }

  /** Shows the table to a front end. */
  public void show(Set<Field> wanted) {
    options.remarks().show(new ShownTable(this, wanted));
  }

  /** Tells how the table was read. The text follows its name. */
  public void note(String text) {
    options.remarks().note(table.source().place() + text);
  }

  /** As {@link #note}, for what the reader of a plan must know too. */
  public void assume(String text) {
    options.remarks().assume(table.source().place() + ": " + text);
  }

  public void warn(String doubt) {
    warn(Message.of(doubt));
  }

  public void warn(Message doubt) {
    options.remarks().warn(table.source().place(), doubt);
  }
}
