package org.jrlip.testing;

import java.util.stream.IntStream;
import org.jrlip.model.Instance;
import org.jrlip.model.Plant;
import org.jrlip.model.Point;
import org.jrlip.model.RateBand;
import org.jrlip.model.Site;
import org.jrlip.model.SiteSize;

/** The true optimum, by trying every assignment. It shares no cost code with the product. */
public final class Enumeration {
  private final Instance instance;
  private final int[] assignment;
  private double best = Double.POSITIVE_INFINITY;

  private Enumeration(Instance instance, int[] assignment) {
    this.instance = instance;
    this.assignment = assignment;
  }

  /** Infinite if the instance has no plan. */
  public static double optimum(Instance instance) {
    Enumeration search = new Enumeration(instance, new int[instance.customers().size()]);
    search.assignFrom(0);
    return search.best;
  }

  /** The least cost with this assignment. */
  public static double costOf(Instance instance, int[] assignment) {
    Enumeration search = new Enumeration(instance, assignment);
    search.assignFrom(assignment.length);
    return search.best;
  }

  /** No cost falls as customers are added, so a start that is too dear cannot be completed well. */
  private void assignFrom(int assigned) {
    double[] load = new double[instance.sites().size()];
    double[] variance = new double[load.length];
    boolean[] used = new boolean[load.length];
    for (int j = 0; j < assigned; j++) {
      variance[assignment[j]] += Math.pow(instance.customers().get(j).demandStdDev(), 2);
    }
    double location = locationCost(assigned, load, used);
    location +=
        Double.isFinite(location) ? MeasureOracle.costOf(instance, assignment, assigned) : 0;
    if (location + ReplenishmentOracle.floor(instance, load, variance) >= best * (1 + 1e-9)) {
      return;
    }
    if (assigned == assignment.length) {
      int[] centers = IntStream.range(0, load.length).filter(l -> used[l]).toArray();
      best =
          Math.min(
              best,
              location
                  + idleCost(used)
                  + ReplenishmentOracle.leastCost(instance, centers, load, variance));
      return;
    }
    for (int site = 0; site < load.length; site++) {
      assignment[assigned] = site;
      assignFrom(assigned + 1);
    }
  }

  /** Only for suppliers on a plane. */
  private double freightTo(Site site) {
    double cheapest = Double.POSITIVE_INFINITY;
    double mixed = 0;
    for (Plant plant : instance.suppliers()) {
      double landed = plant.unitCost() + freight(plant.point(), site);
      cheapest = Math.min(cheapest, landed);
      mixed += plant.share().orElse(Double.NaN) * landed;
    }
    return instance.supplier().isPresent()
        ? freight(instance.supplier().get(), site)
        : Double.isNaN(mixed) ? cheapest : mixed;
  }

  private double freight(Point from, Site site) {
    Point to = site.point().orElse(from);
    return Math.hypot(from.x() - to.x(), from.y() - to.y())
        * instance.roadFactor()
        * instance.inboundCostPerUnitDistance();
  }

  private double bandedUnitCost(double distance) {
    double cost = 0;
    for (int k = instance.rateBands().size() - 1; k >= 0; k--) {
      RateBand band = instance.rateBands().get(k);
      cost = band.upTo() < distance ? cost : band.perUnit() + band.perUnitDistance() * distance;
    }
    return cost;
  }

  private static double sizeCost(Site site, double load) {
    double least = site.sizes().isEmpty() ? 0 : Double.POSITIVE_INFINITY;
    for (SiteSize size : site.sizes()) {
      least =
          load > size.capacity() * (1 + 1e-12)
              ? least
              : Math.min(least, size.fixedCost() + size.handlingCost() * load);
    }
    return least;
  }

  /** Tries every set of further sites that makes up the least number. */
  private double idleCost(boolean[] used) {
    if (instance.minOpenSites() == 1) {
      return 0;
    }
    double least = Double.POSITIVE_INFINITY;
    for (int set = 0; set < 1 << used.length; set++) {
      double cost = 0;
      int open = 0;
      for (int l = 0; l < used.length; l++) {
        Site site = instance.sites().get(l);
        boolean idle = (set >> l & 1) == 1 && !used[l] && !site.isRequired() && !site.isExcluded();
        cost += idle ? site.fixedCost() + sizeCost(site, 0) : 0;
        open += idle || used[l] || site.isRequired() ? 1 : 0;
      }
      least =
          open >= instance.minOpenSites() && open <= instance.maxOpenSites()
              ? Math.min(least, cost)
              : least;
    }
    return least;
  }

  /** The cost of the first customers and their centers; infinite if they break a rule. */
  private double locationCost(int customers, double[] load, boolean[] used) {
    double cost = 0;
    for (int j = 0; j < customers; j++) {
      double distance = instance.distance(assignment[j], j);
      double demand = instance.customers().get(j).demand();
      Site site = instance.sites().get(assignment[j]);
      if (Double.isInfinite(distance)
          || distance > instance.maxDistance()
          || site.isExcluded()
          || !instance.customers().get(j).pinnedSite().orElse(site.id()).equals(site.id())) {
        return Double.POSITIVE_INFINITY;
      }
      cost += distance * (instance.costPerDistance() + instance.costPerUnitDistance() * demand);
      cost += bandedUnitCost(distance) * demand;
      cost += (site.handlingCost() + site.inboundCost().orElse(freightTo(site))) * demand;
      load[assignment[j]] += demand;
      used[assignment[j]] = true;
    }
    int open = 0;
    for (int l = 0; l < load.length; l++) {
      Site site = instance.sites().get(l);
      if (used[l] || site.isRequired()) {
        open++;
        cost +=
            load[l] > site.capacity() * (1 + 1e-12)
                ? Double.POSITIVE_INFINITY
                : site.fixedCost() + sizeCost(site, load[l]);
      }
    }
    return open > instance.maxOpenSites() ? Double.POSITIVE_INFINITY : cost;
  }
}
