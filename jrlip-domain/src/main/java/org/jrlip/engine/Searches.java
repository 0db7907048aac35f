package org.jrlip.engine;

import org.jrlip.engine.capacity.CapacitatedSearch;
import org.jrlip.engine.capacity.CapacityAssigner;
import org.jrlip.engine.limit.LimitAssigner;
import org.jrlip.engine.limit.LimitedSearch;
import org.jrlip.engine.pooling.PoolingMoves;
import org.jrlip.engine.pooling.PoolingSearch;
import org.jrlip.engine.search.Assigner;
import org.jrlip.engine.search.IteratedSearch;
import org.jrlip.engine.search.Layout;
import org.jrlip.engine.search.Network;
import org.jrlip.engine.search.SiteSearch;

/** The working solution and the local search that suit a network. */
public final class Searches {
  private static final LimitedSearch.Parts PARTS =
      new LimitedSearch.Parts() {
        @Override
        public Layout newLayout(Network network) {
          return Searches.newLayout(network);
        }

        @Override
        public SiteSearch newLocalSearch(Network network, long workLimit) {
          return Searches.newLocalSearch(network, workLimit);
        }
      };

  private Searches() {}

  public static Layout newLayout(Network network) {
    return new Layout(
        network,
        layout -> {
          Assigner assigner =
              network.pooled ? new PoolingMoves(layout) : CapacityAssigner.whereNeeded(layout);
          return network.limits.applies() ? new LimitAssigner(layout, assigner) : assigner;
        });
  }

  public static SiteSearch newLocalSearch(Network network) {
    return newLocalSearch(network, Long.MAX_VALUE / 2);
  }

  /**
   * Where customers interact, it begins no new round after so much {@linkplain SiteSearch#work
   * work} on one layout.
   */
  public static SiteSearch newLocalSearch(Network network, long workLimit) {
    if (network.limits.applies()) {
      return new LimitedSearch(network, PARTS, workLimit);
    }
    return network.pooled
        ? new PoolingSearch(network, workLimit)
        : CapacitatedSearch.whereNeeded(network, workLimit);
  }

  public static IteratedSearch newIteratedSearch(Network network, SiteSearch localSearch) {
    return new IteratedSearch(localSearch, () -> newLayout(network));
  }
}
