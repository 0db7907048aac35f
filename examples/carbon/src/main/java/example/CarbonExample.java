package example;

import java.nio.file.Path;
import java.util.List;
import org.jrlip.io.InstanceFiles;
import org.jrlip.jmetal.TradeoffProblem;
import org.jrlip.model.Customer;
import org.jrlip.model.Instance;
import org.jrlip.model.Measure;
import org.jrlip.model.Plan;
import org.jrlip.model.Site;
import org.jrlip.optimizer.Optimizers;
import org.jrlip.optimizer.Result;
import org.uma.jmetal.algorithm.multiobjective.nsgaii.NSGAIIBuilder;
import org.uma.jmetal.operator.crossover.impl.SBXCrossover;
import org.uma.jmetal.operator.mutation.impl.PolynomialMutation;

/** Carbon as a measure of one's own. Its figures are illustrative. */
public final class CarbonExample {
  private CarbonExample() {}

  /** Electric vans go up to 8 km and trucks the rest. Each building emits too. */
  static final Measure CARBON = Measure.of("carbon", CarbonExample::ofLane, site -> 150);

  static double ofLane(Site site, Customer customer, double distance) {
    return (distance <= 8 ? 0.01 : 0.06) * customer.demand() * distance;
  }

  /** Cuts the cheapest plan's carbon by a fifth, and then draws the whole front. */
  public static void main(String[] args) {
    Instance instance = InstanceFiles.read(Path.of("src-test-data/generated/w-10-50.json"));
    Instance measured = instance.withMeasures(List.of(CARBON));
    Result cheapest = Optimizers.named("exact").solve(measured);
    System.out.println("The cheapest: " + describe(cheapest.plan()));

    double most = 0.8 * cheapest.plan().measure("carbon");
    Instance limited = instance.withMeasures(List.of(CARBON.withMax(most)));
    Result result = Optimizers.named("exact").solve(limited);
    System.out.println("A fifth less: " + describe(result.plan()) + ", " + result.verdict());

    TradeoffProblem problem = new TradeoffProblem(measured, "carbon");
    var mutation = new PolynomialMutation(1.0 / problem.numberOfVariables(), 20);
    var nsga2 = new NSGAIIBuilder<>(problem, new SBXCrossover(0.9, 20), mutation, 100).build();
    nsga2.run();
    List<Plan> front = nsga2.result().stream().map(problem::decode).toList();
    front.stream()
        .map(CarbonExample::describe)
        .distinct()
        .sorted()
        .forEach(line -> System.out.println("NSGA-II: " + line));
  }

  private static String describe(Plan plan) {
    return "cost "
        + Math.round(plan.totalCost())
        + ", carbon "
        + Math.round(plan.measure("carbon"));
  }
}
