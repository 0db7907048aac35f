package org.jrlip.model;

import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * A cost or a rule beyond the paper's model, which an instance may use and an optimizer may honour.
 * Later releases add constants.
 */
public enum Feature {
  /** Some site {@linkplain Site#isRequired must be open}. */
  REQUIRED_SITES(
      "required sites", true, instance -> instance.sites().stream().anyMatch(Site::isRequired)),
  /** Some site has a {@linkplain Site#capacity capacity}. */
  CAPACITIES("capacities", true, Instance::hasCapacities),
  /** There is a {@linkplain Instance#maxDistance distance limit}. */
  MAX_DISTANCE("maxDistance", true, instance -> Double.isFinite(instance.maxDistance())),
  /** The distance matrix lacks a lane, or one is longer than the last rate band. */
  MISSING_LANES("missing lanes", true, Instance::hasMissingLanes),
  /** Some site or size has a {@linkplain Site#handlingCost handling cost}. */
  HANDLING_COSTS(
      "handling costs",
      false,
      instance ->
          instance.sites().stream()
              .anyMatch(
                  site ->
                      site.handlingCost() > 0
                          || (!site.sizes().isEmpty()
                              && site.sizes().stream().anyMatch(size -> size.handlingCost() > 0)))),
  /** Some site has an {@linkplain Instance#inboundCost inbound cost}. */
  INBOUND_COSTS(
      "inbound costs",
      false,
      instance ->
          IntStream.range(0, instance.sites().size())
              .anyMatch(site -> instance.inboundCost(site) > 0)),
  /** The {@linkplain Instance#serviceLevel service level} calls for safety stock. */
  SAFETY_STOCK("safety stock", false, instance -> instance.safetyFactor() > 0),
  /** There is a {@linkplain Instance#cycleStep cycle step}. */
  CYCLE_STEP("cycleStep", false, instance -> instance.cycleStep().isPresent()),
  /** There is a {@linkplain Instance#minOpenSites least number of centers}. */
  MIN_OPEN_SITES("minOpenSites", true, instance -> instance.minOpenSites() > 1),
  /** Some site is {@linkplain Site#isExcluded excluded}. */
  EXCLUDED_SITES(
      "excluded sites", true, instance -> instance.sites().stream().anyMatch(Site::isExcluded)),
  /** Some customer is {@linkplain Customer#pinnedSite pinned} to a site. */
  PINNED_CUSTOMERS(
      "pinned customers",
      true,
      instance ->
          instance.customers().stream().anyMatch(customer -> customer.pinnedSite().isPresent())),
  /** Some measure has a {@linkplain Measure#price price}. */
  MEASURE_PRICES(
      "prices of measures",
      false,
      instance -> instance.measures().stream().anyMatch(measure -> measure.price() > 0)),
  /** Some measure has a {@linkplain Measure#max limit}. */
  MEASURE_LIMITS(
      "limits on measures",
      true,
      instance -> instance.measures().stream().anyMatch(measure -> Double.isFinite(measure.max()))),
  /** There are {@linkplain Instance#rateBands rate bands}. */
  RATE_BANDS("rate bands", false, instance -> !instance.rateBands().isEmpty()),

  /** Some site has {@linkplain Site#sizes sizes}. */
  SIZES(
      "sizes",
      true,
      instance -> instance.sites().stream().anyMatch(site -> !site.sizes().isEmpty()));

  private final String label;
  private final boolean sideConstraint;

  @SuppressWarnings("ImmutableEnumChecker") // The predicates keep no state.
  private final Predicate<Instance> use;

  Feature(String label, boolean sideConstraint, Predicate<Instance> use) {
    this.label = label;
    this.sideConstraint = sideConstraint;
    this.use = use;
  }

  boolean isSideConstraint() {
    return sideConstraint;
  }

  boolean isUsedBy(Instance instance) {
    return use.test(instance);
  }

  /** The name in a message. */
  @Override
  public String toString() {
    return label;
  }
}
