package org.jrlip.io.internal.json;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jrlip.internal.field.SiteField;
import org.jrlip.internal.support.Text;
import org.jrlip.io.internal.problems.OptionHint;
import org.jrlip.io.internal.source.Matrices;
import org.jrlip.model.Customer;
import org.jrlip.model.Instance;
import org.jrlip.model.Limits;
import org.jrlip.model.Metric;
import org.jrlip.model.Plant;
import org.jrlip.model.Point;
import org.jrlip.model.RateBand;
import org.jrlip.model.Site;
import org.jrlip.model.SiteSize;
import org.jrlip.model.UnitOfDistance;
import org.jrlip.model.UnitOfTime;
import org.jspecify.annotations.Nullable;

/** Reads the instance file format into a builder. */
public final class InstanceJsonReader {
  private final JsonCursor json;

  /** The options whose values replace a key. */
  private final Set<String> supplied;

  private final Instance.Builder builder;
  private final List<MeasureJson> measures = new ArrayList<>();
  private final List<String> siteIds = new ArrayList<>();
  private final List<String> customerIds = new ArrayList<>();
  private int sites;
  private int customers;
  private int rows;
  private boolean statesVariation;
  private boolean statesSupply;
  private int width = -1;
  private @Nullable Metric metric;
  private @Nullable UnitOfTime timeUnit;

  public InstanceJsonReader(JsonCursor json, Set<String> supplied, Instance.Builder builder) {
    this.json = json;
    this.supplied = supplied;
    this.builder = builder;
  }

  public FileFacts read() {
    Map<String, Runnable> keys = new HashMap<>();
    keys.put("$schema", json::string);
    keys.put("formatVersion", json::integer);
    keys.put("name", () -> builder.name(json.string()));
    keys.put("majorOrderingCost", () -> builder.majorOrderingCost(json.number()));
    keys.put("maxOpenSites", () -> builder.maxOpenSites(json.integer()));
    keys.put("maxOrderMultiple", () -> builder.maxOrderMultiple(json.integer()));
    keys.put("minCycleTime", () -> builder.minCycleTime(json.number()));
    keys.put("maxCycleTime", () -> builder.maxCycleTime(json.number()));
    keys.put("maxDistance", () -> builder.maxDistance(json.number()));
    keys.put("minOpenSites", () -> builder.minOpenSites(json.integer()));
    keys.put("cycleStep", () -> builder.cycleStep(json.number()));
    keys.put("serviceLevel", () -> builder.serviceLevel(json.number()));
    keys.put("timeUnit", () -> timeUnit = named(UnitOfTime.values(), "time unit", json.string()));
    keys.put("currency", () -> builder.currency(json.string()));
    keys.put("supplier", this::readSupplier);
    keys.put("suppliers", this::readSuppliers);
    keys.put("transport", this::readTransport);
    keys.put("sites", () -> json.array(this::readSite));
    keys.put("customers", () -> json.array(this::readCustomer));
    keys.put("measures", () -> json.array(() -> measures.add(new MeasureJson(json))));
    List<String> required = new ArrayList<>(List.of("formatVersion", "sites", "customers"));
    requireUnlessSet(required, "majorOrderingCost", OptionHint.MAJOR_COST.option());
    json.object(keys, required);
    measures.forEach(measure -> measure.addTo(builder, siteIds, customerIds));
    Optional.ofNullable(timeUnit).ifPresent(builder::timeUnit);
    return new FileFacts(Optional.ofNullable(timeUnit), statesVariation, false);
  }

  private void readSupplier() {
    PlaceKeys place = new PlaceKeys();
    place.keys.keySet().removeAll(List.of("id", "name"));
    json.object(place.keys, List.of());
    builder.supplier(positionOfSupplier(place));
    noteSupply();
  }

  private void readSuppliers() {
    List<Plant> plants = new ArrayList<>();
    json.array(() -> readPlant().ifPresent(plants::add));
    if (!plants.isEmpty()) {
      builder.suppliers(plants);
      noteSupply();
    }
  }

