package org.jrlip.io.internal.columns;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.jrlip.internal.support.NumberText;
import org.jrlip.io.internal.rows.Table;

/** What a column's first cells could be. A guess or a hint must fit them. */
public final class ColumnValues {
  private static final Pattern LABEL =
      Pattern.compile(
          "\\b(id|no|nr|code|zip|postcode|phone|tel|telephone|fax|mobile|founded|built|opened|since|rank|index)\\b|^(is|has)\\b");
  private static final Pattern NO_DEMAND =
      Pattern.compile("\\b(distance|km|miles|time|costs?|price|elevation)\\b");
  private static final Pattern YEAR = Pattern.compile("(18|19|20)\\d\\d");
  private static final Pattern DIALLED = Pattern.compile("\\+\\d{7,}|0\\d{3,}|\\d{7,}");

  private final Spelling header;
  private final List<String> cells;
  private final double[] numbers;

  ColumnValues(Table table, int column, Spelling header) {
    this.header = header;
    cells =
        table.sample().stream()
            .filter(row -> !row.isNamedTotal())
            .map(row -> row.unformatted(column))
            .filter(cell -> !cell.isEmpty())
            .toList();
    numbers =
        cells.stream()
            .map(cell -> NumberText.of(cell.replaceAll("\\s*\u00B0?\\s*[NSEW]?$", "")))
            .filter(NumberText::isNumber)
            // Of two readings the smaller is taken, since 48,137 may be a latitude.
            .mapToDouble(
                text ->
                    DoubleStream.of(text.withPoint(), text.withComma())
                        .filter(Double::isFinite)
                        .min()
                        .orElse(Double.MAX_VALUE))
            .toArray();
  }

  /** Whether it is a yes or no, written as 1 or 0. */
  boolean isFlag() {
    return DoubleStream.of(numbers).distinct().count() == 2
        && DoubleStream.of(numbers).allMatch(value -> value == 0 || value == 1);
  }

  public boolean hasFractions() {
    return DoubleStream.of(numbers).anyMatch(value -> value != Math.rint(value));
  }

  /** Whether the column is worth suggesting for a field of numbers. */
  public boolean suit(Field field) {
    if (2 * numbers.length <= cells.size()
        || isFlag()
        || header.says(LABEL)
        || cells.stream().allMatch(YEAR.asMatchPredicate())
        || areTelephoneNumbers()) {
      return false;
    }
    if (field.equals(Field.DEMAND) && header.says(NO_DEMAND)) {
      return false;
    }
    double most =
        field.equals(Field.LATITUDE)
            ? 90
            : field.equals(Field.LONGITUDE) ? 180 : Double.POSITIVE_INFINITY;
    double least = field.isQuantity() ? 0 : -most;
    return DoubleStream.of(numbers).allMatch(value -> value >= least && value <= most);
  }

  /** Amounts of seven digits or more seldom all have one length. */
  private boolean areTelephoneNumbers() {
    return cells.stream().allMatch(DIALLED.asMatchPredicate())
        && cells.stream().map(String::length).distinct().count() == 1;
  }
}
