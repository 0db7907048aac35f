package org.jrlip.testing;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jrlip.model.Customer;
import org.jrlip.model.Instance;
import org.jrlip.model.Site;
import org.jrlip.model.SiteSize;

/** Small instances with sizes, beside every other cost and rule. */
public final class SizedInstances {
  private SizedInstances() {}

  public static Instance draw(long seed) {
    return addTo(
        seed % 3 == 0
            ? RatedInstances.draw(seed)
            : seed % 3 == 1
                ? MeasuredInstances.draw(seed)
                : SmallInstances.supplyChain(
                    seed, ClusteredInstances.draw(seed, 4, 7, 1000, false)),
        seed);
  }

  /**
   * Half of the instances have economies of scale. The others' sizes are in no order, and some are
   * useless.
   */
  public static Instance addTo(Instance base, long seed) {
    SplittableRandom random = new SplittableRandom(seed * 29 + 5);
    double money = 1 + base.sites().stream().mapToDouble(Site::fixedCost).average().orElseThrow();
    boolean orderly = random.nextBoolean();
    return base.toBuilder()
        .replaceMeasures(base.frozenMeasures())
        .changeSites(
            site ->
                site.toBuilder()
                    .sizes(orderly ? rising(base, money, random) : scattered(base, money, random)))
        .build();
  }

  private static List<SiteSize> rising(Instance base, double money, SplittableRandom random) {
    double capacity = base.totalDemand() * random.nextDouble(0.15, 0.3);
    double fixed = money * random.nextDouble(0.2, 2);
    double handling = money / (1 + base.totalDemand()) * random.nextDouble(3);
    return IntStream.range(0, 3)
        .mapToObj(
            k ->
                SiteSize.named("size " + k)
                    .withCapacity(capacity * (1 << k))
                    .withFixedCost(fixed * Math.pow(1.7, k))
                    .withHandlingCost(handling / (k + 1)))
        .toList();
  }

  private static List<SiteSize> scattered(Instance base, double money, SplittableRandom random) {
    return IntStream.range(0, random.nextInt(5))
        .mapToObj(
            k ->
                SiteSize.named("size " + k)
                    .withCapacity(capacity(base, random))
                    .withFixedCost(random.nextInt(5) == 0 ? 0 : money * random.nextDouble(3))
                    .withHandlingCost(
                        random.nextInt(3) == 0
                            ? 0
                            : money / (1 + base.totalDemand()) * random.nextDouble(8)))
        .toList();
  }

  /** Some hold a few customers to the last unit. */
  private static double capacity(Instance base, SplittableRandom random) {
    return switch (random.nextInt(4)) {
      case 0 -> Double.POSITIVE_INFINITY;
      case 1 ->
          base.customers().stream()
              .filter(any -> random.nextBoolean())
              .mapToDouble(Customer::demand)
              .sum();
      default -> base.totalDemand() * random.nextDouble(1.1);
    };
  }
}
