package org.jrlip.io.internal.rows;

import java.util.OptionalInt;
import org.jrlip.model.Limits;

/** A change to a table as it is read. Columns count from 0. */
public sealed interface Edit {
  /** Another text in one cell, which earlier scalings leave alone. */
  record Cell(long row, int column, String text) implements Edit {}

  /**
   * A factor on a column's numbers, in all rows or in those with a value in the column {@code
   * where}.
   */
  record Scale(int column, double factor, OptionalInt where, String value) implements Edit {}

  /** Of a column that is counted from 1. */
  static int indexOf(int column) {
    if (column < 1 || column > Limits.MAX_PLACES + 1) {
      throw new IllegalArgumentException("there is no column " + column + ". Count them from 1.");
    }
    return column - 1;
  }
}
