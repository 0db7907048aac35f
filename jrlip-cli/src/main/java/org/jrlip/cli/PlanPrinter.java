package org.jrlip.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import org.jrlip.cost.Baseline;
import org.jrlip.cost.PlanChange;
import org.jrlip.internal.report.ChangeSummary;
import org.jrlip.internal.report.PlanSummary;
import org.jrlip.internal.summary.Placements;
import org.jrlip.internal.summary.Units;
import org.jrlip.internal.support.Text;
import org.jrlip.model.Center;
import org.jrlip.model.Place;
import org.jrlip.model.Plan;
import org.jrlip.optimizer.Result;

/** Prints a plan for a planner to read. */
final class PlanPrinter {
  private static final int LINE_WIDTH = 100;
  private static final int MOST_NAMES_IN_FULL = 1000;
  private static final int NAMES_IN_A_SAMPLE = 10;

  private static final int MOST_PLACES = 100;

  private PlanPrinter() {}

  static void print(Result result, PrintWriter out) {
    Plan plan = result.plan();
    Units units = Units.of(plan.instance());
    out.println(plan.instance());
    out.println("Solved by " + PlanSummary.effort(result));
    out.println();
    PlanSummary.places(Placements.of(plan), MOST_PLACES).ifPresent(out::println);
    out.println("Whom each center serves");
    int names =
        plan.instance().customers().size() <= MOST_NAMES_IN_FULL
            ? MOST_NAMES_IN_FULL
            : NAMES_IN_A_SAMPLE;
    plan.centers().forEach(center -> printCustomers(center, names, out));
    out.println();
    out.println(PlanSummary.centers(plan, Place::label));
    PlanSummary.suppliers(plan).ifPresent(out::println);
    if (Units.hasOrders(plan)) {
      out.println(PlanSummary.cycle(plan));
      out.println("A center joins every order (multiple 1), every second one (2), and so on.");
      out.println();
    }
    if (PlanSummary.hasPolicies(plan)) {
      out.println(PlanSummary.policies(plan, Place::label));
    }
    out.println(PlanSummary.costs(plan));
    PlanSummary.measures(plan).ifPresent(out::println);
    PlanSummary.variant(result).ifPresent(out::println);
    result
        .changeFromBaseline()
        .ifPresent(change -> printBaseline(change, result.baseline().orElseThrow(), out));
    out.println(
        Text.count(plan.centers().size(), "center")
            + ", total "
            + units.objective()
            + " "
            + units.money(result.totalCost())
            + units.suffix()
            + " ("
            + result.verdict()
            + ")");
  }

  private static void printCustomers(Center center, int most, PrintWriter out) {
    List<String> names =
        new ArrayList<>(
            center.customers().stream()
                .limit(most)
                .map(customer -> Text.printable(customer.name().orElse(customer.id())))
                .toList());
    if (center.isIdle()) {
      names.add("nobody");
    } else if (center.customers().size() > names.size()) {
      names.add(
          "and "
              + Text.number(center.customers().size() - names.size())
              + " more (--output plan.csv lists all)");
    }
    StringBuilder line = new StringBuilder("  " + center.site() + ":");
    for (int i = 0; i < names.size(); i++) {
      if (line.length() + names.get(i).length() + 2 > LINE_WIDTH) {
        out.println(line);
        line = new StringBuilder("     ");
      }
      line.append(' ').append(names.get(i)).append(i < names.size() - 1 ? "," : "");
    }
    out.println(line);
  }

  private static void printBaseline(PlanChange change, Baseline today, PrintWriter out) {
    ChangeSummary summary = ChangeSummary.fromToday(change, Place::label);
    out.println("Against today's network, the plan " + summary.headline() + ".");
    out.println(summary.costs());
    summary.measures().ifPresent(out::println);
    summary.network().forEach(out::println);
    today.brokenRules().forEach(rule -> out.println("Today's network breaks a rule. " + rule));
    out.println();
  }
}
