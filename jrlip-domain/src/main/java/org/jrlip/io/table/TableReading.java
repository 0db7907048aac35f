package org.jrlip.io.table;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.SortedMap;

/** One table as it was understood. Only JR-LIP implements this. */
public interface TableReading {
  /** {@code customers}, or the flag of another table, such as {@code sites}. */
  String role();

  /** The name of the file or stream. */
  String source();

  /** The sheet of a workbook. */
  Optional<String> sheet();

  /** The header's cells; without a header, the columns' numbers as in {@code #1}. */
  List<String> headers();

  /** The number of the header's row, if there is one. */
  OptionalLong headerRow();

  /** The fields that a column could be chosen for. */
  List<String> fields();

  /** By field, the column that holds it, from 1. */
  Map<String, Integer> columns();

  /**
   * Reads the first rows below the header and those of these numbers, by their numbers. A cell that
   * was scaled is followed by its factor.
   */
  SortedMap<Long, List<String>> rows(int first, Set<Long> others);
}
