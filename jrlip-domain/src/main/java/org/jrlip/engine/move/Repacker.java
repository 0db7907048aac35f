package org.jrlip.engine.move;

import java.util.Arrays;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.jrlip.engine.Searches;
import org.jrlip.engine.district.DistrictSearch;
import org.jrlip.engine.district.LargeStart;
import org.jrlip.engine.search.IteratedSearch;
import org.jrlip.engine.search.Layout;
import org.jrlip.engine.search.Network;
import org.jrlip.engine.search.SiteSearch;
import org.jrlip.internal.support.Workers;
import org.jrlip.model.Plan;
import org.jspecify.annotations.Nullable;

/** Works out a {@link MoveKind#REPACK} move with the domain's local search. */
final class Repacker {
  /** What another move takes in the local search's unit of work, besides reading the customers. */
  private static final long WORK_PER_MOVE = 1500;

  /** Nothing can stop a move while it is worked out, so it must stay well below a second. */
  private static final long WORK_LIMIT = 40_000_000;

  private static final long MOST_PAIRS = 300_000; // Above this, one settling alone takes too long.

  /** The first district needs the lane costs of every site. */
  private static final long MOST_PAIRS_FOR_DISTRICTS = 10_000_000;

  /** Districts gain so much faster than other moves that they get this many times the work. */
  private static final int DISTRICT_DISCOUNT = 4;

  /** A descent from the same plan soon finds nothing. */
  private static final int SHAKES_PER_DESCENT = 5;

  private final Draft draft;
  private final Network network;
  private final SiteSearch localSearch;
  private final IteratedSearch iteratedSearch;
  private final Layout layout;
  private final int[] assignment;
  private @Nullable DistrictSearch districts;
  private boolean steered;
  private long credit;

  Repacker(Draft draft) {
    this.draft = draft;
    network = draft.network;
    localSearch = Searches.newLocalSearch(network, WORK_LIMIT);
    iteratedSearch = Searches.newIteratedSearch(network, localSearch);
    layout = Searches.newLayout(network);
    assignment = new int[network.customers];
  }

  /** Counts a move of another type. */
  void earn() {
    credit = Math.min(WORK_LIMIT, credit + WORK_PER_MOVE + network.customers);
  }

  /** Leaves the draft as it is unless it is this move's turn. */
  void design(RandomGenerator random) {
    if (credit < 0) {
      return;
    }
    Arrays.setAll(assignment, draft::siteOf);
    if (improveDistricts(random) || improveWhole(random)) {
      layout.copyAssignment(assignment);
      for (int j = 0; j < assignment.length; j++) {
        if (assignment[j] != Draft.NONE && assignment[j] != draft.siteOf(j)) {
          draft.assign(j, assignment[j]);
        }
      }
    }
  }

  /**
   * Returns false unless the network is large, and the draft a valid plan of many centers. The
   * first time, a greedy plan takes its place if that is better.
   */
  private boolean improveDistricts(RandomGenerator random) {
    if (!network.isLargeWithCapacities()
        || (long) network.sites * network.customers > MOST_PAIRS_FOR_DISTRICTS
        || Arrays.stream(assignment).anyMatch(site -> site == Draft.NONE)) {
      return false;
    }
    credit -= 20L * network.customers;
    boolean adopted = layout.adopt(assignment, draft.cycleTime());
    if (districts == null) {
      Workers alone = new Workers(1);
      districts = new DistrictSearch(network, alone, random.nextLong());
      double toBeat = adopted ? layout.objective() : Double.POSITIVE_INFINITY;
      Optional<Plan> greedy =
          new LargeStart(alone, 0, () -> false)
              .greedy(network)
              .filter(plan -> plan.totalCost() < toBeat);
      greedy.ifPresent(layout::load);
      adopted |= greedy.isPresent();
    }
    if (!adopted || !DistrictSearch.suits(layout)) {
      return false;
    }
    // Other moves disturb the plan everywhere, so one group of districts would not mend it.
    for (long last = districts.work() + WORK_LIMIT; districts.work() < last; ) {
      long before = districts.work();
      districts.improve(layout, null, () -> false);
      credit -= (districts.work() - before) / DISTRICT_DISCOUNT;
    }
    return true;
  }

  private boolean improveWhole(RandomGenerator random) {
    if ((long) network.customers * draft.centerCount() > MOST_PAIRS) {
      return false;
    }
    long before = iteratedSearch.work();
    layout.reset(draft.cycleTime());
    for (int i = 0; i < draft.centerCount(); i++) {
      if (layout.canOpen(draft.center(i))) {
        layout.open(draft.center(i), draft.multiple(draft.center(i)));
      }
    }

    layout.settleFrom(assignment);
    if (network.limits.applies() && (!steered || !layout.isFeasible()) && random.nextBoolean()) {
      // Small moves meet a limit at the first chance, and a search by prices at the cheapest.
      steered = true;
      localSearch.improve(layout, () -> false);
    } else if (random.nextInt(SHAKES_PER_DESCENT + 1) == 0) {
      localSearch.refine(layout, () -> false);
    } else {
      iteratedSearch.shake(layout, random, () -> false);
    }
    credit -= iteratedSearch.work() - before + 20L * network.customers * layout.centers();
    return true;
  }
}
