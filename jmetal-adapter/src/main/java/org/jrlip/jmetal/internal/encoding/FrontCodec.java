package org.jrlip.jmetal.internal.encoding;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import org.jrlip.engine.cost.Amounts;
import org.jrlip.engine.cost.Kernels;
import org.jrlip.engine.cost.MeasureSums;
import org.jrlip.engine.limit.GivenCenters;
import org.jrlip.engine.limit.LaneChoice;
import org.jrlip.engine.search.Layout;
import org.jrlip.engine.search.Network;
import org.jrlip.model.Instance;
import org.jrlip.model.MeasureAmounts;
import org.jrlip.model.Plan;
import org.jspecify.annotations.Nullable;

/**
 * The site encoding with a gene for each measure that is an objective. The gene gives the price at
 * which customers trade their cost for that measure. Thread-safe; its decoders are not.
 */
public final class FrontCodec {
  /** The odds g / (1 − g) of a gene are at most this. */
  private static final double LONGEST_ODDS = 1e6;

  private final SiteCodec sites;
  private final Network network;
  private final MeasureAmounts[] amounts;
  private final double[] ceiling;

  /** By measure, and then by site. */
  private final AtomicReferenceArray<@Nullable Amounts> rows;

  /** Takes the measures' positions in the instance. */
  public FrontCodec(Instance instance, int... measures) {
    sites = new SiteCodec(instance);
    network = sites.network();
    amounts = IntStream.of(measures).mapToObj(instance::amounts).toArray(MeasureAmounts[]::new);
    ceiling =
        IntStream.of(measures)
            .mapToDouble(measure -> MeasureSums.ceiling(instance, measure))
            .toArray();
    rows = new AtomicReferenceArray<>(measures.length * network.sites);
  }

  public int genes() {
    return sites.genes() + amounts.length;
  }

  private Amounts row(int measure, int site) {
    Amounts row = rows.get(measure * network.sites + site);
    if (row == null) {
      row = Amounts.of(network.customers, j -> amounts[measure].ofLane(site, j));
      rows.set(measure * network.sites + site, row);
    }
    return row;
  }

  public FrontDecoder newDecoder() {
    return new FrontDecoder();
  }

  /** Turns genes into objectives. */
  public final class FrontDecoder {
    private final SiteCodec.SiteDecoder decoder = sites.newDecoder();
    private final Layout layout = decoder.layout();
    private final GivenCenters given = new GivenCenters(layout);
    private final LaneChoice choice = new LaneChoice(network, network.maxCenters);
    private final boolean reopens = !network.limits.anyOnSites();
    private final double[] prices = new double[amounts.length];

    /**
     * Writes the cost and then each measure. Where a rule is broken, each is above that of every
     * valid plan.
     */
    public void decode(double[] genes, double[] objectives) {
      decoder.open(genes);
      given.note();
      layout.settle();
      Arrays.setAll(
          prices, measure -> priceOf(Codec.unit(genes[sites.genes() + measure]), valueOf(measure)));
      if (layout.isFeasible() && Arrays.stream(prices).anyMatch(price -> price > 0)) {
        assignAtPrices();
      }
      objectives[0] = layout.objective();
      for (int measure = 0; measure < prices.length; measure++) {
        objectives[1 + measure] =
            layout.isFeasible()
                ? valueOf(measure)
                : (1 + ceiling[measure]) * (1 + layout.violation());
      }
    }

    /** At a gene of one half, the measure costs as much as the plan. */
    private double priceOf(double gene, double value) {
      double odds = Math.min(LONGEST_ODDS, gene / (1 - gene));
      return value > 0
          ? Math.min(
              Kernels.UNREACHABLE, odds * odds * (layout.cost() > 0 ? layout.cost() : 1) / value)
          : 0;
    }

    private void assignAtPrices() {
      // The sites that serve nobody are left out where they would count against a limit.
      if (reopens) {
        given.reopen();
      }
      choice.read(layout);
      for (int slot = 0; slot < layout.centers(); slot++) {
        for (int measure = 0; measure < prices.length; measure++) {
          choice.surcharge(slot, prices[measure], row(measure, layout.siteAt(slot)));
        }
      }
      choice.spendSlack();
      choice.writeTo(layout);
      layout.evaluate();
    }

    private double valueOf(int measure) {
      return layout.sum(amounts[measure], site -> row(measure, site));
    }

    public double violation() {
      return layout.violation();
    }

    public Plan plan() {
      return layout.toPlan();
    }
  }
}
