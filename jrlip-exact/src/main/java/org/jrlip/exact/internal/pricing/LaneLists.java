package org.jrlip.exact.internal.pricing;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.jrlip.engine.cost.Amounts;
import org.jrlip.engine.cost.Kernels;
import org.jrlip.engine.search.Network;
import org.jrlip.exact.internal.cycle.Corner;
import org.jspecify.annotations.Nullable;

/**
 * For each site, the lanes that can have a negative reduced cost. Pricing reads only these, which
 * is what makes a large instance fast.
 *
 * <p>Each multiplier is kept in a box, as in the boxstep method. A lane is listed if it costs less
 * than the top of its customer's box, so the lists are complete for any multipliers in the box.
 */
public final class LaneLists {
  /** No site, slot or customer. */
  public static final int NONE = -1;

  /** A box's top is at first this far above its multiplier, as a share of the multiplier's size. */
  private static final double FIRST_MARGIN = 0.2;

  private static final double WIDEST_MARGIN = 4; // A wider box makes every list longer.
  private static final int SLOTS_PER_STOP_CHECK = 16; // Reading the clock takes time too.

  /**
   * By slot: the listed customers, and the cost of each one's lane plus its holding at the {@link
   * #baseMultiple}.
   */
  final int[][] customers;

  final double[][] costs;
  final int[] count;

  /** By slot: the lowest multiple that the site could have when its list was made. */
  final int[] baseMultiple;

  final double[] demand;
  final double[] variance;

  private final Network network;
  private final Amounts scale;
  private final NearLanes near;
  private final @Nullable LimitPrices limits;
  private final double[] forcedLoad;
  private final double[] forcedVariance;
  private final int[] forcedSite;
  final double[] boxBottom;
  final double[] boxTop;
  final double[] upperBound;
  private final int[] cheapestSlot;
  private final double[] margin;
  private final boolean[] barred;
  private final double[] listedCost;
  private final int[] listed;
  private double forcedLaneCost;
  private long size;

  /** {@code scale} has the typical size of each customer's multiplier. */
  public LaneLists(Network network, Amounts scale) {
    this.network = network;
    this.scale = scale;
    demand = network.demand.toArray();
    variance = network.variance.toArray();
    near = new NearLanes(network);
    customers = new int[network.sites][0];
    costs = new double[network.sites][0];
    count = new int[network.sites];
    baseMultiple = new int[network.sites];
    forcedLoad = new double[network.sites];
    forcedVariance = new double[network.sites];
    forcedSite = new int[network.customers];
    boxBottom = new double[network.customers];
    boxTop = new double[network.customers];
    upperBound = new double[network.customers];
    cheapestSlot = new int[network.customers];
    margin = new double[network.customers];
    barred = new boolean[network.customers];
    listedCost = new double[network.customers];
    listed = new int[network.customers];
    limits = network.limits.applies() ? new LimitPrices(network, this) : null;
  }

  /** Null unless a measure has a limit. */
  public @Nullable LimitPrices limits() {
    return limits;
  }

  /** Takes in a new node's forced lanes. */
  public void start(Fixings fixings) {
    Arrays.fill(margin, FIRST_MARGIN);
    Arrays.fill(forcedSite, NONE);
    Arrays.fill(forcedLoad, 0, fixings.size(), 0);
    Arrays.fill(forcedVariance, 0, fixings.size(), 0);
    forcedLaneCost = 0;
    for (Fixings.LaneFixing lane = fixings.laneFixings(); lane != null; lane = lane.earlier()) {
      if (lane.forced()) {
        forcedSite[lane.customer()] = lane.site();
        forcedLoad[fixings.slotOf(lane.site())] += network.demand.get(lane.customer());
        forcedVariance[fixings.slotOf(lane.site())] += variance[lane.customer()];
        forcedLaneCost += network.row(lane.site()).get(lane.customer());
      }
    }
  }

  /** A forced customer has no listed lanes, and its multiplier is 0. */
  public boolean isForced(int customer) {
    return forcedSite[customer] != NONE;
  }

  /** The site that a customer is forced to, or {@link #NONE}. */
  public int forcedSite(int customer) {
    return forcedSite[customer];
  }

  /** The demand of the customers that are forced to a slot. */
  public double forcedLoad(int slot) {
    return forcedLoad[slot];
  }

  /** What the forced customers leave of one of the site's sizes. */
  double room(int site, int slot, int size) {
    return network.capacities.limit(site, size) - forcedLoad[slot];
  }

  /** Whether a size must be priced: it holds the forced customers, or is the largest left. */
  boolean isWorthPricing(Fixings fixings, int slot, int size) {
    return size == fixings.highSize(slot) || room(fixings.site(slot), slot, size) >= 0;
  }

