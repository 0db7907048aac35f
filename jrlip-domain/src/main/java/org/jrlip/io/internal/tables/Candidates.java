package org.jrlip.io.internal.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import org.jrlip.internal.places.Space;
import org.jrlip.model.Customer;

/**
 * Chooses customers as candidate sites, spread by demand: weighted k-means, with each mean moved to
 * a customer.
 */
final class Candidates {
  private static final int ROUNDS = 8;

  /** The choice is part of the input, so it follows no search's seed. */
  private static final long SEED = 1;

  /** On the globe, a point is a unit vector. */
  private final double[][] points;

  private final double[] weights;
  private final int[] nearest;
  private final double[] squaredDistance;
  private final List<Integer> chosen = new ArrayList<>();

  private Candidates(List<Customer> customers) {
    points =
        customers.stream()
            .map(customer -> Space.vector(customer.point().orElseThrow()))
            .toArray(double[][]::new);
    double mean = customers.stream().mapToDouble(Customer::demand).average().orElseThrow();
    // A customer without demand must be reached too.
    weights =
        customers.stream()
            .mapToDouble(customer -> mean == 0 ? 1 : customer.demand() / mean + 1e-6)
            .toArray();
    nearest = new int[points.length];
    squaredDistance = new double[points.length];
  }

  /**
   * The positions of {@code count} customers, in order.
   *
   * @param kept are among them, even if they are more
   * @param barred are not
   */
  static List<Integer> choose(List<Customer> customers, int count, BitSet kept, BitSet barred) {
    Candidates search = new Candidates(customers);
    Arrays.fill(search.squaredDistance, Double.POSITIVE_INFINITY);
    kept.stream().forEach(search::add);
    BitSet taken = (BitSet) barred.clone();
    taken.or(kept);
    SplittableRandom random = new SplittableRandom(SEED);
    while (search.chosen.size() < count && taken.cardinality() < customers.size()) {
      int next = search.draw(taken, random);
      taken.set(next);
      search.add(next);
    }
    for (int round = 0; round < ROUNDS; round++) {
      search.moveToMeans(kept.cardinality(), taken);
    }
    return search.chosen.stream().sorted().toList();
  }

  private void add(int customer) {
    double[] center = points[customer];
    for (int j = 0; j < points.length; j++) {
      double squared = Space.squared(center, points[j]);
      if (squared < squaredDistance[j]) {
        squaredDistance[j] = squared;
        nearest[j] = chosen.size();
      }
    }
    chosen.add(customer);
  }

  /** Draws a customer with a chance in proportion to what it now costs to reach. */
  private int draw(BitSet taken, SplittableRandom random) {
    int drawn = taken.nextClearBit(0);
    double total = 0;
    for (int j = drawn; j < points.length; j = taken.nextClearBit(j + 1)) {
      double share = weights[j] * (chosen.isEmpty() ? 1 : Math.sqrt(squaredDistance[j]));
      total += share;
      drawn = random.nextDouble() * total < share ? j : drawn;
    }
    return drawn;
  }

  private void moveToMeans(int fixed, BitSet taken) {
    double[][] means = new double[chosen.size()][3];
    double[] totals = new double[chosen.size()];
    for (int j = 0; j < points.length; j++) {
      totals[nearest[j]] += weights[j];
      for (int axis = 0; axis < 3; axis++) {
        means[nearest[j]][axis] +=
            weights[j] / totals[nearest[j]] * (points[j][axis] - means[nearest[j]][axis]);
      }
    }
    for (int j = taken.nextClearBit(0); j < points.length; j = taken.nextClearBit(j + 1)) {
      int cluster = nearest[j];
      if (cluster >= fixed
          && Space.squared(points[j], means[cluster])
              < Space.squared(points[chosen.get(cluster)], means[cluster])) {
        taken.clear(chosen.set(cluster, j));
        taken.set(j);
      }
    }
    List<Integer> moved = List.copyOf(chosen);
    chosen.clear();
    Arrays.fill(squaredDistance, Double.POSITIVE_INFINITY);
    moved.forEach(this::add);
  }
}
