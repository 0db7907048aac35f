package org.jrlip.lab.internal.statistics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.uma.jmetal.qualityindicator.impl.InvertedGenerationalDistancePlus;
import org.uma.jmetal.qualityindicator.impl.hypervolume.impl.PISAHypervolume;
import org.uma.jmetal.util.NormalizeUtils;

/**
 * jMetal's quality indicators, against one reference front. Both objectives are scaled so that this
 * front runs from 0 to 1. A point is a cost and a value.
 */
public final class Indicators {
  /** The hypervolume's reference point lies beyond the front's ends, so that they count. */
  private static final double REFERENCE_POINT = 1.1;

  private final double[] ideal;
  private final double[] range;
  private final double[][] reference;

  /** Takes points of which some may be dominated or repeated. */
  public Indicators(double[][] exact) {
    List<double[]> front = new ArrayList<>();
    Stream.of(exact)
        .sorted(
            Comparator.<double[]>comparingDouble(point -> point[1])
                .thenComparingDouble(point -> point[0]))
        .forEachOrdered(
            point -> {
              if (front.isEmpty() || point[0] < front.get(0)[0]) {
                front.add(0, point);
              }
            });
    reference = front.toArray(double[][]::new);
    ideal = NormalizeUtils.getMinValuesOfTheColumnsOfAMatrix(reference);
    range = NormalizeUtils.getMaxValuesOfTheColumnsOfAMatrix(reference);
    // A front of one point has no range, so distances are then relative to that point.
    Arrays.setAll(
        range, i -> range[i] > ideal[i] ? range[i] - ideal[i] : ideal[i] > 0 ? ideal[i] : 1);
  }

  /** From the cheapest, and not scaled. */
  public List<double[]> referenceFront() {
    return List.of(reference);
  }

  /** The share of the box up to the reference point that the front dominates. Higher is better. */
  public double hypervolume(double[][] front) {
    // jMetal's reference point is always (1, 1).
    return new PISAHypervolume(new double[] {1, 1}).compute(scaled(front, REFERENCE_POINT));
  }

  public double hypervolumeOfReference() {
    return hypervolume(reference);
  }

  /** Lower is better. */
  public double igdPlus(double[][] front) {
    return new InvertedGenerationalDistancePlus(scaled(reference, 1)).compute(scaled(front, 1));
  }

  private double[][] scaled(double[][] front, double stretch) {
    return Stream.of(front)
        .map(
            point ->
                IntStream.of(0, 1)
                    .mapToDouble(i -> (point[i] - ideal[i]) / range[i] / stretch)
                    .toArray())
        .toArray(double[][]::new);
  }
}
