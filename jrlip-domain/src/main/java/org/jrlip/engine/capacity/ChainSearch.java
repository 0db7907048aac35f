package org.jrlip.engine.capacity;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;
import org.jrlip.engine.search.Layout;
import org.jrlip.engine.search.Network;

/**
 * Solves the generalised assignment problem of given centers by ejection chains with adaptive
 * penalties, after Yagiura, Ibaraki and Glover. In a chain one customer moves to a center, pushes
 * another out, and so on. With the dual prices π of the {@link SplitAssignment}, it minimises the
 * <em>loss</em> against that relaxation:
 *
 * <pre>
 * Σ regret of each customer's lane + Σ over centers of  π room                   if room ≥ 0
 *                                                       weight (δ + overload)    if not
 * </pre>
 *
 * <p>Where no chain helps, the overloaded centers' penalty weights rise, or if there are none all
 * weights fall. So the search oscillates across the edge of what fits.
 */
final class ChainSearch {
  private static final int NONE = Layout.NONE;

  /** Each link more must be paid for by the ones before it. */
  private static final int LONGEST_CHAIN = 5;

  private static final double WEIGHT_RISE = 0.5; // At random up to this, so that no cycle repeats.

  private static final double WEIGHT_FALL = 0.5; // Likewise, once everything fits.
  private static final double WEIGHT_DECAY = 0.99; // Lets a center that fits be overloaded again.

  /** The patience is this many times as long until something fits. */
  private static final int PATIENCE_TO_FIT = 2;

  private static final int ROUNDS_PER_STOP_CHECK = 16; // Reading the clock takes time too.

  /**
   * δ. Every overload counts as this share of the mean demand more, so that a tiny one is not free.
   */
  private static final double LEAST_OVERLOAD = 0.05;

  private final Network network;
  private final double[] demand;
  private final double leastOverload;
  private final CoreLanes lanes;
  private final double[] room;
  private final double[] price;
  private final double[] weight;

  /** By slot: whether a chain from it may help; the opposite of a don't-look bit. */
  private final boolean[] changed;

  private final boolean[] inChain;

  /** By slot: its customers that have another lane. */
  private final int[][] members;

  private final int[] memberCount;
  private final int[] laneOf;
  private final int[] movable;

  /**
   * The chain being built, and the best one: each link is a customer and the lane that it moves to.
   */
  private final int[] chainCustomers = new int[LONGEST_CHAIN + 1];

  private final int[] chainLanes = new int[LONGEST_CHAIN + 1];
  private final int[] bestCustomers = new int[LONGEST_CHAIN + 1];
  private final int[] bestLanes = new int[LONGEST_CHAIN + 1];
  private int bestLength;
  private double bestChange;
  private int centers;
  private int movableCount;
  private double regrets;
  private double noise;
  private double bestLoss;
  private double bestOverload;
  private long work;

  ChainSearch(Network network) {
    this.network = network;
    demand = network.demand.toArray();
    leastOverload = LEAST_OVERLOAD * network.totalDemand / network.customers;
    lanes = new CoreLanes(network);
    room = new double[network.maxCenters];
    price = new double[network.maxCenters];
    weight = new double[network.maxCenters];
    changed = new boolean[network.maxCenters];
    inChain = new boolean[network.maxCenters];
    members = new int[network.maxCenters][0];
    memberCount = new int[network.maxCenters];
    laneOf = new int[network.customers];
    movable = new int[network.customers];
  }

  /**
   * Changes the layout's assignment to the best that fits, or else to the one that is overloaded
   * least.
   *
   * @param patience the search ends after so many changes of the weights without a better
   *     assignment
   */
  void pack(
      Layout layout,
      SplitAssignment split,
      int patience,
      RandomGenerator random,
      BooleanSupplier stop) {
    start(layout, split);
    keepIfBest(layout);
    for (int round = 1, stalled = 0;
        stalled < (bestOverload > 0 ? PATIENCE_TO_FIT : 1) * patience && bestLoss > noise;
        round++, stalled++) {
      if (round % ROUNDS_PER_STOP_CHECK == 0 && stop.getAsBoolean()) {
        return;
      }
      // Under huge weights rounding can make a cycle of chains look like a gain, so their number is
      // limited.
      int visitsLeft = 4 * (movableCount + centers);
      for (int center = nextChanged(random);
          center != NONE && visitsLeft-- > 0;
          center = nextChanged(random)) {
        changed[center] = false;
        if (improveFrom(center, random) && keepIfBest(layout)) {
          stalled = 0;
        }
      }
      changeWeights(random);
      work += 100 + 40L * centers;
    }
  }

