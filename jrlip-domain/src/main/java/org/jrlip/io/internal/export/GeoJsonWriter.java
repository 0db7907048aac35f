package org.jrlip.io.internal.export;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jrlip.internal.summary.Units;
import org.jrlip.io.internal.json.PlanJsonWriter;
import org.jrlip.model.Center;
import org.jrlip.model.Customer;
import org.jrlip.model.Instance;
import org.jrlip.model.Measure;
import org.jrlip.model.Place;
import org.jrlip.model.Plan;
import org.jrlip.model.Plant;
import org.jrlip.model.Point;
import org.jrlip.model.Site;
import org.jrlip.model.UnitOfDistance;

/**
 * Writes a plan as a GeoJSON feature collection of centers, customers, the lines between them, and
 * the supplier.
 */
public final class GeoJsonWriter {
  private GeoJsonWriter() {}

  public static boolean canPlace(Instance instance) {
    return Stream.concat(instance.sites().stream(), instance.customers().stream())
        .allMatch(place -> place.point().filter(Point::isGeographic).isPresent());
  }

  public static void write(Plan plan, JsonGenerator json) throws IOException {
    Instance instance = plan.instance();
    json.writeStringField("type", "FeatureCollection");
    writeMeasures(plan, json);
    json.writeArrayFieldStart("features");
    boolean withLevels = PlanJsonWriter.hasStockLevels(plan);
    boolean hasOrders = Units.hasOrders(plan);
    Optional<UnitOfDistance> unit = Units.of(instance).distance();
    for (Center center : plan.centers()) {
      startFeature(json, "center", center.site());
      if (hasOrders) {
        writeOrders(center, withLevels, instance, json);
      } else {
        json.writeNumberField("demand", center.demand());
        for (String key : List.of("orderMultiple", "orderQuantity", "orderInterval")) {
          json.writeNullField(key);
        }
      }
      PlanJsonWriter.writeSizeAndSupplier(instance, center, json);
      json.writeNumberField("customers", center.customers().size());
      endFeature(json, "Point", position(center.site()));
    }
    for (int j = 0; j < instance.customers().size(); j++) {
      Customer customer = instance.customers().get(j);
      Site site = instance.sites().get(plan.siteOf(j));
      startFeature(json, "customer", customer);
      json.writeStringField("site", site.id());
      json.writeNumberField("demand", customer.demand());
      endFeature(json, "Point", position(customer));
      startFeature(json, "assignment", customer);
      json.writeStringField("site", site.id());
      json.writeNumberField("distance", instance.distance(plan.siteOf(j), j));
      if (unit.isPresent()) {
        json.writeStringField("distanceUnit", unit.get().toString());
      }
      endLine(json, position(site), position(customer));
    }
    Optional<Point> supplier = instance.supplier().filter(Point::isGeographic);
    if (supplier.isPresent()) {
      startFeature(json, "supplier");
      writePlace(json, supplier.get());
      endFeature(json, "Point", new double[] {supplier.get().x(), supplier.get().y()});
    }
    for (Plant plant : instance.suppliers()) {
      if (plant.point().isGeographic()) {
        startFeature(json, "supplier");
        json.writeStringField("id", plant.id());
        json.writeNumberField("volume", plan.volumeFrom(plant));
        writePlace(json, plant.point());
        endFeature(json, "Point", new double[] {plant.point().x(), plant.point().y()});
      }
    }
    json.writeEndArray();
  }

  private static void writeMeasures(Plan plan, JsonGenerator json) throws IOException {
    if (plan.instance().measures().isEmpty()) {
      return;
    }
    json.writeArrayFieldStart("measures");
    for (Measure measure : plan.instance().measures()) {
      json.writeStartObject();
      json.writeStringField("id", measure.id());
      json.writeNumberField("value", plan.measure(measure.id()));
      if (Double.isFinite(measure.max())) {
        json.writeNumberField("max", measure.max());
      }
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static void writeOrders(
      Center center, boolean withLevels, Instance instance, JsonGenerator json) throws IOException {
    PlanJsonWriter.writeOrders(center, withLevels, json);
    json.writeNumberField("orderInterval", center.orderInterval());
    if (instance.timeUnit().isPresent()) {
      json.writeNumberField(
          "orderIntervalDays", PlanTables.days(center.orderInterval(), instance.timeUnit().get()));
    }
  }

  private static double[] position(Place place) {
    Point point = place.point().orElseThrow();
    return new double[] {point.x(), point.y()};
  }

  /** A line that crosses the antimeridian is cut there, as RFC 7946 asks. */
  private static void endLine(JsonGenerator json, double[] from, double[] to) throws IOException {
    // An end on the antimeridian is on both sides of it, so it takes the other end's.
    if (Math.abs(from[0] - to[0]) > 180 && Math.abs(to[0]) == 180) {
      to[0] = -to[0];
    } else if (Math.abs(from[0] - to[0]) > 180 && Math.abs(from[0]) == 180) {
      from[0] = -from[0];
    }
    double span = Math.abs(from[0] - to[0]);
    if (span <= 180) {
      endFeature(json, "LineString", new double[][] {from, to});
      return;
    }
    double edge = Math.copySign(180, from[0]);
    double latitude = from[1] + (to[1] - from[1]) * Math.abs(edge - from[0]) / (360 - span);
    endFeature(
        json,
        "MultiLineString",
        new double[][][] {{from, {edge, latitude}}, {{-edge, latitude}, to}});
  }

  private static void startFeature(JsonGenerator json, String kind) throws IOException {
    json.writeStartObject();
    json.writeStringField("type", "Feature");
    json.writeObjectFieldStart("properties");
    json.writeStringField("kind", kind);
  }

  private static void startFeature(JsonGenerator json, String kind, Place place)
      throws IOException {
    startFeature(json, kind);
    json.writeStringField("id", place.id());
    json.writeStringField("name", place.name().orElse(null));
    writePlace(json, place.point().orElseThrow());
  }

  private static void writePlace(JsonGenerator json, Point point) throws IOException {
    if (point.place().isPresent()) {
      json.writeStringField("place", point.place().get());
    }
  }

  private static void endFeature(JsonGenerator json, String type, Object coordinates)
      throws IOException {
    json.writeEndObject();
    json.writeObjectFieldStart("geometry");
    json.writeStringField("type", type);
    json.writeFieldName("coordinates");
    writeNested(json, coordinates);
    json.writeEndObject();
    json.writeEndObject();
  }

  private static void writeNested(JsonGenerator json, Object coordinates) throws IOException {
    if (coordinates instanceof double[] position) {
      json.writeArray(position, 0, position.length);
      return;
    }
    json.writeStartArray();
    for (Object part : (Object[]) coordinates) {
      writeNested(json, part);
    }
    json.writeEndArray();
  }
}
