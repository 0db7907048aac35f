package org.jrlip.io.internal.rows;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jrlip.internal.support.Text;

/**
 * A row of a table, with its cells trimmed.
 *
 * @param number the row's number as a spreadsheet or an editor shows it
 * @param exact the columns whose cells are a workbook's own numbers, so that no separator is in
 *     doubt
 * @param stored by column, what is behind a cell that shows something else
 * @param merged by column, the merged range that begins in that column
 */
public record Row(
    long number,
    List<String> cells,
    BitSet exact,
    Map<Integer, Stored> stored,
    Map<Integer, CellRange> merged) {
  private static final BitSet NO_COLUMNS = new BitSet();

  /** As spreadsheet programs show and export them, also in other languages. */
  private static final Pattern ERROR =
      Pattern.compile("#(N/?[ADV]|[\u00A1\u00BF]?[\\p{Lu}/0]{3,} ?[!?])");

  private static final Pattern TOTAL =
      Pattern.compile(
          "(?i)((grand |sub-?)?totals?|sum|total general|total"
              + " geral|summe|gesamt|\u5408\u8BA1|\u603B\u8BA1):?");

  /** A row of plain text. */
  public Row(long number, List<String> cells) {
    this(number, cells, NO_COLUMNS, Map.of(), Map.of());
  }

  /**
   * Throws {@link IllegalArgumentException} if the cell is an error, or a formula without a value.
   */
  public void requireValue(int column) {
    if (holds(column, Stored.Kind.UNCALCULATED)) {
      throw new IllegalArgumentException(
          "the formula was never calculated, so it has no value. Open the workbook in a spreadsheet"
              + " program, recalculate it, and save it.");
    }
    if (isError(column)) {
      throw new IllegalArgumentException(
          "the cell shows the error " + cell(column) + ". Mend its formula, or enter a value.");
    }
  }

  public boolean lacksValue(int column) {
    return isError(column) || holds(column, Stored.Kind.UNCALCULATED);
  }

  public boolean isError(int column) {
    return cell(column).startsWith("#") && ERROR.matcher(cell(column)).matches();
  }

  public boolean holds(int column, Stored.Kind kind) {
    Stored behind = stored.isEmpty() ? null : stored.get(column);
    return behind != null && behind.kind() == kind;
  }

  /** The cell, but a number without what its format adds, such as a unit. */
  public String unformatted(int column) {
    return holds(column, Stored.Kind.NUMBER)
        ? Text.exact(requireNonNull(stored.get(column)).number())
        : cell(column);
  }

  /** The column that holds the value which this one shows: itself, unless it is merged sideways. */
  public int mergedFrom(int column) {
    for (int left = column; !merged.isEmpty() && left >= 0; left--) {
      CellRange range = merged.get(left);
      if (range != null) {
        return column - left <= range.right() - range.left() ? left : column;
      }
    }
    return column;
  }

  /** The columns from one up to before another, as a row. */
  Row columns(int from, int to) {
    int end = Math.min(to, cells.size());
    return new Row(
        number,
        cells.subList(Math.min(from, end), end),
        exact.get(from, to),
        shift(stored, -from),
        shift(merged, -from));
  }

  /** This row with plain text in one cell. */
  Row with(int column, String text) {
    List<String> changed = new ArrayList<>(cells);
    changed.addAll(Collections.nCopies(Math.max(0, column + 1 - cells.size()), ""));
    changed.set(column, text);
    BitSet stillExact = (BitSet) exact.clone();
    stillExact.clear(column);
    Map<Integer, Stored> stillStored = new HashMap<>(stored);
    stillStored.remove(column);
    Map<Integer, CellRange> stillMerged = new HashMap<>(merged);
    stillMerged.remove(column);
    return new Row(number, changed, stillExact, stillStored, stillMerged);
  }

  /** This row with one more cell before its own. */
  Row after(String cell) {
    BitSet moved = new BitSet();
    exact.stream().forEach(column -> moved.set(column + 1));
    return new Row(
        number,
        Stream.concat(Stream.of(cell), cells.stream()).toList(),
        moved,
        shift(stored, 1),
        shift(merged, 1));
  }

  private static <T> Map<Integer, T> shift(Map<Integer, T> byColumn, int by) {
    return byColumn.entrySet().stream()
        .collect(Collectors.toMap(entry -> entry.getKey() + by, Map.Entry::getValue));
  }

  public String cell(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }

  public boolean isBlank() {
    return cells.stream().allMatch(String::isEmpty);
  }

  /** Removes white space, also the no-break and zero-width kinds that web pages leave in cells. */
  public static String trim(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isPadding(text.charAt(start))) {
      start++;
    }
    while (end > start && isPadding(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  private static boolean isPadding(char c) {
    return c <= ' '
        || (c > '~' && (Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT));
  }

  public IntStream filledColumns() {
    return IntStream.range(0, cells.size()).filter(column -> !cells.get(column).isEmpty());
  }

  /** Whether its first cell calls it a total. */
  public boolean isNamedTotal() {
    return filledColumns().limit(1).anyMatch(column -> isTotal(cell(column)));
  }

  public static boolean isTotal(String cell) {
    return TOTAL.matcher(cell).matches();
  }
}
