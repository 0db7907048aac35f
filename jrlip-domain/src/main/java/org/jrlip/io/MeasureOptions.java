package org.jrlip.io;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jrlip.internal.analysis.OnlyMeasure;
import org.jrlip.internal.summary.RateCards;
import org.jrlip.internal.summary.StandardMeasures;
import org.jrlip.internal.summary.Units;
import org.jrlip.internal.support.Text;
import org.jrlip.io.internal.problems.Location;
import org.jrlip.io.internal.problems.Message;
import org.jrlip.io.internal.problems.OptionHint;
import org.jrlip.io.internal.problems.Problems;
import org.jrlip.io.internal.tables.TableOptions;
import org.jrlip.model.Feature;
import org.jrlip.model.Instance;
import org.jrlip.model.Measure;

/**
 * The options that add measures to an input, or limit its own.
 *
 * @param maxSums by the header of a column of the sites, or by the id of a file's measure
 * @param coverMost the distance within which as much demand as possible should be
 */
record MeasureOptions(
    List<Measure> measures, Map<String, Double> maxSums, OptionalDouble coverMost) {
  private static final List<Setting> COSTS =
      List.of(
          Setting.MAJOR_COST,
          Setting.MINOR_COST,
          Setting.HOLDING_COST,
          Setting.FIXED_COST,
          Setting.COST_PER_DISTANCE,
          Setting.COST_PER_UNIT_DISTANCE,
          Setting.HANDLING_COST,
          Setting.INBOUND_RATE);

  boolean countMoves() {
    return measures.stream().anyMatch(measure -> measure.kind() == Measure.Kind.MOVES);
  }

  /** The options among these that the reader of tables must know of. */
  Stream<String> supplied() {
    return Stream.concat(
        maxSums.keySet().stream().map(header -> OptionHint.MAX_SUM.option()),
        coverMost.stream().mapToObj(distance -> OptionHint.COVER_MOST.option()));
  }

  Instance apply(Instance read, Location file, TableOptions tables, Problems problems) {
    if (measures.isEmpty() && maxSums.isEmpty() && coverMost.isEmpty()) {
      return read;
    }
    if (countMoves() && !StandardMeasures.knowsToday(read)) {
      throw problems.fatal(file, "moves are counted, but " + StandardMeasures.NO_CURRENT_SITES);
    }
    Map<String, Measure> byId = new LinkedHashMap<>();
    read.measures().forEach(measure -> byId.put(measure.id(), measure));
    measures.forEach(
        given ->
            byId.merge(
                given.id(),
                given,
                (own, other) -> other.price() > 0 ? other : other.withPrice(own.price())));
    maxSums.forEach(
        (id, max) ->
            problems.check(
                () -> Location.of(OptionHint.MAX_SUM),
                () -> {
                  Measure measure = byId.get(id);
                  if (measure == null) {
                    throw new IllegalArgumentException(
                        file
                            + " has no measure "
                            + Text.quote(id)
                            + ", nor a table of sites with that column. "
                            + (byId.isEmpty()
                                ? "Add it there."
                                : "Did you mean "
                                    + Text.quote(Text.nearest(id, byId.keySet()))
                                    + "?"));
                  }
                  byId.put(id, measure.withMax(max));
                }));
    problems.throwIfAny();
    Instance instance = read.withMeasures(List.copyOf(byId.values()));
    return coverMost.isEmpty() ? instance : coverage(instance, file, tables, problems);
  }

  /**
   * The share that is not covered costs all the demand, so the total is the demand that is not
   * covered.
   */
  private Instance coverage(
      Instance instance, Location file, TableOptions tables, Problems problems) {
    Location flag = Location.of(OptionHint.COVER_MOST);
    COSTS.stream()
        .map(cost -> OptionHint.named(cost.option()))
        .filter(tables::isSupplied)
        .forEach(
            cost ->
                problems.add(
                    flag,
                    Message.of("this asks for coverage whatever it costs")
                        .then(". Leave out ", cost)
                        .then(
                            "; or find the cheapest plan that covers enough, as in ",
                            OptionHint.COVER.with("80%@" + Text.exact(coverMost.orElseThrow())))
                        .then(".")));
    boolean limited =
        instance.maxOpenSites() < instance.sites().size()
            || tables.limitsCenters()
            || instance.measures().stream()
                .anyMatch(
                    measure -> Double.isFinite(measure.max()) && !measure.perSite().isEmpty());
    if (!limited) {
      problems.add(
          flag,
          Message.of("without a limit on the centers, every site would open")
              .then(". Add one, as in ", OptionHint.MAX_OPEN_SITES.with("5"))
              .then("."));
    }
    problems.throwIfAny();
    if (Units.hasCostsOfCenters(instance)
        || Units.hasCostsOfFlow(instance)
        || RateCards.haveCosts(instance)
        || instance.features().contains(Feature.MEASURE_PRICES)) {
      tables.warn(
          file, Message.of("the costs in the input are left out, since only coverage counts."));
    }
    Measure beyond = StandardMeasures.beyond(coverMost.orElseThrow());
    Map<String, Measure> byId = new LinkedHashMap<>();
    instance.frozenMeasures().forEach(measure -> byId.put(measure.id(), measure.withPrice(0)));
    byId.put(
        beyond.id(),
        beyond
            .withMax(byId.getOrDefault(beyond.id(), beyond).max())
            .withPrice(instance.totalDemand()));
    return OnlyMeasure.withoutCosts(instance).replaceMeasures(List.copyOf(byId.values())).build();
  }
}
