package org.jrlip.io;

import java.util.ArrayList;
import java.util.List;
import org.jrlip.internal.summary.StandardMeasures;
import org.jrlip.internal.support.Text;
import org.jrlip.io.internal.json.FileFacts;
import org.jrlip.io.internal.problems.Location;
import org.jrlip.io.internal.problems.Message;
import org.jrlip.io.internal.problems.OptionHint;
import org.jrlip.io.internal.problems.Problems;
import org.jrlip.io.internal.tables.OmittedCosts;
import org.jrlip.io.internal.tables.TableOptions;
import org.jrlip.model.Instance;
import org.jrlip.model.Measure;
import org.jrlip.model.Metric;

/**
 * What may be wrong with an instance as a whole, once the input and the options are put together.
 */
record InstanceDoubts(Instance instance, Location file, TableOptions tables) {
  void raise(FileFacts facts, Problems problems) {
    if (instance.serviceLevel().isPresent()
        && !facts.statesVariation()
        && !tables.isSupplied(OptionHint.DEMAND_CV)) {
      throw problems.fatal(
          file,
          Message.of(
                  "the service level is "
                      + Text.exact(instance.serviceLevel().getAsDouble())
                      + ", but no customer has a demandStdDev")
              .then(". Give them one, or add ", OptionHint.DEMAND_CV)
              .then("; or leave out the service level."));
    }
    if (facts.assumesRate()) {
      OmittedCosts.confirmRate(instance, file, tables, problems);
    }
    if (OmittedCosts.areCentersFree(instance) && !tables.limitsCenters()) {
      tables.warn(
          file,
          Message.of(
                  "a center costs nothing and their number has no limit, so each customer simply"
                      + " gets its nearest site")
              .then(". Add a fixed cost, or a limit such as ", OptionHint.MAX_OPEN_SITES.with("5"))
              .then("."));
    }
    unused().forEach(doubt -> tables.warn(file, doubt));
  }

  /** The values that an instance has and no cost depends on. */
  private List<Message> unused() {
    List<Message> doubts = new ArrayList<>();
    boolean varies =
        instance.customers().stream().anyMatch(customer -> customer.demandStdDev() > 0);
    if (instance.serviceLevel().isPresent() && !varies) {
      doubts.add(
          Message.of(
              "there is a service level, but every standard deviation of demand is 0, so it needs"
                  + " no safety stock."));
    } else if (instance.serviceLevel().isEmpty() && varies) {
      doubts.add(
          Message.of("demand varies, but without a service level that costs nothing")
              .then(". For safety stock, add ", OptionHint.SERVICE_LEVEL.with("0.95"))
              .then("."));
    }
    if (instance.measures().stream().anyMatch(measure -> measure.kind() == Measure.Kind.MOVES)
        && !StandardMeasures.knowsToday(instance)) {
      doubts.add(Message.of("moves are always 0, since " + StandardMeasures.NO_CURRENT_SITES));
    }
    boolean inboundRate = instance.inboundCostPerUnitDistance() > 0;
    if (instance.supplier().isPresent() && !inboundRate) {
      doubts.add(
          Message.of("there is a supplier, but without an inbound rate its position costs nothing")
              .then(". Add ", OptionHint.INBOUND_RATE)
              .then("."));
    }
    if (!instance.suppliers().isEmpty() && !inboundRate) {
      doubts.add(
          Message.of(
                  "there are suppliers, but without an inbound rate their positions cost nothing")
              .then(". Add ", OptionHint.INBOUND_RATE)
              .then("."));
    }
    if (instance.suppliers().stream().anyMatch(plant -> Double.isFinite(plant.statedCapacity()))) {
      doubts.add(
          Message.of(
              "a supplier's capacity is not kept. Each plan says which suppliers it would"
                  + " overrun."));
    }
    if (instance.roadFactor() != 1 && instance.metric() == Metric.MATRIX && !inboundRate) {
      doubts.add(
          Message.of(
              "the road factor changes nothing, since a table of distances is taken as it"
                  + " stands."));
    }
    return doubts;
  }
}
