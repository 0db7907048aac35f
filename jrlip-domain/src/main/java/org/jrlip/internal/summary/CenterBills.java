package org.jrlip.internal.summary;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.jrlip.model.Center;
import org.jrlip.model.CostBreakdown;
import org.jrlip.model.CostPart;
import org.jrlip.model.Plan;

/** A plan's cost by center and by unit. */
public final class CenterBills {
  /** The cost of a center, of what all share, or of the whole. */
  public record Bill(Optional<Center> center, String title, List<Double> parts, double demand) {
    public double total() {
      return parts.stream().mapToDouble(Double::doubleValue).sum();
    }

    public OptionalDouble perUnit() {
      return demand > 0 ? OptionalDouble.of(total() / demand) : OptionalDouble.empty();
    }
  }

  private static final String STOCK = "Orders and stock";

  private final Plan plan;
  private final Map<String, ToDoubleFunction<CostBreakdown>> parts = new LinkedHashMap<>();

  public CenterBills(Plan plan) {
    this.plan = plan;
    for (CostPart part :
        List.of(CostPart.FIXED, CostPart.INBOUND, CostPart.TRANSPORT, CostPart.HANDLING)) {
      parts.put(part.label(), part::of);
    }
    parts.put(STOCK, CostBreakdown::replenishment);
    parts.put(CostPart.MEASURES.label(), CostBreakdown::measures);
    parts.values().removeIf(part -> part.applyAsDouble(plan.costs()) == 0);
  }

  /** The parts that the plan pays. */
  public List<String> headings() {
    return List.copyOf(parts.keySet());
  }

  public List<Bill> bills() {
    List<Bill> bills = new ArrayList<>();
    plan.centers()
        .forEach(
            center ->
                bills.add(
                    new Bill(
                        Optional.of(center), "", amounts(plan.costsOf(center)), center.demand())));
    CostBreakdown all = plan.costs();
    if (all.majorOrdering() + all.measures() > 0) {
      bills.add(
          new Bill(
              Optional.empty(),
              "Shared by all",
              headings().stream()
                  .map(
                      part ->
                          part.equals(STOCK)
                              ? all.majorOrdering()
                              : part.equals(CostPart.MEASURES.label()) ? all.measures() : 0)
                  .toList(),
              0));
    }
    bills.add(new Bill(Optional.empty(), "Total", amounts(all), plan.instance().totalDemand()));
    return bills;
  }

  private List<Double> amounts(CostBreakdown costs) {
    return parts.values().stream().map(part -> part.applyAsDouble(costs)).toList();
  }
}
