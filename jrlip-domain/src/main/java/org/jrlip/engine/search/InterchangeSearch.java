package org.jrlip.engine.search;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.jrlip.engine.cost.Amounts;
import org.jrlip.engine.rule.Rule;

/**
 * Local search that looks only at the total capacity, and so is complete only without capacities.
 * With each customer's two cheapest centers known, one pass over the customers evaluates opening a
 * site and swapping it for every center (Whitaker's fast interchange; Resende and Werneck call what
 * a new site takes off a center's loss its <em>extra</em>). Moves are made at a fixed cycle time,
 * and the layout is settled after each round of them.
 */
public final class InterchangeSearch implements SiteSearch {
  private static final int NONE = Layout.NONE;
  private static final int MAX_ROUNDS = 100; // Only a guard: a round without a gain ends it.
  private static final double NOISE = 1e-11; // A smaller relative gain is rounding.

  /** Reading the clock costs about as much as scanning a few dozen customers. */
  private static final int STOP_CHECK_WORK = 20_000;

  private final Network network;
  private final int[] bestSite;
  private final int[] secondSite;
  private final double[] best;
  private final double[] second;
  private final double[] closingChange;
  private final double[] extra;
  private final double[] captured;
  private final int stopCheckInterval;
  private Rule.Margin rules = Rule.Margin.FREE;
  private double gain;
  private double attracted;
  private double noise;
  private long work;

  public InterchangeSearch(Network network) {
    this.network = network;
    bestSite = new int[network.customers];
    secondSite = new int[network.customers];
    best = new double[network.customers];
    second = new double[network.customers];
    closingChange = new double[network.maxCenters];
    // One more than the slots: index 0 collects the customers that no center serves.
    extra = new double[network.maxCenters + 1];
    captured = new double[network.maxCenters + 1];

    stopCheckInterval = Math.max(1, STOP_CHECK_WORK / network.customers);
  }

  @Override
  public void improve(Layout layout, BooleanSupplier stop) {
    for (int round = 0; round < MAX_ROUNDS && !stop.getAsBoolean(); round++) {
      double before = layout.objective();
      noise = NOISE * before;
      rankCenters(layout);
      boolean moved = closeWhileGainful(layout, stop);
      for (int site = 0;
          site < network.sites && !(site % stopCheckInterval == 0 && stop.getAsBoolean());
          site++) {
        moved |= layout.isOpen(site) ? tryOtherMultiples(layout, site) : tryOpening(layout, site);
      }
      if (!moved || layout.settle() >= before - noise) {
        return;
      }
    }
  }

  private void rankCenters(Layout layout) {
    Arrays.fill(best, network.penalty);
    Arrays.fill(second, network.penalty);
    Arrays.fill(bestSite, NONE);
    Arrays.fill(secondSite, NONE);
    for (int slot = 0; slot < layout.centers(); slot++) {
      offer(layout, slot);
    }
    sumClosingChanges(layout);
  }

  /**
   * Prepares for {@link #estimate}, and returns what the layout's centers and each customer's
   * cheapest cost. The layout may be of this network at other prices.
   */
  public double read(Layout layout) {
    rankCenters(layout);
    double cost = Arrays.stream(best).sum();
    for (int slot = 0; slot < layout.centers(); slot++) {
      cost += standingCost(layout, slot);
    }
    work += (long) network.customers * layout.centers();
    return cost;
  }

  /**
   * Writes by slot the change in that cost if a closed site replaces the center, and after the last
   * slot that if it is added. Without a site, the centers close.
   */
  public void estimate(Layout layout, int site, double[] changes) {
    if (site == NONE) {
      for (int slot = 0; slot < layout.centers(); slot++) {
        changes[slot] = closingChange[slot] + rules.change(layout.siteAt(slot), NONE);
      }
      changes[layout.centers()] = 0;
      return;
    }
    int guess = guessMultiple(layout, site);
    scan(layout, site, guess);
    for (int slot = 0; slot < layout.centers(); slot++) {
      changes[slot] =
          replacingChange(layout, slot, site)
              + openingChange(layout, site, guess, attracted + captured[slot + 1]);
    }
    changes[layout.centers()] =
        openingChange(layout, site, guess, attracted) + rules.change(NONE, site);
  }

  private int guessMultiple(Layout layout, int site) {
    return network.bestMultiple(
        site, network.totalDemand / (layout.centers() + 1), layout.cycleTime());
  }

  /** What closing a center changes, once the scanned site is open. */
  private double replacingChange(Layout layout, int slot, int site) {
    return closingChange[slot] - extra[slot + 1] + rules.change(layout.siteAt(slot), site);
  }

  private double standingCost(Layout layout, int slot) {
    return network.standingCost(layout.siteAt(slot), layout.multiple(slot), layout.cycleTime());
  }

  private boolean closeWhileGainful(Layout layout, BooleanSupplier stop) {
    boolean moved = false;
    while (layout.centers() > 1 && !stop.getAsBoolean()) {
      int chosen = NONE;
      double spare = layout.spareCapacity();
      double least = -noise;
      for (int slot = 0; slot < layout.centers(); slot++) {
        double change = closingChange[slot] + rules.change(layout.siteAt(slot), NONE);
        if (change < least && network.capacities.usable(layout.siteAt(slot)) <= spare) {
          least = change;
          chosen = slot;
        }
      }
      if (chosen == NONE) {
        break;
      }
      close(layout, chosen);
      sumClosingChanges(layout);
      moved = true;
    }
    return moved;
  }

