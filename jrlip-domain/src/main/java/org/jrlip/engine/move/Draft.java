package org.jrlip.engine.move;

import java.util.BitSet;
import java.util.function.IntUnaryOperator;
import java.util.random.RandomGenerator;
import org.jrlip.engine.cost.Amounts;
import org.jrlip.engine.cost.Assignment;
import org.jrlip.engine.cost.CycleCurve;
import org.jrlip.engine.search.Network;
import org.jspecify.annotations.Nullable;

/**
 * A copy of the working solution in flat arrays, on which a move is worked out. {@link #toMove}
 * turns the changes into a move and takes them back.
 */
final class Draft {
  static final int NONE = -1;

  /**
   * A step cannot be stopped, so it caches only so many new lane costs, and computes the others as
   * it needs them.
   */
  private static final long PAIRS_PER_STEP = 1_000_000;

  final Network network;
  private final BitSet pinned;

  /** With the move so far, and before it. Their centers are the sites. */
  private final Assignment.Plain now;

  private final Assignment.Plain before;

  private final int[] multiple;

  private final int[] baseMultiple;

  private final double[] baseCost;
  private final int[] size;
  private final double[] unitCost;
  private final double[] variancePrice;
  private final CycleCurve curve;
  private final @Nullable Amounts[] lanes;
  private final int[] centers;
  private final int[] firstMember;
  private final int[] members;
  private final ChangeList movedCustomers;
  private final ChangeList touchedSites;
  private long pairsAffordable;
  private int centerCount;
  private int optionalCenters;
  private double cycleTime;

  /** Indexes in the order first added, without repeats. */
  private static final class ChangeList {
    final int[] items;
    final boolean[] listed;
    int size;

    ChangeList(int capacity) {
      items = new int[capacity];
      listed = new boolean[capacity];
    }

    void add(int index) {
      if (!listed[index]) {
        listed[index] = true;
        items[size++] = index;
      }
    }

    /** Empties the list, undoes its changes, and returns them. */
    DesignedMove.Changes takeBack(int[] now, int[] before) {
      int[] pairs = new int[2 * size];
      int length = 0;
      for (int i = 0; i < size; i++) {
        int index = items[i];
        if (now[index] != before[index]) {
          pairs[length++] = index;
          pairs[length++] = now[index];
          now[index] = before[index];
        }
        listed[index] = false;
      }
      size = 0;
      return new DesignedMove.Changes(pairs, length / 2);
    }
  }

  Draft(Network network, BitSet pinned) {
    this.pinned = pinned;
    this.network = network;
    now = network.newAssignment(network.sites);
    before = network.newAssignment(network.sites);
    baseCost = new double[network.customers];
    size = new int[network.sites];
    unitCost = new double[network.sites];

    variancePrice = new double[network.sites];
    curve = new CycleCurve(network.centerCosts, network.sites);
    lanes = new Amounts[network.sites];
    members = new int[network.customers];
    multiple = new int[network.sites];
    baseMultiple = new int[network.sites];

    centers = new int[network.sites];
    firstMember = new int[network.sites + 1];
    movedCustomers = new ChangeList(network.customers);
    touchedSites = new ChangeList(network.sites);
  }

  void read(IntUnaryOperator siteOfCustomer, IntUnaryOperator multipleOfSite) {
    pairsAffordable = PAIRS_PER_STEP;
    for (int j = 0; j < network.customers; j++) {
      now.place(j, siteOfCustomer.applyAsInt(j));
    }
    now.recount(network.sites, null);
    before.copyFrom(now, network.sites);
    curve.clear();
    centerCount = 0;
    optionalCenters = 0;
    double ordering = network.instance.majorOrderingCost();
    double holding = 0;
    int end = 0;
    for (int site = 0; site < network.sites; site++) {
      multiple[site] = multipleOfSite.applyAsInt(site);
      size[site] = sizeBefore(site);
      end += now.served(site);
      firstMember[site] = end;
      if (now.served(site) > 0) {
        centers[centerCount++] = site;
        optionalCenters += network.count.weight(site);
        ordering += network.centerCosts.orderingPerCycle(site, multiple[site]);
        holding += network.centerCosts.holdingSlope(site, now.load(site), multiple[site]);
        curve.add(site, multiple[site], now.variance(site));
      }
    }
    firstMember[network.sites] = end;
    cycleTime = curve.bestTime(ordering, holding);
    for (int i = 0; i < centerCount; i++) {
      prepare(centers[i]);
    }
    for (int j = network.customers - 1; j >= 0; j--) {
      members[--firstMember[now.centerOf(j)]] = j;
      baseCost[j] = cost(now.centerOf(j), j);
    }

    System.arraycopy(multiple, 0, baseMultiple, 0, multiple.length);
  }

