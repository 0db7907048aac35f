package org.jrlip.cli;

import java.nio.file.Path;
import org.jrlip.internal.report.PlanSummary;
import org.jrlip.internal.summary.Units;
import org.jrlip.internal.support.Text;
import org.jrlip.io.PlanCheck;
import org.jrlip.io.PlanFiles;
import org.jrlip.model.Plan;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "check",
    description = "Checks a plan against its input, and computes its cost from scratch.",
    footer = {
      "",
      "Give the input flags that the plan was solved with. Exit code 1 means that the plan is"
          + " invalid or",
      "states a wrong cost.",
      "",
      "Example:",
      "  jrlip check instance.json plan.json"
    })
final class CheckCommand extends BaseCommand {
  @Parameters(index = "0", paramLabel = "INPUT", description = "The input that the plan is for.")
  private Path input = Path.of("");

  @Parameters(index = "1", paramLabel = "PLAN", description = "The plan file (JSON).")
  private Path planFile = Path.of("");

  @Mixin private InputFlags inputFlags = new InputFlags();

  @Override
  public Integer call() {
    PlanCheck check = PlanFiles.check(planFile, inputFlags.read(input, err()));
    check.plan().map(PlanSummary::costs).ifPresent(out()::println);
    check.plan().flatMap(PlanSummary::measures).ifPresent(out()::println);
    if (check.passed()) {
      Plan plan = check.plan().orElseThrow();
      Units units = Units.of(plan.instance());
      out()
          .println(
              planFile
                  + " is valid, and "
                  + (units.isCost()
                      ? "costs " + Text.money(plan.totalCost())
                      : "its "
                          + units.objective()
                          + " is "
                          + Text.money(plan.totalCost())
                          + units.suffix())
                  + ".");
      return Failures.DONE;
    }
    out()
        .println(
            planFile
                + (check.plan().isPresent()
                    ? " keeps the rules, but states wrong figures. Are the input and flags those"
                        + " that it was solved with?"
                    : " is invalid."));
    check.problems().forEach(problem -> out().println("  " + problem));
    return Failures.FAILED;
  }
}
