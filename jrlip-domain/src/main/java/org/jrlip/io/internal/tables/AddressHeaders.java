package org.jrlip.io.internal.tables;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jrlip.internal.places.Address;
import org.jrlip.internal.places.Gazetteer;
import org.jrlip.internal.places.Match;
import org.jrlip.internal.support.Text;
import org.jrlip.io.internal.columns.Columns;
import org.jrlip.io.internal.columns.Field;
import org.jrlip.io.internal.columns.Headers;
import org.jrlip.io.internal.problems.Faults;
import org.jrlip.io.internal.problems.Message;
import org.jrlip.io.internal.rows.Row;

/** Finds the columns that say in words where a row is. */
final class AddressHeaders {
  /** By field, from the surest headers to the least. */
  private static final Map<Field, List<Pattern>> HEADERS =
      Map.of(
          Field.CITY,
              patterns(
                  "city|town",
                  "(.* )?(city|town|municipality|locality|ort|citta|comune|plaats|miasto)( name|"
                      + " state| country| ascii)*",
                  "(.* )?(place|location|address|adresse|direccion|endereco|standort)( name)?"),
          Field.STATE,
              patterns(
                  "(.* )?(state|province|prefecture|canton)("
                      + " (name|code|id|abbr\\w*|province|region))?|st|uf",
                  "(.* )?(region|admin ?1?)( (name|code))?"),
          Field.COUNTRY,
              patterns(
                  "(.* )?(country|nation|paese|land)( (name|code|region|iso"
                      + " ?[23]?))?|iso ?[23]"),
          Field.POSTCODE,
              patterns("(.* )?(zip|zipcode|zcta|post ?code|postal|postalcode)( (code|5))?"));

  private static final int TRIED_ROWS = 20;

  private final Columns columns;
  private final Map<Field, Integer> found = new HashMap<>();
  private List<Integer> rivals = List.of();
  private boolean guessed;

  /** By their headers alone, and the user's choices. */
  AddressHeaders(Columns columns) {
    this.columns = columns;
    Field.OF_ADDRESSES.stream()
        .filter(columns::has)
        .forEach(field -> found.put(field, columns.of(field)));
    for (Field field : List.of(Field.POSTCODE, Field.CITY, Field.COUNTRY, Field.STATE)) {
      List<Pattern> sure =
          requireNonNull(HEADERS.get(field)).subList(0, field.equals(Field.CITY) ? 2 : 1);
      for (Pattern pattern : sure) {
        List<Integer> named = named(field, pattern);
        if (!named.isEmpty() && !found.containsKey(field)) {
          found.put(field, named.get(0));
          rivals = field.equals(Field.CITY) && named.size() > 1 ? named : rivals;
        }
      }
    }
  }

  private static List<Pattern> patterns(String... expressions) {
    return Stream.of(expressions).map(Pattern::compile).toList();
  }

  private List<Integer> named(Field field, Pattern pattern) {
    return candidates(field)
        .filter(
            column ->
                pattern.matcher(Headers.english(columns.table.header().cell(column))).matches())
        .toList();
  }

  private Stream<Integer> candidates(Field field) {
    return Stream.concat(
            columns.holding(Stream.of(Field.ID, Field.NAME)).stream(),
            columns.freeColumns().stream())
        .sorted()
        .filter(
            column ->
                !columns.isChosen(field)
                    && columns.table.hasHeader()
                    && !found.containsValue(column)
                    && (field.equals(Field.POSTCODE) || !columns.table.holdsNumbers(column)));
  }

  /** Also takes columns of less telling headers, if most of their cells are places. */
  void tryOthers(Supplier<Gazetteer> gazetteer) {
    if (!found.containsKey(Field.CITY)) {
      List<Integer> likely = named(Field.CITY, requireNonNull(HEADERS.get(Field.CITY)).get(2));
      Predicate<Match> isKnown = match -> !match.towns().isEmpty();
      guessed =
          !tryColumns(Field.CITY, likely, gazetteer, isKnown)
              && !found.containsKey(Field.POSTCODE)
              && tryColumns(Field.CITY, candidates(Field.CITY).toList(), gazetteer, isKnown);
    }
    if (found.containsKey(Field.CITY) && !found.containsKey(Field.STATE)) {
      // A region may as well be one of sales.
      tryColumns(
          Field.STATE,
          named(Field.STATE, requireNonNull(HEADERS.get(Field.STATE)).get(1)),
          gazetteer,
          match ->
              match.town().isPresent() && !match.doubts().contains(Match.Doubt.STATE_NOT_KNOWN));
    }
  }

  private boolean tryColumns(
      Field field, List<Integer> tried, Supplier<Gazetteer> gazetteer, Predicate<Match> fits) {
    List<Row> rows = columns.table.sample().stream().limit(TRIED_ROWS).toList();
    for (int column : tried) {
      found.put(field, column);
      if (2
              * rows.stream()
                  .map(row -> gazetteer.get().find(addressIn(row, "")))
                  .filter(fits)
                  .count()
          > rows.size()) {
        return true;
      }
      found.remove(field);
    }
    return false;
  }

  boolean exist() {
    return found.containsKey(Field.CITY) || found.containsKey(Field.POSTCODE);
  }

  boolean areSure() {
    return rivals.isEmpty();
  }

  Address addressIn(Row row) {
    return addressIn(row, cell(row, Field.POSTCODE));
  }

  private Address addressIn(Row row, String postcode) {
    return new Address(
        cell(row, Field.CITY), cell(row, Field.STATE), cell(row, Field.COUNTRY), postcode);
  }

  private String cell(Row row, Field field) {
    Integer column = found.get(field);
    return column == null ? "" : row.cell(column);
  }

  Collection<Integer> all() {
    return found.values();
  }

  /** The column to blame for a row's address. */
  int main() {
    return requireNonNull(found.getOrDefault(Field.CITY, found.get(Field.POSTCODE)));
  }

  /** Makes them the table's columns for these fields. */
  void assign() {
    found.forEach(columns::assign);
  }

  void announce(Faults problems) {
    if (!rivals.isEmpty()) {
      problems.add(
          columns.table.place(columns.table.header()), columns.question(Field.CITY, rivals));
    }
    if (guessed) {
      columns.warn(
          Message.of(
                  "the cells under "
                      + Text.quote(columns.table.header().cell(main()))
                      + " are taken for towns, which is a guess")
              .then(". If it is right, add ", columns.choice(Field.CITY, main()))
              .then("."));
    }
  }
}
