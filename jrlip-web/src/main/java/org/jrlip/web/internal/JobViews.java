package org.jrlip.web.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jrlip.cost.PlanChange;
import org.jrlip.internal.report.ChangeSummary;
import org.jrlip.internal.report.NetworkData;
import org.jrlip.internal.report.Page;
import org.jrlip.internal.report.PlanPage;
import org.jrlip.internal.report.PlanSummary;
import org.jrlip.internal.summary.Units;
import org.jrlip.internal.support.Text;
import org.jrlip.model.Customer;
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
        "places", NetworkData.of(job.instance),
        "siteIds", sites.stream().map(Site::id).toList(),
        "customerIds", job.instance.customers().stream().map(Customer::id).toList(),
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
      Page page = new Page("", "");
      if (!curve.whole()) {
        page.warning("The search was stopped. These are the finished points.");
      }
      curve.page().addTo(page);
      state.putAll(Map.of("status", "done", "curve", page.fragment()));
    } else if (outcome instanceof Job.Failed failed) {
      state.putAll(Map.of("status", "failed", "reason", failed.reason()));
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
              state.putAll(Map.of("costText", cost, "centers", plan.centers().size()));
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
    Page details = new Page("", "");
    state.put("warnings", PlanSummary.warnings(result));
    PlanPage.addDetails(plan, details);
    details.assumptions(job.instance);
    Page today = new Page("", "");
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
            "verdict", result.verdict(),
            "plan", NetworkData.Assignment.of("", plan),
            "details", details.fragment(),
            "today", today.fragment(),
            "command", RepeatCommand.of(job, uploads)));
    result
        .changeFromBaseline()
        .ifPresent(change -> state.put("saving", ChangeSummary.fromToday(change).headline()));
  }

  /** What a click has changed, in a line each. */
  static Map<String, Object> change(Job before, Job after) {
    ChangeSummary summary =
        new ChangeSummary(
            PlanChange.between(before.result().plan(), after.result().plan()), "Before", "After");
    return Map.of("headline", summary.headline(), "lines", summary.network());
  }

  /** Two named plans side by side. */
  static Map<String, Object> comparison(
      String firstName, Plan first, String secondName, Plan second) {
    ChangeSummary summary =
        new ChangeSummary(PlanChange.between(first, second), firstName, secondName);
    Page page =
        new Page("", "")
            .note("Against " + firstName + ", " + secondName + " " + summary.headline() + ".");
    if (!first.instance().timeUnit().equals(second.instance().timeUnit())) {
      page.warning("The two have different time units, so their costs cannot be compared.");
    }
    if (Units.of(first.instance()).isCost() != Units.of(second.instance()).isCost()) {
      page.warning("Only one of the two has prices, so their totals cannot be compared.");
    } else if (Units.of(first.instance()).total() != Units.of(second.instance()).total()) {
      page.warning(
          "Only one of the two covers the most demand, so their totals cannot be compared.");
    }
    summary.addTo(page);
    return Map.of(
        "maps", List.of(map(firstName, first), map(secondName, second)), "tables", page.fragment());
  }

  private static String map(String name, Plan plan) {
    return new Page("", "")
        .heading(name)
        .note(
            Text.count(plan.centers().size(), "center")
                + ", "
                + Units.of(plan.instance()).amount(plan.totalCost()))
        .network(plan.instance(), List.of(NetworkData.Assignment.of(name, plan)), 0)
        .fragment();
  }
}
