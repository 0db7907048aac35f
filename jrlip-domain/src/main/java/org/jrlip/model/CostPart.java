package org.jrlip.model;

import java.util.List;
import java.util.stream.Stream;

/** The parts of a plan's cost. Later releases add constants. */
public enum CostPart {
  /** See {@link CostBreakdown#fixed}. */
  FIXED("fixed", "Fixed"),
  /** See {@link CostBreakdown#transport}. */
  TRANSPORT("transport", "Transport"),
  /** See {@link CostBreakdown#majorOrdering}. */
  MAJOR_ORDERING("majorOrdering", "Major ordering"),
  /** See {@link CostBreakdown#minorOrdering}. */
  MINOR_ORDERING("minorOrdering", "Minor ordering"),
  /** See {@link CostBreakdown#holding}. */
  HOLDING("holding", "Holding"),
  /** See {@link CostBreakdown#handling}. */
  HANDLING("handling", "Handling"),
  /** See {@link CostBreakdown#inbound}. */
  INBOUND("inbound", "Inbound"),
  /** See {@link CostBreakdown#safetyStock}. */
  SAFETY_STOCK("safetyStock", "Safety stock"),
  /** See {@link CostBreakdown#measures}. */
  MEASURES("measures", "Priced measures");

  private final String key;
  private final String label;

  CostPart(String key, String label) {
    this.key = key;
    this.label = label;
  }

  static List<CostPart> usedBy(Instance instance) {
    return Stream.of(
            FIXED,
            INBOUND,
            TRANSPORT,
            HANDLING,
            MAJOR_ORDERING,
            MINOR_ORDERING,
            HOLDING,
            SAFETY_STOCK,
            MEASURES)
        .filter(
            part ->
                switch (part) {
                  case HANDLING -> Feature.HANDLING_COSTS.isUsedBy(instance);
                  case INBOUND -> Feature.INBOUND_COSTS.isUsedBy(instance);
                  case SAFETY_STOCK -> instance.serviceLevel().isPresent();
                  case MEASURES -> Feature.MEASURE_PRICES.isUsedBy(instance);
                  default -> true;
                })
        .toList();
  }

  /** The key in a plan file. */
  public String key() {
    return key;
  }

  /** The name in a report. */
  public String label() {
    return label;
  }

  /** This part's amount. */
  public double of(CostBreakdown costs) {
    return switch (this) {
      case FIXED -> costs.fixed();
      case TRANSPORT -> costs.transport();
      case HANDLING -> costs.handling();
      case MAJOR_ORDERING -> costs.majorOrdering();
      case MINOR_ORDERING -> costs.minorOrdering();
      case HOLDING -> costs.holding();
      case INBOUND -> costs.inbound();
      case SAFETY_STOCK -> costs.safetyStock();
      case MEASURES -> costs.measures();
    };
  }
}
