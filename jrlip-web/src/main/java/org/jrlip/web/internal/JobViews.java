package org.jrlip.web.internal;

import io.javalin.http.HttpStatus;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jrlip.cost.PlanChange;
import org.jrlip.internal.report.ChangeSummary;
import org.jrlip.internal.report.Names;
import org.jrlip.internal.report.NetworkData;
import org.jrlip.internal.report.Page;
import org.jrlip.internal.report.PlanPage;
import org.jrlip.internal.report.PlanSummary;
import org.jrlip.internal.summary.Units;
import org.jrlip.internal.support.Text;
import org.jrlip.model.Center;
import org.jrlip.model.Customer;
import org.jrlip.model.Instance;
import org.jrlip.model.Metric;
import org.jrlip.model.Plan;
import org.jrlip.model.Site;
import org.jrlip.optimizer.Progress;
import org.jrlip.optimizer.Result;

/** What the page is told of a job. */
final class JobViews {
  private JobViews() {}

  /** The places with their ids, and what the rules say of each site. */
  static Map<String, Object> places(Job job) {
    List<Site> sites = job.instance.sites();
    return Map.of(
        "places",
        NetworkData.of(job.instance),
        "measures",
        Curves.measuresOf(job.instance),
        "takesNewSites",
        job.instance.metric() != Metric.MATRIX,
        "job",
        job.id,
        "siteIds",
        sites.stream().map(Site::id).toList(),
        "customerIds",
        job.instance.customers().stream().map(Customer::id).toList(),
        "states",
        sites.stream()
            .map(
                site ->
                    site.isRequired()
                        ? Draft.SiteState.REQUIRED
                        : site.isExcluded() ? Draft.SiteState.EXCLUDED : Draft.SiteState.FREE)
            .toList());
  }

  /** While it runs, the plan is sent only if its cost is not the one that the page has. */
  static Map<String, Object> state(Job job, String knownCost, Uploads uploads) {
    Units units = Units.of(job.instance);
    Map<String, Object> state =
        new HashMap<>(Map.of("id", job.id, "per", units.per(), "heading", units.totalHeading()));
    Job.Outcome outcome = job.outcome().orElse(null);
    if (outcome instanceof Job.Solved solved) {
      addResult(job, solved, uploads, state);
    } else if (outcome instanceof Job.Curve curve) {
      Page page = FormWords.page();
      curve.drawing().accept(page);
      state.putAll(
          Map.of(
              "status",
              "done",
              "curve",
              page.fragment(),
              "points",
              curve.points().stream().map(Job.CurvePoint::limit).toList()));
    } else if (outcome instanceof Job.Failed failed) {
      state.putAll(Map.of("status", "failed", "reason", FormWords.of(failed.reason())));
    } else {
      state.put("status", job.hasStarted() ? "running" : "waiting");
      job.progress().ifPresent(progress -> addProgress(progress, knownCost, state));
    }
    return state;
  }

  private static void addProgress(Progress progress, String knownCost, Map<String, Object> state) {
    state.putAll(Map.of("seconds", progress.seconds(), "share", progress.fractionDone()));
    progress
        .bestPlan()
        .ifPresent(
            plan -> {
              String cost = Text.money(plan.totalCost());
              state.putAll(
                  Map.of(
                      "costText",
                      cost,
                      "costShown",
                      shown(plan),
                      "centers",
                      plan.centers().size()));
              if (!cost.equals(knownCost) && !knownCost.equals("any")) {
                state.put("plan", NetworkData.Assignment.of("", plan));
              }
              Result.of(plan, "")
                  .withLowerBound(progress.lowerBound().orElse(0))
                  .gap()
                  .ifPresent(gap -> state.put("gap", gap));
            });
  }

  private static void addResult(
      Job job, Job.Solved solved, Uploads uploads, Map<String, Object> state) {
    Result result = solved.result();
    Plan plan = result.plan();
    Page details = FormWords.page();
    state.put("warnings", PlanSummary.warnings(result).stream().map(FormWords::of).toList());
    state.put("costShown", shown(plan));
    Units.costPerUnit(plan)
        .ifPresent(
            cost -> state.put("perUnit", FormWords.rounded(Units.of(job.instance).money(cost))));
    PlanPage.addDetails(plan, details);
    details.assumptions(job.instance);
    Page today = FormWords.page();
    if (result.baseline().isPresent()) {
      PlanPage.addBaseline(result, today);
      today
          .heading("Today's network")
          .network(
              job.instance,
              List.of(
                  NetworkData.Assignment.of("Today", result.baseline().get().plan()),
                  NetworkData.Assignment.of("Plan", plan)),
              0);
    } else {
      today.note(solved.whyNoBaseline());
    }
    state.putAll(
        Map.of(
            "status", "done",
            "cost", plan.totalCost(),
            "costText", Text.money(plan.totalCost()),
            "centers", plan.centers().size(),
            "verdict", FormWords.rounded(result.verdict()),
            "plan", NetworkData.Assignment.of("", plan),
            "details", details.fragment(),
            "today", today.fragment(),
            "command", RepeatCommand.of(job, uploads)));
    result
        .changeFromBaseline()
        .ifPresent(
            change ->
                state.put(
                    "saving",
                    FormWords.rounded(ChangeSummary.fromToday(change, Names::of).headline())));
  }

