package org.jrlip.io;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jrlip.internal.summary.StandardMeasures;
import org.jrlip.internal.support.Mark;
import org.jrlip.io.internal.columns.ColumnChoice;
import org.jrlip.io.internal.columns.ColumnOptions;
import org.jrlip.io.internal.columns.Role;
import org.jrlip.io.internal.json.FileFacts;
import org.jrlip.io.internal.problems.Location;
import org.jrlip.io.internal.problems.Problems;
import org.jrlip.io.internal.problems.Remarks;
import org.jrlip.io.internal.rows.Edit;
import org.jrlip.io.internal.rows.Row;
import org.jrlip.io.internal.rows.RowFilter;
import org.jrlip.io.internal.source.Source;
import org.jrlip.io.internal.tables.TableOptions;
import org.jrlip.io.internal.tables.Towns;
import org.jrlip.io.problem.InputProblem;
import org.jrlip.io.table.TableReading;
import org.jrlip.model.Instance;
import org.jrlip.model.Measure;
import org.jrlip.model.Point;
import org.jrlip.model.UnitOfDistance;
import org.jrlip.model.UnitOfTime;
import org.jspecify.annotations.Nullable;

/**
 * What an input file leaves out, what should replace its values, and how to read its tables.
 * Immutable.
 */
public final class InputOptions {
  private final Overrides overrides;
  private final MeasureOptions measures;
  private final Builder given;
  final boolean orLibraryCapacities;

  /** The character before a number's decimals. */
  public enum DecimalMark {
    /** As in 1,234.5. */
    POINT,
    /** As in 1.234,5. */
    COMMA
  }

  /** What the rows of a wide distance table stand for. */
  public enum DistanceRows {
    /** A row per site, and a column per customer. */
    SITES,
    /** A row per customer, and a column per site. */
    CUSTOMERS
  }

  private InputOptions(Builder builder) {
    overrides =
        new Overrides(
            new EnumMap<>(builder.settings),
            List.copyOf(builder.requiredSites),
            List.copyOf(builder.excludedSites),
            Optional.ofNullable(builder.supplier),
            Optional.ofNullable(builder.currency),
            Optional.ofNullable(builder.timeUnit),
            Optional.ofNullable(builder.distanceUnit));
    measures =
        new MeasureOptions(
            List.copyOf(builder.measures), new LinkedHashMap<>(builder.maxSums), builder.coverMost);
    orLibraryCapacities = builder.orLibraryCapacities;
    given = builder.copy();
  }

  /** The options of one reading. */
  TableOptions forReading(Remarks remarks) {
    return new TableOptions(
        Stream.concat(overrides.supplied(), measures.supplied()).collect(Collectors.toSet()),
        new ColumnOptions(given.columns, given.filters, remarks),
        given.sources,
        new Towns(Optional.ofNullable(given.country)),
        given.edits,
        given.sumRepeats,
        given.skipBadRows,
        given.currentSites || measures.countMoves(),
        List.copyOf(measures.maxSums().keySet()),
        given.candidates,
        overrides.requiredSites(),
        overrides.excludedSites(),
        given.sheet,
        given.encoding,
        given.decimalMark == null ? null : Mark.valueOf(given.decimalMark.name()),
        Optional.ofNullable(given.distanceRows).map(rows -> rows == DistanceRows.SITES),
        overrides.timeUnit());
  }

  void tellListeners(Remarks remarks) {
    remarks.tell(
        given.notes,
        given.doubts.andThen(doubt -> given.warnings.accept(doubt.toString())),
        given.tables);
  }

  /** Starts options that change nothing. */
  public static Builder builder() {
    return new Builder();
  }

  /** Puts the settings in place of the file's values, and builds the instance. */
  Instance finish(
      Instance.Builder builder,
      Location file,
      FileFacts facts,
      TableOptions tables,
      Problems problems) {
    problems.throwIfAny();
    overrides.apply(builder, file, facts.timeUnit(), tables, problems);
    problems.throwIfAny();
    try {
      Instance instance = measures.apply(builder.build(), file, tables, problems);
      new InstanceDoubts(instance, file, tables).raise(facts, problems);
      return instance.withAssumptions(tables.remarks().assumptions());
    } catch (IllegalArgumentException e) {
      throw problems.fatal(file, String.valueOf(e.getMessage()));
    }
  }

  /** Builds input options. */
  public static final class Builder {
    private final EnumMap<Setting, SettingValue> settings = new EnumMap<>(Setting.class);
    private final List<String> requiredSites = new ArrayList<>();
    private final List<ColumnChoice> columns = new ArrayList<>();
    private final List<String> excludedSites = new ArrayList<>();
    private final List<Measure> measures = new ArrayList<>();
    private final Map<String, Double> maxSums = new LinkedHashMap<>();
    private OptionalDouble coverMost = OptionalDouble.empty();
    private Overrides.@Nullable Position supplier;
    private @Nullable String currency;
    private @Nullable UnitOfTime timeUnit;
    private @Nullable UnitOfDistance distanceUnit;
    private final Map<Role, Source> sources = new EnumMap<>(Role.class);
    private final Map<Role, List<Edit>> edits = new EnumMap<>(Role.class);
    private final List<RowFilter> filters = new ArrayList<>();
    private boolean sumRepeats;
    private boolean skipBadRows;
    private boolean currentSites;
    private OptionalInt candidates = OptionalInt.empty();
    private boolean orLibraryCapacities;
    private @Nullable String sheet;
    private @Nullable String country;
    private @Nullable Charset encoding;
    private @Nullable DecimalMark decimalMark;
    private @Nullable DistanceRows distanceRows;
    private Consumer<String> notes = note -> {};
    private Consumer<String> warnings = warning -> {};

