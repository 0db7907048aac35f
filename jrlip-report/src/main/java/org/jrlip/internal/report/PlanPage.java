package org.jrlip.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jrlip.internal.summary.Assumptions;
import org.jrlip.internal.summary.Placements;
import org.jrlip.internal.summary.Units;
import org.jrlip.internal.support.Text;
import org.jrlip.internal.support.TextTable;
import org.jrlip.model.Center;
import org.jrlip.model.Feature;
import org.jrlip.model.Instance;
import org.jrlip.model.Plan;
import org.jrlip.model.UnitOfTime;
import org.jrlip.optimizer.Result;

/**
 * A plan as one HTML file that works offline: a map, the costs, the centers and a calendar of
 * orders.
 */
public final class PlanPage {
  private static final int DOUBTS_ABOVE_THE_MAP = 3;
  private static final int FEWEST_ORDERS_SHOWN = 12;
  private static final int MOST_ORDERS_SHOWN = 30;

  private static final int MOST_PLACES = 500;

  private PlanPage() {}

  public static Page of(Result result) {
    Plan plan = result.plan();
    Instance instance = plan.instance();
    Page page =
        new Page(
            "Plan for " + instance.name(),
            Text.count(instance.customers().size(), "customer")
                + " and "
                + Text.count(instance.sites().size(), "candidate site")
                + ". Solved by "
                + PlanSummary.effort(result)
                + ": "
                + result.verdict()
                + ".");
    page.figures(figures(result));
    PlanSummary.variant(result).ifPresent(page::note);
    PlanSummary.warnings(result).forEach(page::warning);
    rulesOnPlaces(instance).ifPresent(page::warning);
    addDoubts(instance, page);
    List<NetworkData.Assignment> plans =
        new ArrayList<>(List.of(NetworkData.Assignment.of("Plan", plan)));
    result
        .baseline()
        .ifPresent(today -> plans.add(NetworkData.Assignment.of("Today", today.plan())));
    page.network(instance, plans, 0);
    if (result.baseline().isPresent()) {
      addBaseline(result, page.heading("Against today's network"));
    }
    addDetails(plan, page);
    page.assumptions(instance);
    PlanSummary.places(Placements.of(instance), MOST_PLACES)
        .ifPresent(
            table ->
                page.heading("Places")
                    .note(
                        "Towns are from GeoNames (CC BY 4.0), and ZIP codes from the US Census"
                            + " Bureau.")
                    .table("places", table));
    return page.heading("Customers").customerSearch();
  }

  private static void addDoubts(Instance instance, Page page) {
    List<String> doubts =
        instance.assumptions().stream()
            .filter(line -> line.startsWith(Assumptions.WARNING))
            .toList();
    doubts.stream().limit(DOUBTS_ABOVE_THE_MAP).forEach(page::warning);
    if (doubts.size() > DOUBTS_ABOVE_THE_MAP) {
      page.note(
          "The input has "
              + Text.count(doubts.size() - DOUBTS_ABOVE_THE_MAP, "more warning")
              + ", under \"What was assumed\".");
    }
  }

