package org.jrlip.io.internal.rows;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Predicate;
import org.jrlip.io.internal.problems.Location;

/** A table with the user's edits. Its file stays as it is. */
public final class EditedSource implements RowSource {
  private final RowSource original;
  private final List<Edit> edits;
  private final Map<Long, List<Edit.Cell>> byRow = new HashMap<>();

  public EditedSource(RowSource original, List<Edit> edits) {
    this.original = original;
    this.edits = edits;
    for (Edit edit : edits) {
      if (edit instanceof Edit.Cell cell) {
        byRow.computeIfAbsent(cell.row(), any -> new ArrayList<>()).add(cell);
      }
    }
  }

  @Override
  public Location place() {
    return original.place();
  }

  @Override
  public OptionalInt separator() {
    return original.separator();
  }

  @Override
  public int firstColumn() {
    return original.firstColumn();
  }

  @Override
  public List<CellRange> merged() {
    return original.merged();
  }

  @Override
  public void read(Predicate<Row> visitor) {
    original.read(
        row -> {
          Row edited = row;
          for (Edit.Cell cell : byRow.getOrDefault(row.number(), List.of())) {
            edited = edited.with(cell.column(), Row.trim(cell.text()));
          }
          return edited.isBlank() || visitor.test(edited);
        });
  }

  @Override
  public double factorAt(Row row, int column) {
    double factor = 1;
    for (Edit edit : edits) {
      if (edit instanceof Edit.Cell cell && cell.row() == row.number() && cell.column() == column) {
        factor = 1;
      } else if (edit instanceof Edit.Scale scale
          && scale.column() == column
          && (scale.where().isEmpty()
              || row.cell(scale.where().getAsInt()).equalsIgnoreCase(scale.value()))) {
        factor *= scale.factor();
      }
    }
    return factor;
  }
}
