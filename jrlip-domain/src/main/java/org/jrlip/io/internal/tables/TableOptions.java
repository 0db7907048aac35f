package org.jrlip.io.internal.tables;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.jrlip.internal.support.Mark;
import org.jrlip.io.internal.columns.ColumnOptions;
import org.jrlip.io.internal.columns.Field;
import org.jrlip.io.internal.columns.Role;
import org.jrlip.io.internal.problems.Location;
import org.jrlip.io.internal.problems.Message;
import org.jrlip.io.internal.problems.OptionHint;
import org.jrlip.io.internal.problems.Remarks;
import org.jrlip.io.internal.rows.Edit;
import org.jrlip.io.internal.rows.EditedSource;
import org.jrlip.io.internal.rows.RowSource;
import org.jrlip.io.internal.source.InputFile;
import org.jrlip.io.internal.source.Source;
import org.jrlip.model.UnitOfTime;
import org.jspecify.annotations.Nullable;

/**
 * How to read an instance from tables.
 *
 * @param supplied the options whose values replace a column
 * @param sources the tables that are given beside the main input
 * @param summedHeaders the columns of the sites that each give a measure
 * @param rowsAreSites the orientation of a wide distance table, if it is stated
 */
public record TableOptions(
    Set<String> supplied,
    ColumnOptions columns,
    Map<Role, Source> sources,
    Towns towns,
    Map<Role, List<Edit>> edits,
    boolean sumRepeats,
    boolean skipsBadRows,
    boolean currentSites,
    List<String> summedHeaders,
    OptionalInt candidates,
    List<String> requiredSites,
    List<String> excludedSites,
    @Nullable String sheet,
    @Nullable Charset encoding,
    @Nullable Mark decimalMark,
    Optional<Boolean> rowsAreSites,
    Optional<UnitOfTime> timeUnit) {
  boolean gives(Role table) {
    return sources.containsKey(table);
  }

  /** A table's readings with the user's edits. */
  List<? extends RowSource> edited(Role table, List<? extends RowSource> readings) {
    List<Edit> own = edits.getOrDefault(table, List.of());
    return own.isEmpty()
        ? readings
        : readings.stream().map(reading -> new EditedSource(reading, own)).toList();
  }

  public InputFile open(Source source) {
    return new InputFile(source, encoding, remarks());
  }

  public void warn(Location place, Message doubt) {
    remarks().warn(place, doubt);
  }

  public Remarks remarks() {
    return columns.remarks();
  }

  /** Whether the user has named a column for the field. */
  boolean isChosen(Field field) {
    return columns.choices().stream().anyMatch(choice -> choice.field().equals(field));
  }

  /** Whether anything is given that only tables can use. */
  public boolean needTables() {
    return gives(Role.SITES)
        || gives(Role.DISTANCES)
        || gives(Role.DEMAND)
        || sumRepeats
        || candidates.isPresent()
        || (!hasCostTables() && !(columns.choices().isEmpty() && columns.filters().isEmpty()));
  }

  /** Whether a table is given that goes with any kind of input. */
  public boolean hasCostTables() {
    return gives(Role.RATES) || gives(Role.SUPPLIERS) || gives(Role.SIZES);
  }

  public boolean isSupplied(OptionHint setting) {
    return supplied.contains(setting.option());
  }

  public boolean limitsCenters() {
    return isSupplied(OptionHint.MAX_OPEN_SITES)
        || isSupplied(OptionHint.OPEN_SITES)
        || isSupplied(OptionHint.MAX_SUM);
  }
}
