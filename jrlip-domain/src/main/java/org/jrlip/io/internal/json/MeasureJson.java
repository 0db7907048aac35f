package org.jrlip.io.internal.json;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.text.CaseUtils;
import org.jrlip.internal.field.AmountTable;
import org.jrlip.internal.support.Text;
import org.jrlip.io.internal.numbers.Numbers;
import org.jrlip.io.internal.problems.Location;
import org.jrlip.io.internal.source.Matrices;
import org.jrlip.model.Instance;
import org.jrlip.model.Limits;
import org.jrlip.model.Measure;
import org.jrlip.model.MeasureAmounts;
import org.jspecify.annotations.Nullable;

/** A measure in an instance file. */
final class MeasureJson {
  private static final Map<Measure.Kind, Set<String>> OWN_KEYS =
      Map.of(
          Measure.Kind.DEMAND_BEYOND, Set.of("distance"),
          Measure.Kind.SUM, Set.of("perSite", "perUnit", "perUnitDistance"),
          Measure.Kind.TABLE, Set.of("perSite", "perLane"));

  private final JsonCursor json;
  private final Location place;

  /** Where each key stands that only some kinds have, and each site's id. */
  private final Map<String, Location> ownKeys = new LinkedHashMap<>();

  private final List<Map.Entry<String, Location>> namedSites = new ArrayList<>();
  private final Map<String, Double> perSite = new HashMap<>();
  private final Map<String, Double> perUnit = new HashMap<>();
  private final List<double[]> perLane = new ArrayList<>();
  private @Nullable String id;
  private Measure.@Nullable Kind kind;
  private double distance;
  private double perUnitDistance;
  private double max = Double.POSITIVE_INFINITY;
  private double price;

  /** Reads the object at the cursor. The sites may come later in the file. */
  MeasureJson(JsonCursor json) {
    this.json = json;
    place = json.place();
    Map<String, Runnable> keys = new HashMap<>();
    keys.put("distance", () -> distance = amount());
    keys.put("perUnitDistance", () -> perUnitDistance = amount());
    keys.put("perSite", () -> readBySite(perSite));
    keys.put("perUnit", () -> readBySite(perUnit));
    keys.put("perLane", () -> json.array(this::readRow));
    keys.replaceAll(
        (key, read) ->
            () -> {
              ownKeys.put(key, json.place());
              read.run();
            });
    keys.put("id", () -> id = json.string());
    keys.put("kind", () -> kind = kindNamed(json.string()));
    keys.put("max", () -> max = amount());
    keys.put("price", () -> price = amount());
    json.object(keys, List.of("id", "kind"));
  }

  private static String nameOf(Measure.Kind kind) {
    return CaseUtils.toCamelCase(kind.name(), false, '_');
  }

