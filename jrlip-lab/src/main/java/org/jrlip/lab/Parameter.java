package org.jrlip.lab;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import org.jrlip.internal.summary.RateCards;
import org.jrlip.internal.summary.Units;
import org.jrlip.internal.support.Text;
import org.jrlip.lab.internal.sensitivity.Variation;
import org.jrlip.model.Instance;
import org.jrlip.model.Measure;

/** A cost or rate that a {@link Sensitivity} analysis varies. */
public enum Parameter {
  /** Every site's holding cost. */
  HOLDING_COST,
  /** The cost of a joint order. */
  MAJOR_COST,
  /** Every site's minor ordering cost. */
  MINOR_COST,
  /** Every site's fixed cost. */
  FIXED_COST,
  /** Every rate of transport to the customers. */
  TRANSPORT_COST,
  /** Every customer's demand, and its standard deviation with it. */
  DEMAND,
  /** The service level, if there is one: 0.95 changed by 2% is 0.969. */
  SERVICE_LEVEL,
  /** Every site's lead time. */
  LEAD_TIME,
  /** The inbound rate, the suppliers' unit costs, and every site's own inbound cost. */
  INBOUND_COST;

  private static final List<Double> USUAL_CHANGES = List.of(-40.0, -20.0, 0.0, 20.0, 40.0);

  /**
   * Changes in percent that show this parameter's effect. A service level's stay within its range.
   */
  public List<Double> usualChanges(Instance instance) {
    if (this != SERVICE_LEVEL || instance.serviceLevel().isEmpty()) {
      return USUAL_CHANGES;
    }
    double level = instance.serviceLevel().getAsDouble();
    double toCertainty = 100 * (1 - level) / level;
    MathContext twoDigits = new MathContext(2, RoundingMode.DOWN);
    return DoubleStream.of(-10, -5, 0, 0.5 * toCertainty, 0.8 * toCertainty)
        .filter(change -> level * (1 + change / 100) >= 0.5)
        .mapToObj(change -> BigDecimal.valueOf(change).round(twoDigits).doubleValue())
        .toList();
  }

  /**
   * The instance with this parameter changed by a percentage.
   *
   * @throws IllegalArgumentException if the change is below -100, or takes a value out of range
   */
  public Instance change(Instance instance, double percent) {
    if (!(percent >= -100 && Double.isFinite(percent))) {
      throw new IllegalArgumentException(
          "a change is " + Text.exact(percent) + ". Use percentages of -100 or more.");
    }
    double factor = 1 + percent / 100;
    Instance.Builder builder = instance.toBuilder();
    return (switch (this) {
          case HOLDING_COST ->
              builder.changeSites(
                  site -> site.toBuilder().holdingCost(site.holdingCost() * factor));
          case MAJOR_COST -> builder.majorOrderingCost(instance.majorOrderingCost() * factor);
          case MINOR_COST ->
              builder.changeSites(
                  site -> site.toBuilder().minorOrderingCost(site.minorOrderingCost() * factor));
          case FIXED_COST ->
              builder.changeSites(
                  site ->
                      site.toBuilder()
                          .fixedCost(site.fixedCost() * factor)
                          .sizes(
                              site.sizes().stream()
                                  .map(size -> size.withFixedCost(size.fixedCost() * factor))
                                  .toList()));
          case TRANSPORT_COST ->
              builder
                  .rateBands(RateCards.times(instance, factor))
                  .costPerDistance(instance.costPerDistance() * factor)
                  .costPerUnitDistance(instance.costPerUnitDistance() * factor);
          case DEMAND ->
              builder
                  .changeCustomers(
                      customer ->
                          customer.toBuilder()
                              .demand(customer.demand() * factor)
                              .demandStdDev(customer.demandStdDev() * factor))
                  .replaceMeasures(withDemand(instance, factor));
          case SERVICE_LEVEL ->
              instance.serviceLevel().isEmpty()
                  ? builder
                  : builder.serviceLevel(factor * instance.serviceLevel().getAsDouble());
          case LEAD_TIME ->
              builder.changeSites(site -> site.toBuilder().leadTime(site.leadTime() * factor));
          case INBOUND_COST ->
              (instance.suppliers().isEmpty()
                      ? builder
                      : builder.suppliers(
                          instance.suppliers().stream()
                              .map(plant -> plant.withUnitCost(plant.unitCost() * factor))
                              .toList()))
                  .inboundCostPerUnitDistance(instance.inboundCostPerUnitDistance() * factor)
                  .changeSites(
                      site ->
                          site.inboundCost().isEmpty()
                              ? site.toBuilder()
                              : site.toBuilder()
                                  .inboundCost(site.inboundCost().getAsDouble() * factor));
        })
        .build();
  }

  /** Where the total is the demand that is not covered, its price is all the demand. */
  private static List<Measure> withDemand(Instance instance, double factor) {
    double demand =
        instance.customers().stream().mapToDouble(customer -> customer.demand() * factor).sum();
    boolean coverage = Units.of(instance).total() == Units.Total.DEMAND_NOT_COVERED;
    return instance.measures().stream()
        .map(measure -> coverage && measure.price() > 0 ? measure.withPrice(demand) : measure)
        .toList();
  }

  Variation variation() {
    return new Variation(toString(), this::change);
  }

  /** The name on the command line, such as {@code holding-cost}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
