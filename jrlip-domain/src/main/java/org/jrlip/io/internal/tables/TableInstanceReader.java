package org.jrlip.io.internal.tables;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jrlip.internal.support.Text;
import org.jrlip.io.internal.columns.Columns;
import org.jrlip.io.internal.columns.Field;
import org.jrlip.io.internal.columns.Role;
import org.jrlip.io.internal.problems.Location;
import org.jrlip.io.internal.problems.Message;
import org.jrlip.io.internal.problems.OptionHint;
import org.jrlip.io.internal.problems.Problems;
import org.jrlip.io.internal.problems.Refusal;
import org.jrlip.io.internal.problems.Remarks;
import org.jrlip.io.internal.source.InputFile;
import org.jrlip.model.Customer;
import org.jrlip.model.Instance;
import org.jrlip.model.Measure;
import org.jrlip.model.Metric;
import org.jrlip.model.Site;

/** Puts an instance together from tables and settings. */
public final class TableInstanceReader {
  private final InputFile input;
  private final TableOptions options;
  private final Problems problems = new Problems();
  private final boolean mayCountFromZero;
  private final Instance.Builder builder = Instance.builder();
  private boolean countedFromZero;
  private final OmittedCosts omitted;

  private final UnmetOptions unmet;
  private final TableFiles files;

  private List<Site> sites = List.of();
  private List<Customer> customers = List.of();
  private Map<String, Map<String, Double>> summed = Map.of();
  private Set<String> sitesLeftOut = Set.of();
  private Set<String> customersLeftOut = Set.of();
  private Set<String> customersSkipped = Set.of();

  private TableInstanceReader(
      InputFile input, TableFiles files, TableOptions options, boolean mayCountFromZero) {
    this.mayCountFromZero = mayCountFromZero;
    this.input = input;
    this.options = options;

    omitted = new OmittedCosts(options, input.place(), !files.sizes.isEmpty());
    unmet = new UnmetOptions(options, problems);
    this.files = files;
  }

  /**
   * The tables' part of an instance, and whether its transport rate was assumed for want of any
   * other cost.
   */
  public record Content(Instance.Builder builder, boolean assumesRate) {}

  public static Content read(InputFile input, TableOptions options) {
    TableFiles files = new TableFiles(input, options);
    int saidBefore = options.remarks().count();
    TableInstanceReader reader = new TableInstanceReader(input, files, options, true);
    try {
      return reader.read();
    } catch (Refusal refusal) {
      // A data frame numbers its rows from 0, but the other tables may count them from 1.
      if (reader.countedFromZero) {
        List<Remarks.Remark> ofFirstAttempt = options.remarks().takeBackAfter(saidBefore);
        try {
          return new TableInstanceReader(input, files, options, false).read();
        } catch (Refusal again) {
          refusal.addSuppressed(again);
          options.remarks().takeBackAfter(saidBefore);
          options.remarks().sayAgain(ofFirstAttempt);
        }
      }
      throw refusal;
    }
  }

  private Content read() {
    refuseCandidatesBesideTables();
    CostTables costs = new CostTables(files, options, unmet);
    PlaceColumns ofCustomers = columnsOfCustomers();
    Optional<LoneMatrix> lone =
        files.distances.isEmpty()
                && !ofCustomers.positions.exist()
                && options.candidates().isEmpty()
            ? LoneMatrix.in(ofCustomers.columns.table.shape(), options, problems)
            : Optional.empty();
    boolean byPositions = files.distances.isEmpty() && lone.isEmpty();
    Optional<PlaceColumns> ofSites = columnsOfSites(byPositions);
    if (byPositions) {
      ofCustomers.findAddresses(options);
      ofSites.ifPresent(columns -> columns.findAddresses(options));
    }
    lone.ifPresentOrElse(
        matrix -> readEdges(matrix, ofSites), () -> readPlaces(ofCustomers, ofSites));
    if (!files.demand.isEmpty()) {
      readDemand();
    }
    MixedUnits.warn(unmet.tables, options);
    addPlaces(ofCustomers.columns);
    String heading = "";
    if (byPositions) {
      builder.metric(ofCustomers.positions.isGeographic() ? Metric.HAVERSINE : Metric.EUCLIDEAN);
      ofCustomers.positions.warnOfDegrees(customers);
      unmet.reportChoices(choice -> true);
    } else {
      heading = readDistances(lone);
    }
    unmet.reportFilters();
    problems.endDeferral();
    problems.throwIfAny();
    costs.readInto(builder, sitesLeftOut, problems);
    return new Content(builder, !costs.hasRates() && omitted.assumeRate(heading, builder));
  }

