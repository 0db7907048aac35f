package org.jrlip.io.internal.tables;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jrlip.internal.places.ShippedPlaces;
import org.jrlip.io.internal.columns.Columns;
import org.jrlip.io.internal.columns.Field;
import org.jrlip.io.internal.problems.Message;
import org.jrlip.io.internal.problems.OptionHint;
import org.jrlip.io.problem.Remedy;

/**
 * Says that a table has no positions, and guesses at the options for the user to check and paste.
 */
final class PositionHint {
  private PositionHint() {}

  static Message forTable(Columns columns, boolean lacksDemand, boolean mayBeMatrix) {
    Message message =
        Message.of(
            columns.table.hasHeader()
                ? "there are no latitude and longitude columns, nor x and y, among "
                    + columns.headerList()
                : "the first row is data, so the columns have only numbers: "
                    + columns.headerList());
    List<Integer> numbers = columns.freeAmounts();
    Map<Field, Integer> guesses = guess(columns, numbers);
    List<Remedy> hints = new ArrayList<>();
    guesses.forEach((field, column) -> hints.add(columns.choice(field, column)));
    if (guesses.isEmpty()) {
      Stream.of(Field.LATITUDE, Field.LONGITUDE)
          .filter(field -> !columns.has(field))
          .forEach(field -> hints.add(OptionHint.COLUMN.with(field + "=HEADER")));
    } else if (lacksDemand && numbers.size() > guesses.size()) {
      hints.add(
          columns.suggestion(
              Field.DEMAND,
              numbers.stream().filter(column -> !guesses.containsValue(column)).toList()));
    }
    for (int i = 0; i < hints.size(); i++) {
      message = message.then(i == 0 ? ". Say which is which, as in " : " ", hints.get(i));
    }
    message = message.then("; or give ", OptionHint.DISTANCES.with("FILE")).then(".");
    message =
        !ShippedPlaces.exist() && new AddressHeaders(columns).exist()
            ? message.then(" " + TownWords.NO_MODULE)
            : ShippedPlaces.exist()
                ? message
                    .then(" Towns will do too, as in ", OptionHint.COLUMN.with("city=HEADER"))
                    .then(".")
                : message;
    return mayBeMatrix && numbers.size() + 1 >= columns.table.shape().width
        ? message
            .then(
                " If this is a table of distances, say what its rows are, as in ",
                OptionHint.DISTANCE_ROWS.with("sites"))
            .then(".")
        : message;
  }

  /**
   * Degrees nearly always have fractions, so those columns come first, as either kind of position.
   */
  private static Map<Field, Integer> guess(Columns columns, List<Integer> numbers) {
    List<Integer> fractional =
        numbers.stream().filter(column -> columns.values(column).hasFractions()).toList();
    return Stream.of(
            fit(columns, List.of(Field.LATITUDE, Field.LONGITUDE), fractional),
            fit(columns, List.of(Field.X, Field.Y), fractional),
            fit(columns, List.of(Field.LATITUDE, Field.LONGITUDE), numbers),
            fit(columns, List.of(Field.X, Field.Y), numbers))
        .filter(guesses -> !guesses.isEmpty())
        .findFirst()
        .orElse(Map.of());
  }

  /**
   * Gives each of two fields that lacks a column the first that suits it; nothing unless both then
   * have one.
   */
  private static Map<Field, Integer> fit(
      Columns columns, List<Field> pair, List<Integer> candidates) {
    Map<Field, Integer> guesses = new LinkedHashMap<>();
    for (Field field : pair.stream().filter(any -> !columns.has(any)).toList()) {
      Optional<Integer> column =
          candidates.stream()
              .filter(free -> !guesses.containsValue(free) && columns.values(free).suit(field))
              .findFirst();
      if (column.isEmpty()) {
        return Map.of();
      }
      guesses.put(field, column.get());
    }
    return guesses;
  }
}
