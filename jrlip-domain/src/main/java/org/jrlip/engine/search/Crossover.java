package org.jrlip.engine.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;

/**
 * Takes the better parts of one layout into another, as partition crossover does. The sites that
 * only one of them opens, or that differ in size, fall into groups that share no customer, and each
 * group is tried as a move of its own. Not thread-safe.
 */
final class Crossover {
  private static final int NONE = Layout.NONE;

  private final Network network;
  private final SiteSearch search;
  private final Layout trial;

  /** A union-find forest over the sites. */
  private final int[] parent;

  /**
   * By a group's root: the change in cost if its customers follow the donor, and in the number of
   * optional sites.
   */
  private final double[] change;

  private final int[] growth;
  private final boolean[] differs;
  private long work;

  Crossover(Layout trial, SiteSearch search) {
    this.search = search;
    this.trial = trial;
    network = trial.network;
    parent = new int[network.sites];
    change = new double[network.sites];
    growth = new int[network.sites];
    differs = new boolean[network.sites];
  }

  /**
   * Improves a settled layout with the groups of a settled donor, and returns whether any helped.
   */
  boolean improve(Layout layout, Layout donor, BooleanSupplier stop) {
    List<Integer> groups = findGroups(layout, donor);
    double before = layout.objective();
    while (!groups.isEmpty() && !stop.getAsBoolean()) {
      int group = groups.remove(0);
      int partner = NONE;
      if (layout.optionalSites() + growth[group] > network.count.optionalLimit()) {
        partner =
            groups.stream()
                .filter(other -> growth[other] == -growth[group])
                .findFirst()
                .orElse(NONE);
      }
      // Where customers do not interact, the change is known well enough without trying it.
      boolean promising =
          network.customersInteract || change[group] + (partner == NONE ? 0 : change[partner]) < 0;
      if (promising
          && exchange(layout, donor, group, partner)
          && search.settleBelow(trial, layout.objective(), stop)) {
        layout.copyFrom(trial);
        groups.remove(Integer.valueOf(partner));
      }
    }
    return layout.objective() < before;
  }

  /** The groups' roots, the most gainful first. */
  private List<Integer> findGroups(Layout layout, Layout donor) {
    for (int site = 0; site < network.sites; site++) {
      parent[site] = site;
      change[site] = 0;
      growth[site] = 0;
      differs[site] = optionAt(layout, site) != optionAt(donor, site);
    }
    for (int j = 0; j < network.customers; j++) {
      int own = layout.siteOf(j);
      int other = donor.siteOf(j);
      if (own != NONE && other != NONE && differs[own] && differs[other]) {
        parent[root(own)] = root(other);
      }
    }
    for (int j = 0; j < network.customers; j++) {
      int own = layout.siteOf(j);
      int other = donor.siteOf(j);
      if (own != NONE && (differs[own] || (other != NONE && differs[other]))) {
        change[root(differs[own] ? own : other)] +=
            (other == NONE ? network.penalty : cost(donor, j)) - cost(layout, j);
      }
    }
    List<Integer> groups = new ArrayList<>();
    for (int site = 0; site < network.sites; site++) {
      if (differs[site]) {
        count(donor, site, 1);
        count(layout, site, -1);
        if (root(site) == site) {
          groups.add(site);
        }
      }
    }
    groups.sort(Comparator.comparingDouble(group -> change[group]));
    work += 20L * (network.customers + network.sites);
    return groups;
  }

  private static int optionAt(Layout layout, int site) {
    return layout.isOpen(site) ? layout.option(layout.slotOf(site)) : NONE;
  }

  private void count(Layout owner, int site, int sign) {
    if (owner.isOpen(site)) {
      change[root(site)] += sign * owner.standingCost(owner.slotOf(site));
      growth[root(site)] += sign * network.count.weight(site);
    }
  }

  private double cost(Layout layout, int customer) {
    int slot = layout.assignment.centerOf(customer);
    return network.row(layout.siteAt(slot)).get(customer)
        + layout.unitCost(slot) * network.demand.get(customer);
  }

  private int root(int site) {
    int root = site;
    while (parent[root] != root) {
      parent[root] = parent[parent[root]];
      root = parent[root];
    }
    return root;
  }

  /**
   * Makes the trial the layout with the donor's sites in one or two groups; returns false if the
   * rules forbid that.
   */
  private boolean exchange(Layout layout, Layout donor, int group, int partner) {
    trial.reset(layout.cycleTime());
    for (Layout from : List.of(layout, donor)) {
      for (int slot = 0; slot < from.centers(); slot++) {
        int site = from.siteAt(slot);
        boolean exchanged = differs[site] && (root(site) == group || root(site) == partner);
        if (exchanged == (from == donor)) {
          if (!trial.canOpen(site)) {
            return false;
          }
          trial.open(
              site,
              from == donor
                  ? network.bestMultiple(site, donor.assignment.load(slot), layout.cycleTime())
                  : from.multiple(slot),
              from.size(slot));
        }
      }
    }
    work += (long) network.customers * trial.centers();
    return !trial.isEmpty() && trial.spareCapacity() >= 0;
  }

  /** Roughly the steps of all its inner loops so far. */
  long work() {
    return work;
  }
}
