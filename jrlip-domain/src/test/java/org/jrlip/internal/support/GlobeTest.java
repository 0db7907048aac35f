package org.jrlip.internal.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class GlobeTest {
  @Test
  void theArcsineAgreesWithTheJdks() {
    DoubleStream.concat(
            DoubleStream.of(0, 1e-300, 0.2588, 0.5, 1), new SplittableRandom(1).doubles(50_000))
        .forEach(
            x ->
                assertThat(Arcsine.of(x))
                    .isCloseTo(StrictMath.asin(x), within(8 * Math.ulp(StrictMath.asin(x)))));
  }

  @Test
  void aRightAngleIsAQuarterOfTheWayRound() {
    assertThat(Globe.kilometresOfChord(Math.sqrt(2))).isCloseTo(10_007.56, within(0.01));
  }
}
