package org.jrlip.model;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jrlip.internal.field.CycleTimes;
import org.jrlip.internal.support.Text;

/** The rules that make a plan valid, each with the words for its breach. */
final class PlanRules {
  private PlanRules() {}

  static List<String> breaches(
      Instance instance, List<Center> centers, int[] siteOfCustomer, double cycleTime) {
    List<String> problems = new ArrayList<>();
    if (!(cycleTime >= instance.minCycleTime() && cycleTime <= instance.maxCycleTime())) {
      problems.add(
          "The cycle time is "
              + Text.exact(cycleTime)
              + "; it must be from "
              + Text.exact(instance.minCycleTime())
              + " to "
              + Text.exact(instance.maxCycleTime())
              + ".");
    }
    double step = instance.cycleStep().orElse(0);
    if (step > 0 && Double.isFinite(cycleTime) && !CycleTimes.isMultiple(cycleTime, step)) {
      problems.add(
          "The cycle time is "
              + Text.exact(cycleTime)
              + "; it must be a whole multiple of "
              + Text.exact(step)
              + ", such as "
              + Text.exact(step * Math.max(1, Math.rint(cycleTime / step)))
              + ".");
    }
    problems.addAll(breachesByCenters(instance, centers));
    problems.addAll(breachesByLanes(instance, siteOfCustomer));
    return problems;
  }

  private static List<String> breachesByCenters(Instance instance, List<Center> centers) {
    List<String> problems = new ArrayList<>();
    if (centers.size() < instance.minOpenSites() && instance.minOpenSites() > 1) {
      problems.add(
          "The plan has "
              + Text.count(centers.size(), "center")
              + "; it needs at least "
              + instance.minOpenSites()
              + ".");
    }
    addIfAny(
        problems,
        "These sites are excluded",
        centers.stream().map(Center::site).filter(Site::isExcluded).map(Site::label).toList());
    if (centers.size() > instance.maxOpenSites()) {
      problems.add(
          centers.size() + " centers are open; the limit is " + instance.maxOpenSites() + ".");
    }
    for (Center center : centers) {
      if (center.orderMultiple() < 1 || center.orderMultiple() > instance.maxOrderMultiple()) {
        problems.add(
            "Center "
                + center.site()
                + " has the order multiple "
                + center.orderMultiple()
                + "; it must be from 1 to "
                + instance.maxOrderMultiple()
                + ".");
      }
      if (center.demand() > center.site().loadLimit()) {
        problems.add(
            "Center "
                + center.site()
                + " serves a demand of "
                + Text.exact(center.demand())
                + "; its capacity is "
                + Text.exact(center.site().greatestCapacity())
                + ".");
      }
    }
    return problems;
  }

  private static List<String> breachesByLanes(Instance instance, int[] siteOfCustomer) {
    List<String> unserved = new ArrayList<>();
    List<String> unpinned = new ArrayList<>();
    List<String> missingLanes = new ArrayList<>();
    List<String> longLanes = new ArrayList<>();
    for (int j = 0; j < siteOfCustomer.length; j++) {
      int site = siteOfCustomer[j];
      if (site < 0) {
        unserved.add(instance.customers().get(j).label());
      } else if (!instance.canServe(site, j)) {
        String lane = instance.sites().get(site) + " to " + instance.customers().get(j);
        double distance = instance.distance(site, j);
        if (Double.isInfinite(distance) || distance > instance.maxDistance()) {
          (Double.isFinite(distance) ? longLanes : missingLanes).add(lane);
        }
        Customer customer = instance.customers().get(j);
        customer
            .pinnedSite()
            .filter(pin -> !pin.equals(instance.sites().get(site).id()))
            .ifPresent(pin -> unpinned.add(customer + " [pinned to " + Text.printable(pin) + "]"));
      }
    }
    List<String> problems = new ArrayList<>();
    addIfAny(problems, "No center serves these customers", unserved);
    addIfAny(problems, "These lanes do not exist", missingLanes);
    addIfAny(problems, "These lanes are longer than maxDistance", longLanes);
    addIfAny(problems, "These customers are not served from their pinned sites", unpinned);
    return problems;
  }

  static List<String> breachesByMeasures(Instance instance, double[] values) {
    List<String> problems = new ArrayList<>();
    for (int index = 0; index < values.length; index++) {
      Measure measure = instance.measures().get(index);
      if (values[index] > measure.valueLimit()) {
        problems.add(
            "The measure "
                + Text.quote(measure.id())
                + " is "
                + Text.apart(values[index], measure.max(), RoundingMode.HALF_UP)
                + "; its limit is "
                + Text.exact(measure.max())
                + ".");
      }
    }
    return problems;
  }

  static List<String> bindingBounds(Plan plan) {
    Instance instance = plan.instance();
    List<String> warnings = new ArrayList<>();
    CycleTimes times =
        new CycleTimes(
            instance.minCycleTime(), instance.maxCycleTime(), instance.cycleStep().orElse(0));
    boolean adjustable = plan.costs().replenishment() > 0 && times.shortest < times.longest;
    if (adjustable && plan.cycleTime() == times.longest) {
      warnings.add(
          "The cycle time is at its upper bound, "
              + Text.exact(plan.cycleTime())
              + ". A larger maxCycleTime may cost less; check the holding costs too.");
    } else if (adjustable
        && plan.cycleTime() == times.shortest
        && times.shift(times.shortest, -1) > 0) {
      warnings.add(
          "The cycle time is at its lower bound, "
              + Text.exact(plan.cycleTime())
              + ". A smaller minCycleTime may cost less; check the ordering costs too.");
    }
    // A limit of 1 is a choice to have everybody in every order, not a range that ran out.
    List<String> capped =
        plan.centers().stream()
            .filter(
                center ->
                    center.orderMultiple() > 1
                        && center.orderMultiple() == instance.maxOrderMultiple())
            .map(center -> center.site().label())
            .toList();
    if (!capped.isEmpty()) {
      warnings.add(
          "The order multiple is at its upper bound, "
              + instance.maxOrderMultiple()
              + ", at "
              + Text.list(capped)
              + ". A larger maxOrderMultiple may cost less.");
    }
    return List.copyOf(warnings);
  }

  static void addIfAny(List<String> problems, String rule, List<String> offenders) {
    if (!offenders.isEmpty()) {
      problems.add(rule + ": " + Text.list(offenders) + ".");
    }
  }

  static Stream<String> overrunSuppliers(Plan plan) {
    return plan.instance().suppliers().stream()
        .filter(
            plant ->
                Double.isFinite(plant.statedCapacity())
                    && plan.volumeFrom(plant) > plant.statedCapacity() * (1 + 1e-9))
        .map(
            plant ->
                "The plan takes "
                    + Text.number(plan.volumeFrom(plant))
                    + " from supplier "
                    + plant
                    + ", whose capacity is "
                    + Text.number(plant.statedCapacity())
                    + ". JR-LIP does not keep a supplier's capacity.");
  }
}
