package org.jrlip.exact.internal.pricing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.jrlip.engine.search.Network;
import org.jrlip.exact.internal.cycle.Corner;
import org.jspecify.annotations.Nullable;

/**
 * What branching and reduced-cost fixing have decided at a node. The sites that were not closed
 * when it was copied stand in numbered <em>slots</em>. Each is free, fixed open or closed, and has
 * a range of order multiples and one of sizes. Open means that it serves somebody: a closed site
 * may still be an idle center.
 */
public final class Fixings {
  private final int[] site;
  private final short[] lowMultiple;

  /** 0 for a closed site. */
  private final short[] highMultiple;

  private final byte[] lowSize;
  private final byte[] highSize;
  private final boolean[] fixedOpen;

  /** Newest first, and shared with the node's ancestors. */
  private @Nullable LaneFixing laneFixings;

  /** The smallest region first, and at most one for each. */
  private List<Quota> quotas = List.of();

  /** How many of a region's sites are open. */
  public record Quota(Region region, int atLeast, int atMost) {}

  /** A customer must use a lane, or must not. */
  record LaneFixing(int site, int customer, boolean forced, @Nullable LaneFixing earlier) {}

  private Fixings(int[] sites) {
    site = sites;
    lowMultiple = new short[sites.length];
    highMultiple = new short[sites.length];
    lowSize = new byte[sites.length];
    highSize = new byte[sites.length];
    fixedOpen = new boolean[sites.length];
  }

  /**
   * Allows everything that the exclusions and pins do, except the order multiples that are best at
   * no load and no cycle time of the range.
   */
  public static Fixings atRoot(Network network, Corner corner) {
    Fixings root = new Fixings(IntStream.range(0, network.sites).toArray());
    for (int site = 0; site < network.sites; site++) {
      root.setMultiples(site, 1, corner.highestMultiple(site));
      root.setSizes(site, 0, network.sizes.largest(site));
      if (network.count.isExcluded(site)) {
        root.close(site);
      }
    }
    for (int j = 0; j < network.customers; j++) {
      Optional<String> pin = network.instance.customers().get(j).pinnedSite();
      if (pin.isPresent()) {
        root.forceLane(network.instance.siteIndex(pin.get()).orElseThrow(), j);
      }
    }
    return root.within(network, corner);
  }

  /** A {@link #copy} without the multiples that are too low for a narrower range of cycle times. */
  public Fixings within(Network network, Corner corner) {
    Fixings copy = copy();
    for (int slot = 0; slot < copy.size(); slot++) {
      int lowest =
          corner.lowestMultiple(
              copy.site[slot], network.capacities.usable(copy.site[slot]), network.totalVariance);
      int high = copy.highMultiple[slot];
      copy.setMultiples(slot, Math.min(high, Math.max(copy.lowMultiple[slot], lowest)), high);
    }
    return copy;
  }

  /** A copy without the closed sites, so that a site may have another slot in it. */
  public Fixings copy() {
    int kept = 0;
    for (int slot = 0; slot < size(); slot++) {
      kept += isClosed(slot) ? 0 : 1;
    }
    Fixings copy = new Fixings(new int[kept]);
    copy.laneFixings = laneFixings;
    copy.quotas = quotas;
    int to = 0;
    for (int slot = 0; slot < size(); slot++) {
      if (!isClosed(slot)) {
        copy.site[to] = site[slot];
        copy.setMultiples(to, lowMultiple[slot], highMultiple[slot]);
        copy.setSizes(to, lowSize[slot], highSize[slot]);
        copy.fixedOpen[to++] = fixedOpen[slot];
      }
    }
    return copy;
  }

  /** The number of slots. */
  public int size() {
    return site.length;
  }

  public int site(int slot) {
    return site[slot];
  }

  /** The slot of a site, or a negative number if it has none. */
  public int slotOf(int siteIndex) {
    return Arrays.binarySearch(site, siteIndex);
  }

  public boolean isFixedOpen(int slot) {
    return fixedOpen[slot];
  }

  public boolean isClosed(int slot) {
    return highMultiple[slot] == 0;
  }

  public boolean isFree(int slot) {
    return !fixedOpen[slot] && !isClosed(slot);
  }

  public int countFixedOpen() {
    int count = 0;
    for (boolean open : fixedOpen) {
      count += open ? 1 : 0;
    }
    return count;
  }

  public int countFree() {
    int count = 0;
    for (int slot = 0; slot < size(); slot++) {
      count += isFree(slot) ? 1 : 0;
    }
    return count;
  }

  public int lowMultiple(int slot) {
    return lowMultiple[slot];
  }

  public int highMultiple(int slot) {
    return highMultiple[slot];
  }

  /** Whether the site may still be used, with more than one multiple. */
  public boolean hasChoiceOfMultiple(int slot) {
    return lowMultiple[slot] < highMultiple[slot];
  }

  public int lowSize(int slot) {
    return lowSize[slot];
  }

  public int highSize(int slot) {
    return highSize[slot];
  }

  /** Whether the site may still be used, in more than one size. */
  public boolean hasChoiceOfSize(int slot) {
    return lowSize[slot] < highSize[slot] && !isClosed(slot);
  }

  public void setSizes(int slot, int low, int high) {
    lowSize[slot] = (byte) low;
    highSize[slot] = (byte) high;
  }

  public void fixOpen(int slot) {
    fixedOpen[slot] = true;
  }

  public void close(int slot) {
    highMultiple[slot] = 0;
  }

  public void setMultiples(int slot, int low, int high) {
    lowMultiple[slot] = (short) low;
    highMultiple[slot] = (short) high;
  }

  public List<Quota> quotas() {
    return quotas;
  }

  public Quota quotaOf(Region region) {
    for (Quota quota : quotas) {
      if (quota.region() == region) {
        return quota;
      }
    }
    return new Quota(region, 0, region.size());
  }

  /** Replaces the region's quota. */
  public void setQuota(Quota quota) {
    List<Quota> changed = new ArrayList<>(quotas);
    changed.removeIf(old -> old.region() == quota.region());
    int at = 0;
    while (at < changed.size() && changed.get(at).region().size() < quota.region().size()) {
      at++;
    }
    changed.add(at, quota);
    quotas = List.copyOf(changed);
  }

  public void forbidLane(int slot, int customer) {
    laneFixings = new LaneFixing(site[slot], customer, false, laneFixings);
  }

  public void forceLane(int slot, int customer) {
    fixOpen(slot);
    laneFixings = new LaneFixing(site[slot], customer, true, laneFixings);
  }

  /** Whether every site is closed, or open with one multiple. */
  public boolean decideEveryCenter() {
    return IntStream.range(0, size()).noneMatch(slot -> isFree(slot) || hasChoiceOfMultiple(slot));
  }

  /** Hands over the site and the customer of each lane that is forbidden. */
  public void forEachForbiddenLane(BiConsumer<Integer, Integer> action) {
    for (LaneFixing lane = laneFixings; lane != null; lane = lane.earlier()) {
      if (!lane.forced()) {
        action.accept(lane.site(), lane.customer());
      }
    }
  }

  @Nullable LaneFixing laneFixings() {
    return laneFixings;
  }
}
