package org.jrlip.web.internal;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jrlip.io.table.TableReading;

/** Finds the rows and the values of a table that the preview does not show. */
final class RowSearch {
  private static final int MOST_SEARCHED = 500_000;
  private static final int MOST_ROWS = 100;
  private static final int MOST_VALUES = 1000;

  /** The first matches, by their numbers, and how many there are. */
  record Found(Map<Long, List<String>> rows, int count) {}

  /** A value of a column, and how many rows have it. */
  record Value(String text, int rows) {}

  /** The first values of a column, and how many more it has. */
  record Values(List<Value> values, int more) {}

  private RowSearch() {}

  static Found rows(TableReading table, String text) {
    Map<Long, List<String>> rows = table.rows(MOST_SEARCHED, Set.of());
    String wanted = text.strip().toLowerCase(Locale.ROOT);
    rows.values()
        .removeIf(
            cells ->
                cells.stream().noneMatch(cell -> cell.toLowerCase(Locale.ROOT).contains(wanted)));
    Map<Long, List<String>> first = new TreeMap<>();
    rows.entrySet().stream()
        .limit(MOST_ROWS)
        .forEach(row -> first.put(row.getKey(), Preview.shorten(row.getValue())));
    return new Found(first, rows.size());
  }

  /** Whatever their case, as a scaling matches them. The column counts from 1. */
  static Values values(TableReading table, int column) {
    Map<String, Integer> counts = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    table
        .rows(MOST_SEARCHED, Set.of())
        .values()
        .forEach(
            cells ->
                counts.merge(
                    column >= 1 && column <= cells.size() ? cells.get(column - 1) : "",
                    1,
                    Integer::sum));
    List<Value> first =
        counts.entrySet().stream()
            .limit(MOST_VALUES)
            .map(value -> new Value(value.getKey(), value.getValue()))
            .toList();
    return new Values(first, counts.size() - first.size());
  }
}
