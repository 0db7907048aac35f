package org.jrlip.engine.rule;

import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jrlip.engine.cost.CenterCosts;
import org.jrlip.internal.support.Text;
import org.jrlip.model.Instance;

/**
 * There are at least {@code minOpenSites} centers. Where too few sites serve, the unused ones of
 * least fixed cost stand <em>idle</em>. So solvers choose only the sites that serve, and pay for
 * the idle ones. Only optional sites are counted.
 */
public final class LeastCenters implements Rule {
  private final CenterCosts costs;
  private final SiteCount count;
  private final int least;

  /** The optional sites that are not excluded, by rising fixed cost. */
  private final int[] cheapestFirst;

  LeastCenters(CenterCosts costs, SiteCount count) {
    this.costs = costs;
    this.count = count;
    int centers = count.instance.minOpenSites();
    least = centers > 1 ? Math.max(0, centers - count.requiredSites().size()) : 0;
    cheapestFirst =
        IntStream.range(0, least == 0 ? 0 : count.instance.sites().size())
            .filter(this::isCounted)
            .boxed()
            .sorted(Comparator.comparingDouble(costs::fixed))
            .mapToInt(Integer::intValue)
            .toArray();
  }

  private boolean isCounted(int site) {
    return site != NONE && !count.isRequired(site) && !count.isExcluded(site);
  }

  @Override
  public boolean applies() {
    return least > 0;
  }

  /** The fewest optional sites that must be open. */
  public int least() {
    return least;
  }

  /** By how many the sites that may open are too few. */
  public int shortfall() {
    return Math.max(0, least - cheapestFirst.length);
  }

  /** The fixed cost that has this rank among the optional sites, from 0. */
  public double fixedCostAt(int rank) {
    return costs.fixed(cheapestFirst[rank]);
  }

  @Override
  public int excess(ServingSites sites) {
    return shortfall();
  }

  @Override
  public double cost(ServingSites sites) {
    double cost = 0;
    for (int rank = 0, open = sites.optionalSites();
        open < least && rank < cheapestFirst.length;
        rank++) {
      if (!sites.isOpen(cheapestFirst[rank])) {
        cost += fixedCostAt(rank);
        open++;
      }
    }
    return cost;
  }

  @Override
  public Margin marginAt(ServingSites sites) {
    int idle = least - sites.optionalSites();
    double dearestIdle = 0;
    double nextIdle = Double.POSITIVE_INFINITY;
    for (int rank = 0, unused = 0; unused <= idle && rank < cheapestFirst.length; rank++) {
      if (!sites.isOpen(cheapestFirst[rank])) {
        if (unused++ < idle) {
          dearestIdle = fixedCostAt(rank);
        } else {
          nextIdle = fixedCostAt(rank);
        }
      }
    }
    return idle < 0 ? Margin.FREE : margin(idle, dearestIdle, nextIdle);
  }

  /**
   * A site that starts to serve frees an idle center: itself, or the dearest. One that stops needs
   * one: itself, or the next in line.
   */
  private Margin margin(int idle, double dearestIdle, double nextIdle) {
    return (stopping, starting) -> {
      if (idle == 0 && isCounted(starting)) {
        return 0;
      }
      double saved = isCounted(starting) ? Math.min(costs.fixed(starting), dearestIdle) : 0;
      double substitute =
          isCounted(starting) && costs.fixed(starting) > dearestIdle ? dearestIdle : nextIdle;
      return (isCounted(stopping) ? Math.min(costs.fixed(stopping), substitute) : 0) - saved;
    };
  }

  @Override
  public List<String> evidentReasons(BooleanSupplier stop) {
    Instance instance = count.instance;
    int usable = instance.minOpenSites() - shortfall();
    return shortfall() == 0
        ? List.of()
        : List.of(
            "At least "
                + instance.minOpenSites()
                + " centers must be open, but only "
                + Text.count(usable, "site")
                + " can be"
                + (usable < instance.sites().size()
                    ? ", and the others are excluded. Lower minOpenSites, or exclude fewer."
                    : ". Lower minOpenSites, or add sites."));
  }

  @Override
  public void restrict(Instance.Builder part, int sites, int required, int optionalElsewhere) {
    part.minOpenSites(Math.max(1, Math.min(sites, required + least - optionalElsewhere)));
  }
}
