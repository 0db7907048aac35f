package org.jrlip.io.internal.columns;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jrlip.internal.places.RowPlaces;
import org.jrlip.internal.support.Text;
import org.jrlip.io.internal.problems.Refusal;
import org.jrlip.io.internal.rows.Row;
import org.jrlip.io.internal.rows.Table;
import org.jrlip.io.table.TableReading;

/** A table and its columns, as a front end sees them. */
final class ShownTable implements TableReading, RowPlaces.Holder {
  private final Columns taken;
  private final Table table;
  private final Set<Field> wanted;

  ShownTable(Columns taken, Set<Field> wanted) {
    this.taken = taken;
    this.wanted = new TreeSet<>(wanted);
    table = taken.table;
  }

  @Override
  public String role() {
    return taken.role.toString();
  }

  @Override
  public String source() {
    return table.source().place().source().orElseThrow();
  }

  @Override
  public Optional<String> sheet() {
    return table.source().place().sheet();
  }

  @Override
  public List<String> headers() {
    return List.copyOf(table.header().cells());
  }

  @Override
  public OptionalLong headerRow() {
    return table.hasHeader() ? OptionalLong.of(table.header().number()) : OptionalLong.empty();
  }

  @Override
  public List<String> fields() {
    return wanted.stream().map(Field::toString).toList();
  }

  @Override
  public Map<String, Integer> columns() {
    Map<String, Integer> numbers = new LinkedHashMap<>();
    taken.columnOf.forEach((field, column) -> numbers.put(field.toString(), column + 1));
    return numbers;
  }

  @Override
  public SortedMap<Long, List<String>> rows(int first, Set<Long> others) {
    SortedMap<Long, List<String>> rows = new TreeMap<>();
    long last = others.stream().mapToLong(Long::longValue).max().orElse(0);
    try {
      table
          .source()
          .read(
              row -> {
                if (row.number() > table.header().number()
                    && (rows.size() < first || others.contains(row.number()))) {
                  rows.put(row.number(), shown(row));
                }
                return rows.size() < first || row.number() < last;
              });
      return rows;
    } catch (Refusal damageFurtherDown) {
      // The reading itself has reported it.
      return rows;
    }
  }

  @Override
  public RowPlaces places() {
    return taken.places;
  }

  private List<String> shown(Row row) {
    return IntStream.range(0, row.cells().size())
        .mapToObj(
            column -> {
              double factor = table.source().factorAt(row, column);
              String text = row.cells().get(column);
              return factor == 1 || text.isEmpty() ? text : text + " \u00D7 " + Text.number(factor);
            })
        .toList();
  }
}
