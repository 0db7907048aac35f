package org.jrlip.io.internal.export;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jrlip.cost.Baseline;
import org.jrlip.internal.summary.Assumptions;
import org.jrlip.internal.summary.CenterBills;
import org.jrlip.internal.summary.MeasureWords;
import org.jrlip.internal.summary.Placements;
import org.jrlip.internal.summary.Supply;
import org.jrlip.internal.summary.Units;
import org.jrlip.internal.support.Sheets;
import org.jrlip.io.internal.json.PlanJsonWriter;
import org.jrlip.model.Center;
import org.jrlip.model.CostPart;
import org.jrlip.model.Customer;
import org.jrlip.model.Feature;
import org.jrlip.model.Instance;
import org.jrlip.model.Measure;
import org.jrlip.model.Plan;
import org.jrlip.model.Plant;
import org.jrlip.model.SiteSize;
import org.jrlip.model.UnitOfTime;
import org.jrlip.optimizer.Result;

/**
 * A plan as tables for spreadsheets. A cell is a number or text; an empty text is an empty cell.
 */
public final class PlanTables {

  /** The extra columns that an idle center has too. */
  private static final Set<String> OF_IDLE_CENTERS = Set.of("size", "site_place");

  private PlanTables() {}

  /** A row per customer, and one without a customer for each idle center. */
  private static List<List<?>> assignments(Plan plan) {
    Instance instance = plan.instance();
    Map<Integer, Center> centers =
        plan.centers().stream().collect(Collectors.toMap(Center::siteIndex, center -> center));
    List<List<?>> rows = new ArrayList<>();
    Map<String, Function<Center, Object>> extras = extraColumns(plan);
    boolean hasOrders = Units.hasOrders(plan);
    boolean placed =
        instance.customers().stream().anyMatch(row -> Placements.placeOf(row).isPresent());
    rows.add(
        join(
            List.of(
                "customer",
                "customer_name",
                "demand",
                "distance",
                "transport_cost",
                "site",
                "site_name",
                "order_multiple",
                "order_interval",
                "order_quantity"),
            List.copyOf(extras.keySet()),
            placed ? List.of("customer_place") : List.of()));
    for (int j = 0; j < instance.customers().size(); j++) {
      Customer customer = instance.customers().get(j);
      int site = plan.siteOf(j);
      Center center = requireNonNull(centers.get(site));
      rows.add(
          join(
              List.of(
                  customer.id(),
                  customer.name().orElse(""),
                  customer.demand(),
                  instance.distance(site, j),
                  instance.transportCost(site, j)),
              orders(center, hasOrders),
              extras(center, extras),
              placed ? List.of(Placements.placeOf(customer).orElse("")) : List.of()));
    }
    plan.centers().stream()
        .filter(Center::isIdle)
        .forEach(
            center ->
                rows.add(
                    join(
                        Collections.nCopies(5, ""),
                        orders(center, hasOrders),
                        extras(center, extras),
                        Collections.nCopies(placed ? 1 : 0, ""))));
    return rows;
  }

  /**
   * The {@link #assignments} as a file of their own, in which every row also has the plan's
   * measures.
   */
  public static List<List<?>> withMeasures(Plan plan) {
    Map<String, Object> measures = new LinkedHashMap<>();
    MeasureWords.of(plan.instance())
        .forEach(
            words ->
                words
                    .columns()
                    .forEach((header, figure) -> measures.put(header, figure.apply(plan))));
    List<List<?>> rows = assignments(plan);
    return IntStream.range(0, rows.size())
        .<List<?>>mapToObj(
            row ->
                join(rows.get(row), List.copyOf(row == 0 ? measures.keySet() : measures.values())))
        .toList();
  }

  private static List<List<?>> measures(Result result) {
    Plan plan = result.plan();
    Optional<Plan> today = result.baseline().map(Baseline::plan);
    List<List<?>> rows = new ArrayList<>();
    rows.add(
        join(
            List.of("measure", "meaning", "value", "max", "price"),
            today.stream().map(any -> "today").toList()));
    for (MeasureWords words : MeasureWords.of(plan.instance())) {
      Measure measure = words.measure();
      rows.add(
          join(
              List.of(
                  measure.id(),
                  words.meaning(),
                  plan.measure(measure.id()),
                  Double.isFinite(measure.max()) ? measure.max() : "",
                  measure.price() > 0 ? measure.price() : ""),
              today.stream().map(before -> before.measure(measure.id())).toList()));
    }
    return rows;
  }