  private Optional<Plant> readPlant() {
    PlaceKeys place = new PlaceKeys();
    place.keys.remove("name");
    // The id may come last, so the values are checked on a stand-in as they are read.
    Plant[] values = {Plant.at("supplier", Point.planar(0, 0))};
    place.keys.put("unitCost", () -> values[0] = values[0].withUnitCost(json.number()));
    place.keys.put("share", () -> values[0] = values[0].withShare(json.number()));
    place.keys.put("statedCapacity", () -> values[0] = values[0].withStatedCapacity(json.number()));
    json.object(place.keys, List.of("id"));
    return Optional.ofNullable(place.id)
        .map(
            id ->
                Plant.at(id, positionOfSupplier(place))
                    .withUnitCost(values[0].unitCost())
                    .withStatedCapacity(values[0].statedCapacity()))
        .map(
            plant ->
                values[0].share().isPresent()
                    ? plant.withShare(values[0].share().getAsDouble())
                    : plant);
  }

  private static Point positionOfSupplier(PlaceKeys place) {
    Point point = place.point();
    if (point == null) {
      throw new IllegalArgumentException(
          "the supplier has no position. Give either x and y, or latitude and longitude.");
    }
    return point;
  }

  private void noteSupply() {
    if (statesSupply) {
      throw new IllegalArgumentException(
          "both supplier and suppliers are given. List them all under suppliers.");
    }
    statesSupply = true;
  }

  private void requireUnlessSet(List<String> required, String key, String option) {
    if (!supplied.contains(option)) {
      required.add(key);
    }
  }

  private void readTransport() {
    json.object(
        Map.of(
            "metric",
            this::readMetric,
            "costPerDistance",
            () -> builder.costPerDistance(json.number()),
            "costPerUnitDistance",
            () -> builder.costPerUnitDistance(json.number()),
            "inboundCostPerUnitDistance",
            () -> builder.inboundCostPerUnitDistance(json.number()),
            "rates",
            this::readBands,
            "roadFactor",
            () -> builder.roadFactor(json.number()),
            "distanceUnit",
            () ->
                builder.distanceUnit(
                    named(UnitOfDistance.values(), "distance unit", json.string())),
            "distances",
            () -> json.array(this::readDistanceRow)),
        List.of());
    if (rows == 0) {
      builder.metric(metric == null ? Metric.EUCLIDEAN : metric);
    } else if (metric != Metric.MATRIX) {
      throw new IllegalArgumentException(
          "distances are given, but the metric is not \"matrix\". Set the metric, or remove the"
              + " distances.");
    }
  }

  private void readBands() {
    List<RateBand> bands = new ArrayList<>();
    json.array(
        () -> {
          double[] values = {Double.POSITIVE_INFINITY, 0, 0};
          json.object(
              Map.of(
                  "upTo",
                  () -> values[0] = json.number(),
                  "perUnit",
                  () -> values[1] = json.number(),
                  "perUnitDistance",
                  () -> values[2] = json.number()),
              List.of());
          bands.add(RateBand.of(values[0], values[1], values[2]));
        });
    builder.rateBands(bands);
  }

  private void readMetric() {
    // If the name is refused, the distances should not be blamed as well.
    metric = Metric.MATRIX;
    metric = named(Metric.values(), "metric", json.string());
  }

