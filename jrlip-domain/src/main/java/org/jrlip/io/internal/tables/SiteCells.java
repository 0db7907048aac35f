package org.jrlip.io.internal.tables;

import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.jrlip.internal.field.SiteField;
import org.jrlip.internal.support.Text;
import org.jrlip.io.internal.columns.Headers;
import org.jrlip.io.internal.numbers.Numbers;
import org.jrlip.io.internal.rows.Row;

/** Reads the cells that hold a site's values. */
final class SiteCells {
  private static final Pattern UNLIMITED =
      Pattern.compile("(?i)|unlimited|none|no limit|inf|infinite|infinity|\u221E");
  private static final Pattern YES =
      Pattern.compile(
          "(?iu)yes|y|true|t|1([.,]0+)?|x|required|ja|wahr|oui|vrai|s[i\u00ED]|sim|verdadei?ro|\u662F|[\u2713\u2714]");
  private static final Pattern NO =
      Pattern.compile(
          "(?iu)|no|n|false|f|0([.,]0+)?|-|optional|nein|falsch|non|faux|n[a\u00E3]o|falso|\u5426");

  private final Numbers numbers;
  private final StockColumns stock;
  private final OptionalDouble daysPerLeadTime;

  SiteCells(Numbers numbers, StockColumns stock, String leadTimeHeader) {
    this.numbers = numbers;
    this.stock = stock;
    daysPerLeadTime = Headers.durationUnit(leadTimeHeader);
  }

  double valueOf(SiteField field, Row row, int column) {
    String cell = row.cell(column);
    return switch (field.kind()) {
      case COST -> numbers.read(row, column);
      case DURATION -> cell.isEmpty() ? 0 : leadTime(row, column);
      case OPTIONAL_COST, OVERRIDE ->
          cell.isEmpty() ? field.defaultValue() : numbers.read(row, column);
      case LIMIT -> isUnlimited(cell) ? field.defaultValue() : numbers.read(row, column);
      case YES_NO -> isYes(cell, field) ? 1 : 0;
    };
  }

  static boolean isUnlimited(String cell) {
    return UNLIMITED.matcher(cell).matches();
  }

  /** Of a column that is summed: yes counts 1, and no or nothing 0. */
  double amountIn(Row row, int column) {
    String cell = row.cell(column);
    boolean word = cell.chars().noneMatch(Character::isDigit);
    double amount =
        word && YES.matcher(cell).matches()
            ? 1
            : word && NO.matcher(cell).matches() ? 0 : numbers.read(row, column);
    return Numbers.checkAmount("amount", amount);
  }

  /** A cell that is a duration has its own unit, whatever the header says. */
  private double leadTime(Row row, int column) {
    OptionalDouble days = Numbers.days(row, column);
    if (days.isPresent()) {
      return stock.inTimeUnits(days.getAsDouble());
    }
    double number = numbers.read(row, column);
    return daysPerLeadTime.isPresent()
        ? stock.inTimeUnits(number * daysPerLeadTime.getAsDouble())
        : number;
  }

  private static boolean isYes(String cell, SiteField field) {
    boolean yes = YES.matcher(cell).matches();
    if (!yes && !NO.matcher(cell).matches()) {
      throw new IllegalArgumentException(
          Text.quote(cell) + " does not say " + field.label() + ". Write yes or no.");
    }
    return yes;
  }
}
