package org.jrlip.io.internal.workbook;

import java.util.ArrayList;
import java.util.List;
import javax.xml.stream.XMLStreamException;
import org.jrlip.internal.support.CellText;
import org.jrlip.io.internal.rows.CellRange;
import org.jrlip.io.internal.rows.Row;
import org.jrlip.io.internal.rows.Stored;
import org.jspecify.annotations.Nullable;

/**
 * One pass over the cells of a sheet that hold anything. An empty cell costs only the time to skip
 * it.
 */
final class SheetCells {
  private static final int LAST_COLUMN = 16_383;

  /**
   * What a cell shows, and what is behind that if they differ. A formula's value is as the file
   * stores it.
   */
  record Cell(int column, String text, boolean number, @Nullable Stored stored, boolean formula) {
    Cell(int column, String text, boolean formula) {
      this(column, text, false, null, formula);
    }

    boolean isZero() {
      return stored == null ? number && text.equals("0") : stored.number() == 0;
    }
  }

  /** Stands for the value of a formula that has none. */
  static final String NO_VALUE = "=?";

  /** The merged ranges, as in {@code E2:E4}. They come after the last row. */
  final List<String> merged = new ArrayList<>();

  private final WorkbookFile workbook;
  private final XmlPart xml;
  private long rowNumber;

  SheetCells(WorkbookFile workbook, XmlPart xml) {
    this.workbook = workbook;
    this.xml = xml;
  }

  long rowNumber() {
    return rowNumber;
  }

  /** The cells of the next row that has any; none at the end. */
  List<Cell> nextRow() throws XMLStreamException {
    List<Cell> cells = new ArrayList<>();
    while (cells.isEmpty() && xml.next()) {
      if (xml.is("row")) {
        String stated = xml.attribute("r");
        long next = stated.isEmpty() ? rowNumber + 1 : Long.parseLong(stated);
        if (next <= rowNumber) {
          throw new XMLStreamException("The rows are out of order.");
        }
        rowNumber = next;
        readRow(cells);
      } else if (xml.is("mergeCell")) {
        merged.add(xml.attribute("ref"));
      }
    }
    return cells;
  }

  private void readRow(List<Cell> cells) throws XMLStreamException {
    int column = -1;
    while (xml.nextWithin("row")) {
      if (xml.is("c")) {
        String reference = xml.attribute("r");
        column = reference.isEmpty() ? column + 1 : columnOf(reference);
        Cell cell = readCell(column);
        if (!cell.text().isEmpty()) {
          cells.add(cell);
        }
      }
    }
  }

  private Cell readCell(int column) throws XMLStreamException {
    String type = xml.attribute("t");
    String style = xml.attribute("s");
    String value = null;
    boolean formula = false;
    while (xml.nextWithin("c")) {
      formula |= xml.is("f");
      if (xml.is("is")) {
        return new Cell(column, Row.trim(xml.richText()), formula);
      }
      value = xml.is("v") ? xml.text() : value;
    }
    if (value == null || value.isBlank()) {
      boolean emptyText = value != null && type.equals("str");
      return new Cell(column, formula && !emptyText ? NO_VALUE : "", formula);
    }
    if (type.isEmpty() || type.equals("n")) {
      int index = style.isEmpty() ? 0 : Integer.parseInt(style);
      return workbook.formats.cell(column, Double.parseDouble(value), index, formula);
    }
    String text =
        switch (type) {
          case "s" -> workbook.texts.get(Integer.parseInt(value.strip()));
          case "b" -> String.valueOf(value.strip().matches("(?i)1|true"));
          case "d" -> value.replaceFirst("(?<=.)T.*", "");
          default -> Row.trim(CellText.unescape(value));
        };
    return new Cell(column, text, formula);
  }

  private static int columnOf(String reference) throws XMLStreamException {
    int column = CellRange.columnOf(reference);
    if (column < 0 || column > LAST_COLUMN) {
      throw new XMLStreamException("No cell is " + reference + ".");
    }
    return column;
  }
}
