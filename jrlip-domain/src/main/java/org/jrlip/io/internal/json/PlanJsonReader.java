package org.jrlip.io.internal.json;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jrlip.internal.summary.Supply;
import org.jrlip.internal.support.Text;
import org.jrlip.io.internal.problems.Message;
import org.jrlip.io.internal.problems.OptionHint;
import org.jrlip.io.internal.problems.Problems;
import org.jrlip.io.internal.problems.Refusal;
import org.jrlip.io.internal.problems.Remarks;
import org.jrlip.io.internal.source.InputFile;
import org.jrlip.io.internal.source.Source;
import org.jrlip.model.Center;
import org.jrlip.model.CostPart;
import org.jrlip.model.Instance;
import org.jrlip.model.InvalidPlanException;
import org.jrlip.model.Plan;
import org.jrlip.model.SiteSize;
import org.jspecify.annotations.Nullable;

/**
 * Reads the plan file format, and compares the figures that it states with those computed afresh.
 */
public final class PlanJsonReader {
  private static final double TOLERANCE = 1e-9;
  private static final Map<String, ToDoubleFunction<Center>> CENTER_FIGURES =
      Map.of(
          "demand",
          Center::demand,
          "orderQuantity",
          Center::orderQuantity,
          "safetyStock",
          Center::safetyStock,
          "orderUpToLevel",
          Center::orderUpToLevel);

  private final JsonCursor json;
  private final Plan.Builder builder;
  private final List<Claim> claims = new ArrayList<>();
  private final Instance instance;
  private final List<String> unknownMeasures = new ArrayList<>();

  private final List<Naming> namings = new ArrayList<>();

  private double lowerBound;

  /** A figure in the file, with the way to compute it from the plan. */
  private record Claim(String name, double stated, ToDoubleFunction<Plan> actual) {}

  /** A size or a supplier that the file gives the center at a site. */
  private record Naming(
      String site, String key, String stated, Function<Center, Optional<String>> actual) {}

  private PlanJsonReader(JsonCursor json, Instance instance) {
    this.json = json;
    this.instance = instance;
    builder = Plan.builder(instance);
  }

  /** The plan, unless it breaks a rule, and each broken rule and wrong figure. */
  public record Verdict(@Nullable Plan plan, List<String> problems) {}

  public static Verdict check(Source source, Instance instance) {
    InputFile input = new InputFile(source, null, new Remarks());
    if (input.isWorkbook() || !input.isJson()) {
      throw new Refusal(
          input.place(),
          Message.of("this is not a plan in JSON")
              .then(". Give the file that solve wrote with ", OptionHint.OUTPUT.with("plan.json"))
              .then("."));
    }
    Problems problems = new Problems();
    List<Verdict> verdict = new ArrayList<>();
    JsonCursor.read(
        input, problems, json -> verdict.add(new PlanJsonReader(json, instance).read()));
    problems.throwIfAny();
    return verdict.get(0);
  }

  private Verdict read() {
    Map<String, Runnable> keys = new HashMap<>();
    Stream.of("$schema", "instance", "algorithm", "status")
        .forEach(key -> keys.put(key, json::string));
    Stream.of("formatVersion", "seed", "gap", "seconds", "evaluations")
        .forEach(key -> keys.put(key, json::number));
    keys.put("lowerBound", () -> lowerBound = json.number());
    keys.put("totalCost", claim("totalCost", Plan::totalCost));
    keys.put("cycleTime", () -> builder.cycleTime(json.number()));
    keys.put("costs", this::readCosts);
    keys.put("measures", () -> json.entries(this::readMeasure));
    // Today's network is not part of the plan, and the instance may have been read without it.
    keys.put(
        "baseline",
        () ->
            json.object(
                Map.of(
                    "totalCost",
                    json::number,
                    "saving",
                    json::number,
                    "measures",
                    () -> json.entries(id -> json.number())),
                List.of()));
    keys.put(
        "places",
        () ->
            json.array(
                () ->
                    json.object(
                        Map.of("kind", json::string, "id", json::string, "place", json::string),
                        List.of())));
    keys.put("centers", () -> json.array(this::readCenter));
    json.object(keys, List.of("cycleTime", "centers"));
    try {
      Plan plan = builder.build();
      return new Verdict(plan, wrongFigures(plan));
    } catch (InvalidPlanException e) {
      return new Verdict(null, e.problems());
    }
  }