  public double forcedVariance(int slot) {
    return forcedVariance[slot];
  }

  /**
   * Writes the listed customers that have a profit at the base multiple and this extra cost of a
   * unit, with their profits, and returns how many there are.
   */
  int findGainers(int slot, double[] multipliers, double handling, int[] gainer, double[] profit) {
    int[] listedCustomers = customers[slot];
    double[] listedCosts = costs[slot];
    int found = 0;
    for (int i = 0; i < count[slot]; i++) {
      double loss = listedCosts[i] - multipliers[listedCustomers[i]];
      gainer[found] = listedCustomers[i];
      profit[found] = -loss;
      // The sign bit, since a branch here would be mispredicted half the time.
      found += (int) (Double.doubleToRawLongBits(loss + 0.0) >>> 63);
    }
    if (handling == 0) {
      return found;
    }
    int kept = 0;
    for (int i = 0; i < found; i++) {
      gainer[kept] = gainer[i];
      profit[kept] = profit[i] - handling * demand[gainer[i]];
      kept += profit[kept] > 0 ? 1 : 0;
    }
    return kept;
  }

  /**
   * The sum of a site's negative reduced costs, with demand and variance dearer by these prices.
   */
  double sumOfGains(int slot, double[] multipliers, double perDemand, double perVariance) {
    int[] listedCustomers = customers[slot];
    double[] listedCosts = costs[slot];
    double twice = 0;
    for (int i = 0; i < count[slot]; i++) {
      int j = listedCustomers[i];
      double reduced =
          listedCosts[i] + perDemand * demand[j] + perVariance * variance[j] - multipliers[j];
      twice += reduced - Math.abs(reduced);
    }
    return twice / 2;
  }

  /** The number of listed lanes. */
  public long size() {
    return size;
  }

  public double forcedLaneCost() {
    return forcedLaneCost;
  }

  /** The customer's cost at its cheapest site. A lower multiplier only lowers the bound. */
  public double boxBottom(int customer) {
    return boxBottom[customer];
  }

  public int cheapestSlot(int customer) {
    return cheapestSlot[customer];
  }

  public double boxTop(int customer) {
    return boxTop[customer];
  }

  /** The value of the customer's box that is nearest to this one. */
  public double projectIntoBox(int customer, double multiplier) {
    return multiplier < boxBottom[customer]
        ? boxBottom[customer]
        : multiplier > boxTop[customer] ? boxTop[customer] : multiplier;
  }

  /**
   * The customer's cost at a site that is fixed open and where customers do not interact; infinite
   * if none is listed. A higher multiplier cannot raise the bound.
   */
  public double multiplierUpperBound(int customer) {
    return upperBound[customer];
  }

  /** Doubles the customer's margin, from the next {@link #build} on. */
  public void widenBox(int customer) {
    margin[customer] = Math.min(WIDEST_MARGIN, 2 * margin[customer]);
  }

  /**
   * Sets boxes around the multipliers, lists the lanes, and moves each multiplier into its box.
   * Returns false if stopped; the lists must then not be used.
   */
  public boolean build(Corner corner, Fixings fixings, double[] multipliers, BooleanSupplier stop) {
    for (int j = 0; j < boxTop.length; j++) {
      boxTop[j] =
          isForced(j) ? 0 : multipliers[j] + margin[j] * Math.max(scale.get(j), multipliers[j]);
    }
    Arrays.fill(boxBottom, Double.POSITIVE_INFINITY);
    Arrays.fill(upperBound, Double.POSITIVE_INFINITY);
    size = 0;
    near.cover(boxTop, fixings.size());
    if (limits != null) {
      limits.beforeListing(fixings, multipliers);
    }
    for (int slot = 0; slot < fixings.size(); slot++) {
      if ((slot + 1) % SLOTS_PER_STOP_CHECK == 0 && stop.getAsBoolean()) {
        return false;
      }
      count[slot] = 0;
      if (!fixings.isClosed(slot)) {
        list(corner, fixings, slot);
        size += count[slot];
      }
    }
    findMissingBottoms(corner, fixings);
    if (limits != null) {
      limits.afterListing(fixings, multipliers);
    }
    for (int j = 0; j < boxTop.length; j++) {
      boxBottom[j] = isForced(j) ? 0 : boxBottom[j];
      // No lane costs less than the bottom, so raising the top to it leaves the lists complete.
      boxTop[j] = Math.max(boxBottom[j], Math.min(boxTop[j], upperBound[j]));
      multipliers[j] = projectIntoBox(j, multipliers[j]);
    }
    return true;
  }

