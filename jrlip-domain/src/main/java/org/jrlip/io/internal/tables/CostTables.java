package org.jrlip.io.internal.tables;

import java.util.Optional;
import java.util.Set;
import org.jrlip.io.internal.problems.Location;
import org.jrlip.io.internal.problems.OptionHint;
import org.jrlip.io.internal.problems.Problems;
import org.jrlip.io.internal.problems.Refusal;
import org.jrlip.io.internal.source.InputFile;
import org.jrlip.model.Instance;

/** The tables of costs, which go with any kind of input. */
public final class CostTables {
  private final Optional<RateTable> rates;
  private final Optional<SupplierTable> suppliers;
  private final Optional<SizeTable> sizes;

  /** Finds their columns. */
  CostTables(TableFiles files, TableOptions options, UnmetOptions unmet) {
    rates =
        Optional.of(files.rates)
            .filter(found -> !found.isEmpty())
            .map(found -> new RateTable(found, options));
    suppliers =
        Optional.of(files.suppliers)
            .filter(found -> !found.isEmpty())
            .map(found -> new SupplierTable(found, options));
    sizes =
        Optional.of(files.sizes)
            .filter(found -> !found.isEmpty())
            .map(found -> new SizeTable(found, options));
    sizes.ifPresent(table -> unmet.tables.add(table.columns));
    rates.ifPresent(table -> unmet.tables.add(table.columns));
    suppliers.ifPresent(table -> unmet.tables.add(table.columns));
    if (suppliers.isPresent() && options.isSupplied(OptionHint.SUPPLIER)) {
      throw new Refusal(
          Location.of(OptionHint.SUPPLIER),
          "there is a table of suppliers too. List this one there, or leave out the table.");
    }
  }

  /** For an input that is no table. */
  public static void read(
      InputFile input, TableOptions options, Instance.Builder builder, Problems problems) {
    if (options.hasCostTables()) {
      problems.throwIfAny();
      UnmetOptions unmet = new UnmetOptions(options, problems);
      CostTables tables = new CostTables(new TableFiles(input, options), options, unmet);
      unmet.reportChoices(choice -> true);
      unmet.reportFilters();
      tables.readInto(builder, Set.of(), problems);
    }
  }

  boolean hasRates() {
    return rates.isPresent();
  }

  /**
   * {@code leftOut} has the ids and names of the sites that the input has and the instance has not.
   */
  void readInto(Instance.Builder builder, Set<String> leftOut, Problems problems) {
    sizes.ifPresent(table -> table.readInto(builder, leftOut, problems));
    rates.ifPresent(table -> table.readInto(builder, problems));
    suppliers.ifPresent(table -> table.readInto(builder, problems));
  }
}
