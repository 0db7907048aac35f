package org.jrlip.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.jrlip.model.Instance;
import org.jrlip.model.Plant;
import org.jrlip.model.Point;
import org.jrlip.model.RateBand;

/** Small instances with rate bands and several suppliers, beside every other cost and rule. */
public final class RatedInstances {
  private RatedInstances() {}

  public static Instance draw(long seed) {
    Instance base = MeasuredInstances.draw(seed);
    SplittableRandom random = new SplittableRandom(seed * 17 + 3);
    Instance.Builder builder = base.toBuilder();
    if (random.nextInt(4) > 0) {
      builder.rateBands(bands(base, random));
    }
    if (random.nextInt(4) > 0) {
      boolean planar =
          base.sites().stream()
              .allMatch(site -> site.point().filter(point -> !point.isGeographic()).isPresent());
      builder
          .suppliers(plants(random))
          .inboundCostPerUnitDistance(planar ? random.nextDouble(0.4) : 0);
    }
    return builder.build();
  }

  /** Each ends at the very length of a lane, and a longer band may well be cheaper. */
  private static List<RateBand> bands(Instance base, SplittableRandom random) {
    return Stream.generate(
            () ->
                base.distance(
                    random.nextInt(base.sites().size()), random.nextInt(base.customers().size())))
        .limit(5)
        .map(end -> random.nextInt(5) == 0 ? Double.POSITIVE_INFINITY : end)
        .distinct()
        .sorted()
        .map(
            end ->
                RateBand.of(
                    end, random.nextInt(6), random.nextBoolean() ? 0 : random.nextDouble(0.5)))
        .toList();
  }

  private static List<Plant> plants(SplittableRandom random) {
    double[] weights = random.doubles(1 + random.nextInt(3), 0.1, 1).toArray();
    boolean shared = random.nextBoolean();
    List<Plant> plants = new ArrayList<>();
    for (double weight : weights) {
      Plant plant =
          Plant.at("P" + plants.size(), Point.planar(random.nextDouble(20), random.nextDouble(20)))
              .withUnitCost(random.nextInt(3));
      plants.add(shared ? plant.withShare(weight / Arrays.stream(weights).sum()) : plant);
    }
    return plants;
  }
}
