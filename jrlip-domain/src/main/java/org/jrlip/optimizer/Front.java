package org.jrlip.optimizer;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jrlip.model.Plan;

/** The plans that no other beats in both cost and one measure. Not thread-safe. */
final class Front {
  private final String measure;

  /** By rising value, and so by falling cost. */
  private final TreeMap<Double, Plan> byValue = new TreeMap<>();

  Front(String measure) {
    this.measure = measure;
  }

  void offer(Plan plan) {
    double value = plan.measure(measure);
    Map.Entry<Double, Plan> rival = byValue.floorEntry(value);
    if (rival == null || plan.totalCost() < rival.getValue().totalCost()) {
      byValue.tailMap(value).values().removeIf(other -> other.totalCost() >= plan.totalCost());
      byValue.put(value, plan);
    }
  }

  /** From the cheapest. */
  List<Plan> plans() {
    return List.copyOf(byValue.descendingMap().values());
  }
}