  private static String shown(Plan plan) {
    return Units.of(plan.instance()).moneyPrefix()
        + FormWords.rounded(Text.money(plan.totalCost()));
  }

  /**
   * The plan's other centers for one customer: those that may serve it first, and the nearest of
   * them first.
   */
  static List<Map<String, Object>> centersFor(Job job, String id) {
    int customer =
        job.instance
            .customerIndex(id)
            .orElseThrow(() -> new Refused(HttpStatus.NOT_FOUND, "There is no such customer."));
    Instance free =
        job.instance.toBuilder().changeCustomers(any -> any.toBuilder().pinnedSite(null)).build();
    Plan plan = job.result().plan();
    return plan.centers().stream()
        .map(Center::siteIndex)
        .filter(site -> site != plan.siteOf(customer))
        .sorted(
            Comparator.comparing((Integer site) -> !free.canServe(site, customer))
                .thenComparingDouble(site -> free.distance(site, customer)))
        .map(
            site ->
                Map.<String, Object>of(
                    "id",
                    free.sites().get(site).id(),
                    "allowed",
                    free.canServe(site, customer),
                    "label",
                    Names.of(free.sites().get(site))
                        + (Double.isFinite(free.distance(site, customer))
                            ? ", "
                                + FormWords.rounded(Text.number(free.distance(site, customer)))
                                + " "
                                + Units.of(free).distanceOr("away")
                            : "")))
        .toList();
  }

  /** What a what-if has changed, in a line each. */
  static Map<String, Object> change(Job before, Job after) {
    ChangeSummary summary =
        new ChangeSummary(
            PlanChange.between(before.result().plan(), after.result().plan()),
            "Before",
            "After",
            Names::of);
    return Map.of(
        "headline",
        headline(summary),
        "lines",
        summary.network(),
        "caution",
        String.join(" ", cautions(before.result(), after.result())));
  }

  private static String headline(ChangeSummary summary) {
    return isSame(summary.change())
        ? "leaves the total as it is"
        : FormWords.rounded(summary.headline());
  }

  private static boolean isSame(PlanChange change) {
    return Math.abs(change.saving()) <= 1e-12 * change.before().totalCost();
  }

  /** Two named plans side by side. */
  static Map<String, Object> comparison(
      String firstName, Result first, String secondName, Result second) {
    ChangeSummary summary =
        new ChangeSummary(
            PlanChange.between(first.plan(), second.plan()), firstName, secondName, Names::of);
    Page page =
        FormWords.page()
            .note("Against " + firstName + ", " + secondName + " " + headline(summary) + ".");
    cautions(first, second).forEach(page::warning);
    summary.addTo(page);
    return Map.of(
        "maps",
        List.of(map(firstName, first.plan()), map(secondName, second.plan())),
        "tables",
        page.fragment());
  }

  /** Why the difference of two totals may not mean what it seems to. */
  private static List<String> cautions(Result one, Result other) {
    List<String> cautions = new ArrayList<>();
    Plan first = one.plan();
    Plan second = other.plan();
    double gaps =
        Stream.of(one, other)
            .filter(result -> !result.isOptimal())
            .mapToDouble(result -> result.totalCost() - result.lowerBound().orElse(0))
            .sum();
    PlanChange change = PlanChange.between(first, second);
    if (!isSame(change) && Math.abs(change.saving()) < gaps) {
      cautions.add(
          FormWords.rounded(
              "The difference is smaller than the gaps that the searches left, "
                  + Units.of(second.instance()).money(gaps)
                  + " in all, so a longer search may change it."));
    }
    if (!first.instance().currency().equals(second.instance().currency())
        && first.instance().currency().isPresent()
        && second.instance().currency().isPresent()) {
      cautions.add("The two have different currencies, so their costs cannot be compared.");
    }
    if (!first.instance().timeUnit().equals(second.instance().timeUnit())) {
      cautions.add("The two have different time units, so their costs cannot be compared.");
    }
    if (Units.of(first.instance()).isCost() != Units.of(second.instance()).isCost()) {
      cautions.add("Only one of the two has prices, so their totals cannot be compared.");
    } else if (Units.of(first.instance()).total() != Units.of(second.instance()).total()) {
      cautions.add(
          "Only one of the two covers the most demand, so their totals cannot be compared.");
    }
    return cautions;
  }

  private static String map(String name, Plan plan) {
    return FormWords.page()
        .heading(name)
        .note(
            Text.count(plan.centers().size(), "center")
                + ", "
                + Units.of(plan.instance()).amount(plan.totalCost()))
        .network(plan.instance(), List.of(NetworkData.Assignment.of(name, plan)), 0)
        .fragment();
  }
}