  private int sizeBefore(int site) {
    return before.served(site) > 0
        ? network.sizes.cheapest(site, before.load(site))
        : network.sizes.largest(site);
  }

  /** Caches what {@link #cost} needs of a site. */
  private void prepare(int site) {
    lanes[site] = network.knownRow(site);
    if (lanes[site] == null && pairsAffordable > 0) {
      pairsAffordable -= network.customers;
      lanes[site] = network.row(site);
    }
    setRates(site, multiple[site]);
  }

  /** A site that is about to open is guessed to get an equal share of the variance. */
  private void setRates(int site, int orderMultiple) {
    unitCost[site] =
        network.holdingRate(site, orderMultiple, cycleTime)
            + network.sizes.handling(site, size[site]);
    if (network.pooled) {
      variancePrice[site] =
          network.variancePrice(
              site,
              now.served(site) > 0 ? now.variance(site) : network.totalVariance / centerCount,
              orderMultiple,
              cycleTime);
    }
  }

  /**
   * The number of centers before the move; {@link #center} and {@link #member} also speak of that
   * state.
   */
  int centerCount() {
    return centerCount;
  }

  int center(int number) {
    return centers[number];
  }

  int memberCount(int site) {
    return firstMember[site + 1] - firstMember[site];
  }

  int member(int site, int number) {
    return members[firstMember[site] + number];
  }

  double costBefore(int customer) {
    return baseCost[customer];
  }

  boolean hasRoomToOpen(int site) {
    return network.count.allows(site, optionalCenters);
  }

  double cycleTime() {
    return cycleTime;
  }

  int siteOf(int customer) {
    return now.centerOf(customer);
  }

  int multiple(int site) {
    return multiple[site];
  }

  boolean isServing(int site) {
    return now.served(site) > 0;
  }

  double load(int site) {
    return now.load(site);
  }

  /** In the size that the site is meant to have. The score gives it the one that suits its load. */
  double room(int site) {
    return network.capacities.limit(site, size[site]) - now.load(site);
  }

  /** Means the site to have a random size. */
  void drawSize(int site, RandomGenerator random) {
    if (network.sizes.varyAt(site)) {
      touchedSites.add(site);
      size[site] = network.sizes.draw(site, random);
      prepare(site);
    }
  }

  /**
   * What a customer adds to a site's stock and its size's extra. Safety stock counts at its slope.
   */
  double stockCost(int site, int customer) {
    return unitCost[site] * network.demand.get(customer)
        + (network.pooled ? variancePrice[site] * network.variance.get(customer) : 0);
  }

  /**
   * What a customer costs in its lane and in stock, at a center or at a site that was given a
   * multiple.
   */
  double cost(int site, int customer) {
    Amounts row = lanes[site];
    return (row == null ? network.laneCosts.of(site, customer) : row.get(customer))
        + stockCost(site, customer);
  }

  /** Leaves a pinned customer where it is. */
  void assign(int customer, int site) {
    if (pinned.get(customer)) {
      return;
    }
    int previous = now.centerOf(customer);
    movedCustomers.add(customer);
    touchedSites.add(previous);
    touchedSites.add(site);
    now.move(customer, site);
  }

  void setMultiple(int site, int value) {
    touchedSites.add(site);
    multiple[site] = value;
    prepare(site);
  }

  /**
   * Leaves the multiples of the centers that stay. A closed site's multiple is stale, so one that
   * opens draws its own, up to one more than the cheapest.
   */
  void keepMultiples(RandomGenerator random) {
    refitMultiples();
    int most = network.instance.maxOrderMultiple();
    for (int i = 0; i < touchedSites.size; i++) {
      int site = touchedSites.items[i];
      boolean opens = before.served(site) == 0 && now.served(site) > 0;
      multiple[site] =
          opens ? 1 + random.nextInt(Math.min(most, multiple[site] + 1)) : baseMultiple[site];
    }
  }

  /** Gives each site that the move has touched the order multiple that suits its new load. */
  void refitMultiples() {
    for (int i = 0; i < touchedSites.size; i++) {
      int site = touchedSites.items[i];
      multiple[site] =
          now.served(site) == 0
              ? baseMultiple[site]
              : network.bestMultiple(
                  site, Math.max(0, now.load(site)), Math.max(0, now.variance(site)), cycleTime);
    }
  }

  DesignedMove toMove(MoveKind kind) {
    for (int i = 0; i < touchedSites.size; i++) {
      int site = touchedSites.items[i];
      now.copySums(before, site, site);
      size[site] = sizeBefore(site);
      setRates(site, baseMultiple[site]);
    }
    return new DesignedMove(
        kind,
        movedCustomers.takeBack(now.placement(), before.placement()),
        touchedSites.takeBack(multiple, baseMultiple));
  }
}
