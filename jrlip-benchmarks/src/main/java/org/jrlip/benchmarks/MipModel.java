package org.jrlip.benchmarks;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jrlip.engine.cost.CenterCosts;
import org.jrlip.engine.rule.Rules;
import org.jrlip.model.Customer;
import org.jrlip.model.Feature;
import org.jrlip.model.Instance;
import org.jrlip.model.Measure;
import org.jrlip.model.Site;
import org.jrlip.optimizer.SolveOptions;
import org.jrlip.testing.MeasureOracle;
import org.jspecify.annotations.Nullable;

/** An instance without safety stock as a mixed-integer program, at one given cycle time. */
final class MipModel implements AutoCloseable {
  /**
   * The two usual ways to tie holding cost to the order multiple. Which is faster depends on the
   * solver.
   */
  enum Form {
    /** An assignment variable per site, multiple and customer: large, with a tight relaxation. */
    DISAGGREGATED,
    /**
     * An assignment variable per site and customer, and a load per site and multiple: small, and
     * looser.
     */
    COMPACT
  }

  private final MPSolver solver;
  private final Instance instance;
  private final double cycleTime;
  private final MPConstraint[] servedOnce;
  private final MPConstraint siteLimit;

  /** By measure. One without a limit has no upper bound. */
  private final List<MPConstraint> measureLimits;

  /** Whether the best solution could split a customer if it were let. */
  private final boolean wholeLanes;

  MipModel(String backend, Form form, Instance instance, double cycleTime) {
    if (instance.features().contains(Feature.SIZES)) {
      throw new IllegalArgumentException("The MIP has no sizes.");
    }
    Loader.loadNativeLibraries();
    this.instance = instance;
    this.cycleTime = cycleTime;
    solver = MPSolver.createSolver(backend);
    solver.suppressOutput();
    if (backend.equals("HIGHS")) {
      solver.setSolverSpecificParametersAsString("output_flag=false");
    }
    servedOnce =
        Stream.generate(() -> solver.makeConstraint(1, 1))
            .limit(instance.customers().size())
            .toArray(MPConstraint[]::new);
    siteLimit = solver.makeConstraint(instance.minOpenSites(), instance.maxOpenSites());
    measureLimits =
        instance.measures().stream()
            .map(measure -> solver.makeConstraint(0, measure.max()))
            .toList();
    wholeLanes = instance.hasCapacities() || Rules.of(instance).limits().anyOnLanes();
    solver.objective().setOffset(instance.majorOrderingCost() / cycleTime);
    for (int site = 0; site < instance.sites().size(); site++) {
      addSite(site, form);
    }
  }

  private void addSite(int index, Form form) {
    Site site = instance.sites().get(index);
    double capacity = Math.min(site.capacity(), instance.totalDemand());
    double leastDemand =
        instance.customers().stream().mapToDouble(Customer::demand).min().orElseThrow();
    double rate = site.holdingCost() * cycleTime / 2;
    // As a good modeller would, leave out the multiples that no possible load makes best.
    int low =
        CenterCosts.bestMultiple(
            site.minorOrderingCost() / cycleTime, rate * capacity, instance.maxOrderMultiple());
    int high =
        CenterCosts.bestMultiple(
            site.minorOrderingCost() / cycleTime, rate * leastDemand, instance.maxOrderMultiple());
    MPVariable open = variable(1, true, site.fixedCost());
    open.setLb(site.isRequired() ? 1 : 0);
    open.setUb(site.isExcluded() ? 0 : 1);
    siteLimit.setCoefficient(open, 1);
    // An idle center has no multiple.
    MPConstraint oneMultiple =
        constraint(site.isRequired() || instance.minOpenSites() > 1 ? -1 : 0, open, -1);
    MPConstraint balance = solver.makeConstraint(0, 0);
    for (int k = low; k <= high; k++) {
      MPVariable chosen = variable(1, true, site.minorOrderingCost() / (k * cycleTime));
      oneMultiple.setCoefficient(chosen, 1);
      addToMeasures(chosen, measure -> MeasureOracle.ofSite(measure, site));
      if (form == Form.DISAGGREGATED) {
        addLanes(
            index,
            chosen,
            rate * k,
            Double.isFinite(site.capacity())
                ? constraint(-MPSolver.infinity(), chosen, -capacity)
                : null);
      } else {
        MPVariable load = variable(capacity, false, rate * k);
        constraint(-MPSolver.infinity(), chosen, -capacity).setCoefficient(load, 1);
        balance.setCoefficient(load, -1);
      }
    }
    if (form == Form.COMPACT) {
      addLanes(index, open, 0, balance);
    }
  }

