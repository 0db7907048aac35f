package org.jrlip.io.internal.numbers;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jrlip.internal.support.Mark;
import org.jrlip.internal.support.NumberText;
import org.jrlip.internal.support.Text;
import org.jrlip.io.internal.problems.BadValue;
import org.jrlip.io.internal.problems.Message;
import org.jrlip.io.internal.problems.OptionHint;
import org.jrlip.io.internal.rows.Row;
import org.jrlip.io.internal.rows.Stored;
import org.jrlip.io.internal.rows.Table;
import org.jrlip.model.Limits;
import org.jspecify.annotations.Nullable;

/**
 * Reads the numbers of one table. A cell such as 1,234 is settled by the other cells of its column,
 * then by the rest of the table, and else refused.
 */
public final class Numbers {
  private static final Pattern DEGREES =
      Pattern.compile("(?i)([NSEW]?)\\s*(.*?)\\s*[\u00B0\u00BA]?\\s*([NSEW]?)");

  private static final Pattern CLOCK = Pattern.compile("(\\d{1,9}):([0-5]\\d)(?::([0-5]\\d))?");

  /** Whether the numbers are distances, where 500M is hardly 500 million. */
  private boolean lengths;

  private final Table table;
  private final @Nullable Mark stated;
  private final IntPredicate isAmount;
  private final Set<Integer> degreeColumns;
  private final Map<Integer, Optional<Mark>> markOfColumn = new HashMap<>();
  private final Map<Integer, Evidence> evidence = new HashMap<>();
  private final Set<Mark> tableMarks = EnumSet.noneOf(Mark.class);

  private static final class Evidence {
    final Set<Mark> marks = EnumSet.noneOf(Mark.class);
    boolean wholeNumbers;
    boolean zeroAfterPoint;
    boolean commas;
  }

  public Numbers(
      Table table, @Nullable Mark stated, IntPredicate isAmount, Set<Integer> degreeColumns) {
    this.table = table;
    this.stated = stated;
    this.isAmount = isAmount;
    this.degreeColumns = degreeColumns;
  }

  public static Numbers ofDistances(Table table, @Nullable Mark stated, IntPredicate isDistance) {
    Numbers numbers = new Numbers(table, stated, isDistance, Set.of());
    numbers.lengths = true;
    return numbers;
  }

  /** The cell's value; throws {@link IllegalArgumentException} with the fix if it has none. */
  public double read(Row row, int column) {
    double value = asWritten(row, column);
    double factor = table.source().factorAt(row, column);
    // Rounded, so that a tenth more than 1,800 is 1,980 to the last digit.
    return factor == 1 || !Double.isFinite(value * factor)
        ? value * factor
        : BigDecimal.valueOf(value * factor).round(new MathContext(15)).doubleValue();
  }

  private double asWritten(Row row, int column) {
    String cell = row.cell(column);
    row.requireValue(column);
    if (row.exact().get(column)) {
      return Double.parseDouble(row.unformatted(column));
    }
    if (row.holds(column, Stored.Kind.DATE)) {
      throw new IllegalArgumentException(
          Text.quote(cell)
              + " is not a number, but a date. Enter the number again, in a cell with the format"
              + " General.");
    }
    if (days(row, column).isPresent()) {
      throw new IllegalArgumentException(
          Text.quote(cell)
              + " is not a number, but a time. Enter it as a number of hours or minutes, in a cell"
              + " with the format General.");
    }
    NumberText text = NumberText.of(cell);
    if (!text.isNumber()
        || (lengths
            && Character.isLetter(cell.charAt(cell.length() - 1))
            && NumberText.hasBareScale(cell))) {
      throw notANumber(cell);
    }
    Mark mark = stated;
    if (mark == null) {
      mark =
          text.isAmbiguous()
              ? markOf(column).orElseThrow(() -> ambiguous(cell, text))
              : text.evidence().orElse(Mark.POINT);
    }
    if (Double.isNaN(text.with(mark))) {
      throw new BadValue(
          Message.of(Text.quote(cell) + " is not a number")
              .then(" under ", OptionHint.DECIMAL.with(mark.name().toLowerCase(Locale.ROOT)))
              .then(". Correct the cell or that choice."));
    }
    return text.with(mark);
  }

  /**
   * The days in a cell that is a duration: by its format, or as hours and minutes in {@code 72:00}.
   */
  public static OptionalDouble days(Row row, int column) {
    if (row.holds(column, Stored.Kind.DURATION)) {
      return OptionalDouble.of(requireNonNull(row.stored().get(column)).number());
    }
    Matcher clock = row.cell(column).indexOf(':') < 0 ? null : CLOCK.matcher(row.cell(column));
    if (clock == null || !clock.matches()) {
      return OptionalDouble.empty();
    }
    double minutes =
        Integer.parseInt(clock.group(2))
            + Integer.parseInt(Objects.toString(clock.group(3), "0")) / 60.0;
    return OptionalDouble.of((Integer.parseInt(clock.group(1)) + minutes / 60) / 24);
  }