  private void start(Layout layout, SplitAssignment split) {
    centers = layout.centers();
    lanes.list(split, centers, layout.assignment);
    work += 4L * centers * demand.length;

    for (int center = 0; center < centers; center++) {
      room[center] = Math.min(layout.limit(center), 2 * network.totalDemand);
      price[center] = split.price(center);
      memberCount[center] = 0;
      changed[center] = true;
    }
    movableCount = 0;
    regrets = 0;
    double exitRegrets = 0;
    double exitDemand = leastOverload;
    double total = 0;
    for (int j = 0; j < demand.length; j++) {
      int home = layout.assignment.centerOf(j);
      if (lanes.first[j + 1] - lanes.first[j] > 1) {
        movable[movableCount++] = j;
        enter(j, lanes.first[j]);
        exitRegrets += lanes.regret[lanes.first[j] + 1];
        exitDemand += demand[j];
      } else if (home != NONE) {
        room[home] -= demand[j];
      }
      total += home == NONE ? 0 : split.pricedCost(home, j);
    }
    noise = 1e-10 * (total > 0 ? total : network.penalty);
    // An overload begins at about what it costs to move a unit to its next center.
    Arrays.fill(weight, 0, centers, (exitRegrets + 1e3 * noise) / exitDemand);
    bestLoss = Double.POSITIVE_INFINITY;
    bestOverload = Double.POSITIVE_INFINITY;
  }

  private void enter(int customer, int lane) {
    int center = lanes.slot[lane];
    if (memberCount[center] == members[center].length) {
      members[center] = Arrays.copyOf(members[center], 2 * memberCount[center] + 8);
    }
    members[center][memberCount[center]++] = customer;
    laneOf[customer] = lane;
    room[center] -= demand[customer];
    regrets += lanes.regret[lane];
    changed[center] = true;
  }

  private void leave(int customer) {
    int center = lanes.slot[laneOf[customer]];
    int index = 0;
    while (members[center][index] != customer) {
      index++;
    }
    members[center][index] = members[center][--memberCount[center]];
    room[center] += demand[customer];
    regrets -= lanes.regret[laneOf[customer]];
    changed[center] = true;
  }

  /** One that fits is better by its loss, and one that does not by its overload. */
  private boolean keepIfBest(Layout layout) {
    double loss = regrets;
    double overloads = 0;
    for (int center = 0; center < centers; center++) {
      loss += price[center] * room[center];
      overloads += room[center] < 0 ? leastOverload - room[center] : 0;
    }
    if (overloads == 0 ? loss >= bestLoss - noise : overloads >= bestOverload * (1 - 1e-6)) {
      return false;
    }
    bestOverload = overloads;
    bestLoss = overloads == 0 ? loss : bestLoss;
    for (int i = 0; i < movableCount; i++) {
      layout.assignment.place(movable[i], lanes.slot[laneOf[movable[i]]]);
    }
    return true;
  }

  private int nextChanged(RandomGenerator random) {
    int offset = random.nextInt(centers);
    for (int i = 0; i < centers; i++) {
      int center = offset + i < centers ? offset + i : offset + i - centers;
      if (changed[center]) {
        return center;
      }
    }
    return NONE;
  }

  private void changeWeights(RandomGenerator random) {
    boolean fits = true;
    for (int center = 0; center < centers; center++) {
      fits &= room[center] >= 0;
    }
    for (int center = 0; center < centers; center++) {
      changed[center] = fits || room[center] < 0;
      double factor =
          fits
              ? 1 - WEIGHT_FALL * random.nextDouble()
              : room[center] < 0 ? 1 + WEIGHT_RISE * random.nextDouble() : WEIGHT_DECAY;
      weight[center] =
          Math.max(
              noise / leastOverload,
              Math.min(network.penalty / leastOverload, weight[center] * factor));
    }
  }