  private void addLanes(
      int site, MPVariable open, double holdingRate, @Nullable MPConstraint load) {
    for (int j = 0; j < servedOnce.length; j++) {
      if (instance.canServe(site, j)) {
        double demand = instance.customers().get(j).demand();
        MPVariable lane =
            variable(
                1,
                wholeLanes,
                instance.transportCost(site, j)
                    + (instance.sites().get(site).handlingCost()
                            + instance.inboundCost(site)
                            + holdingRate)
                        * demand);
        servedOnce[j].setCoefficient(lane, 1);
        int customer = j;
        addToMeasures(lane, measure -> MeasureOracle.ofLane(instance, measure, site, customer));
        constraint(-MPSolver.infinity(), open, -1).setCoefficient(lane, 1);
        if (load != null) {
          load.setCoefficient(lane, demand);
        }
      }
    }
  }

  private void addToMeasures(MPVariable variable, ToDoubleFunction<Measure> amountOf) {
    for (int index = 0; index < measureLimits.size(); index++) {
      Measure measure = instance.measures().get(index);
      double amount = amountOf.applyAsDouble(measure);
      measureLimits.get(index).setCoefficient(variable, amount);
      solver
          .objective()
          .setCoefficient(
              variable, solver.objective().getCoefficient(variable) + measure.price() * amount);
    }
  }

  private MPVariable variable(double most, boolean integer, double cost) {
    MPVariable variable = solver.makeVar(0, most, integer, "");
    solver.objective().setCoefficient(variable, cost);
    return variable;
  }

  /** A constraint from {@code lower} to 0, with its first term. */
  private MPConstraint constraint(double lower, MPVariable variable, double coefficient) {
    MPConstraint constraint = solver.makeConstraint(lower, 0);
    constraint.setCoefficient(variable, coefficient);
    return constraint;
  }

  /** A plan's cost and a lower bound; infinite and 0 where the solver gave none. */
  record Answer(double cost, double bound, boolean proven) {
    OptionalDouble optimum() {
      return proven ? OptionalDouble.of(cost) : OptionalDouble.empty();
    }
  }

  /** Solves to a relative 1e-6. */
  Answer solve(double seconds, int threads) {
    MPSolverParameters parameters = new MPSolverParameters();
    parameters.setDoubleParam(
        MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, SolveOptions.DEFAULT_GAP);
    solver.setTimeLimit((long) (seconds * 1000));
    if (threads > 1) {
      solver.setNumThreads(threads);
    }
    Answer none = new Answer(Double.POSITIVE_INFINITY, 0, false);
    try {
      MPSolver.ResultStatus status = solver.solve(parameters);
      boolean proven = status == MPSolver.ResultStatus.OPTIMAL;
      return proven || status == MPSolver.ResultStatus.FEASIBLE
          ? new Answer(solver.objective().value(), solver.objective().bestBound(), proven)
          : none;
    } catch (IllegalArgumentException e) {
      // At its time limit HiGHS returns a status that the Java binding has no name for, and no
      // plan.
      return none;
    }
  }

  @Override
  public void close() {
    solver.delete();
  }
}