  private PlaceColumns columnsOfCustomers() {
    boolean listsSites = files.sites.isEmpty();
    boolean needsPoints = files.distances.isEmpty();
    boolean joined = !needsPoints || !files.demand.isEmpty();
    return new PlaceColumns(
        files.customers,
        new PlaceColumns.Purpose(Role.CUSTOMERS, listsSites, needsPoints, joined, mayCountFromZero),
        options);
  }

  private Optional<PlaceColumns> columnsOfSites(boolean needsPoints) {
    PlaceColumns.Purpose purpose =
        new PlaceColumns.Purpose(
            Role.SITES,
            /* listsSites= */ true,
            needsPoints,
            /* joined= */ !needsPoints,
            mayCountFromZero);
    return files.sites.isEmpty()
        ? Optional.empty()
        : Optional.of(new PlaceColumns(files.sites, purpose, options));
  }

  private void readDemand() {
    DemandTable demand = new DemandTable(files.demand, customerIndex(), options);
    unmet.tables.add(demand.columns);
    unmet.reportChoices(
        choice -> choice.role() == Role.DEMAND || choice.field().equals(Field.DEMAND));
    demand.sumInto(customers, customersSkipped, options, problems);
    problems.throwIfAny();
  }

  private void addPlaces(Columns ofCustomers) {
    builder.name(input.source().stem());
    if (options.candidates().orElse(Integer.MAX_VALUE) < sites.size()) {
      chooseCandidates(ofCustomers);
    }
    CandidateSites.checkPairs(
        sites.size(), customers.size(), !files.sites.isEmpty(), input.place(), problems);
    sites.forEach(builder::addSite);
    customers.forEach(builder::addCustomer);
    Set<String> ids = sites.stream().map(Site::id).collect(Collectors.toSet());
    summed.forEach(
        (header, amounts) -> {
          amounts.keySet().retainAll(ids);
          builder.addMeasure(Measure.sum(header, amounts, Map.of(), 0));
        });
  }

  private void refuseCandidatesBesideTables() {
    if (options.candidates().isPresent() && !(files.sites.isEmpty() && files.distances.isEmpty())) {
      throw new Refusal(
          Location.of(OptionHint.CANDIDATES),
          "the candidates are chosen among the customers by their positions, but there is a table"
              + " of "
              + (files.sites.isEmpty() ? "distances" : "sites")
              + ". Leave out one of the two.");
    }
  }

  private void chooseCandidates(Columns columns) {
    CandidateSites.checkPairs(
        options.candidates().orElseThrow(), customers.size(), false, input.place(), problems);
    sitesLeftOut = new HashSet<>(sitesLeftOut);
    sites.forEach(site -> sitesLeftOut.addAll(List.of(site.id(), site.name().orElse(""))));
    sites = CandidateSites.choose(sites, customers, options);
    // The name goes with every result, whose proof holds only for these.
    builder.name(input.source().stem() + " (" + Text.count(sites.size(), "chosen candidate") + ")");
    columns.assume(
        Text.number(sites.size())
            + " of the "
            + Text.count(customers.size(), "customer")
            + " are the candidate sites, spread by demand");
  }

