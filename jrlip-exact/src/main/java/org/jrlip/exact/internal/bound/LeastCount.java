package org.jrlip.exact.internal.bound;

import java.util.function.Supplier;
import org.jrlip.engine.rule.LeastCenters;
import org.jrlip.engine.rule.RuleKind;
import org.jrlip.engine.search.Network;
import org.jrlip.exact.internal.pricing.Fixings;
import org.jrlip.exact.internal.pricing.ReducedCosts;

/**
 * Relaxes "at least m optional sites are open" with a price μ. A site that serves then costs μ
 * less, but no more than its fixed cost f less, since it could have stood idle for that:
 *
 * <pre>
 * φ(μ) = μ m + Σ min(0, f − μ) + min over S of Σ (r − min(μ, f))
 * </pre>
 *
 * <p>The first sum is over all optional sites. Every μ gives a bound, and φ is concave and
 * piecewise linear, so the best is found where tangents meet. It is at most the m-th least fixed
 * cost.
 */
final class LeastCount {
  private static final int MOST_TRIALS = 12; // Each selects anew, and any price gives a bound.
  private static final double ROUNDING = 1e-13; // Two tangents that meet, but for rounding.

  private final Network network;
  private final ReducedCosts reducedCosts;
  private final LeastCenters rule;
  private final double highestPrice;
  private double price;
  private double constant;

  /** φ at a price, and its slope: the sites that are missing. */
  private record Tangent(double price, double value, int slope) {}

  LeastCount(Network network, ReducedCosts reducedCosts) {
    this.network = network;
    this.reducedCosts = reducedCosts;
    rule = (LeastCenters) network.rules.get(RuleKind.MIN_OPEN_SITES);
    highestPrice = rule.applies() && rule.shortfall() == 0 ? rule.fixedCostAt(rule.least() - 1) : 0;
  }

  boolean canBeKept() {
    return rule.shortfall() == 0;
  }

  /** Whether the rule can raise a bound at all. */
  boolean matters() {
    return highestPrice > 0;
  }

  void forget() {
    price = 0;
  }

  double price() {
    return price;
  }

  /** The terms of φ that do not depend on S. */
  double constant() {
    return constant;
  }

  /** Searches from the last price, and leaves the sites selected at the one that it ends at. */
  void optimise(Fixings fixings, Supplier<SiteSelection> select) {
    Tangent last = evaluate(price, fixings, select);
    double end = last.slope() > 0 ? highestPrice : 0;
    if (last.slope() == 0 || price == end) {
      return;
    }
    Tangent other = evaluate(end, fixings, select);
    Tangent left = last.slope() > 0 ? last : other;
    Tangent right = last.slope() > 0 ? other : last;
    for (int trial = 0; trial < MOST_TRIALS && left.slope() > 0 && right.slope() < 0; trial++) {
      double beyondLeft =
          (right.value() - left.value() - right.slope() * (right.price() - left.price()))
              / (left.slope() - right.slope());
      Tangent next =
          evaluate(Math.max(0, Math.min(highestPrice, left.price() + beyondLeft)), fixings, select);
      if (next.value()
          >= left.value() + left.slope() * beyondLeft - ROUNDING * Math.abs(next.value())) {
        return;
      }
      left = next.slope() >= 0 ? next : left;
      right = next.slope() < 0 ? next : right;
    }
  }

  private Tangent evaluate(double newPrice, Fixings fixings, Supplier<SiteSelection> select) {
    price = newPrice;
    constant = price * rule.least();
    int missing = rule.least();
    for (int rank = 0; rule.fixedCostAt(rank) < price; rank++) {
      constant += rule.fixedCostAt(rank) - price;
      missing--;
    }
    for (int slot = 0; slot < fixings.size(); slot++) {

      int site = fixings.site(slot);
      reducedCosts.setDiscount(
          slot, network.count.weight(site) * Math.min(price, network.centerCosts.fixed(site)));
    }
    SiteSelection selection = select.get();
    double value = constant - selection.shortfall();
    for (int slot = 0; slot < fixings.size(); slot++) {
      if (selection.has(slot)) {
        int site = fixings.site(slot);
        value += reducedCosts.of(slot);
        missing -= network.centerCosts.fixed(site) >= price ? network.count.weight(site) : 0;
      }
    }
    return new Tangent(price, value, missing);
  }
}
