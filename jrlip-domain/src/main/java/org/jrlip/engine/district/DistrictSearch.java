package org.jrlip.engine.district;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jrlip.engine.Searches;
import org.jrlip.engine.search.Layout;
import org.jrlip.engine.search.Network;
import org.jrlip.internal.support.IndexSorter;
import org.jrlip.internal.support.SeededRandom;
import org.jrlip.internal.support.Workers;
import org.jspecify.annotations.Nullable;

/**
 * Improves a feasible layout by solving one {@link District} after another (POPMUSIC, of Taillard
 * and Voss). It goes first where it has failed least, and tries harder and on more centers where it
 * has failed more. Its path does not depend on the number of threads. Not thread-safe.
 */
public final class DistrictSearch {
  /** So many districts are solved side by side. */
  private static final int GROUP = 8;

  /** A district has this many centers over a root of their customers, but at least the fewest. */
  private static final double CENTERS = 19;

  private static final double ROOT = 0.3;
  private static final int FEWEST_CENTERS = 3;
  private static final double GROWTH_PER_FAILURE = 0.15;
  private static final double MOST_GROWTH = 3;

  /** Distances are blurred by up to this share, so that a district seldom comes twice. */
  private static final double BLUR = 0.3;

  /** A smaller share of a district's cost is taken, but still counts as a failure. */
  private static final double NOTABLE = 2e-4;

  /** A donor's districts cover each center about so many times. */
  private static final int COVERS = 3;

  private static final double NOISE = 1e-10; // A smaller relative gain is rounding.

  /** The centers' slots and sites, the middle one first. */
  private record Job(List<Integer> slots, List<Integer> sites, int failures) {}

  private record Outcome(District district, District.Solution solution, long work) {}

  private final Network network;
  private final Workers workers;
  private final long seed;
  private final Layout trial;

  /** By site: the districts around it since it last changed. */
  private final int[] failures;

  private final SeededRandom random;
  private final IndexSorter order;
  private final int[] assignment;
  private long jobsDone;
  private long work;

  public DistrictSearch(Network network, Workers workers, long seed) {
    this.network = network;
    this.workers = workers;
    this.seed = seed;
    random = new SeededRandom(seed);
    trial = Searches.newLayout(network);
    trial.holdCycleTime();
    failures = new int[network.sites];
    order = new IndexSorter(network.sites);
    assignment = new int[network.customers];
  }

  /** Whether the layout is feasible, and has so many centers that a district is a small part. */
  public static boolean suits(Layout layout) {
    return layout.isFeasible() && layout.centers() >= 2 * leastSize(layout);
  }

  private static double leastSize(Layout layout) {
    double perCenter = (double) layout.network.customers / layout.centers();
    return Math.max(FEWEST_CENTERS, CENTERS / StrictMath.pow(perCenter, ROOT));
  }

  /** How often the districts around a center have failed, on average. */
  public double meanFailures(Layout layout) {
    return IntStream.range(0, layout.centers())
        .map(slot -> failures[layout.siteAt(slot)])
        .average()
        .orElseThrow();
  }

  /**
   * Solves one group of districts, and returns whether the layout got better.
   *
   * @param multipliers of a Lagrangian bound, if there is one; they tell which sites are promising
   */
  public boolean improve(Layout layout, double @Nullable [] multipliers, BooleanSupplier stop) {
    return solveGroup(layout, chooseJobs(layout, failures), null, multipliers, stop);
  }

  /**
   * Covers the layout with districts that start from another's sites; returns whether it got
   * better.
   */
  public boolean takeFrom(
      Layout donor, Layout layout, double @Nullable [] multipliers, BooleanSupplier stop) {
    int[] visits = new int[network.sites];
    boolean better = false;
    for (double covered = 0; covered < COVERS * layout.centers() && !stop.getAsBoolean(); ) {
      List<Job> jobs = chooseJobs(layout, visits);
      jobs.forEach(job -> countVisit(job, visits));
      covered += jobs.stream().mapToInt(job -> job.sites().size()).sum();
      better |= solveGroup(layout, jobs, donor, multipliers, stop);
    }
    return better;
  }

  /** Goes on until it has failed so often around each center, and passes on each better layout. */
  public void improveUntil(
      double meanFailures, Layout layout, Consumer<Layout> onBetter, BooleanSupplier stop) {
    while (suits(layout) && meanFailures(layout) < meanFailures && !stop.getAsBoolean()) {
      if (improve(layout, null, stop)) {
        onBetter.accept(layout);
      }
    }
  }

