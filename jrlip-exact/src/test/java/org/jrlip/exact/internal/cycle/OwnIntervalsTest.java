package org.jrlip.exact.internal.cycle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jrlip.engine.search.Network;
import org.jrlip.model.Customer;
import org.jrlip.model.Instance;
import org.jrlip.model.Site;
import org.junit.jupiter.api.Test;

class OwnIntervalsTest {
  private static double leastAt(Corner corner, double load, double variance) {
    return IntStream.rangeClosed(
            corner.lowestMultiple(0, load, variance), corner.highestMultiple(0))
        .mapToDouble(multiple -> corner.centerCost(0, load, variance, multiple))
        .min()
        .orElseThrow();
  }

  private static Network network(double minor, double holding, double leadTime, double deviation) {
    return new Network(
        Instance.builder()
            .majorOrderingCost(10)
            .serviceLevel(0.95)
            .addSite(
                Site.builder("S")
                    .minorOrderingCost(minor)
                    .holdingCost(holding)
                    .leadTime(leadTime)
                    .build())
            .addSite(Site.builder("Other").minorOrderingCost(1000).holdingCost(1).build())
            .addCustomer(Customer.builder("C").demand(1000).demandStdDev(deviation).build())
            .addDistanceRow(1)
            .addDistanceRow(1)
            .build());
  }

  @Test
  void aCenterOfTheUsualLoadPaysAlmostTheEconomicOrderCost() {
    Corner corner = OwnIntervals.orOnlyCycleTime(network(50, 2, 0, 0), 200);
    assertThat(leastAt(corner, 200, 0))
        .isCloseTo(Math.sqrt(2 * 50 * 2 * 200), withinPercentage(0.25));
  }

  @Test
  void noLoadCostsMoreThanAtAnyInterval() {
    SplittableRandom random = new SplittableRandom(1);
    for (int draw = 0; draw < 2000; draw++) {
      Network network =
          network(
              random.nextInt(40),
              random.nextInt(6),
              random.nextInt(3) * 0.1,
              random.nextInt(3) * 400);
      Corner corner = OwnIntervals.orOnlyCycleTime(network, random.nextDouble(1, 1000));
      double load = 1000 * Math.pow(random.nextDouble(), 4);
      double variance = network.totalVariance * random.nextDouble();
      double least = leastAt(corner, load, variance);
      for (double interval = 1e-4; interval < 1e3; interval *= 1.03) {
        if (least
            > network.centerCosts.of(0, load, variance, 1, 1 / interval, interval) * (1 + 1e-12)) {
          throw new AssertionError("Draw " + draw + " costs less at the interval " + interval);
        }
      }
    }
  }
}