  private void readPlaces(PlaceColumns ofCustomers, Optional<PlaceColumns> own) {
    PlaceColumns ofSites = own.orElse(ofCustomers);
    Stream.of(ofCustomers, ofSites).distinct().forEach(this::checkHeader);
    problems.defer(() -> omitted.checkSiteCosts(Optional.of(ofSites.columns), problems));
    unmet.reportChoices(
        choice ->
            !Field.OF_LANES.contains(choice.field())
                && !(choice.field().equals(Field.DEMAND) && options.gives(Role.DEMAND)));
    if (ofCustomers.purpose.needsPoints()
        && ofCustomers.positions.exist()
        && ofSites.positions.exist()
        && ofCustomers.positions.isGeographic() != ofSites.positions.isGeographic()) {
      problems.add(
          ofSites.columns.table.source().place(),
          Message.of("one table has latitude and longitude, and the other x and y")
              .then(". Use one kind; ", OptionHint.COLUMN.with("latitude=HEADER"))
              .then(" ", OptionHint.COLUMN.with("longitude=HEADER"))
              .then(" renames them."));
    }
    problems.throwIfAny();
    PlaceTable customerTable = new PlaceTable(ofCustomers, options, problems);
    PlaceTable siteTable =
        own.map(columns -> new PlaceTable(columns, options, problems)).orElse(customerTable);
    problems.throwIfAny();
    own.ifPresent(columns -> siteTable.tellOfSkipped());
    customers = customerTable.customers;
    customersLeftOut = customerTable.leftOut;
    customersSkipped = customerTable.skipped;
    List<Site> ofDistances = own.isEmpty() ? sitesOfDistances(ofCustomers.columns) : List.of();
    sites = ofDistances.isEmpty() ? siteTable.sites : ofDistances;
    sitesLeftOut = ofDistances.isEmpty() ? siteTable.leftOut : Set.of();
    summed = siteTable.summed;
    customerTable.resolveSites(sites);
    customerTable.tellOfSkipped();
    OddPlaces.warn(Stream.of(ofCustomers, ofSites).distinct().map(table -> table.columns).toList());
  }

  /**
   * Columns of sites' values among the customers show that those are the sites, whatever the
   * distances list.
   */
  private List<Site> sitesOfDistances(Columns ofCustomers) {
    return files.distances.isEmpty()
            || customers.isEmpty()
            || Field.OF_SITES.stream().anyMatch(ofCustomers::has)
            || !ofCustomers.summed().isEmpty()
        ? List.of()
        : SitesOfDistances.in(files.distances, customerIndex(), options);
  }

  private void readEdges(LoneMatrix matrix, Optional<PlaceColumns> ofSites) {
    ofSites.ifPresent(this::checkHeader);
    problems.defer(() -> omitted.checkSiteCosts(ofSites.map(header -> header.columns), problems));
    if (ofSites.isPresent()) {
      problems.throwIfAny();
      PlaceTable table = new PlaceTable(ofSites.get(), options, problems);
      problems.throwIfAny();
      table.tellOfSkipped();
      sites = table.sites;
      sitesLeftOut = table.leftOut;
      summed = table.summed;
    }
    boolean rowsAreSites = matrix.rowsAreSites(sites, options, problems);
    problems.throwIfAny();
    sites = ofSites.isPresent() ? sites : matrix.sites(rowsAreSites);
    customers = new ArrayList<>(matrix.customers(rowsAreSites));
    if (!options.gives(Role.DEMAND)) {
      options.remarks().assume(input.place() + ": a table of distances alone, so each demand is 1");
    }
  }

  private void checkHeader(PlaceColumns header) {
    header.check(problems);
    countedFromZero |= header.countsFromZero;
    unmet.tables.add(header.columns);
  }

  private PlaceIndex customerIndex() {
    return new PlaceIndex("customer", customers, customersLeftOut);
  }

  /** Returns what the table calls its numbers. */
  private String readDistances(Optional<LoneMatrix> lone) {
    PlaceIndex siteIndex = new PlaceIndex("site", sites, sitesLeftOut);
    PlaceIndex customerIndex = customerIndex();
    DistanceTable table =
        lone.isPresent()
            ? new WideDistances(lone.get().table, siteIndex, customerIndex, options)
            : new DistanceSearch(siteIndex, customerIndex, options).find(files.distances, problems);
    unmet.tables.add(table.columns());
    unmet.reportChoices(choice -> !choice.header().isEmpty());
    DistanceMatrix matrix = new DistanceMatrix(table.columns(), siteIndex, customerIndex, problems);
    table.fill(matrix, options, problems);
    matrix.handOver(builder);
    return table.heading();
  }
}
