package org.jrlip.engine.rule;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jrlip.engine.cost.CenterCosts;
import org.jrlip.internal.support.Text;
import org.jrlip.model.Instance;
import org.jrlip.model.Site;

/**
 * The required sites are open and the excluded ones closed, and there are at most {@code
 * maxOpenSites} centers.
 *
 * <p>A site with a pinned customer counts as required. A required site is open whatever a solver
 * does. So solvers count only the other, <em>optional</em> sites, against what the required ones
 * leave of the limit.
 */
public final class SiteCount implements Rule {

  final Instance instance;
  private final boolean[] required;
  private final boolean[] excluded;
  private final int optionalLimit;

  SiteCount(Instance instance) {
    this.instance = instance;
    required = CenterCosts.alwaysOpen(instance);
    excluded = new boolean[required.length];
    for (int site = 0; site < excluded.length; site++) {
      excluded[site] = instance.sites().get(site).isExcluded();
    }
    optionalLimit = instance.maxOpenSites() - requiredSites().size();
  }

  List<Site> requiredSites() {
    return IntStream.range(0, required.length)
        .filter(this::isRequired)
        .mapToObj(instance.sites()::get)
        .toList();
  }

  public boolean isExcluded(int site) {
    return excluded[site];
  }

  public boolean isRequired(int site) {
    return required[site];
  }

  /** What using the site adds to the count of optional sites: 1, or 0 if it is required. */
  public int weight(int site) {
    return required[site] ? 0 : 1;
  }

  /** The most optional sites that may be open; negative if the required ones are too many. */
  public int optionalLimit() {
    return optionalLimit;
  }

  /** Whether the site may be used beside this many optional ones. */
  public boolean allows(int site, int optionalSites) {
    return required[site] || (optionalSites < optionalLimit && !excluded[site]);
  }

  @Override
  public boolean applies() {
    return instance.maxOpenSites() < required.length;
  }

  @Override
  public int excess(ServingSites sites) {
    return Math.max(0, sites.optionalSites() - optionalLimit);
  }

  @Override
  public List<String> evidentReasons(BooleanSupplier stop) {

    if (optionalLimit >= 0) {
      return List.of();
    }
    List<Site> sites = requiredSites();
    boolean pins = !sites.stream().allMatch(Site::isRequired);
    return List.of(
        sites.size()
            + " sites are required"
            + (pins ? " or have pinned customers (" : " (")
            + Text.list(sites.stream().map(Site::label).toList())
            + "), but at most "
            + instance.maxOpenSites()
            + " may be open. Raise maxOpenSites, or "
            + (pins ? "require and pin" : "require")
            + " fewer.");
  }

  /** Customers that share no site need a center each. */
  @Override
  public Optional<String> regionalReason(Regions regions, BooleanSupplier stop) {
    List<BitSet> reach = regions.reach();
    BitSet taken = new BitSet();
    IntStream.range(0, instance.sites().size()).filter(this::isRequired).forEach(taken::set);
    int requiredCount = taken.cardinality();
    List<String> apart = new ArrayList<>();
    for (int customer : regions.hardestFirst()) {
      if (!taken.intersects(reach.get(customer))) {
        taken.or(reach.get(customer));
        apart.add(instance.customers().get(customer).label());
      }
    }
    if (apart.size() <= optionalLimit) {
      return Optional.empty();
    }
    return Optional.of(
        "At least "
            + (requiredCount + apart.size())
            + " centers are needed, but at most "
            + instance.maxOpenSites()
            + " may be open: no site reaches two of the customers "
            + Text.list(apart)
            + (requiredCount > 0 ? ", and no required site reaches any" : "")
            + ". Raise maxOpenSites, or allow longer or more lanes.");
  }

  @Override
  public void restrict(
      Instance.Builder part, int sites, int requiredInPart, int optionalElsewhere) {
    part.maxOpenSites(Math.min(sites, requiredInPart + optionalLimit - optionalElsewhere));
  }
}
