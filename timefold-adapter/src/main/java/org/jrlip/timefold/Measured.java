package org.jrlip.timefold;

import static java.util.Objects.requireNonNull;

import ai.timefold.solver.core.api.score.stream.uni.UniConstraintCollector;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jrlip.cost.CostScale;
import org.jrlip.engine.cost.MeasureSums;
import org.jrlip.engine.rule.MeasureLimits;
import org.jrlip.model.Measure;
import org.jspecify.annotations.Nullable;

/** The measures' sums, as a constraint stream collects them. */
final class Measured {
  /** Of customers on usable lanes. */
  static final UniConstraintCollector<CustomerAssignment, Measured, Measured> COLLECTOR =
      new UniConstraintCollector<>() {
        @Override
        public Supplier<Measured> supplier() {
          return Measured::new;
        }

        @Override
        public BiFunction<Measured, CustomerAssignment, Runnable> accumulator() {
          return Measured::add;
        }

        @Override
        public Function<Measured, Measured> finisher() {
          return Function.identity();
        }
      };

  /** What one measure takes off the score. */
  record Penalty(String measure, long units) {}

  private @Nullable Facts facts;
  private @Nullable MeasureSums sums;

  /**
   * After a change of the problem every customer comes anew, and the old leave the sums that they
   * entered.
   */
  private Runnable add(CustomerAssignment lane) {
    Facts own = lane.assignedSite().facts();
    if (sums == null || facts == null || !facts.instance().equals(own.instance())) {
      sums = new MeasureSums(own.instance());
    }
    facts = own;
    MeasureSums entered = sums;
    int site = lane.siteIndex();
    entered.tally(site, lane.index(), 1);
    return () -> entered.tally(site, lane.index(), -1);
  }

  List<Penalty> excesses() {
    MeasureLimits limits = requireNonNull(facts).rules().limits();
    return IntStream.range(0, limits.size())
        .mapToObj(
            i ->
                new Penalty(
                    limits.measure(i).id(),
                    limits.penalty(i, requireNonNull(sums), CostScale.BREACH)))
        .filter(penalty -> penalty.units() > 0)
        .toList();
  }

  List<Penalty> costs() {
    Facts known = requireNonNull(facts);
    List<Measure> measures = known.instance().measures();
    return IntStream.range(0, measures.size())
        .mapToObj(
            i ->
                new Penalty(
                    measures.get(i).id(), known.scale().toUnits(requireNonNull(sums).cost(i))))
        .filter(penalty -> penalty.units() > 0)
        .toList();
  }
}
