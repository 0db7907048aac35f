package org.jrlip.internal.support;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/**
 * Writes tables to a workbook. A cell is a number, a {@link Money} or text; an empty text is an
 * empty cell.
 */
public final class Sheets {
  public static final int COLUMN_WIDTH = 17;

  /** A sum that is shown after a currency, which may be empty. */
  public record Money(double amount, String prefix) {}

  private Sheets() {}

  public static Workbook newWorkbook(OutputStream out) {
    return new Workbook(out, "JR-LIP", "1.0");
  }

  /** A workbook of these sheets, by their names. */
  public static void write(Map<String, List<List<?>>> sheets, OutputStream out) throws IOException {
    Workbook workbook = newWorkbook(out);
    sheets.forEach((name, rows) -> fill(workbook.newWorksheet(name), rows));
    workbook.finish();
  }

  /** The first row is the header. */
  public static void fill(Worksheet sheet, List<List<?>> rows) {
    for (int row = 0; row < rows.size(); row++) {
      for (int column = 0; column < rows.get(row).size(); column++) {
        Object cell = rows.get(row).get(column);
        if (cell instanceof Money money) {
          write(sheet, row, column, money.amount(), money.prefix());
        } else if (cell instanceof Double number) {
          write(sheet, row, column, number, "");
        } else if (cell instanceof Number number) {
          sheet.value(row, column, number);
        } else if (!cell.toString().isEmpty()) {
          // A string cell is never evaluated, whatever it begins with.
          sheet.value(row, column, CellText.escape(cell.toString()));
        }
      }
    }
    int columns = rows.get(0).size();
    IntStream.range(0, columns).forEach(column -> sheet.width(column, COLUMN_WIDTH));
    sheet.range(0, 0, 0, columns - 1).style().bold().set();
    sheet.freezePane(0, 1);
  }

  /** The cell keeps every digit, and shows those that a reader needs. */
  private static void write(Worksheet sheet, int row, int column, double value, String prefix) {
    double size = Math.abs(value);
    String digits =
        size >= 100 || value == Math.rint(value)
            ? "#,##0"
            : size >= 1 ? "0.00" : size >= 1e-3 ? "0.0000" : "0.00E+00";
    sheet.value(row, column, value);
    sheet
        .style(row, column)
        .format(prefix.chars().mapToObj(letter -> "\\" + (char) letter).collect(joining()) + digits)
        .set();
  }
}