    private Consumer<InputProblem> doubts = doubt -> {};
    private Consumer<TableReading> tables = table -> {};

    private Builder() {}

    private Builder copy() {
      Builder copy = new Builder();
      copy.settings.putAll(settings);
      copy.columns.addAll(columns);
      copy.filters.addAll(filters);
      copy.sources.putAll(sources);
      edits.forEach((table, own) -> copy.edits.put(table, List.copyOf(own)));
      copy.sumRepeats = sumRepeats;
      copy.skipBadRows = skipBadRows;
      copy.currentSites = currentSites;
      copy.candidates = candidates;
      copy.sheet = sheet;
      copy.country = country;
      copy.encoding = encoding;
      copy.decimalMark = decimalMark;
      copy.distanceRows = distanceRows;
      return copy.onNote(notes).onWarning(warnings).onDoubt(doubts).onTable(tables);
    }

    /** Supplies a value, which replaces the file's for every site. */
    public Builder set(Setting setting, double value) {
      settings.put(setting, unit -> value);
      return this;
    }

    /**
     * Supplies a value as it is written on the command line: a duration may be {@code 10d} or
     * {@code 2w}, and a share {@code 95%}. Text that is not understood is reported when the input
     * is read.
     */
    public Builder set(Setting setting, String text) {
      settings.put(setting, SettingValue.of(setting, text));
      return this;
    }

    /**
     * Adds a measure, in place of any of the input's with its id. That one's price stays, unless
     * this has one. Of two limits that are given for one id, the lower holds.
     */
    public Builder measure(Measure value) {
      measures.add(
          value.withMax(
              measures.stream()
                  .filter(earlier -> earlier.id().equals(value.id()))
                  .mapToDouble(Measure::max)
                  .reduce(value.max(), Math::min)));
      return this;
    }

    /**
     * Limits the sum of a column of the sites, over the centers that serve somebody. The measure's
     * id is the header. In an instance file, it limits the measure with that id.
     */
    public Builder maxSum(String header, double max) {
      maxSums.merge(Row.trim(header), max, Math::min);
      return this;
    }

    /**
     * Asks for the most demand within a distance, in place of the least cost. The total is then the
     * demand that is not covered. It needs a limit on the centers.
     *
     * @throws IllegalArgumentException if the distance is out of range
     */
    public Builder coverMost(double distance) {
      coverMost = OptionalDouble.of(StandardMeasures.beyond(distance).distance());
      return this;
    }

    /** Excludes a site by its id or name, besides those that the file excludes. */
    public Builder exclude(String siteId) {
      excludedSites.add(siteId);
      return this;
    }

    /**
     * Places the supplier: by latitude and longitude if the sites have those, and else by x and y.
     */
    public Builder supplier(double first, double second) {
      supplier =
          (geographic, tables) ->
              geographic ? Point.geographic(first, second) : Point.planar(first, second);
      return this;
    }

    /** Places the supplier in a town, such as {@code Rotterdam} or {@code Dallas, TX}. */
    public Builder supplier(String town) {
      supplier = (geographic, tables) -> tables.towns().supplierAt(town, tables);
      return this;
    }

    /** Sets the country of the rows that are placed by name and name none. */
    public Builder country(String nameOrCode) {
      country = nameOrCode;
      return this;
    }

    /**
     * Adds places: a GeoNames dump of towns or of postcodes, or a table of names with coordinates.
     */
    public Builder places(NamedInput value) {
      return table(Role.PLACES, value);
    }

    /** Says what the input's costs are in, for reports. */
    public Builder currency(String symbol) {
      currency = symbol;
      return this;
    }

    /** Says what the input's rates are per. */
    public Builder timeUnit(UnitOfTime value) {
      timeUnit = value;
      return this;
    }

    /** Says what the input's distances are in. */
    public Builder distanceUnit(UnitOfDistance value) {
      distanceUnit = value;
      return this;
    }

    /** Makes a site required by its id or name, besides those that the file requires. */
    public Builder require(String siteId) {
      requiredSites.add(siteId);
      return this;
    }

    /**
     * Says which column holds a field.
     *
     * @param field such as {@code demand}, or {@code sites.id} to speak of one table only
     * @param header the column's header; {@code #3} for the third column; empty for none
     * @throws IllegalArgumentException if there is no such field
     */
    public Builder column(String field, String header) {
      columns.add(ColumnChoice.parse(field, header));
      return this;
    }

    /** Sets the table of candidate sites; without one, every customer is a candidate. */
    public Builder sitesFile(Path value) {
      return sites(NamedInput.of(value));
    }

