package org.jrlip.exact.internal.large;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jrlip.engine.search.Memory;
import org.jrlip.exact.internal.cycle.Corner;
import org.jrlip.exact.internal.tree.ZoneTree;
import org.jrlip.internal.support.Heap;
import org.jrlip.internal.support.Workers;
import org.jrlip.model.Limits;
import org.jrlip.model.Plan;
import org.jspecify.annotations.Nullable;

/**
 * A bound from the trees of one {@link Partition}'s zones. One tree of the whole network would have
 * to multiply the cases of all its parts; here their gains add up.
 */
final class Zones {
  /** So many zones take a turn side by side, each of so much work. */
  private static final int GROUP = 6;

  private static final long TURN = 8_000_000;

  /** A zone that gains slowly gets a shorter turn, down to this share. */
  private static final double SHORTEST_TURN = 0.1;

  /** A zone is expected to close this share of its gap by doubling its work. */
  private static final double DOUBT = 0.03;

  /** The zones are not judged on less work than this. */
  static final long WARM_UP = 4 * GROUP * TURN;

  /** A zone's rate of gain remembers this share of its past at each turn. */
  private static final double MEMORY = 0.7;

  /**
   * A zone holds each pair as a distance, as a lane's cost and in its lists, and needs room for its
   * nodes.
   */
  private static final long BYTES_PER_PAIR = 100;

  private static final long ROWS_OF_WORKING_SPACE = 10;

  /** Of the sums' size. */
  private static final double ROUNDING = 1e-13;

  private final List<ZoneCutter.Zone> zones;
  private final Workers workers;
  private final double constant;

  /** By zone: its recent gains and their work. */
  private final double[] gain;

  private final double[] effort;

  /** Empty if it is stopped, or the zones' instances would not fit. */
  static Optional<Zones> cut(
      RootPrices prices,
      Corner corner,
      Plan plan,
      int mostCenters,
      Workers workers,
      BooleanSupplier stop) {
    Partition partition = new Partition(prices, plan, mostCenters, stop);
    ZoneCutter cutter = new ZoneCutter(prices, plan, partition, stop);
    List<ZoneCutter.Members> members = new ArrayList<>();
    for (int zone = 0; zone < partition.zones; zone++) {
      if (stop.getAsBoolean()) {
        return Optional.empty();
      }
      members.add(cutter.membersOf(zone));
    }
    members.removeIf(each -> each.customers().cardinality() == 0);
    long pairs =
        members.stream()
            .mapToLong(
                each ->
                    (each.sites().cardinality() + ROWS_OF_WORKING_SPACE)
                        * each.customers().cardinality())
            .sum();
    boolean tooLarge =
        members.stream()
            .anyMatch(
                each ->
                    each.sites().cardinality() == Limits.MAX_PLACES
                        || (each.sites().cardinality() + 1L) * each.customers().cardinality()
                            > Limits.MAX_PAIRS);
    if (tooLarge || !Heap.fits(Memory.forNetwork(plan.instance()) + BYTES_PER_PAIR * pairs)) {
      return Optional.empty();
    }
    ZoneCutter.@Nullable Zone[] cut = new ZoneCutter.Zone[members.size()];
    workers.forEach(
        cut.length,
        (worker, index) ->
            cut[index] = stop.getAsBoolean() ? null : cutter.cut(members.get(index), stop));
    List<ZoneCutter.Zone> zones = Arrays.stream(cut).flatMap(Stream::ofNullable).toList();
    return zones.size() < cut.length
        ? Optional.empty()
        : Optional.of(new Zones(zones, corner.commonCost() + cutter.constant(), workers));
  }

  private Zones(List<ZoneCutter.Zone> zones, double constant, Workers workers) {
    this.zones = zones;
    this.constant = constant;
    this.workers = workers;
    gain = new double[zones.size()];
    effort = new double[zones.size()];
  }

  /** Gives a turn to the zones that gain fastest, and returns the evaluations. */
  long advance(long evaluationsLeft) {
    int[] chosen =
        IntStream.range(0, zones.size())
            .filter(zone -> !tree(zone).isFinished())
            .boxed()
            .sorted(Comparator.comparingDouble(zone -> -rate(zone)))
            .limit(Math.min(GROUP, evaluationsLeft))
            .mapToInt(Integer::intValue)
            .toArray();
    long evaluationsBefore = evaluations();
    double fastest = chosen.length == 0 ? 0 : rate(chosen[Math.min(1, chosen.length - 1)]);
    workers.forEach(
        chosen.length,
        (worker, index) -> giveTurn(chosen[index], fastest, evaluationsLeft / chosen.length));
    return evaluations() - evaluationsBefore;
  }

  private void giveTurn(int zone, double fastest, long evaluations) {
    ZoneTree tree = tree(zone);
    if (tree.work() == 0) {
      // There is no bound until every zone has one.
      tree.advance(1, evaluations);
      return;
    }
    double boundBefore = tree.bound();
    long workBefore = tree.work();
    double share = rate(zone) >= fastest ? 1 : rate(zone) / fastest;
    tree.advance((long) (TURN * Math.max(SHORTEST_TURN, share)), evaluations);
    gain[zone] = MEMORY * gain[zone] + tree.bound() - boundBefore;
    effort[zone] = MEMORY * effort[zone] + (double) (tree.work() - workBefore);
  }

  /**
   * The expected gain for each unit of work. A zone that has had few turns gets the benefit of the
   * doubt.
   */
  private double rate(int zone) {
    ZoneTree tree = tree(zone);
    return effort[zone] == 0
        ? (tree.work() == 0 ? Double.POSITIVE_INFINITY : Double.MAX_VALUE)
        : gain[zone] / effort[zone] + DOUBT * (tree.planCost() - tree.bound()) / tree.work();
  }

  private ZoneTree tree(int zone) {
    return zones.get(zone).tree();
  }

  /** No plan of the whole network costs less. */
  double bound() {
    double bound = constant;
    double magnitude = Math.abs(constant);
    for (ZoneCutter.Zone zone : zones) {
      bound += zone.tree().bound() - zone.rewards();
      magnitude += 2 * zone.rewards();
    }
    return bound - ROUNDING * magnitude;
  }

  boolean haveAllBegun() {
    return zones.stream().allMatch(zone -> zone.tree().work() > 0);
  }

  boolean areFinished() {
    return zones.stream().allMatch(zone -> zone.tree().isFinished());
  }

  long work() {
    return zones.stream().mapToLong(zone -> zone.tree().work()).sum();
  }

  private long evaluations() {
    return zones.stream().mapToLong(zone -> zone.tree().evaluations()).sum();
  }
}
