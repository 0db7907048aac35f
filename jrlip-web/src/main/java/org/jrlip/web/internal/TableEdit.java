package org.jrlip.web.internal;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import io.javalin.http.HttpStatus;
import java.util.List;
import org.jrlip.io.InputOptions;

/** A change to a table as it is read. Rows and columns count from 1. */
@JsonTypeInfo(use = JsonTypeInfo.Id.DEDUCTION)
@JsonSubTypes({@JsonSubTypes.Type(TableEdit.Cell.class), @JsonSubTypes.Type(TableEdit.Scale.class)})
public sealed interface TableEdit {
  String label();

  void applyTo(InputOptions.Builder options, FormNumbers numbers);

  /** Another text in one cell. */
  record Cell(String table, long row, int column, String text, String label) implements TableEdit {
    @Override
    public void applyTo(InputOptions.Builder options, FormNumbers numbers) {
      options.editCell(table, row, column, text);
    }
  }

  /**
   * So many percent more, in the rows that have a value in the column {@code where}; in all if that
   * is 0.
   */
  record Scale(
      String table, List<Integer> columns, String percent, int where, String value, String label)
      implements TableEdit {
    @Override
    public void applyTo(InputOptions.Builder options, FormNumbers numbers) {
      double factor = 1 + numbers.read("The change", percent) / 100;
      if (factor < 0) {
        throw new Refused(HttpStatus.BAD_REQUEST, "A column cannot lose more than 100%.");
      }
      columns.forEach(column -> options.scaleColumn(table, column, factor, where, value));
    }
  }
}
