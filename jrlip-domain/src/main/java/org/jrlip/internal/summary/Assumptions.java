package org.jrlip.internal.summary;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.jrlip.internal.field.SiteField;
import org.jrlip.internal.support.Text;
import org.jrlip.model.Instance;
import org.jrlip.model.Measure;
import org.jrlip.model.Metric;
import org.jrlip.model.Site;
import org.jrlip.model.SiteSize;

/**
 * The rates, limits and choices that a plan rests on, so that one under rules is never taken for
 * the free optimum.
 */
public final class Assumptions {
  /** Begins each of an instance's assumptions that may well be wrong. */
  public static final String WARNING = "Warning: ";

  /** Begins each that is an edit of the user's. */
  public static final String EDIT = "Edit: ";

  /** One subject, and each thing that is said of it. */
  public record Entry(String subject, List<String> items) {}

  private final Instance instance;
  private final Units units;
  private final List<Entry> entries = new ArrayList<>();

  private Assumptions(Instance instance) {
    this.instance = instance;
    units = Units.of(instance);
  }

  public static List<Entry> of(Instance instance) {
    Assumptions all = new Assumptions(instance);
    all.addRates();
    all.addSiteValues();
    all.addSizes();
    all.addOrdering();
    all.addLimits();
    all.addChoices();
    all.add(
        "Edits",
        instance.assumptions().stream()
            .filter(line -> line.startsWith(EDIT))
            .map(line -> line.substring(EDIT.length()))
            .toList());
    all.add(
        "From the input",
        instance.assumptions().stream().filter(line -> !line.startsWith(EDIT)).toList());
    return all.entries;
  }

  private void addRates() {
    String perLength = units.distanceOr("unit of distance").replace("miles", "mile");
    if (!units.isCost()) {
      add("Minimised", "The sum of " + units.objective() + "; nothing has a price");
    } else if (instance.distancesAreCosts()) {
      add("Transport", "The table of distances holds costs");
    }
    addIf(
        units.isCost() && instance.costPerUnitDistance() > 0,
        "Transport rate",
        Text.exact(instance.costPerUnitDistance()) + " per unit and " + perLength);
    addIf(
        instance.costPerDistance() > 0,
        "Rate per customer",
        Text.exact(instance.costPerDistance()) + " per " + perLength + ", whatever the demand");
    add(
        "Rate bands",
        instance.rateBands().stream()
            .filter(band -> units.isCost())
            .map(band -> RateCards.describe(band, units, perLength))
            .toList());
    add(
        "Distances",
        switch (instance.metric()) {
              case HAVERSINE -> "Great circles";
              case EUCLIDEAN -> "Straight lines";
              case MATRIX -> "From a table";
            }
            + (units.distance().isPresent() ? ", in " + units.distanceOr("") : "")
            + (instance.roadFactor() == 1 || instance.metric() == Metric.MATRIX
                ? ""
                : ", times " + Text.exact(instance.roadFactor())));
    String freight =
        Text.exact(instance.inboundCostPerUnitDistance()) + " per unit and " + perLength;
    instance
        .supplier()
        .ifPresent(point -> add("Supplier", Supply.position(point) + "; " + freight));
    add("Suppliers", instance.suppliers().stream().map(Supply::describe).toList());
    addIf(
        !instance.suppliers().isEmpty(),
        "Inbound rate",
        freight
            + (Supply.isChosen(instance) ? "; each center buys from its cheapest supplier" : ""));
  }

  private void addSiteValues() {
    for (SiteField field : SiteField.values()) {
      double[] values =
          instance.sites().stream().mapToDouble(site -> site.value(field.key())).toArray();
      if (field.kind() != SiteField.Kind.YES_NO
          && !DoubleStream.of(values).allMatch(field::isDefault)) {
        add(
            field.meaning(),
            rangeOf(
                values, field.kind() == SiteField.Kind.DURATION ? units::duration : Text::number));
      }
    }
  }

