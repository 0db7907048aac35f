package org.jrlip.testing;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jrlip.cost.CostScale;
import org.jrlip.model.Instance;
import org.jrlip.model.Measure;

/**
 * Small instances with one to three measures of any kind. Many limits bind, some are met exactly,
 * and some cannot be kept.
 */
public final class MeasuredInstances {
  private final SplittableRandom random;

  private MeasuredInstances(long seed) {
    random = new SplittableRandom(seed * 31 + 7);
  }

  /** With any mix of the other costs and rules. */
  public static Instance draw(long seed) {
    Instance base =
        switch ((int) (seed % 5)) {
          case 0 -> SmallInstances.supplyChain(seed);
          case 1 -> SmallInstances.constrained(seed);
          case 2 -> SmallInstances.supplyChain(seed, SmallInstances.constrained(seed, 4, 6));
          case 3 -> ClusteredInstances.draw(seed, 4, 6, seed % 2 == 0 ? 2.5 : 1000, seed % 3 == 0);
          default -> SmallInstances.plain(seed);
        };
    return addTo(base, seed);
  }

  public static Instance addTo(Instance base, long seed) {
    return new MeasuredInstances(seed).extend(base);
  }

  private Instance extend(Instance base) {
    Instance instance =
        base.toBuilder()
            .changeCustomers(
                customer ->
                    customer.toBuilder()
                        .currentSite(
                            random.nextInt(6) == 0
                                ? null
                                : base.sites().get(random.nextInt(base.sites().size())).id()))
            .build();
    double cost = new CostScale(instance).costCeiling() / 10;
    int[] sample = bestOfAFew(instance, null);
    Instance.Builder builder = instance.toBuilder();
    for (int count = random.nextInt(3) == 0 ? random.nextInt(2, 4) : 1; count > 0; count--) {
      Measure measure = measure("m" + count, instance);
      double usual =
          valueOf(instance, measure, random.nextBoolean() ? sample : bestOfAFew(instance, measure));
      int use = random.nextInt(10);
      if (use < 3) {
        measure =
            measure.withPrice(Math.min(1e17, cost * random.nextDouble() / (usual > 0 ? usual : 1)));
      }
      if (use > 1) {
        measure =
            measure.withMax(
                Math.min(
                    measure.kind() == Measure.Kind.DEMAND_BEYOND ? 1 : 1e17,
                    usual * (random.nextBoolean() ? 1 : random.nextDouble(0.7, 1.3))));
      }
      builder.addMeasure(measure);
    }
    return builder.build();
  }

  private Measure measure(String id, Instance instance) {
    return switch (random.nextInt(6)) {
      case 0 -> {
        double distance = instance.distance(random.nextInt(instance.sites().size()), 0);
        yield Measure.demandBeyond(id, Double.isFinite(distance) ? distance : 8);
      }
      case 1 -> Measure.meanDistance(id);
      case 2 -> Measure.moves(id);
      case 3 -> Measure.sum(id, bySite(instance), Map.of(), 0);
      case 4 -> Measure.sum(id, bySite(instance), bySite(instance), random.nextDouble(0.3));
      default -> Measure.of(id, MeasureOracle::ownLane, MeasureOracle::ownSite);
    };
  }

  private Map<String, Double> bySite(Instance instance) {
    boolean whole = random.nextBoolean();
    Map<String, Double> amounts = new HashMap<>();
    instance
        .sites()
        .forEach(site -> amounts.put(site.id(), whole ? random.nextInt(3) : random.nextDouble(5)));
    return amounts;
  }

  /** Of a few random assignments over usable lanes, the one with the least of a measure. */
  private int[] bestOfAFew(Instance instance, Measure measure) {
    return Stream.generate(
            () ->
                IntStream.range(0, instance.customers().size())
                    .map(j -> usableSite(instance, j))
                    .toArray())
        .limit(measure == null ? 1 : 12)
        .min(Comparator.comparingDouble(assignment -> valueOf(instance, measure, assignment)))
        .orElseThrow();
  }

  private int usableSite(Instance instance, int customer) {
    int[] usable =
        IntStream.range(0, instance.sites().size())
            .filter(site -> instance.canServe(site, customer))
            .toArray();
    return usable.length == 0 ? 0 : usable[random.nextInt(usable.length)];
  }

  private static double valueOf(Instance instance, Measure measure, int[] assignment) {
    double value = MeasureOracle.valueOf(instance, measure, assignment, assignment.length);
    return Double.isFinite(value) ? value : 0;
  }
}