  private void readCosts() {
    Map<String, Runnable> keys = new HashMap<>();
    for (CostPart part : CostPart.values()) {
      keys.put(part.key(), claim("costs." + part.key(), plan -> part.of(plan.costs())));
    }
    json.object(keys, List.of());
  }

  private void readMeasure(String id) {
    if (instance.measureIndex(id).isPresent()) {
      claim("The measure " + Text.quote(id), plan -> plan.measure(id)).run();
    } else {
      unknownMeasures.add(
          "The measure "
              + Text.quote(id)
              + " is stated as "
              + Text.exact(json.number())
              + ", but the input has no such measure.");
    }
  }

  private Runnable claim(String name, ToDoubleFunction<Plan> actual) {
    return () -> claims.add(new Claim(name, json.number(), actual));
  }

  private void readCenter() {
    StringBuilder site = new StringBuilder();
    int[] multiple = {1};
    List<String> customers = new ArrayList<>();
    Map<String, Double> figures = new TreeMap<>();
    Map<String, Runnable> keys = new HashMap<>();
    keys.put("site", () -> site.append(json.string()));
    Map<String, Function<Center, Optional<String>>> named =
        Map.of(
            "supplier",
            center -> Supply.soleSupplier(instance, center),
            "size",
            center -> center.size().map(SiteSize::name));
    Map<String, String> names = new TreeMap<>();
    named.keySet().forEach(key -> keys.put(key, () -> names.put(key, json.string())));
    keys.put("orderMultiple", () -> multiple[0] = json.integer());
    keys.put("customers", () -> json.array(() -> customers.add(json.string())));
    CENTER_FIGURES.keySet().forEach(key -> keys.put(key, () -> figures.put(key, json.number())));
    json.object(keys, List.of("site", "orderMultiple", "customers"));
    String id = site.toString();
    builder.addCenter(id, multiple[0], customers);
    names.forEach(
        (key, stated) -> namings.add(new Naming(id, key, stated, requireNonNull(named.get(key)))));
    figures.forEach(
        (key, stated) ->
            claims.add(
                new Claim(
                    "The " + key + " of center " + Text.quote(id),
                    stated,
                    plan ->
                        plan.centers().stream()
                            .filter(center -> center.site().id().equals(id))
                            .mapToDouble(requireNonNull(CENTER_FIGURES.get(key)))
                            .sum())));
  }

  private List<String> wrongFigures(Plan plan) {
    List<String> wrong = new ArrayList<>(unknownMeasures);
    for (Naming naming : namings) {
      plan.centers().stream()
          .filter(center -> center.site().id().equals(naming.site()))
          .map(naming.actual())
          .filter(actual -> !actual.equals(Optional.of(naming.stated())))
          .forEach(
              actual ->
                  wrong.add(
                      "The "
                          + naming.key()
                          + " of center "
                          + Text.quote(naming.site())
                          + " is stated as "
                          + Text.quote(naming.stated())
                          + ", but "
                          + actual.map(id -> "is " + Text.quote(id)).orElse("it has no single one")
                          + "."));
    }
    for (Claim claim : claims) {
      double actual = claim.actual().applyAsDouble(plan);
      if (!agrees(claim.stated(), actual)) {
        wrong.add(
            claim.name()
                + " is stated as "
                + Text.exact(claim.stated())
                + ", but is "
                + Text.exact(actual)
                + ".");
      }
    }
    if (lowerBound > plan.totalCost() && !agrees(lowerBound, plan.totalCost())) {
      wrong.add(
          "lowerBound is stated as "
              + Text.exact(lowerBound)
              + ", which is above the plan's own cost.");
    }
    return wrong;
  }

  /** A figure may be the true one rounded, to two decimals or more and at least four digits. */
  private static boolean agrees(double stated, double actual) {
    int decimals = Math.max(2, BigDecimal.valueOf(stated).stripTrailingZeros().scale());
    double rounding = Math.min(0.5 * Math.pow(10, -decimals), 5e-4 * actual);
    return Math.abs(stated - actual) <= rounding + TOLERANCE * actual;
  }
}
