package org.jrlip.io.internal.json;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import org.jrlip.internal.field.SiteField;
import org.jrlip.internal.support.Text;
import org.jrlip.model.Customer;
import org.jrlip.model.Instance;
import org.jrlip.model.Metric;
import org.jrlip.model.Place;
import org.jrlip.model.Plant;
import org.jrlip.model.Point;
import org.jrlip.model.RateBand;
import org.jrlip.model.Site;
import org.jrlip.model.SiteSize;

/** Writes the instance file format. */
public final class InstanceJsonWriter {
  private InstanceJsonWriter() {}

  public static void write(Instance instance, JsonGenerator json) throws IOException {
    json.writeNumberField("formatVersion", FormatVersion.of(instance));
    json.writeStringField("name", instance.name());
    ifPresent(json, "timeUnit", instance.timeUnit());
    ifPresent(json, "currency", instance.currency());
    JsonOutput.number(json, "majorOrderingCost", instance.majorOrderingCost());
    unless(1, json, "minOpenSites", instance.minOpenSites());
    unless(instance.sites().size(), json, "maxOpenSites", instance.maxOpenSites());
    json.writeNumberField("maxOrderMultiple", instance.maxOrderMultiple());
    unless(Instance.DEFAULT_MIN_CYCLE_TIME, json, "minCycleTime", instance.minCycleTime());
    unless(Instance.DEFAULT_MAX_CYCLE_TIME, json, "maxCycleTime", instance.maxCycleTime());
    unless(0, json, "cycleStep", instance.cycleStep().orElse(0));
    unless(0, json, "serviceLevel", instance.serviceLevel().orElse(0));
    unless(Double.POSITIVE_INFINITY, json, "maxDistance", instance.maxDistance());
    if (instance.supplier().isPresent()) {
      json.writeObjectFieldStart("supplier");
      writePoint(instance.supplier().get(), json);
      json.writeEndObject();
    }
    if (!instance.suppliers().isEmpty()) {
      writeSuppliers(instance.suppliers(), json);
    }
    json.writeArrayFieldStart("sites");
    for (Site site : instance.sites()) {
      startPlace(site, json);
      for (SiteField field : SiteField.values()) {
        writeField(field, site.value(field.key()), json);
      }
      if (!site.sizes().isEmpty()) {
        writeSizes(site.sizes(), json);
      }
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeArrayFieldStart("customers");
    for (Customer customer : instance.customers()) {
      startPlace(customer, json);
      JsonOutput.number(json, "demand", customer.demand());
      if (customer.demandStdDev() > 0 || instance.serviceLevel().isPresent()) {
        JsonOutput.number(json, "demandStdDev", customer.demandStdDev());
      }
      ifPresent(json, "pinnedSite", customer.pinnedSite());
      ifPresent(json, "currentSite", customer.currentSite());
      json.writeEndObject();
    }
    json.writeEndArray();
    writeTransport(instance, json);
    if (!instance.measures().isEmpty()) {
      json.writeArrayFieldStart("measures");
      for (int measure = 0; measure < instance.measures().size(); measure++) {
        MeasureJson.write(instance, measure, json);
      }
      json.writeEndArray();
    }
  }

  private static void writeSuppliers(List<Plant> plants, JsonGenerator json) throws IOException {
    json.writeArrayFieldStart("suppliers");
    for (Plant plant : plants) {
      json.writeStartObject();
      json.writeStringField("id", plant.id());
      writePoint(plant.point(), json);
      unless(0, json, "unitCost", plant.unitCost());
      unless(-1, json, "share", plant.share().orElse(-1));
      unless(Double.POSITIVE_INFINITY, json, "statedCapacity", plant.statedCapacity());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static void writeSizes(List<SiteSize> sizes, JsonGenerator json) throws IOException {
    json.writeArrayFieldStart("sizes");
    for (SiteSize size : sizes) {
      json.writeStartObject();
      json.writeStringField("name", size.name());
      JsonOutput.number(json, "fixedCost", size.fixedCost());
      unless(Double.POSITIVE_INFINITY, json, "capacity", size.capacity());
      unless(0, json, "handlingCost", size.handlingCost());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static void writeField(SiteField field, double value, JsonGenerator json)
      throws IOException {
    if (field.isDefault(value) && !field.isMandatory()) {
      return;
    }
    if (field.kind() == SiteField.Kind.YES_NO) {
      json.writeBooleanField(field.key(), true);
    } else {
      JsonOutput.number(json, field.key(), value);
    }
  }

  private static void writeTransport(Instance instance, JsonGenerator json) throws IOException {
    json.writeObjectFieldStart("transport");
    json.writeStringField("metric", instance.metric().name().toLowerCase(Locale.ROOT));
    JsonOutput.number(json, "costPerDistance", instance.costPerDistance());
    JsonOutput.number(json, "costPerUnitDistance", instance.costPerUnitDistance());
    unless(0, json, "inboundCostPerUnitDistance", instance.inboundCostPerUnitDistance());
    unless(1, json, "roadFactor", instance.roadFactor());
    ifPresent(json, "distanceUnit", instance.distanceUnit());
    if (!instance.rateBands().isEmpty()) {
      writeBands(instance.rateBands(), json);
    }
    if (instance.metric() == Metric.MATRIX) {
      // The file keeps the distances that the bands rule out.
      Instance whole =
          instance.rateBands().isEmpty()
              ? instance
              : instance.toBuilder().rateBands(List.of()).replaceMeasures(List.of()).build();
      writeByLane("distances", whole, whole::distance, json);
    }
    json.writeEndObject();
  }

  private static void writeBands(List<RateBand> bands, JsonGenerator json) throws IOException {
    json.writeArrayFieldStart("rates");
    for (RateBand band : bands) {
      json.writeStartObject();
      unless(Double.POSITIVE_INFINITY, json, "upTo", band.upTo());
      JsonOutput.number(json, "perUnit", band.perUnit());
      unless(0, json, "perUnitDistance", band.perUnitDistance());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  /** A row per site, with a null for a missing lane. */
  static void writeByLane(
      String key,
      Instance instance,
      ToDoubleBiFunction<Integer, Integer> valueOf,
      JsonGenerator json)
      throws IOException {
    json.writeArrayFieldStart(key);
    for (int site = 0; site < instance.sites().size(); site++) {
      json.writeStartArray();
      for (int customer = 0; customer < instance.customers().size(); customer++) {
        if (Double.isFinite(instance.distance(site, customer))) {
          json.writeNumber(Text.exact(valueOf.applyAsDouble(site, customer)));
        } else {
          json.writeNull();
        }
      }
      json.writeEndArray();
    }
    json.writeEndArray();
  }

  private static void startPlace(Place place, JsonGenerator json) throws IOException {
    json.writeStartObject();
    json.writeStringField("id", place.id());
    ifPresent(json, "name", place.name());
    if (place.point().isPresent()) {
      writePoint(place.point().get(), json);
    }
  }

  private static void ifPresent(JsonGenerator json, String key, Optional<?> value)
      throws IOException {
    if (value.isPresent()) {
      json.writeStringField(key, value.get().toString());
    }
  }

  private static void writePoint(Point point, JsonGenerator json) throws IOException {
    if (point.isGeographic()) {
      JsonOutput.number(json, "latitude", point.y());
      JsonOutput.number(json, "longitude", point.x());
    } else {
      JsonOutput.number(json, "x", point.x());
      JsonOutput.number(json, "y", point.y());
    }
    ifPresent(json, "place", point.place());
  }

  static void unless(double implied, JsonGenerator json, String key, double value)
      throws IOException {
    if (value != implied) {
      JsonOutput.number(json, key, value);
    }
  }
}
