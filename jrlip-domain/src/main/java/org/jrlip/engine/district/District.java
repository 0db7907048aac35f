package org.jrlip.engine.district;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;
import org.jrlip.engine.Searches;
import org.jrlip.engine.search.IteratedSearch;
import org.jrlip.engine.search.Layout;
import org.jrlip.engine.search.Network;
import org.jrlip.engine.search.SiteSearch;
import org.jrlip.model.Plan;

/**
 * A few neighbouring centers with their customers and some unused sites, as a location problem of
 * its own. Its costs are the tangents at the whole plan's cycle time, so what gains here gains at
 * least as much there.
 */
final class District {
  /** Local search begins no new round after so much work. */
  private static final long WORK_LIMIT = 5_000_000;

  private static final int MOST_SHAKES = 8;

  /** How the whole plan serves these customers. */
  final Plan plan;

  /** By the district's index, the network's. */
  final int[] sites;

  final int[] customers;

  /** The sites that another plan has here, by the district's index; may be empty. */
  private final int[] donated;

  /** The district's best layout, which costs so much less than its plan. */
  record Solution(Layout layout, double gain, long work) {}

  District(Plan plan, int[] sites, int[] customers, int[] donated) {
    this.plan = plan;
    this.sites = sites;
    this.customers = customers;
    this.donated = donated;
  }

  /** Runs local search, with a shake for each earlier failure here. */
  Solution solve(int failures, RandomGenerator random, BooleanSupplier stop) {
    Network network = new Network(plan.instance());
    Layout layout = Searches.newLayout(network);
    layout.load(plan);
    double before = layout.objective();
    SiteSearch localSearch = Searches.newLocalSearch(network, WORK_LIMIT);
    IteratedSearch iteratedSearch = Searches.newIteratedSearch(network, localSearch);
    if (donated.length > 0) {
      Layout other = Searches.newLayout(network);
      other.reset(1);
      Arrays.stream(donated).filter(other::canOpen).forEach(site -> other.open(site, 1));
      other.settleRoughly();
      localSearch.refine(other, stop);
      iteratedSearch.takeBest(layout, other, stop);
    } else {
      localSearch.refine(layout, stop);
    }
    for (int shake = 0; shake < Math.min(MOST_SHAKES, failures) && !stop.getAsBoolean(); shake++) {
      iteratedSearch.shake(layout, random, stop);
    }
    return new Solution(layout, before - layout.objective(), iteratedSearch.work());
  }
}