  /** Of values by site, which are not finite where they are not given. */
  private static String rangeOf(double[] values, DoubleFunction<String> text) {
    DoubleSummaryStatistics given =
        DoubleStream.of(values).filter(Double::isFinite).summaryStatistics();
    return text.apply(given.getMin())
        + (given.getMax() > given.getMin() ? " to " + text.apply(given.getMax()) : "")
        + (given.getCount() < values.length ? ", at " + Text.count(given.getCount(), "site") : "");
  }

  private void addSizes() {
    Map<String, List<SiteSize>> byName =
        instance.sites().stream()
            .flatMap(site -> site.sizes().stream())
            .collect(
                Collectors.groupingBy(SiteSize::toString, LinkedHashMap::new, Collectors.toList()));
    add(
        "Sizes",
        byName.entrySet().stream()
            .map(named -> named.getKey() + ": " + describe(named.getValue()))
            .toList());
  }

  private String describe(List<SiteSize> alike) {
    Function<ToDoubleFunction<SiteSize>, String> range =
        value -> rangeOf(alike.stream().mapToDouble(value).toArray(), Text::number);
    return "fixed cost "
        + range.apply(SiteSize::fixedCost)
        + (alike.stream().anyMatch(size -> Double.isFinite(size.capacity()))
            ? "; holds " + range.apply(SiteSize::capacity)
            : "")
        + (alike.stream().anyMatch(size -> size.handlingCost() > 0)
            ? "; handling " + range.apply(SiteSize::handlingCost)
            : "")
        + (alike.size() < instance.sites().size()
            ? "; at " + Text.count(alike.size(), "site")
            : "");
  }

  private void addOrdering() {
    addIf(
        instance.majorOrderingCost() > 0,
        "Cost of a joint order",
        Text.number(instance.majorOrderingCost()));
    instance.serviceLevel().ifPresent(level -> add("Service level", Text.exact(level)));
    instance.cycleStep().ifPresent(step -> add("Orders in steps of", units.duration(step)));
    addIf(
        instance.minCycleTime() != Instance.DEFAULT_MIN_CYCLE_TIME,
        "Shortest order cycle",
        units.duration(instance.minCycleTime()));
    addIf(
        instance.maxCycleTime() != Instance.DEFAULT_MAX_CYCLE_TIME,
        "Longest order cycle",
        units.duration(instance.maxCycleTime()));
    addIf(
        instance.sites().stream().anyMatch(site -> site.minorOrderingCost() > 0),
        "Most cycles between orders",
        Text.number(instance.maxOrderMultiple()));
  }

  private void addLimits() {
    addIf(instance.minOpenSites() > 1, "Fewest centers", Text.number(instance.minOpenSites()));
    addIf(
        instance.maxOpenSites() < instance.sites().size(),
        "Most centers",
        Text.number(instance.maxOpenSites()));
    addIf(
        Double.isFinite(instance.maxDistance()),
        "Farthest customer",
        units.length(instance.maxDistance()));
    for (MeasureWords words : MeasureWords.of(instance)) {
      Measure measure = words.measure();
      addIf(Double.isFinite(measure.max()), words.meaning(), "At most " + words.limit());
      addIf(
          measure.price() > 0 && units.isCost(),
          words.meaning(),
          "Costs "
              + Text.exact(measure.price())
              + (measure.kind() == Measure.Kind.DEMAND_BEYOND
                  ? " times the share"
                  : " for each unit"));
    }
  }

  private void addChoices() {
    add(
        "Required sites",
        instance.sites().stream().filter(Site::isRequired).map(Site::label).toList());
    add(
        "Excluded sites",
        instance.sites().stream().filter(Site::isExcluded).map(Site::label).toList());
    add(
        "Pinned customers",
        instance.customers().stream()
            .flatMap(
                customer ->
                    customer
                        .pinnedSite()
                        .map(
                            site ->
                                customer.label()
                                    + " to "
                                    + instance
                                        .sites()
                                        .get(instance.siteIndex(site).orElseThrow())
                                        .label())
                        .stream())
            .toList());
  }

  private void addIf(boolean applies, String subject, String item) {
    add(subject, applies ? List.of(item) : List.of());
  }

  private void add(String subject, String item) {
    addIf(true, subject, item);
  }

  private void add(String subject, List<String> items) {
    if (!items.isEmpty()) {
      entries.add(new Entry(subject, items));
    }
  }
}
