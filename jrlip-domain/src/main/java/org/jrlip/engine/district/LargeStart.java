package org.jrlip.engine.district;

import java.util.Comparator;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jrlip.cost.Replenishment;
import org.jrlip.engine.Searches;
import org.jrlip.engine.limit.PriceSteering;
import org.jrlip.engine.search.Layout;
import org.jrlip.engine.search.Network;
import org.jrlip.internal.support.Workers;
import org.jrlip.model.Plan;

/**
 * A good plan of a large network with capacities, where one local search of the whole takes
 * seconds: a greedy one, improved by districts.
 */
public record LargeStart(Workers workers, long seed, BooleanSupplier stop) {
  /** Districts go on until they have failed so often around each center. */
  private static final int FAILURES = 12;

  /** Under limits on measures, prices are tried with few failures until they are this near. */
  private static final double NEAR = 1.05;

  private static final int MOST_PRICES = 14;

  /** Hands over each better plan. */
  public void run(Network network, Optional<Plan> known, Consumer<Plan> found) {
    if (!network.limits.applies()) {
      improve(network, known, FAILURES, found);
      return;
    }
    PriceSteering steering = new PriceSteering(Searches.newLayout(network));
    Optional<Plan> last = known;
    for (int trial = 1; trial <= MOST_PRICES && !stop.getAsBoolean(); trial++) {
      Network priced = steering.pricedNetwork();
      int failures = trial > 1 && steering.isWithin(NEAR) ? Math.min(FAILURES, trial) : 1;
      last =
          improve(
              priced,
              last.map(plan -> Replenishment.bestPlan(priced.instance, plan.assignment())),
              failures,
              plan -> {});
      last.flatMap(plan -> mend(plan, steering)).ifPresent(found);
    }
  }

  /** The greedy plan alone; under limits, the best at a few prices. */
  public Optional<Plan> greedy(Network network) {
    if (!network.limits.applies()) {
      return GreedyCover.plan(network, null, workers, stop);
    }
    PriceSteering steering = new PriceSteering(Searches.newLayout(network));
    return IntStream.range(0, MOST_PRICES / 2)
        .mapToObj(
            trial ->
                GreedyCover.plan(steering.pricedNetwork(), null, workers, stop)
                    .flatMap(plan -> mend(plan, steering)))
        .flatMap(Optional::stream)
        .min(Comparator.comparingDouble(Plan::totalCost));
  }

  private static Optional<Plan> mend(Plan priced, PriceSteering steering) {
    return Optional.of(steering.follow(priced.assignment(), priced.cycleTime()))
        .filter(Layout::isFeasible)
        .map(Layout::toPlan);
  }

  private Optional<Plan> improve(
      Network network, Optional<Plan> known, int failures, Consumer<Plan> found) {
    Optional<Plan> greedy = GreedyCover.plan(network, known.orElse(null), workers, stop);
    greedy.ifPresent(found);
    Optional<Plan> start =
        Stream.concat(known.stream(), greedy.stream())
            .min(Comparator.comparingDouble(Plan::totalCost));
    if (start.isEmpty() || stop.getAsBoolean()) {
      return start;
    }
    Layout layout = Searches.newLayout(network);
    layout.load(start.get());
    new DistrictSearch(network, workers, seed)
        .improveUntil(failures, layout, better -> found.accept(better.toPlan()), stop);
    return Optional.of(layout.toPlan());
  }
}