  private static <E extends Enum<E>> E named(E[] constants, String kind, String name) {
    List<String> names =
        Stream.of(constants)
            .map(constant -> Text.quote(constant.name().toLowerCase(Locale.ROOT)))
            .toList();
    return Stream.of(constants)
        .filter(constant -> constant.name().equalsIgnoreCase(name))
        .findAny()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "unknown "
                        + kind
                        + " "
                        + Text.quote(name)
                        + ". Use "
                        + String.join(", ", names.subList(0, names.size() - 1))
                        + " or "
                        + names.get(names.size() - 1)
                        + "."));
  }

  private void readDistanceRow() {
    rows++;
    DoubleStream.Builder row = DoubleStream.builder();
    int[] length = {0};
    json.array(
        () -> {
          if (++length[0] > Limits.MAX_PLACES) {
            json.require(() -> Limits.checkSize(1, length[0]));
          }
          double distance = json.isNull() ? Double.POSITIVE_INFINITY : json.number();
          if (distance < 0) {
            throw new IllegalArgumentException(
                "the distance is "
                    + Text.exact(distance)
                    + ". Use 0 or more, or null for a missing lane.");
          }
          row.add(distance);
        });
    if (width < 0) {
      width = customers > 0 ? customers : length[0];
    }
    json.require(() -> Matrices.checkRoom(Math.max(rows, sites), width));
    if (length[0] != width) {
      throw new IllegalArgumentException(
          "this row has "
              + Text.count(length[0], "distance")
              + (customers > 0
                  ? " for " + Text.count(width, "customer")
                  : ", and the first has " + width)
              + ". Give one per customer, with null for a missing lane.");
    }
    builder.addDistanceRow(row.build().toArray());
  }

  private void readSite() {
    sites++;
    json.require(() -> Limits.checkSize(sites, 1));
    PlaceKeys place = new PlaceKeys();
    // The id may come last, so the values are checked on a stand-in as they are read.
    Site.Builder values = Site.builder("site");
    List<String> required = new ArrayList<>(List.of("id"));
    for (SiteField field : SiteField.values()) {
      place.keys.put(field.key(), () -> values.set(field.key(), valueOf(field)));
      if (field.isMandatory()) {
        requireUnlessSet(required, field.key(), field.option());
      }
    }
    place.keys.put("sizes", () -> values.sizes(readSizes()));
    json.object(place.keys, required);
    if (place.id != null) {
      siteIds.add(place.id);
      Site read = values.build();
      Site.Builder site =
          Site.builder(place.id).name(place.name).point(place.point()).sizes(read.sizes());
      for (SiteField field : SiteField.values()) {
        site.set(field.key(), read.value(field.key()));
      }
      builder.addSite(site.build());
    }
  }

  private List<SiteSize> readSizes() {
    List<SiteSize> sizes = new ArrayList<>();
    json.array(
        () -> {
          List<String> name = new ArrayList<>();
          double[] values = {0, Double.POSITIVE_INFINITY, 0};
          json.object(
              Map.of(
                  "name",
                  () -> name.add(json.string()),
                  "fixedCost",
                  () -> values[0] = json.number(),
                  "capacity",
                  () -> values[1] = json.number(),
                  "handlingCost",
                  () -> values[2] = json.number()),
              List.of("name"));
          name.forEach(
              read ->
                  sizes.add(
                      SiteSize.named(read)
                          .withFixedCost(values[0])
                          .withCapacity(values[1])
                          .withHandlingCost(values[2])));
        });
    return sizes;
  }

  private double valueOf(SiteField field) {
    if (field.kind() == SiteField.Kind.YES_NO) {
      return json.bool() ? 1 : 0;
    }
    return json.number();
  }

  private void readCustomer() {
    customers++;
    json.require(() -> Limits.checkSize(1, customers));
    PlaceKeys place = new PlaceKeys();
    Customer.Builder values = Customer.builder("customer");
    place.keys.put("demand", () -> values.demand(json.number()));
    place.keys.put(
        "demandStdDev",
        () -> {
          statesVariation = true;
          values.demandStdDev(json.number());
        });
    place.keys.put("pinnedSite", () -> values.pinnedSite(json.string()));
    place.keys.put("currentSite", () -> values.currentSite(json.string()));
    json.object(place.keys, List.of("id", "demand"));
    if (place.id != null) {
      customerIds.add(place.id);
      Customer read = values.build();
      builder.addCustomer(
          Customer.builder(place.id)
              .name(place.name)
              .point(place.point())
              .demand(read.demand())
              .demandStdDev(read.demandStdDev())
              .pinnedSite(read.pinnedSite().orElse(null))
              .currentSite(read.currentSite().orElse(null))
              .build());
    }
  }

  /** The keys that sites and customers share. */
  private final class PlaceKeys {
    final Map<String, Runnable> keys = new HashMap<>();
    private final Map<String, Double> coordinates = new TreeMap<>();
    @Nullable String id;
    @Nullable String name;
    private @Nullable String place;

    PlaceKeys() {
      keys.put("id", () -> id = json.string());
      keys.put("name", () -> name = json.string());
      keys.put("place", () -> place = json.string());
      for (String key : List.of("x", "y", "latitude", "longitude")) {
        keys.put(
            key,
            () -> {
              // A faulty value is reported once, not again as a missing one.
              coordinates.put(key, 0.0);
              coordinates.put(key, json.number());
            });
      }
    }

    @Nullable Point point() {
      Point point = position();
      return point == null || place == null ? point : point.ofPlace(place);
    }

    private @Nullable Point position() {
      double[] values = coordinates.values().stream().mapToDouble(value -> value).toArray();
      String given = String.join(", ", coordinates.keySet());
      return switch (given) {
        case "" -> null;
        case "x, y" -> Point.planar(values[0], values[1]);
        case "latitude, longitude" -> Point.geographic(values[0], values[1]);
        default ->
            throw new IllegalArgumentException(
                "the position has " + given + ". Give either x and y, or latitude and longitude.");
      };
    }
  }
}
