package org.jrlip.engine.cost;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jrlip.internal.field.Loads;
import org.jrlip.model.Instance;
import org.jrlip.model.Site;
import org.jrlip.model.SiteSize;

/**
 * The sizes among which a solver chooses, numbered at each site from 0 by rising capacity. A size
 * that another beats at every load is left out, and a site without sizes has one. Immutable.
 *
 * <p>A site's least fixed cost is part of its {@link CenterCosts}, and its least handling cost of
 * its {@link LaneCosts}. What a size costs beyond those is its <em>extra</em>, which is never
 * negative.
 *
 * <p>A site in one of its sizes is an <em>option</em>. Those are numbered too, and like the sites
 * if none has a choice.
 */
public final class SizeCosts {
  private final boolean vary;
  private final double[] leastFixed;
  private final double[] leastHandling;

  /**
   * By site, and then one more: its first option. This and the others are empty unless sizes vary.
   */
  private final int[] first;

  /** By option. */
  private final int[] siteOf;

  private final double[] fixed;
  private final double[] handling;
  private final double[] capacity;

  SizeCosts(Instance instance) {
    List<Site> sites = instance.sites();
    leastFixed = new double[sites.size()];
    leastHandling = new double[sites.size()];
    boolean any = sites.stream().anyMatch(site -> !site.sizes().isEmpty());
    double demand = any ? instance.totalDemand() : 0;
    List<SiteSize> options = new ArrayList<>();
    int[] starts = new int[any ? sites.size() + 1 : 0];
    for (int site = 0; any && site < sites.size(); site++) {
      List<SiteSize> useful = useful(sites.get(site), demand);
      leastFixed[site] = useful.stream().mapToDouble(SiteSize::fixedCost).min().orElseThrow();
      leastHandling[site] = useful.stream().mapToDouble(SiteSize::handlingCost).min().orElseThrow();
      options.addAll(useful);
      starts[site + 1] = options.size();
    }
    vary = options.size() > sites.size();
    first = vary ? starts : new int[0];
    siteOf = new int[vary ? options.size() : 0];
    fixed = new double[siteOf.length];
    handling = new double[siteOf.length];
    capacity = new double[siteOf.length];
    for (int option = 0, site = 0; option < siteOf.length; option++) {
      site += option == first[site + 1] ? 1 : 0;
      siteOf[option] = site;
      fixed[option] = options.get(option).fixedCost() - leastFixed[site];
      handling[option] = options.get(option).handlingCost() - leastHandling[site];
      capacity[option] = options.get(option).capacity();
    }
  }

  /** Within the site's own capacity, and without a limit where they hold all the demand. */
  private static List<SiteSize> useful(Site site, double demand) {
    List<SiteSize> useful = new ArrayList<>();
    for (SiteSize listed : site.sizes().isEmpty() ? List.of(SiteSize.named("any")) : site.sizes()) {
      double holds = Math.min(site.capacity(), listed.capacity());
      SiteSize size = listed.withCapacity(holds >= demand ? Double.POSITIVE_INFINITY : holds);
      if (useful.stream().noneMatch(other -> beats(other, size, demand))) {
        useful.removeIf(other -> beats(size, other, demand));
        useful.add(size);
      }
    }
    useful.sort(
        Comparator.comparingDouble(SiteSize::capacity).thenComparingDouble(SiteSize::fixedCost));
    return useful;
  }

  private static boolean beats(SiteSize size, SiteSize other, double demand) {
    double fullLoad = Math.min(demand, other.capacity());
    return size.capacity() >= other.capacity()
        && size.fixedCost() <= other.fixedCost()
        && size.fixedCost() - other.fixedCost()
            <= (other.handlingCost() - size.handlingCost()) * fullLoad;
  }

  /** Whether any site has a choice. */
  public boolean vary() {
    return vary;
  }

  public boolean varyAt(int site) {
    return largest(site) > 0;
  }

  public int largest(int site) {
    return vary ? first[site + 1] - first[site] - 1 : 0;
  }

  /** Takes no random number where there is no choice. */
  public int draw(int site, RandomGenerator random) {
    return varyAt(site) ? random.nextInt(largest(site) + 1) : 0;
  }

  /** The most sizes of one site. */
  public int most() {
    return vary
        ? 1 + IntStream.range(0, leastFixed.length).map(this::largest).max().orElseThrow()
        : 1;
  }

  double leastFixed(int site) {
    return leastFixed[site];
  }

  double leastHandling(int site) {
    return leastHandling[site];
  }

  /** The extra fixed cost. */
  public double fixed(int site, int size) {
    return vary ? fixed[first[site] + size] : 0;
  }

  /** The extra cost of each unit. */
  public double handling(int site, int size) {
    return vary ? handling[first[site] + size] : 0;
  }

  /** Infinite where it cannot bind, or sizes do not vary. The site's own holds in any case. */
  public double capacity(int site, int size) {
    return vary ? capacity[first[site] + size] : Double.POSITIVE_INFINITY;
  }

  public double extra(int site, int size, double load) {
    return fixed(site, size) + handling(site, size) * load;
  }

  /** At the {@link #cheapest} size. */
  public double extra(int site, double load) {
    return vary ? extra(site, cheapest(site, load), load) : 0;
  }

  /** The size of least cost that holds the load, or the largest if none does. */
  public int cheapest(int site, double load) {
    int cheapest = largest(site);
    for (int size = cheapest - 1;
        size >= 0 && load <= Loads.limitOf(capacity(site, size));
        size--) {
      cheapest = extra(site, size, load) < extra(site, cheapest, load) ? size : cheapest;
    }
    return cheapest;
  }

  /** No assignment of so much demand has more extras. */
  double ceiling(double demand) {
    return Arrays.stream(fixed).sum() + Arrays.stream(handling).max().orElse(0) * demand;
  }

  /**
   * With their extras as their costs, for a site of another instance; none if there is no choice.
   */
  public List<SiteSize> restated(int site) {
    return IntStream.range(0, varyAt(site) ? largest(site) + 1 : 0)
        .mapToObj(
            size ->
                SiteSize.named("Z" + size)
                    .withFixedCost(fixed(site, size))
                    .withHandlingCost(handling(site, size))
                    .withCapacity(capacity(site, size)))
        .toList();
  }

  public int options() {
    return vary ? siteOf.length : leastFixed.length;
  }

  public int option(int site, int size) {
    return vary ? first[site] + size : site;
  }

  public int siteOf(int option) {
    return vary ? siteOf[option] : option;
  }

  public int sizeOf(int option) {
    return vary ? option - first[siteOf[option]] : 0;
  }
}
