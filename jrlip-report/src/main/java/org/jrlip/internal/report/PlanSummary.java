package org.jrlip.internal.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jrlip.internal.summary.CenterBills;
import org.jrlip.internal.summary.MeasureWords;
import org.jrlip.internal.summary.Placements;
import org.jrlip.internal.summary.Supply;
import org.jrlip.internal.summary.Units;
import org.jrlip.internal.support.Text;
import org.jrlip.internal.support.TextTable;
import org.jrlip.model.Center;
import org.jrlip.model.CostPart;
import org.jrlip.model.Feature;
import org.jrlip.model.Instance;
import org.jrlip.model.Measure;
import org.jrlip.model.Place;
import org.jrlip.model.Plan;
import org.jrlip.model.Plant;
import org.jrlip.model.Site;
import org.jrlip.model.SiteSize;
import org.jrlip.model.UnitOfTime;
import org.jrlip.optimizer.NoFeasiblePlanException;
import org.jrlip.optimizer.Result;

/** A plan in the tables that a planner reads. */
public final class PlanSummary {

  private PlanSummary() {}

  /** How the plan was found. */
  public static String effort(Result result) {
    if (result.evaluations() == 0 && result.seconds() == 0) {
      // The plan was read from a file.
      return result.algorithm();
    }
    return result.algorithm()
        + ", seed "
        + result.seed()
        + ", "
        + String.format(Locale.ROOT, "%.2f s, ", result.seconds())
        + Text.count(result.evaluations(), "evaluation");
  }

  /** What a variant adds to the costs that the tables show, and what its bound is. */
  public static Optional<String> variant(Result result) {
    double extra = result.totalCost() - result.plan().totalCost();
    return result
        .variant()
        .map(
            variant ->
                "The plan keeps the variant "
                    + Text.printable(variant.name())
                    + ", which "
                    + (extra == 0
                        ? "adds no cost"
                        : extra > 0
                            ? "adds " + Text.money(extra)
                            : "takes off " + Text.money(-extra))
                    + ". "
                    + (result.lowerBound().isPresent()
                        ? "The lower bound is that of the base model."
                        : variant.costsAreNeverNegative()
                            ? ""
                            : "Its costs may be negative, so the base model gives no bound."))
        .map(String::strip);
  }

  /** How a solve ended, in a word or two. */
  public static String status(Optional<Result> result, Optional<NoFeasiblePlanException> failure) {
    return result
        .map(found -> found.isOptimal() ? "optimal" : "feasible")
        .orElseGet(() -> failure.orElseThrow().isProven() ? "infeasible" : "none found");
  }

  /** For a result whose sites were chosen among the customers: says what its proof is worth. */
  public static Result amongCandidates(Result result) {
    Instance instance = result.plan().instance();
    return result.lowerBound().isPresent() && hasFewerSitesThanCustomers(instance)
        ? result.withWarning(
            "The proof is for these "
                + Text.count(instance.sites().size(), "candidate")
                + ". A plan with centers at other customers may cost less.")
        : result;
  }

  /** Whether a choice of candidates has left out any customer. */
  public static boolean hasFewerSitesThanCustomers(Instance instance) {
    return instance.sites().size() < instance.customers().size();
  }

  /** The warnings about the search, and then those about its plan. */
  public static List<String> warnings(Result result) {
    return Stream.concat(result.warnings().stream(), result.plan().warnings().stream()).toList();
  }

  /** The cycle time in days. Without a time unit, it says what a year would make of it. */
  public static String cycle(Plan plan) {
    Units units = Units.of(plan.instance());
    return "A joint order goes out "
        + units.every(plan.cycleTime())
        + (units.time().isPresent()
            ? "."
            : " ("
                + Text.number(plan.cycleTime() * UnitOfTime.YEAR.days())
                + " days, if the time unit is a year).");
  }

