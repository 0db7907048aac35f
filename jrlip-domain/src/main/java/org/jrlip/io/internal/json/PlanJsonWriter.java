package org.jrlip.io.internal.json;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.jrlip.cost.PlanChange;
import org.jrlip.internal.summary.Placements;
import org.jrlip.internal.summary.Supply;
import org.jrlip.model.Center;
import org.jrlip.model.CostPart;
import org.jrlip.model.Customer;
import org.jrlip.model.Instance;
import org.jrlip.model.Measure;
import org.jrlip.model.Plan;
import org.jrlip.optimizer.Result;

/** Writes the plan file format. */
public final class PlanJsonWriter {
  private PlanJsonWriter() {}

  public static String status(Result result) {
    return result.isOptimal() ? "optimal" : "feasible";
  }

  public static void write(Result result, JsonGenerator json) throws IOException {
    Plan plan = result.plan();
    json.writeNumberField("formatVersion", FormatVersion.of(plan.instance()));
    json.writeStringField("instance", plan.instance().name());
    json.writeStringField(
        "algorithm",
        result.algorithm()
            + result.variant().map(variant -> ", with the variant " + variant.name()).orElse(""));
    json.writeNumberField("seed", result.seed());
    json.writeStringField("status", status(result));
    json.writeNumberField("totalCost", plan.totalCost());
    // The format has no place for a variant's cost, without which its gap would not add up.
    if (result.lowerBound().isPresent() && result.totalCost() == plan.totalCost()) {
      json.writeNumberField("lowerBound", result.lowerBound().getAsDouble());
      json.writeNumberField("gap", result.gap().orElseThrow());
    }
    json.writeNumberField("cycleTime", plan.cycleTime());
    json.writeObjectFieldStart("costs");
    for (CostPart part : plan.costs().parts()) {
      json.writeNumberField(part.key(), part.of(plan.costs()));
    }
    json.writeEndObject();
    writeMeasures(plan, json);
    Optional<PlanChange> change = result.changeFromBaseline();
    if (change.isPresent()) {
      json.writeObjectFieldStart("baseline");
      json.writeNumberField("totalCost", change.get().before().totalCost());
      json.writeNumberField("saving", change.get().saving());
      writeMeasures(change.get().before(), json);
      json.writeEndObject();
    }
    boolean withLevels = hasStockLevels(plan);
    json.writeArrayFieldStart("centers");
    for (Center center : plan.centers()) {
      json.writeStartObject();
      json.writeStringField("site", center.site().id());
      writeSizeAndSupplier(plan.instance(), center, json);
      writeOrders(center, withLevels, json);
      json.writeArrayFieldStart("customers");
      for (Customer customer : center.customers()) {
        json.writeString(customer.id());
      }
      json.writeEndArray();
      json.writeEndObject();
    }
    json.writeEndArray();
    writePlaces(plan, json);
    json.writeNumberField("seconds", result.seconds());
    json.writeNumberField("evaluations", result.evaluations());
  }

  /**
   * Whether the plan's files state safety stock and order-up-to levels. The first format has no
   * place for them.
   */
  public static boolean hasStockLevels(Plan plan) {
    return FormatVersion.of(plan.instance()) > FormatVersion.OLDEST;
  }

  public static void writeOrders(Center center, boolean withLevels, JsonGenerator json)
      throws IOException {
    json.writeNumberField("orderMultiple", center.orderMultiple());
    json.writeNumberField("demand", center.demand());
    json.writeNumberField("orderQuantity", center.orderQuantity());
    if (withLevels) {
      json.writeNumberField("safetyStock", center.safetyStock());
      json.writeNumberField("orderUpToLevel", center.orderUpToLevel());
    }
  }

  public static void writeSizeAndSupplier(Instance instance, Center center, JsonGenerator json)
      throws IOException {
    if (center.size().isPresent()) {
      json.writeStringField("size", center.size().get().name());
    }
    Optional<String> supplier = Supply.soleSupplier(instance, center);
    if (supplier.isPresent()) {
      json.writeStringField("supplier", supplier.get());
    }
  }

  private static void writePlaces(Plan plan, JsonGenerator json) throws IOException {
    List<Placements.Entry> entries = Placements.of(plan);
    if (entries.isEmpty()) {
      return;
    }
    json.writeArrayFieldStart("places");
    for (Placements.Entry entry : entries) {
      json.writeStartObject();
      json.writeStringField("kind", entry.kind());
      json.writeStringField("id", entry.id());
      json.writeStringField("place", entry.place());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static void writeMeasures(Plan plan, JsonGenerator json) throws IOException {
    if (!plan.instance().measures().isEmpty()) {
      json.writeObjectFieldStart("measures");
      for (Measure measure : plan.instance().measures()) {
        json.writeNumberField(measure.id(), plan.measure(measure.id()));
      }
      json.writeEndObject();
    }
  }
}