  private boolean tryOpening(Layout layout, int site) {
    int guess = guessMultiple(layout, site);
    scan(layout, site, guess);
    int replaced = NONE;
    double change = Double.POSITIVE_INFINITY;
    double spare = Math.max(0, layout.spareCapacity()) + network.capacities.usable(site);
    for (int slot = 0; slot < layout.centers(); slot++) {
      double closing = replacingChange(layout, slot, site);
      if (closing < change
          && layout.canReplace(slot, site)
          && network.capacities.usable(layout.siteAt(slot)) <= spare) {
        change = closing;
        replaced = slot;
      }
    }
    double load = attracted + (replaced == NONE ? 0 : captured[replaced + 1]);
    change += openingChange(layout, site, guess, load);
    double addition =
        layout.canOpen(site)
            ? openingChange(layout, site, guess, attracted) + rules.change(NONE, site)
            : Double.POSITIVE_INFINITY;
    if (addition < change) {
      change = addition;
      replaced = NONE;
      load = attracted;
    }
    if (change >= -noise) {
      return false;
    }
    exchange(layout, replaced, site, network.bestMultiple(site, load, layout.cycleTime()));
    return true;
  }

  /** The scanned site's net cost, once its multiple is fitted to the load that it would take. */
  private double openingChange(Layout layout, int site, int scannedMultiple, double load) {
    int fitted = network.bestMultiple(site, load, layout.cycleTime());
    return network.standingCost(site, fitted, layout.cycleTime())
        + network.holdingRate(site, fitted - scannedMultiple, layout.cycleTime()) * load
        - gain;
  }

  /** Another multiple can pay only once customers move with it, which alternation never sees. */
  private boolean tryOtherMultiples(Layout layout, int site) {
    int slot = layout.slotOf(site);
    for (int multiple = layout.multiple(slot) - 1;
        network.replenished && multiple <= layout.multiple(slot) + 1;
        multiple += 2) {
      if (multiple >= 1 && multiple <= network.maxMultiple) {
        scan(layout, site, multiple);
        if (network.standingCost(site, multiple, layout.cycleTime())
                - gain
                + closingChange[slot]
                - extra[slot + 1]
            < -noise) {
          exchange(layout, slot, site, multiple);
          return true;
        }
      }
    }
    return false;
  }

  /**
   * Finds what a new center saves outright, and how much it would ease the closing of each slot.
   */
  private void scan(Layout layout, int site, int multiple) {
    Amounts lanes = network.row(site);
    Amounts demand = network.demand;
    double rate = network.holdingRate(site, multiple, layout.cycleTime());
    Arrays.fill(extra, 0, layout.centers() + 1, 0);
    Arrays.fill(captured, 0, layout.centers() + 1, 0);
    double saved = 0;
    double won = 0;
    for (int j = 0; j < lanes.length(); j++) {
      double cost = lanes.get(j) + rate * demand.get(j);
      if (cost < second[j]) {
        int bin = bestSite[j] == NONE ? 0 : layout.slotOf(bestSite[j]) + 1;
        if (cost < best[j]) {
          saved += best[j] - cost;
          won += demand.get(j);
          extra[bin] += second[j] - best[j];
        } else {
          extra[bin] += second[j] - cost;
          captured[bin] += demand.get(j);
        }
      }
    }
    work += lanes.length();
    gain = saved;
    attracted = won;
  }

  private void exchange(Layout layout, int replaced, int site, int multiple) {
    if (replaced != NONE) {
      close(layout, replaced);
    }
    layout.open(site, multiple);
    offer(layout, layout.centers() - 1);
    sumClosingChanges(layout);
  }

  private void close(Layout layout, int slot) {
    int site = layout.siteAt(slot);
    layout.close(site);
    for (int j = 0; j < best.length; j++) {
      if (bestSite[j] == site || secondSite[j] == site) {
        best[j] = network.penalty;
        second[j] = network.penalty;
        bestSite[j] = NONE;
        secondSite[j] = NONE;
        for (int other = 0; other < layout.centers(); other++) {
          int center = layout.siteAt(other);
          rank(
              j,
              center,
              network.row(center).get(j) + layout.holdingRate(other) * network.demand.get(j));
        }
      }
    }
  }

  private void offer(Layout layout, int slot) {
    int site = layout.siteAt(slot);
    Amounts lanes = network.row(site);
    Amounts demand = network.demand;
    double rate = layout.holdingRate(slot);
    for (int j = 0; j < lanes.length(); j++) {
      rank(j, site, lanes.get(j) + rate * demand.get(j));
    }
  }

  private void rank(int customer, int site, double cost) {
    if (cost >= second[customer]) {
      return;
    }
    if (cost < best[customer]) {
      second[customer] = best[customer];
      secondSite[customer] = bestSite[customer];
      best[customer] = cost;
      bestSite[customer] = site;
    } else {
      second[customer] = cost;
      secondSite[customer] = site;
    }
  }

  private void sumClosingChanges(Layout layout) {
    rules = network.rules.marginAt(layout);
    for (int slot = 0; slot < layout.centers(); slot++) {
      closingChange[slot] = -standingCost(layout, slot);
    }
    for (int j = 0; j < best.length; j++) {
      if (bestSite[j] != NONE) {
        closingChange[layout.slotOf(bestSite[j])] += second[j] - best[j];
      }
    }
  }

  @Override
  public long work() {
    return work;
  }
}
