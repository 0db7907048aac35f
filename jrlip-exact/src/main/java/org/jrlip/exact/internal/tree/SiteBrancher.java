package org.jrlip.exact.internal.tree;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import org.jrlip.engine.search.Network;
import org.jrlip.exact.internal.bound.PrimalEstimate;
import org.jrlip.exact.internal.bound.Relaxation;
import org.jrlip.exact.internal.pricing.Fixings;
import org.jrlip.exact.internal.pricing.LaneLists;
import org.jrlip.exact.internal.pricing.Region;
import org.jrlip.exact.internal.pricing.RegionTree;
import org.jspecify.annotations.Nullable;

/**
 * Branches on a site, on its size, or on how many of a region's sites are open. Where a relaxed
 * solution has one and a half centers in a region, closing one site only brings in its neighbour;
 * "at most one, or at least two" raises the bound on both sides.
 */
final class SiteBrancher {
  /** A region's open fraction must be this far from a whole number. */
  private static final double LEAST_FRACTION = 0.1;

  /**
   * With less than this share of capacity to spare, regions matter less than which capacities add
   * up.
   */
  private static final double TIGHT_COVER = 0.02;

  private final Network network;
  private final PrimalEstimate estimate;
  private final PseudoCosts pseudoCosts;
  private final Supplier<RegionTree> regionTree;

  /**
   * {@code region} is null for the site in the slot, which is to have at least this size or not.
   */
  private record Candidate(
      @Nullable Region region, int slot, int size, double openFraction, double score) {}

  SiteBrancher(
      Network network,
      PrimalEstimate estimate,
      PseudoCosts pseudoCosts,
      Supplier<RegionTree> regionTree) {
    this.network = network;
    this.estimate = estimate;
    this.pseudoCosts = pseudoCosts;
    this.regionTree = regionTree;
  }

  /** The most promising splits, best first. Some site's {@link #fractionality} must be above 0. */
  List<Split> best(Fixings fixings, int count) {
    RegionTree tree = splitsRegions(fixings) ? regionTree.get() : null;
    List<Candidate> candidates = new ArrayList<>();
    for (int slot = 0; slot < fixings.size(); slot++) {
      double open = openFraction(fixings, slot);
      if (fixings.isFree(slot) && open > 0 && open < 1) {
        double guess = tree == null ? 1 : guess(tree.isolationOf(fixings.site(slot)), open);
        candidates.add(
            new Candidate(null, slot, 0, open, pseudoCosts.score(fixings.site(slot), open, guess)));
      }
      for (int size = fixings.lowSize(slot) + 1;
          size <= fixings.highSize(slot) && !fixings.isClosed(slot);
          size++) {
        double large = estimate.fractionAtLeast(slot, size);
        if (large > 0 && large < open) {
          double guess = tree == null ? 1 : guess(tree.isolationOf(fixings.site(slot)), open);
          candidates.add(
              new Candidate(
                  null,
                  slot,
                  size,
                  large,
                  pseudoCosts.score(subjectOf(fixings.site(slot), size), large, guess)));
        }
      }
    }
    if (tree != null) {
      addRegions(tree, fixings, candidates);
    }
    candidates.sort(Comparator.comparingDouble(candidate -> -candidate.score()));
    List<Split> splits = new ArrayList<>();
    for (Candidate candidate :
        candidates.subList(0, Math.min(tree == null ? 1 : count, candidates.size()))) {
      Region region = candidate.region();
      splits.add(
          region != null
              ? onRegion(fixings, region, candidate.openFraction())
              : candidate.size() > 0
                  ? onSize(fixings, candidate.slot(), candidate.size())
                  : onSite(fixings, candidate.slot()));
    }
    return splits;
  }

  boolean splitsRegions(Fixings fixings) {
    return !(network.capacities.canBind() && estimate.spareCapacity() < TIGHT_COVER)
        && fixings.quotas().size() < Relaxation.MOST_QUOTAS
        && regionTree.get().isMeaningful();
  }

  private double openFraction(Fixings fixings, int slot) {
    return fixings.isFree(slot) ? estimate.openFraction(slot) : fixings.isFixedOpen(slot) ? 1 : 0;
  }

  private void addRegions(RegionTree tree, Fixings fixings, List<Candidate> candidates) {
    double[] sums = tree.runningSums(fixings, slot -> openFraction(fixings, slot));
    double[] freeSums = tree.runningSums(fixings, slot -> fixings.isFree(slot) ? 1 : 0);
    for (Region region : tree.regions()) {
      double open = region.sum(sums);
      double fraction = open - Math.floor(open);
      if (fraction > LEAST_FRACTION && fraction < 1 - LEAST_FRACTION && region.sum(freeSums) > 1) {
        Fixings.Quota quota = fixings.quotaOf(region);
        if (open > quota.atLeast() && open < quota.atMost()) {
          double score = pseudoCosts.score(region.id(), fraction, guess(region.isolation(), open));
          candidates.add(new Candidate(region, LaneLists.NONE, 0, open, score));
        }
      }
    }
  }

  /** A split gains most where no other site is near, and where few centers can share the change. */
  private static double guess(double isolation, double open) {
    return Math.sqrt(isolation + 1e-3) / StrictMath.pow(Math.max(1, open), 0.75);
  }

  Split onSite(Fixings fixings, int slot) {
    Split split =
        new Split(fixings.copy(), fixings.copy(), fixings.site(slot), estimate.openFraction(slot));
    int slotInCopy = split.down().slotOf(fixings.site(slot));
    split.down().close(slotInCopy);
    split.up().fixOpen(slotInCopy);
    return split;
  }

  /** How far the site's open fraction, or that of a part of its sizes, is from 0 or 1. */
  double fractionality(Fixings fixings, int slot) {
    double open = openFraction(fixings, slot);
    double most = Math.min(open, 1 - open);
    for (int size = fixings.lowSize(slot) + 1; size <= fixings.highSize(slot); size++) {
      double large = estimate.fractionAtLeast(slot, size);
      most = Math.max(most, Math.min(large, open - large));
    }
    return Math.max(0, most);
  }

  /** The plans without the site go with the smaller sizes. */
  Split onSize(Fixings fixings, int slot, int size) {
    int site = fixings.site(slot);
    Split split =
        new Split(
            fixings.copy(),
            fixings.copy(),
            subjectOf(site, size),
            estimate.fractionAtLeast(slot, size));
    int slotInCopy = split.down().slotOf(site);
    split.down().setSizes(slotInCopy, fixings.lowSize(slot), size - 1);
    split.up().setSizes(slotInCopy, size, fixings.highSize(slot));
    split.up().fixOpen(slotInCopy);
    return split;
  }

  private int subjectOf(int site, int size) {
    return 2 * network.sites + network.sizes.option(site, size);
  }

  private static Split onRegion(Fixings fixings, Region region, double open) {
    Fixings.Quota quota = fixings.quotaOf(region);
    int below = (int) open;
    Split split = new Split(fixings.copy(), fixings.copy(), region.id(), open - below);
    split.down().setQuota(new Fixings.Quota(region, quota.atLeast(), below));
    split.up().setQuota(new Fixings.Quota(region, below + 1, quota.atMost()));
    return split;
  }
}