  private static void countVisit(Job job, int[] visits) {
    for (int rank = 0; rank < (job.sites().size() + 1) / 2; rank++) {
      visits[job.sites().get(rank)]++;
    }
  }

  private boolean solveGroup(
      Layout layout,
      List<Job> jobs,
      @Nullable Layout donor,
      double @Nullable [] multipliers,
      BooleanSupplier stop) {
    @Nullable Outcome[] outcomes = new Outcome[jobs.size()];
    workers.forEach(
        jobs.size(),
        (worker, index) ->
            outcomes[index] =
                stop.getAsBoolean()
                    ? null
                    : solve(layout, jobs.get(index), jobsDone + index, donor, multipliers, stop));
    jobsDone += jobs.size();
    boolean better = false;
    for (int index = 0; index < outcomes.length; index++) {
      if (donor == null) {
        countVisit(jobs.get(index), failures);
      }
      work += network.customers + network.sites;
      Outcome outcome = outcomes[index];
      if (outcome != null) {
        work += outcome.work();
        better |= adopt(layout, outcome.district(), outcome.solution());
      }
    }
    if (better) {
      layout.evaluate();
    }
    return better;
  }

  private @Nullable Outcome solve(
      Layout layout,
      Job job,
      long number,
      @Nullable Layout donor,
      double @Nullable [] multipliers,
      BooleanSupplier stop) {
    SeededRandom own = new SeededRandom(0);
    own.reseed(seed, number);
    DistrictCutter cutter = new DistrictCutter(layout, job.slots(), multipliers, own);
    District district = cutter.cut(donor);
    if (district == null) {
      return null;
    }
    District.Solution solution = district.solve(donor == null ? job.failures() : 0, own, stop);
    return new Outcome(district, solution, cutter.work() + solution.work());
  }

  private List<Job> chooseJobs(Layout layout, int[] visits) {
    double[] rank = new double[layout.centers()];
    Arrays.setAll(rank, slot -> visits[layout.siteAt(slot)] + random.nextDouble());
    List<Job> jobs = new ArrayList<>();
    // A group should seldom overlap, since only one of two changes to a center can be kept.
    int group = Math.max(2, Math.min(GROUP, 2 * (int) (layout.centers() / leastSize(layout) / 4)));
    while (jobs.size() < group) {
      int middle = 0;
      for (int slot = 1; slot < rank.length; slot++) {
        middle = rank[slot] < rank[middle] ? slot : middle;
      }
      Job job = around(layout, middle);
      for (int slot : job.slots()) {
        rank[slot] += 1;
      }
      jobs.add(job);
    }
    return jobs;
  }

  /** The centers nearest to a random customer of this one. */
  private Job around(Layout layout, int middle) {
    int customer = 0;
    int skipped = random.nextInt(layout.assignment.served(middle));
    while (layout.assignment.centerOf(customer) != middle || skipped-- > 0) {
      customer++;
    }
    order.clear();
    for (int slot = 0; slot < layout.centers(); slot++) {
      double distance = network.instance.distance(layout.siteAt(slot), customer);
      order.add(slot, slot == middle ? -1 : distance * (1 + BLUR * random.nextDouble()));
    }
    order.sort();
    int failed = failures[layout.siteAt(middle)];
    double size =
        leastSize(layout) * Math.min(MOST_GROWTH, 1 + GROWTH_PER_FAILURE * failed)
            + random.nextDouble();
    List<Integer> slots =
        IntStream.range(0, (int) Math.min(layout.centers(), size)).mapToObj(order::get).toList();
    return new Job(slots, slots.stream().map(layout::siteAt).toList(), failed);
  }

  /** Makes the district's changes if they pay beside those of the others in its group. */
  private boolean adopt(Layout layout, District district, District.Solution solution) {
    if (solution.gain() <= NOISE * district.plan.totalCost()) {
      return false;
    }
    layout.copyAssignment(assignment);
    BitSet changed = new BitSet();
    for (int i = 0; i < district.customers.length; i++) {
      int from = district.sites[district.plan.siteOf(i)];
      int to = district.sites[solution.layout().siteOf(i)];
      if (from != to) {
        assignment[district.customers[i]] = to;
        changed.set(from);
        changed.set(to);
      }
    }
    if (!trial.adopt(assignment, layout.cycleTime()) || !layout.takeIfBetter(trial, NOISE)) {
      return false;
    }
    if (solution.gain() > NOTABLE * district.plan.totalCost()) {
      changed.stream().forEach(site -> failures[site] = 0);
    }
    return true;
  }

  /** In the unit of {@link SiteSearch#work}. */
  public long work() {
    return work;
  }
}