  private static List<List<?>> suppliers(Result result) {
    Optional<Plan> today = result.baseline().map(Baseline::plan);
    List<List<?>> rows = new ArrayList<>();
    rows.add(
        join(
            List.of("supplier", "volume", "stated_capacity"),
            today.stream().map(any -> "today").toList()));
    for (Plant plant : result.plan().instance().suppliers()) {
      rows.add(
          join(
              List.of(
                  plant.id(),
                  result.plan().volumeFrom(plant),
                  Double.isFinite(plant.statedCapacity()) ? plant.statedCapacity() : ""),
              today.stream().map(before -> before.volumeFrom(plant)).toList()));
    }
    return rows;
  }

  private static List<?> orders(Center center, boolean hasOrders) {
    return join(
        List.of(center.site().id(), center.site().name().orElse("")),
        center.isIdle() || !hasOrders
            ? Collections.nCopies(3, "")
            : List.of(center.orderMultiple(), center.orderInterval(), center.orderQuantity()));
  }

  /**
   * The columns that only some instances have. They come last, so that the others keep their
   * places.
   */
  private static Map<String, Function<Center, Object>> extraColumns(Plan plan) {
    Map<String, Function<Center, Object>> columns = new LinkedHashMap<>();
    plan.instance()
        .timeUnit()
        .ifPresent(
            unit ->
                columns.put("order_interval_days", center -> days(center.orderInterval(), unit)));
    if (PlanJsonWriter.hasStockLevels(plan)) {
      columns.put("safety_stock", Center::safetyStock);
      columns.put("order_up_to_level", Center::orderUpToLevel);
    }
    if (!Units.hasOrders(plan)) {
      columns.replaceAll((name, figure) -> center -> "");
    }
    Units.of(plan.instance())
        .distance()
        .ifPresent(unit -> columns.put("distance_unit", center -> unit.toString()));
    if (Supply.isChosen(plan.instance())) {
      columns.put("supplier", center -> Supply.soleSupplier(plan.instance(), center).orElse(""));
    }
    if (plan.instance().features().contains(Feature.SIZES)) {
      columns.put("size", center -> center.size().map(SiteSize::name).orElse(""));
    }
    if (plan.centers().stream().anyMatch(center -> Placements.placeOf(center.site()).isPresent())) {
      columns.put("site_place", center -> Placements.placeOf(center.site()).orElse(""));
    }
    return columns;
  }

  /** Rounded, so that whole days come out whole. */
  static double days(double time, UnitOfTime unit) {
    return BigDecimal.valueOf(time * unit.days()).round(new MathContext(12)).doubleValue();
  }

  private static List<?> extras(Center center, Map<String, Function<Center, Object>> columns) {
    return columns.entrySet().stream()
        .<Object>map(
            column ->
                center.isIdle() && !OF_IDLE_CENTERS.contains(column.getKey())
                    ? ""
                    : column.getValue().apply(center))
        .toList();
  }

  private static List<?> join(List<?>... parts) {
    return Stream.of(parts).<Object>flatMap(List::stream).toList();
  }

  private static List<List<?>> centers(Plan plan) {
    List<List<?>> rows = new ArrayList<>();
    Map<String, Function<Center, Object>> extras = extraColumns(plan);
    boolean hasOrders = Units.hasOrders(plan);
    rows.add(
        join(
            List.of(
                "site",
                "site_name",
                "order_multiple",
                "order_interval",
                "order_quantity",
                "customers",
                "demand",
                "capacity",
                "mean_distance",
                "greatest_distance",
                "fixed_cost"),
            List.copyOf(extras.keySet())));
    for (Center center : plan.centers()) {
      rows.add(
          join(
              orders(center, hasOrders),
              List.of(
                  center.customers().size(),
                  center.demand(),
                  Double.isFinite(center.capacity()) ? center.capacity() : "",
                  center.meanDistance(),
                  center.greatestDistance(),
                  center.fixedCost()),
              extras(center, extras)));
    }
    return rows;
  }