  /** As in "97.5%". */
  public static String serviceLevel(double level) {
    return BigDecimal.valueOf(level)
            .movePointRight(2)
            .round(new MathContext(6, RoundingMode.HALF_DOWN))
            .stripTrailingZeros()
            .toPlainString()
        + "%";
  }

  /** Whether the instance says enough for {@link #policies}. */
  public static boolean hasPolicies(Plan plan) {
    return Units.hasOrders(plan)
        && (plan.instance().timeUnit().isPresent() || plan.instance().serviceLevel().isPresent());
  }

  /** Each center's rule for ordering, in words. */
  public static TextTable policies(Plan plan, Function<Place, String> naming) {
    Instance instance = plan.instance();
    Units units = Units.of(instance);
    OptionalDouble level = instance.serviceLevel();
    TextTable table =
        new TextTable(
            2,
            "Center",
            level.isPresent()
                ? "Orders, for a service level of " + serviceLevel(level.getAsDouble())
                : "Orders");
    for (Center center : plan.centers()) {
      if (!center.isIdle()) {
        table.add(
            naming.apply(center.site()),
            units.every(center.orderInterval())
                + (level.isPresent()
                    ? ", up to "
                        + stock(center.orderUpToLevel())
                        + ", of which "
                        + stock(center.safetyStock())
                        + " is safety stock"
                    : ", " + stock(center.orderQuantity()) + " each time"));
      }
    }
    return table;
  }

  /** From a hundred units on, a fraction of one is noise. */
  private static String stock(double units) {
    return Text.number(units < 100 ? units : Math.rint(units));
  }

  public static TextTable centers(Plan plan, Function<Place, String> naming) {
    Units units = Units.of(plan.instance());
    boolean capacities = plan.instance().hasCapacities();
    List<String> header = new ArrayList<>(List.of("Center", "Customers", "Demand"));
    boolean chosen = Supply.isChosen(plan.instance());
    if (chosen) {
      header.add(1, "Supplier");
    }
    boolean sized = plan.instance().features().contains(Feature.SIZES);
    if (sized) {
      header.add(1, "Size");
    }
    int texts = header.indexOf("Customers");
    if (capacities) {
      header.add("Capacity used");
    }
    header.addAll(List.of("Mean " + units.distanceOr("dist."), "Max " + units.distanceOr("dist.")));
    if (Units.hasOrders(plan)) {
      header.addAll(List.of("Multiple", "Orders every", "Quantity"));
    }
    TextTable table = new TextTable(texts, header);
    for (Center center : plan.centers()) {
      Site site = center.site();
      List<String> row =
          new ArrayList<>(
              List.of(
                  naming.apply(site)
                      + (site.isRequired() ? ", required" : center.isIdle() ? ", idle" : ""),
                  Text.number(center.customers().size()),
                  Text.number(center.demand())));
      if (chosen) {
        row.add(1, Supply.soleSupplier(plan.instance(), center).map(Text::printable).orElse("-"));
      }
      if (sized) {
        row.add(1, center.size().map(SiteSize::toString).orElse("-"));
      }
      if (capacities) {
        row.add(
            Double.isInfinite(center.capacity())
                ? "no limit"
                : Text.percent(
                    center.capacity() == 0 ? 0 : center.demand() / center.capacity(), 1));
      }
      if (!center.isIdle()) {
        row.addAll(
            List.of(
                Text.number(center.meanDistance()),
                Text.number(center.greatestDistance()),
                Text.number(center.orderMultiple()),
                units.duration(center.orderInterval()),
                Text.number(center.orderQuantity())));
      }
      row.addAll(Collections.nCopies(header.size(), "-"));
      table.add(row.subList(0, header.size()));
    }
    return table;
  }

