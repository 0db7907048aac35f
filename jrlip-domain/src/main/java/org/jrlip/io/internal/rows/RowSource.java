package org.jrlip.io.internal.rows;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.Predicate;
import org.jrlip.io.internal.problems.Location;

/** The rows of a text file or a sheet, which can be read more than once. */
public interface RowSource {
  /** The file, and the sheet if there is one. */
  Location place();

  /** The separator of a text file; a sheet has none. */
  OptionalInt separator();

  /** Hands over each row that is not blank, until the visitor returns false. */
  void read(Predicate<Row> visitor);

  /** Where the rows' first cell is among the file's columns, from 0. */
  default int firstColumn() {
    return 0;
  }

  default List<CellRange> merged() {
    return List.of();
  }

  /** What the user's edits multiply a cell's number by. */
  default double factorAt(Row row, int column) {
    return 1;
  }
}