  /** Said above the map, where a site that is kept closed looks like any other that is unused. */
  private static Optional<String> rulesOnPlaces(Instance instance) {
    List<String> rules =
        Stream.of(Feature.REQUIRED_SITES, Feature.EXCLUDED_SITES, Feature.PINNED_CUSTOMERS)
            .filter(instance.features()::contains)
            .map(Feature::toString)
            .toList();
    return rules.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "There are "
                + String.join(" and ", rules)
                + ", without which another plan may be better. They are listed under \"What was"
                + " assumed\".");
  }

  private static List<Map.Entry<String, String>> figures(Result result) {
    Plan plan = result.plan();
    Units units = Units.of(plan.instance());
    List<Map.Entry<String, String>> figures =
        new ArrayList<>(
            List.of(
                Map.entry(units.totalHeading(), Text.money(result.totalCost())),
                Map.entry("Centers", Text.number(plan.centers().size())),
                Map.entry(
                    "Cycle time",
                    Units.hasOrders(plan) ? units.duration(plan.cycleTime()) : "no orders"),
                Map.entry(
                    "Proven gap",
                    result.gap().isPresent()
                        ? Text.percent(result.gap().getAsDouble(), 4)
                        : "no bound")));
    result
        .changeFromBaseline()
        .ifPresent(
            change ->
                figures.add(1, Map.entry("Saving against today", Text.money(change.saving()))));
    return figures;
  }

  /** The result must have a baseline. */
  public static void addBaseline(Result result, Page page) {
    ChangeSummary summary =
        ChangeSummary.fromToday(result.changeFromBaseline().orElseThrow(), Names::of);
    page.note(
        "The plan "
            + summary.headline()
            + ". Today's network is costed with its best replenishment.");
    result
        .baseline()
        .orElseThrow()
        .brokenRules()
        .forEach(rule -> page.warning("Today's network breaks a rule. " + rule));
    summary.addTo(page);
  }

  /** The centers, their orders and the costs. */
  public static void addDetails(Plan plan, Page page) {
    Instance instance = plan.instance();
    PlanSummary.measures(plan)
        .ifPresent(table -> page.heading("Measures").table("measures", table));
    page.heading("Centers").table("centers", PlanSummary.centers(plan, Names::of));
    PlanSummary.suppliers(plan)
        .ifPresent(table -> page.heading("Suppliers").table("suppliers", table));
    if (PlanSummary.hasPolicies(plan)) {
      page.heading("How each center orders")
          .table("policies", PlanSummary.policies(plan, Names::of));
      if (instance.serviceLevel().isPresent()) {
        page.note(
            "Each order brings the stock, counting what is on its way, back up to this level. So"
                + " the quantities on this page are means.");
      }
    }
    page.heading(Units.of(instance).isCost() ? "Cost and distance" : "Distance")
        .bars(Bars.ofPlans(List.of(), List.of(plan)))
        .table("costs", PlanSummary.costs(plan));
    if (Units.of(instance).isCost()) {
      page.heading("Cost of each center").table("bills", PlanSummary.bills(plan));
    }
    if (Units.hasOrders(plan)) {
      page.heading("Calendar of joint orders")
          .note(
              PlanSummary.cycle(plan)
                  + " A cell is the quantity that a center orders; all start together at time 0.")
          .table("calendar", calendar(plan));
    }
  }

  private static TextTable calendar(Plan plan) {
    List<Center> centers = plan.centers().stream().filter(center -> !center.isIdle()).toList();
    int orders =
        Math.max(
            FEWEST_ORDERS_SHOWN,
            Math.min(
                MOST_ORDERS_SHOWN,
                1 + centers.stream().mapToInt(Center::orderMultiple).max().orElseThrow()));
    Optional<UnitOfTime> unit = plan.instance().timeUnit();
    IntFunction<String> day =
        order ->
            Text.number(
                Math.rint(10 * order * plan.cycleTime() * unit.orElse(UnitOfTime.YEAR).days())
                    / 10);
    TextTable table =
        unit.isPresent()
            ? new TextTable(1, row("Day", orders, day))
            : new TextTable(1, row("Time", orders, order -> Text.number(order * plan.cycleTime())))
                .add(row("Day, if in years", orders, day));
    centers.forEach(
        center ->
            table.add(
                row(
                    Names.of(center.site()),
                    orders,
                    order ->
                        order % center.orderMultiple() == 0
                            ? Text.number(center.orderQuantity())
                            : "")));
    return table.add(
        row(
            "Whole order",
            orders,
            order ->
                Text.number(
                    centers.stream()
                        .filter(center -> order % center.orderMultiple() == 0)
                        .mapToDouble(Center::orderQuantity)
                        .sum())));
  }

  private static List<String> row(String label, int orders, IntFunction<String> cell) {
    return Stream.concat(Stream.of(label), IntStream.range(0, orders).mapToObj(cell)).toList();
  }
}