  /** Whether every customer still has a lane, and the forced ones fit their sites. */
  public boolean allowAPlan(Fixings fixings) {
    for (int slot = 0; slot < fixings.size(); slot++) {
      if (room(fixings.site(slot), slot, fixings.highSize(slot)) < 0) {
        return false;
      }
    }
    return Arrays.stream(boxBottom).allMatch(Double::isFinite)
        && (limits == null || limits.allowAPlan());
  }

  private void list(Corner corner, Fixings fixings, int slot) {
    int site = fixings.site(slot);
    baseMultiple[slot] = fixings.lowMultiple(slot);
    int[] candidates = near.of(site);
    double rate = corner.holdingRate(site, baseMultiple[slot]);
    int found =
        Kernels.listBelow(
            network.row(site),
            network.demand,
            rate,
            candidates,
            near.count(),
            boxTop,
            listed,
            listedCost);
    if (limits != null) {
      limits.addFloors(fixings, slot, listed, listedCost, found);
      found = keepBelowTops(found);
    }
    if (customers[slot].length < found) {
      customers[slot] = new int[Math.min(listed.length, found + found / 4)];
      costs[slot] = new double[customers[slot].length];
    }
    setBarred(fixings, site, true);
    double room = room(site, slot, fixings.highSize(slot));
    double extra = greatestExtraHoldingRate(corner, fixings, slot);
    int kept = 0;
    for (int i = 0; i < found; i++) {
      int j = listed[i];
      if (!barred[j] && demand[j] <= room) {
        customers[slot][kept] = j;
        costs[slot][kept++] = listedCost[i];
        narrowBox(j, slot, listedCost[i], extra);
      }
    }
    count[slot] = kept;
    setBarred(fixings, site, false);
    if (limits != null) {
      limits.noteList(site, slot, extra);
    }
  }

  private int keepBelowTops(int found) {
    int kept = 0;
    for (int i = 0; i < found; i++) {
      listed[kept] = listed[i];
      listedCost[kept] = listedCost[i];
      kept += listedCost[i] < boxTop[listed[i]] ? 1 : 0;
    }
    return kept;
  }

  private void setBarred(Fixings fixings, int site, boolean value) {
    for (Fixings.LaneFixing lane = fixings.laneFixings(); lane != null; lane = lane.earlier()) {
      barred[lane.customer()] = lane.site() == site ? value : barred[lane.customer()];
    }
  }

  /**
   * What the largest multiple adds to the listed holding rate, at a site that is fixed open and can
   * take any customer; elsewhere infinite. A lane's cost at that rate caps its customer's
   * multiplier.
   */
  private double greatestExtraHoldingRate(Corner corner, Fixings fixings, int slot) {
    int site = fixings.site(slot);
    return fixings.isFixedOpen(slot) && !network.customersInteractAt(site)
        ? extraHoldingRate(corner, site, slot, fixings.highMultiple(slot))
        : Double.POSITIVE_INFINITY;
  }

  private void narrowBox(int customer, int slot, double cost, double extraRate) {
    if (cost < boxBottom[customer]) {
      boxBottom[customer] = cost;
      cheapestSlot[customer] = slot;
    }
    if (extraRate < Double.POSITIVE_INFINITY) {
      upperBound[customer] = Math.min(upperBound[customer], cost + extraRate * demand[customer]);
    }
  }

  /** Finds the bottom of each box that no listed lane has given one. */
  private void findMissingBottoms(Corner corner, Fixings fixings) {
    int missing = 0;
    for (int j = 0; j < boxBottom.length; j++) {
      listed[missing] = j;
      missing += boxBottom[j] == Double.POSITIVE_INFINITY && !isForced(j) ? 1 : 0;
    }
    for (int slot = 0; missing > 0 && slot < fixings.size(); slot++) {
      if (!fixings.isClosed(slot)) {
        int site = fixings.site(slot);
        setBarred(fixings, site, true);
        double rate = corner.holdingRate(site, baseMultiple[slot]);
        double extra = greatestExtraHoldingRate(corner, fixings, slot);
        Amounts row = network.row(site);
        for (int i = 0; i < missing; i++) {
          listedCost[i] = row.get(listed[i]) + rate * demand[listed[i]];
        }
        if (limits != null) {
          limits.addFloors(fixings, slot, listed, listedCost, missing);
        }
        for (int i = 0; i < missing; i++) {
          int j = listed[i];
          if (!barred[j] && demand[j] <= room(site, slot, fixings.highSize(slot))) {
            narrowBox(j, slot, listedCost[i], extra);
          }
        }
        setBarred(fixings, site, false);
      }
    }
  }

  /** What a unit of demand costs at this multiple beyond what the listed costs hold. */
  double extraHoldingRate(Corner corner, int site, int slot, int multiple) {
    return corner.holdingRate(site, multiple - baseMultiple[slot]);
  }
}
