package org.jrlip.internal.summary;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jrlip.internal.support.Text;
import org.jrlip.model.CostPart;
import org.jrlip.model.Feature;
import org.jrlip.model.Instance;
import org.jrlip.model.Measure;
import org.jrlip.model.Metric;
import org.jrlip.model.Plan;
import org.jrlip.model.UnitOfDistance;
import org.jrlip.model.UnitOfTime;

/**
 * Times, totals and distances in an instance's units, and as bare numbers where it has none.
 *
 * @param total what a plan's total is
 */
public record Units(
    Optional<UnitOfTime> time,
    Optional<UnitOfDistance> distance,
    Optional<String> currency,
    Total total) {

  /** What a plan's total can be. */
  public enum Total {
    COST,
    DEMAND_DISTANCE,
    DEMAND_NOT_COVERED
  }

  public static Units of(Instance instance) {
    return new Units(
        instance.timeUnit(),
        instance.distanceUnit().or(() -> distanceByDefault(instance.metric() == Metric.HAVERSINE)),
        instance.currency(),
        totalOf(instance));
  }

  private static Total totalOf(Instance instance) {
    List<Measure> priced =
        instance.measures().stream().filter(measure -> measure.price() > 0).toList();
    if (instance.distancesAreCosts()
        || instance.costPerDistance() > 0
        || RateCards.haveCosts(instance)
        || hasCostsOfCenters(instance)
        || hasCostsOfFlow(instance)) {
      return Total.COST;
    }
    if (priced.isEmpty() && instance.costPerUnitDistance() == 1) {
      return Total.DEMAND_DISTANCE;
    }
    boolean coverage =
        instance.costPerUnitDistance() == 0
            && priced.size() == 1
            && priced.get(0).kind() == Measure.Kind.DEMAND_BEYOND
            && priced.get(0).price() == instance.totalDemand();
    return coverage ? Total.DEMAND_NOT_COVERED : Total.COST;
  }

  /** Whether the total is money. */
  public boolean isCost() {
    return total == Total.COST;
  }

  /** The unit of distances where none is stated: only those from latitudes have one. */
  public static Optional<UnitOfDistance> distanceByDefault(boolean fromLatitudes) {
    return Optional.of(UnitOfDistance.KM).filter(unit -> fromLatitudes);
  }

  /** Whether it costs anything to have a center, to order for it or to hold stock there. */
  public static boolean hasCostsOfCenters(Instance instance) {
    return instance.majorOrderingCost() > 0
        || instance.sites().stream()
            .anyMatch(
                site ->
                    site.fixedCost() + site.minorOrderingCost() + site.holdingCost() > 0
                        || site.sizes().stream().anyMatch(size -> size.fixedCost() > 0));
  }

  /** Whether a unit costs anything before it leaves its center. */
  public static boolean hasCostsOfFlow(Instance instance) {
    return instance.features().contains(Feature.INBOUND_COSTS)
        || instance.features().contains(Feature.HANDLING_COSTS);
  }

  /**
   * Whether ordering costs anything; in a pure location problem the cycle time and the quantities
   * mean nothing.
   */
  public static boolean hasOrders(Plan plan) {
    return plan.costs().replenishment() > 0;
  }

  /** The parts of a plan's total that are worth a line each; none if it is no cost. */
  public List<CostPart> partsOf(Plan plan) {
    return isCost() ? plan.costs().parts() : List.of();
  }

  /** What is minimised, as in "cost". */
  public String objective() {
    return switch (total) {
      case COST -> "cost";
      case DEMAND_DISTANCE -> "demand \u00D7 distance";
      case DEMAND_NOT_COVERED -> "demand not covered";
    };
  }

  /** As in "per year". */
  public String per() {
    return "per " + time.map(UnitOfTime::toString).orElse("time unit");
  }

  /**
   * What follows a total, with its space, as in " per year" and " unit-km"; empty if nothing is
   * known.
   */
  public String suffix() {
    return (hasOwnUnit() ? " unit-" + distanceOr("") : "") + (time.isPresent() ? " " + per() : "");
  }

  /** With any currency, as in "$1,200.00" and "CHF 1,200.00". */
  public String money(double sum) {
    return (sum < 0 ? "-" : "") + moneyPrefix() + Text.money(Math.abs(sum));
  }

  public String moneyPrefix() {
    return currency
        .filter(any -> isCost())
        .map(symbol -> symbol.matches(".*\\p{Sc}") ? symbol : symbol + " ")
        .orElse("");
  }

  /** A total where nothing else names it, as in "1,200.00 per year". */
  public String amount(double sum) {
    return money(sum)
        + (isCost() ? " " + per() : hasOwnUnit() ? suffix() : " of " + objective() + suffix());
  }

  /** Whether the total is in a unit such as unit-km. */
  public boolean hasOwnUnit() {
    return total == Total.DEMAND_DISTANCE && distance.isPresent();
  }

  /** As in "Cost per year". */
  public String heading() {
    return isCost()
        ? "Cost " + per() + currency.map(symbol -> ", " + symbol).orElse("")
        : "D" + objective().substring(1) + (hasOwnUnit() ? "," : "") + suffix();
  }

  /** As in "Total cost per year". */
  public String totalHeading() {
    return "Total " + Character.toLowerCase(heading().charAt(0)) + heading().substring(1);
  }

  /** As in "14 days". */
  public String duration(double timeUnits) {
    return time.map(unit -> Text.number(timeUnits * unit.days()))
        .map(days -> days + (days.equals("1") ? " day" : " days"))
        .orElse(Text.number(timeUnits));
  }

  /** As in "every 14 days". */
  public String every(double timeUnits) {
    String span = duration(timeUnits);
    return "every " + (time.isEmpty() ? span + " time units" : span.equals("1 day") ? "day" : span);
  }

  /** The unit's name for a heading, or the fallback. */
  public String distanceOr(String fallback) {
    return distance.map(unit -> unit == UnitOfDistance.MI ? "miles" : "km").orElse(fallback);
  }

  /** As in "700 km". */
  public String length(double value) {
    return (Text.number(value) + " " + distanceOr("")).strip();
  }

  /** Empty if the total is no cost, or there is no demand. */
  public static OptionalDouble costPerUnit(Plan plan) {
    double demand = plan.instance().totalDemand();
    return of(plan.instance()).isCost() && demand > 0
        ? OptionalDouble.of(plan.totalCost() / demand)
        : OptionalDouble.empty();
  }
}