    /** As {@link #sitesFile}, from a file or a stream. */
    public Builder sites(NamedInput value) {
      return table(Role.SITES, value);
    }

    /** Sets the table of distances, wide or long. */
    public Builder distancesFile(Path value) {
      return distances(NamedInput.of(value));
    }

    /** As {@link #distancesFile}, from a file or a stream. */
    public Builder distances(NamedInput value) {
      return table(Role.DISTANCES, value);
    }

    /** Takes the demand from another table, such as order lines, summed by customer. */
    public Builder demand(NamedInput value) {
      return table(Role.DEMAND, value);
    }

    /** Sets the table of suppliers, in place of the input's. */
    public Builder suppliers(NamedInput value) {
      return table(Role.SUPPLIERS, value);
    }

    /** Sets the table of rate bands, in place of the input's. */
    public Builder rates(NamedInput value) {
      return table(Role.RATES, value);
    }

    /** Sets the table of the sites' sizes, in place of those that the input gives these sites. */
    public Builder sizes(NamedInput value) {
      return table(Role.SIZES, value);
    }

    /**
     * Reads another text in one cell, and leaves the file as it is. The table, the row and the
     * column are as a {@link TableReading} gives them.
     *
     * @throws IllegalArgumentException if there can be no such table or column
     */
    public Builder editCell(String table, long row, int column, String text) {
      return edit(table, new Edit.Cell(row, Edit.indexOf(column), text));
    }

    /**
     * Multiplies a column's numbers, in the rows that have a value in the column {@code where}; in
     * all if that is 0. Edits apply in their order.
     *
     * @throws IllegalArgumentException as {@link #editCell} does
     */
    public Builder scaleColumn(String table, int column, double factor, int where, String value) {
      return edit(
          table,
          new Edit.Scale(
              Edit.indexOf(column),
              factor,
              where == 0 ? OptionalInt.empty() : OptionalInt.of(Edit.indexOf(where)),
              value));
    }

    private Builder edit(String table, Edit edit) {
      edits
          .computeIfAbsent(Role.valueOf(table.toUpperCase(Locale.ROOT)), any -> new ArrayList<>())
          .add(edit);
      return this;
    }

    private Builder table(Role role, NamedInput value) {
      sources.put(role, value.source);
      return this;
    }

    /**
     * Sets whether rows of the customer table with one id are one customer, whose demands add up.
     */
    public Builder sumRepeats(boolean value) {
      sumRepeats = value;
      return this;
    }

    /**
     * Sets whether a table's row without a position, or with an unreadable value or an unknown id,
     * is left out with a warning.
     */
    public Builder skipBadRows(boolean value) {
      skipBadRows = value;
      return this;
    }

    /**
     * Keeps only the rows with this value, in each table that has the header. Several values for
     * one header are alternatives.
     */
    public Builder where(String header, String value) {
      filters.add(new RowFilter(Row.trim(header), Row.trim(value)));
      return this;
    }

    /**
     * Without a table of sites, uses so many of the customers as the candidates, spread by demand.
     * A proof then holds only for these.
     *
     * @throws IllegalArgumentException if the count is below 1
     */
    public Builder candidates(int count) {
      if (count < 1) {
        throw new IllegalArgumentException(
            "the number of candidates is " + count + ". Use 1 or more.");
      }
      candidates = OptionalInt.of(count);
      return this;
    }

    /** Sets whether a table's column {@code current_site} is read, for a baseline. */
    public Builder currentSites(boolean value) {
      currentSites = value;
      return this;
    }

    /** Sets whether the capacities in an OR-Library file hold; by default they are ignored. */
    public Builder orLibraryCapacities(boolean value) {
      orLibraryCapacities = value;
      return this;
    }

    /** Names the workbook's sheet of customers. */
    public Builder sheet(String value) {
      sheet = value;
      return this;
    }

    /** Sets the encoding of text files without a byte-order mark. */
    public Builder encoding(Charset value) {
      encoding = value;
      return this;
    }

    /** Settles whether a table's 1,234 is above a thousand. */
    public Builder decimalMark(DecimalMark value) {
      decimalMark = value;
      return this;
    }

    /** Settles the orientation of a wide distance table. */
    public Builder distanceRows(DistanceRows value) {
      distanceRows = value;
      return this;
    }

    /** Sets a listener to how the input was understood, such as which column was taken for what. */
    public Builder onNote(Consumer<String> value) {
      notes = value;
      return this;
    }

    /** Sets a listener to doubts that do not stop the reading. */
    public Builder onWarning(Consumer<String> value) {
      warnings = value;
      return this;
    }

    /** Sets a listener to the same doubts as {@link #onWarning}, as data. */
    public Builder onDoubt(Consumer<InputProblem> value) {
      doubts = value;
      return this;
    }

    /**
     * Sets a listener that hears of each table once its columns are known, even if the reading then
     * fails.
     */
    public Builder onTable(Consumer<TableReading> value) {
      tables = value;
      return this;
    }

    /** Returns the options. */
    public InputOptions build() {
      return new InputOptions(this);
    }
  }
}