  /** What each center costs, in all and for each unit. */
  static TextTable bills(Plan plan) {
    CenterBills bills = new CenterBills(plan);
    TextTable table =
        new TextTable(
            1,
            Stream.of(
                    List.of(Units.of(plan.instance()).heading()),
                    bills.headings(),
                    List.of("Total", "Per unit"))
                .flatMap(List::stream)
                .toList());
    for (CenterBills.Bill bill : bills.bills()) {
      List<String> row =
          new ArrayList<>(
              List.of(bill.center().map(center -> Names.of(center.site())).orElse(bill.title())));
      bill.parts().forEach(amount -> row.add(Text.money(amount)));
      row.add(Text.money(bill.total()));
      row.add(bill.perUnit().isPresent() ? Text.money(bill.perUnit().getAsDouble()) : "-");
      table.add(row);
    }
    return table;
  }

  /** Each supplier's volume. Empty without a list of suppliers. */
  public static Optional<TextTable> suppliers(Plan plan) {
    List<Plant> plants = plan.instance().suppliers();
    int columns =
        plants.stream().anyMatch(plant -> Double.isFinite(plant.statedCapacity())) ? 4 : 3;
    TextTable table =
        new TextTable(
            1, List.of("Supplier", "Volume", "Share", "Capacity, not kept").subList(0, columns));
    double demand = plan.instance().totalDemand();
    for (Plant plant : plants) {
      double volume = plan.volumeFrom(plant);
      table.add(
          List.of(
                  plant.toString(),
                  Text.number(volume),
                  Text.percent(volume == 0 ? 0 : volume / demand, 1),
                  Double.isFinite(plant.statedCapacity())
                      ? Text.number(plant.statedCapacity())
                      : "-")
              .subList(0, columns));
    }
    return Optional.of(table).filter(any -> !plants.isEmpty());
  }

  /**
   * What each row without coordinates was taken for, up to so many rows. Empty if there are none.
   */
  public static Optional<TextTable> places(List<Placements.Entry> entries, int most) {
    TextTable table = new TextTable(3, "Placed by name", "Kind", "Taken for");
    entries.stream()
        .limit(most)
        .forEach(entry -> table.add(entry.label(), entry.kind(), Text.printable(entry.place())));
    if (entries.size() > most) {
      table.add(
          "and " + Text.number(entries.size() - most) + " more", "", "The workbook lists all");
    }
    return Optional.of(table).filter(any -> !entries.isEmpty());
  }

  /** Each measure with its limit. Empty without measures. */
  public static Optional<TextTable> measures(Plan plan) {
    Units units = Units.of(plan.instance());
    boolean priced = units.partsOf(plan).contains(CostPart.MEASURES);
    List<String> header = List.of("Measure", "Meaning", "Value", "Limit", "Cost");
    int columns = header.size() - (priced ? 0 : 1);
    TextTable table = new TextTable(2, header.subList(0, columns));
    for (MeasureWords words : MeasureWords.of(plan.instance())) {
      Measure measure = words.measure();
      table.add(
          List.of(
                  measure.id(),
                  words.meaning(),
                  words.valueIn(plan),
                  words.limit(),
                  measure.price() > 0
                      ? Text.money(measure.price() * plan.measure(measure.id()))
                      : "-")
              .subList(0, columns));
    }
    return Optional.of(table).filter(any -> !any.rows().isEmpty());
  }

  public static TextTable costs(Plan plan) {
    Units units = Units.of(plan.instance());
    if (!units.isCost()) {
      return new TextTable(1, units.heading(), "Amount").add("Total", Text.money(plan.totalCost()));
    }
    TextTable table = new TextTable(1, units.heading(), "Amount", "Share");
    for (CostPart part : plan.costs().parts()) {
      double amount = part.of(plan.costs());
      table.add(
          part.label(),
          Text.money(amount),
          Text.percent(amount == 0 ? 0 : amount / plan.totalCost(), 1));
    }
    table.add("Total", Text.money(plan.totalCost()), "");
    plan.instance()
        .timeUnit()
        .filter(unit -> unit != UnitOfTime.YEAR)
        .ifPresent(
            unit ->
                table.add(
                    "Total per year",
                    Text.money(plan.totalCost() * UnitOfTime.YEAR.days() / unit.days()),
                    ""));
    return table;
  }
}