  /**
   * Reads a latitude or longitude, which has no thousands and may name its hemisphere, as in "NS".
   */
  public static double degrees(String cell, String hemispheres) {
    Matcher parts = DEGREES.matcher(cell);
    if (!parts.matches()) {
      throw notANumber(cell);
    }
    String letter = (parts.group(1) + parts.group(3)).toUpperCase(Locale.ROOT);
    double value = NumberText.of(parts.group(2).replace(',', '.')).withPoint();
    if (Double.isNaN(value)
        || letter.length() > 1
        || !hemispheres.contains(letter)
        || (!letter.isEmpty() && value < 0)) {
      throw cell.isEmpty()
          ? notANumber(cell)
          : new IllegalArgumentException(
              Text.quote(cell)
                  + " is not a "
                  + (hemispheres.equals("NS") ? "latitude" : "longitude")
                  + ". Write decimal degrees, such as -33.87.");
    }
    return letter.equals(hemispheres.substring(1)) ? -value : value;
  }

  private static IllegalArgumentException notANumber(String cell) {
    return new IllegalArgumentException(
        cell.isEmpty()
            ? "the cell is empty. Enter a number, or delete the row."
            : Text.quote(cell) + " is not a number. Enter digits only, without a unit.");
  }

  private static IllegalArgumentException ambiguous(String cell, NumberText text) {
    return new BadValue(
        Message.of(Text.quote(cell) + " is ambiguous")
            .then(". Add ", OptionHint.DECIMAL.with("point"))
            .then(
                " to read it as " + Text.exact(text.withPoint()) + ", or ",
                OptionHint.DECIMAL.with("comma"))
            .then(" to read it as " + Text.exact(text.withComma()) + "."));
  }

  private Optional<Mark> markOf(int column) {
    if (evidence.isEmpty()) {
      table.source().read(this::gatherEvidence);
    }
    return markOfColumn.computeIfAbsent(column, this::decide);
  }

  private boolean gatherEvidence(Row row) {
    for (int column = 0;
        row.number() > table.header().number() && column < row.cells().size();
        column++) {
      String cell = row.cell(column);
      if (row.exact().get(column)) {
        continue;
      }
      if (degreeColumns.contains(column)) {
        // Coordinates are often pasted, points and all, into a sheet that uses decimal commas.
        if (cell.contains(",") || (cell.contains(".") && !hasSeparator(';'))) {
          tableMarks.add(cell.contains(",") ? Mark.COMMA : Mark.POINT);
        }
      } else if (isAmount.test(column)) {
        NumberText text = NumberText.of(cell);
        Evidence seen = evidence.computeIfAbsent(column, key -> new Evidence());
        text.evidence().ifPresent(seen.marks::add);
        tableMarks.addAll(seen.marks);
        seen.commas |= cell.contains(",");
        seen.wholeNumbers |= text.withPoint() == text.withComma() && text.withPoint() != 0;
        seen.zeroAfterPoint |= text.isAmbiguous() && cell.contains(".") && cell.endsWith("0");
      }
    }
    return true;
  }

  private Optional<Mark> decide(int column) {
    Evidence own = requireNonNull(evidence.get(column));
    Set<Mark> marks = own.marks.isEmpty() ? tableMarks : own.marks;
    // No format with a decimal point writes both 950 and 1.200, so that point may well mark
    // thousands.
    if (own.marks.isEmpty()
        && own.wholeNumbers
        && own.zeroAfterPoint
        && !marks.equals(Set.of(Mark.COMMA))) {
      return Optional.empty();
    }
    // Programs that separate by commas write decimal points, unless the cells show otherwise.
    if (marks.isEmpty() && hasSeparator(',') && !own.commas) {
      return Optional.of(Mark.POINT);
    }
    return marks.size() == 1 ? marks.stream().findAny() : Optional.empty();
  }

  private boolean hasSeparator(char separator) {
    return table.source().separator().orElse(0) == separator;
  }

  /** Returns the value, or throws {@link IllegalArgumentException} if it is no amount. */
  public static double checkAmount(String what, double amount) {
    if (!(amount >= 0 && amount <= Limits.MAX_VALUE)) {
      throw new IllegalArgumentException(
          "the " + what + " is " + Text.exact(amount) + ". Use a number from 0 to 1e18.");
    }
    return amount;
  }
}