  private static Measure.Kind kindNamed(String name) {
    return Stream.of(Measure.Kind.values())
        .filter(kind -> nameOf(kind).equalsIgnoreCase(name))
        .findAny()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "unknown kind "
                        + Text.quote(name)
                        + ". Use one of "
                        + Stream.of(Measure.Kind.values())
                            .map(kind -> Text.quote(nameOf(kind)))
                            .collect(joining(", "))
                        + "."));
  }

  private double amount() {
    return Numbers.checkAmount("amount", json.number());
  }

  private void readBySite(Map<String, Double> amounts) {
    json.entries(
        site -> {
          namedSites.add(Map.entry(site, json.place()));
          amounts.put(site, amount());
        });
  }

  private void readRow() {
    DoubleStream.Builder row = DoubleStream.builder();
    int[] length = {0};
    json.array(
        () -> {
          if (++length[0] > Limits.MAX_PLACES) {
            json.require(() -> Limits.checkSize(1, length[0]));
          }
          row.add(json.isNull() ? Double.NaN : amount());
        });
    json.require(() -> Matrices.checkRoom(perLane.size() + 1, length[0]));
    perLane.add(row.build().toArray());
  }

  /** Checks the measure against the file's ids, and adds it. */
  void addTo(Instance.Builder builder, List<String> sites, List<String> customers) {
    if (id == null || kind == null) {
      return;
    }
    String name = id;
    Measure.Kind known = kind;
    ownKeys.forEach((key, at) -> json.checkAt(at, () -> checkKey(known, key)));
    Set<String> siteIds = new HashSet<>(sites);
    namedSites.stream()
        .filter(site -> !sites.isEmpty() && !siteIds.contains(site.getKey()))
        .forEach(
            site ->
                json.checkAt(
                    site.getValue(),
                    () -> {
                      throw new IllegalArgumentException(
                          "there is no site "
                              + Text.quote(site.getKey())
                              + ". Did you mean "
                              + Text.quote(Text.nearest(site.getKey(), sites))
                              + "?");
                    }));
    json.checkAt(
        place,
        () ->
            builder.addMeasure(
                measure(name, known, sites, customers).withMax(max).withPrice(price)));
  }

  private static void checkKey(Measure.Kind kind, String key) {
    if (!OWN_KEYS.getOrDefault(kind, Set.of()).contains(key)) {
      throw new IllegalArgumentException(
          "a measure of the kind "
              + Text.quote(nameOf(kind))
              + " has no "
              + Text.quote(key)
              + ". Remove it, or change the kind.");
    }
  }

  private Measure measure(
      String name, Measure.Kind known, List<String> sites, List<String> customers) {
    return switch (known) {
      case DEMAND_BEYOND -> {
        if (!ownKeys.containsKey("distance")) {
          throw new IllegalArgumentException("\"distance\" is missing. Add it.");
        }
        yield Measure.demandBeyond(name, distance);
      }
      case MEAN_DISTANCE -> Measure.meanDistance(name);
      case MOVES -> Measure.moves(name);
      case SUM -> Measure.sum(name, perSite, perUnit, perUnitDistance);
      case TABLE -> {
        if (perLane.size() != sites.size()
            || perLane.stream().anyMatch(row -> row.length != customers.size())) {
          throw new IllegalArgumentException(
              "\"perLane\" does not fit the instance. Give it "
                  + Text.count(sites.size(), "row")
                  + ", one per site, of "
                  + Text.count(customers.size(), "amount")
                  + ", one per customer.");
        }
        AmountTable table = new AmountTable(sites, customers, perLane);
        Map<String, Double> ofSites = perSite;
        yield Measure.of(
            name,
            (site, customer, length) -> table.ofLane(site.id(), customer.id()),
            site -> ofSites.getOrDefault(site.id(), 0.0));
      }
    };
  }

  static void write(Instance instance, int index, JsonGenerator json) throws IOException {
    Measure measure = instance.measures().get(index);
    json.writeStartObject();
    json.writeStringField("id", measure.id());
    json.writeStringField("kind", nameOf(measure.kind()));
    if (measure.kind() == Measure.Kind.DEMAND_BEYOND) {
      JsonOutput.number(json, "distance", measure.distance());
    }
    InstanceJsonWriter.unless(Double.POSITIVE_INFINITY, json, "max", measure.max());
    InstanceJsonWriter.unless(0, json, "price", measure.price());
    InstanceJsonWriter.unless(0, json, "perUnitDistance", measure.perUnitDistance());
    MeasureAmounts amounts = instance.amounts(index);
    writeBySite("perSite", instance, amounts::ofSite, json);
    writeBySite(
        "perUnit",
        instance,
        site -> measure.perUnit().getOrDefault(instance.sites().get(site).id(), 0.0),
        json);
    if (measure.kind() == Measure.Kind.TABLE) {
      InstanceJsonWriter.writeByLane("perLane", instance, amounts::ofLane, json);
    }
    json.writeEndObject();
  }

  private static void writeBySite(
      String key, Instance instance, IntToDoubleFunction amountAt, JsonGenerator json)
      throws IOException {
    if (IntStream.range(0, instance.sites().size())
        .anyMatch(site -> amountAt.applyAsDouble(site) > 0)) {
      json.writeObjectFieldStart(key);
      for (int site = 0; site < instance.sites().size(); site++) {
        InstanceJsonWriter.unless(
            0, json, instance.sites().get(site).id(), amountAt.applyAsDouble(site));
      }
      json.writeEndObject();
    }
  }
}