  private static List<List<?>> summary(Result result) {
    Plan plan = result.plan();
    Units units = Units.of(plan.instance());
    boolean hasOrders = Units.hasOrders(plan);
    List<List<?>> rows =
        new ArrayList<>(
            List.of(
                List.of("Instance", plan.instance().name()),
                List.of("Algorithm", result.algorithm()),
                List.of("Status", PlanJsonWriter.status(result)),
                List.of("Centers", plan.centers().size()),
                List.of("Cycle time", hasOrders ? plan.cycleTime() : ""),
                List.of(
                    totalLabel(units), new Sheets.Money(plan.totalCost(), units.moneyPrefix()))));
    for (CostPart part : units.partsOf(plan)) {
      rows.add(List.of(part.label(), new Sheets.Money(part.of(plan.costs()), units.moneyPrefix())));
    }
    result
        .variant()
        .ifPresent(
            variant ->
                rows.addAll(
                    List.of(
                        List.of("Variant", variant.name()),
                        List.of("Total with the variant", result.totalCost()))));
    result
        .lowerBound()
        .ifPresent(
            bound ->
                rows.add(List.of("Lower bound", new Sheets.Money(bound, units.moneyPrefix()))));
    result.gap().ifPresent(gap -> rows.add(List.of("Gap", gap)));
    Instance instance = plan.instance();
    instance.serviceLevel().ifPresent(level -> rows.add(List.of("Service level", level)));
    instance
        .timeUnit()
        .ifPresent(
            unit -> {
              rows.add(
                  List.of("Cycle time in days", hasOrders ? days(plan.cycleTime(), unit) : ""));
              rows.add(
                  List.of(units.isCost() ? "Costs are per" : "Demand is per", unit.toString()));
            });
    units.distance().ifPresent(unit -> rows.add(List.of("Distances are in", unit.toString())));

    return rows;
  }

  static String totalLabel(Units units) {
    return units.isCost() ? "Total cost" : units.totalHeading();
  }

  private static List<List<?>> assumptions(Result result) {
    List<List<?>> rows = new ArrayList<>(List.of(List.of("subject", "assumed")));
    Assumptions.of(result.plan().instance())
        .forEach(entry -> entry.items().forEach(item -> rows.add(List.of(entry.subject(), item))));
    Stream.concat(result.warnings().stream(), result.plan().warnings().stream())
        .forEach(warning -> rows.add(List.of("Warning", warning)));
    return rows;
  }

  public static void writeWorkbook(Result result, OutputStream out) throws IOException {
    try (Workbook workbook = Sheets.newWorkbook(out)) {
      Sheets.fill(workbook.newWorksheet("summary"), summary(result));
      Sheets.fill(workbook.newWorksheet("centers"), centers(result.plan()));
      Sheets.fill(workbook.newWorksheet("assignments"), assignments(result.plan()));
      if (!result.plan().instance().suppliers().isEmpty()) {
        Sheets.fill(workbook.newWorksheet("suppliers"), suppliers(result));
      }
      if (!result.plan().instance().measures().isEmpty()) {
        Sheets.fill(workbook.newWorksheet("measures"), measures(result));
      }
      result
          .changeFromBaseline()
          .ifPresent(
              change -> {
                Sheets.fill(
                    workbook.newWorksheet("baseline"),
                    BaselineTables.savings(change, result.baseline().orElseThrow()));
                Sheets.fill(workbook.newWorksheet("moves"), BaselineTables.moves(change));
              });
      List<List<?>> places = new ArrayList<>(List.of(List.of("kind", "id", "place")));
      Placements.of(result.plan().instance())
          .forEach(entry -> places.add(List.of(entry.kind(), entry.id(), entry.place())));
      if (places.size() > 1) {
        Sheets.fill(workbook.newWorksheet("places"), places);
      }
      Worksheet assumed = workbook.newWorksheet("assumptions");
      Sheets.fill(assumed, assumptions(result));
      assumed.width(0, 2 * Sheets.COLUMN_WIDTH + 6);
      if (Units.of(result.plan().instance()).isCost()) {
        Sheets.fill(workbook.newWorksheet("costs"), centerCosts(result.plan()));
      }
    }
  }

  private static List<List<?>> centerCosts(Plan plan) {
    CenterBills bills = new CenterBills(plan);
    String prefix = Units.of(plan.instance()).moneyPrefix();
    List<List<?>> rows =
        new ArrayList<>(
            List.of(
                join(
                    List.of("site", "site_name"), bills.headings(), List.of("Total", "Per unit"))));
    for (CenterBills.Bill bill : bills.bills()) {
      rows.add(
          join(
              bill.center()
                  .map(center -> List.of(center.site().id(), center.site().name().orElse("")))
                  .orElse(List.of("", bill.title())),
              Stream.of(
                      bill.parts().stream(),
                      Stream.of(bill.total()),
                      bill.perUnit().stream().boxed())
                  .flatMap(sums -> sums)
                  .map(sum -> new Sheets.Money(sum, prefix))
                  .toList()));
    }
    return rows;
  }
}