  /** What a center with this much room adds to the loss. */
  private double loss(int center, double roomLeft) {
    return roomLeft >= 0 ? price[center] * roomLeft : weight[center] * (leastOverload - roomLeft);
  }

  /** Applies the best chain that starts with one of the center's customers, if any helps. */
  private boolean improveFrom(int center, RandomGenerator random) {
    bestChange = -noise;
    bestLength = 0;
    int count = memberCount[center];
    int offset = count == 0 ? 0 : random.nextInt(count);
    for (int i = 0; i < count; i++) {
      buildChains(members[center][(offset + i) % count], center);
    }
    for (int link = 0; link < bestLength; link++) {
      leave(bestCustomers[link]);
      enter(bestCustomers[link], bestLanes[link]);
    }
    return bestLength > 0;
  }

  /**
   * Tries every way to end the chain within two more links, and then lengthens it by the cheapest
   * ejection. As in Lin and Kernighan's method, a chain goes on only while it has gained.
   */
  private void buildChains(int starter, int origin) {
    double originRoom = room[origin] + demand[starter];
    double change = -lanes.regret[laneOf[starter]] - loss(origin, room[origin]);
    int customer = starter;
    int length = 0;
    inChain[origin] = true;
    tryEndings(starter, 0, change, origin, originRoom);
    while (length < LONGEST_CHAIN - 1) {
      chainCustomers[length] = customer;
      int nextCustomer = NONE;
      int nextLane = NONE;
      double nextChange = bestChange;
      for (int lane = lanes.first[customer]; lane < lanes.first[customer + 1]; lane++) {
        int center = lanes.slot[lane];
        double entered = change + lanes.regret[lane] - loss(center, room[center]);
        double roomLeft = room[center] - demand[customer];
        if (entered >= bestChange || roomLeft >= 0 || inChain[center]) {
          continue;
        }
        chainLanes[length] = lane;
        inChain[center] = true;
        for (int i = 0; i < memberCount[center]; i++) {
          int ejected = members[center][i];
          double after =
              entered + loss(center, roomLeft + demand[ejected]) - lanes.regret[laneOf[ejected]];
          if (after < bestChange) {
            tryEndings(ejected, length + 1, after, origin, originRoom);
            if (after < nextChange) {
              nextChange = after;
              nextCustomer = ejected;
              nextLane = lane;
            }
          }
        }
        inChain[center] = false;
        work += 3L * memberCount[center];
      }
      if (nextCustomer == NONE) {
        break;
      }
      chainLanes[length++] = nextLane;
      inChain[lanes.slot[nextLane]] = true;
      customer = nextCustomer;
      change = nextChange;
    }
    inChain[origin] = false;
    for (int link = 0; link < length; link++) {
      inChain[lanes.slot[chainLanes[link]]] = false;
    }
  }

  /**
   * Tries to end a chain of so many links by placing its last ejected customer, at the origin or at
   * a new center.
   */
  private void tryEndings(int customer, int links, double change, int origin, double originRoom) {
    double originLoss = loss(origin, originRoom);
    for (int lane = lanes.first[customer]; lane < lanes.first[customer + 1]; lane++) {
      int center = lanes.slot[lane];
      double total = change + lanes.regret[lane];
      if (center == origin && links > 0) {
        total += loss(origin, originRoom - demand[customer]);
      } else if (inChain[center]) {
        continue;
      } else {
        total +=
            originLoss + loss(center, room[center] - demand[customer]) - loss(center, room[center]);
      }
      if (total < bestChange) {
        bestChange = total;
        bestLength = links + 1;
        System.arraycopy(chainCustomers, 0, bestCustomers, 0, links);
        System.arraycopy(chainLanes, 0, bestLanes, 0, links);
        bestCustomers[links] = customer;
        bestLanes[links] = lane;
      }
    }
    work += 4L * (lanes.first[customer + 1] - lanes.first[customer]);
  }

  /** Roughly the steps of all inner loops so far. */
  long work() {
    return work;
  }
}
