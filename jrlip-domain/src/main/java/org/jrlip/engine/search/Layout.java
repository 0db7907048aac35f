package org.jrlip.engine.search;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jrlip.engine.cost.Amounts;
import org.jrlip.engine.cost.Assignment;
import org.jrlip.engine.cost.CenterCosts;
import org.jrlip.engine.cost.ReplenishmentSweep;
import org.jrlip.engine.rule.Rule;
import org.jrlip.model.Center;
import org.jrlip.model.MeasureAmounts;
import org.jrlip.model.Plan;
import org.jspecify.annotations.Nullable;

/**
 * A working solution. Its open sites stand in <em>slots</em> from 0, each with an order multiple
 * and a size. A search opens and closes sites, and then <em>settles</em> the layout: its {@link
 * Assigner} gives the customers their centers, and {@link #evaluate} fits the replenishment and
 * sums the cost. Until then the assignment and the cost are out of date. Not thread-safe.
 */
public final class Layout implements Rule.ServingSites {
  public static final int NONE = Assignment.NONE;

  public final Network network;

  /** Its centers are the slots. */
  public final Assignment.Plain assignment;

  private final Assigner assigner;
  private final boolean keepsCenterRules;
  private final ReplenishmentSweep sweep;
  private final int[] siteAt;
  private final int[] slotOfSite;
  private final int[] multiple;
  private final int[] size;
  private final int[] renumbered;
  private final Amounts[] laneCosts;
  private final Amounts[] amountRows;

  /** By limit: its measure. */
  private final double[] values;

  private int centers;
  private int optionalSites;
  private boolean holdsCycleTime;
  private double cycleTime;
  private double cost;
  private double violation;

  public Layout(Network network, Function<Layout, Assigner> newAssigner) {
    this(network, newAssigner, true);
  }

  /** A relaxation: each customer takes its cheapest center, and no center counts as overloaded. */
  public static Layout ignoringCenterRules(Network network) {
    return new Layout(network, CheapestCenters::new, false);
  }

  private Layout(
      Network network, Function<Layout, Assigner> newAssigner, boolean keepsCenterRules) {
    this.network = network;
    this.keepsCenterRules = keepsCenterRules;
    assignment = network.newAssignment(network.maxCenters);
    sweep = new ReplenishmentSweep(network.instance, network.centerCosts, network.maxCenters);
    siteAt = new int[network.maxCenters];
    multiple = new int[network.maxCenters];
    size = new int[network.maxCenters];
    renumbered = new int[network.maxCenters];
    laneCosts = new Amounts[network.maxCenters];
    amountRows = new Amounts[network.maxCenters];
    values = new double[network.limits.size()];
    slotOfSite = new int[network.sites];
    Arrays.fill(slotOfSite, NONE);
    assigner = newAssigner.apply(this);
  }

  /** Closes every site, and sets the cycle time that the first assignment will assume. */
  public void reset(double startingCycleTime) {
    for (int slot = 0; slot < centers; slot++) {
      slotOfSite[siteAt[slot]] = NONE;
    }
    centers = 0;
    optionalSites = 0;
    cycleTime = startingCycleTime;
  }

  /** Whether the site is closed and the limit on the count leaves room for it. */
  public boolean canOpen(int site) {
    return slotOfSite[site] == NONE && network.count.allows(site, optionalSites);
  }

  /** Whether a closed site may take the place of an open one. */
  public boolean canReplace(int slot, int site) {
    return canOpen(site)
        || !(network.count.isRequired(siteAt[slot]) || network.count.isExcluded(site));
  }

  /** Opens a site in its largest size. */
  public void open(int site, int orderMultiple) {
    open(site, orderMultiple, network.sizes.largest(site));
  }

  public void open(int site, int orderMultiple, int siteSize) {
    size[centers] = siteSize;
    siteAt[centers] = site;
    multiple[centers] = orderMultiple;
    slotOfSite[site] = centers++;
    optionalSites += network.count.weight(site);
  }

  /** Closes an open site. The last center moves into its slot. */
  public void close(int site) {
    int slot = slotOfSite[site];
    centers--;
    siteAt[slot] = siteAt[centers];
    multiple[slot] = multiple[centers];
    size[slot] = size[centers];
    slotOfSite[siteAt[slot]] = slot;
    slotOfSite[site] = NONE;
    optionalSites -= network.count.weight(site);
  }

  /** The capacity of the open sites less the demand; infinite where no capacity can bind. */
  public double spareCapacity() {
    if (!network.capacities.canBind()) {
      return Double.POSITIVE_INFINITY;
    }
    double spare = -network.totalDemand;
    for (int slot = 0; slot < centers; slot++) {
      spare += network.capacities.usable(siteAt[slot], size[slot]);
    }
    return spare;
  }

  /**
   * From now on, settling fits the multiples to the starting cycle time, and leaves that as it is.
   */
  public void holdCycleTime() {
    holdsCycleTime = true;
  }

  /** Gives each center the order multiple that suits an equal share of the demand. */
  public void guessMultiples() {
    for (int slot = 0; slot < centers; slot++) {
      multiple[slot] = network.bestMultiple(siteAt[slot], network.totalDemand / centers, cycleTime);
    }
  }

  /**
   * Computes the open sites' lane costs, which settling would do without a chance to stop. Returns
   * false if stopped.
   */
  public boolean prepare(BooleanSupplier stop) {
    for (int slot = 0; slot < centers; slot++) {
      if (network.knownRow(siteAt[slot]) == null && stop.getAsBoolean()) {
        return false;
      }
      network.row(siteAt[slot]);
    }
    return true;
  }

  /**
   * Opens a plan's centers with its multiples and cycle time. Where customers interact, it keeps
   * its assignment too.
   */
  public void load(Plan plan) {
    reset(plan.cycleTime());
    for (Center center : plan.centers()) {
      open(center.siteIndex(), center.orderMultiple());
    }
    placeAt(plan.assignment());
    if (network.customersInteract) {
      evaluate();
    } else {
      assigner.resume();
    }
  }

  /**
   * Takes over an assignment as it is. Returns false, and is left unsettled, if that needs too many
   * centers.
   */
  public boolean adopt(int[] siteOfCustomer, double startingCycleTime) {
    reset(startingCycleTime);
    for (int site : siteOfCustomer) {
      if (site != NONE && canOpen(site)) {
        open(site, 1);
      } else if (site != NONE && !isOpen(site)) {
        return false;
      }
    }
    placeAt(siteOfCustomer);
    evaluate();
    return true;
  }

  public void copyFrom(Layout other) {
    reset(other.cycleTime);
    for (int slot = 0; slot < other.centers; slot++) {
      open(other.siteAt[slot], other.multiple[slot], other.size[slot]);
    }
    assignment.copyFrom(other.assignment, centers);
    System.arraycopy(other.values, 0, values, 0, values.length);
    cost = other.cost;
    violation = other.violation;
  }

  /**
   * Becomes a copy of the other if that is better by more than this share, and says whether it was.
   */
  public boolean takeIfBetter(Layout other, double noise) {
    boolean better = other.objective() < objective() * (1 - noise);
    if (better) {
      copyFrom(other);
    }
    return better;
  }

  /** Assigns the customers afresh, and returns the {@link #objective}. */
  public double settle() {
    assignment.clear();
    assigner.settle();
    return objective();
  }

  /**
   * As {@link #settle}, but where customers interact each starts at its given site, if that is
   * open.
   */
  public double settleFrom(int[] siteOfCustomer) {
    placeAt(siteOfCustomer);
    assigner.resume();
    return objective();
  }

  /**
   * A quick {@link #settle} before local search: under capacities, customers stay where they are
   * first put.
   */
  public double settleRoughly() {
    assignment.clear();
    assigner.settleRoughly();
    return objective();
  }

  public void polish() {
    assigner.polish();
  }

  private void placeAt(int[] siteOfCustomer) {
    for (int j = 0; j < siteOfCustomer.length; j++) {
      assignment.place(j, siteOfCustomer[j] == NONE ? NONE : slotOfSite[siteOfCustomer[j]]);
    }
  }

  /**
   * For the assignment as it stands: closes the centers that serve nobody, fits the sizes and the
   * replenishment, and sums the cost and the violation.
   */
  public void evaluate() {
    for (int slot = 0; slot < centers; slot++) {
      laneCosts[slot] = network.row(siteAt[slot]);
    }
    double lanes = assignment.recount(centers, laneCosts);
    int unserved = network.customers - closeEmptyCenters();
    cost = network.centerCosts.sunk() + lanes + network.rules.cost(this);
    violation = unserved + network.rules.excess(this);
    sweep.clear();
    for (int slot = 0; slot < centers; slot++) {
      size[slot] = network.sizes.cheapest(siteAt[slot], assignment.load(slot));
      cost +=
          network.centerCosts.opening(siteAt[slot])
              + network.sizes.extra(siteAt[slot], size[slot], assignment.load(slot));
      violation +=
          keepsCenterRules ? network.rules.excessAt(siteAt[slot], assignment.load(slot)) : 0;
      sweep.addCenter(siteAt[slot], assignment.load(slot), assignment.variance(slot));
    }
    cost += holdsCycleTime ? fitMultiples() : fitReplenishment();
    for (int limit = 0; limit < values.length; limit++) {
      int own = limit;
      values[limit] =
          sum(
              network.limits.amounts(limit),
              network.limits.isOnLanes(limit) ? site -> network.amountRow(own, site) : null);
      violation += network.limits.excess(limit, values[limit]);
    }
  }

  /** A measure's value. {@code rows} has each site's amounts by customer, unless all are 0. */
  public double sum(MeasureAmounts amounts, @Nullable IntFunction<Amounts> rows) {
    double sum = 0;
    for (int slot = 0; slot < centers; slot++) {
      sum += amounts.ofSite(siteAt[slot]);
      if (rows != null) {
        amountRows[slot] = rows.apply(siteAt[slot]);
      }
    }
    for (int j = 0; rows != null && j < network.customers; j++) {
      sum += assignment.centerOf(j) == NONE ? 0 : amountRows[assignment.centerOf(j)].get(j);
    }
    return sum;
  }

  /** The settled value of a limit's measure. */
  public double value(int limit) {
    return values[limit];
  }

  /** The settled cost, whatever rules are broken. */
  public double cost() {
    return cost;
  }

  /**
   * Fits the multiples and the cycle time to these loads, by slot, in place of the assignment's.
   */
  public void fitReplenishment(IntToDoubleFunction load) {
    sweep.clear();
    for (int slot = 0; slot < centers; slot++) {
      sweep.addCenter(siteAt[slot], load.applyAsDouble(slot), 0);
    }
    fitReplenishment();
  }

  private double fitMultiples() {
    CenterCosts costs = network.centerCosts;
    double sum = network.instance.majorOrderingCost() / cycleTime;
    for (int slot = 0; slot < centers; slot++) {
      multiple[slot] =
          network.bestMultiple(
              siteAt[slot], assignment.load(slot), assignment.variance(slot), cycleTime);
      sum +=
          costs.of(
                  siteAt[slot],
                  assignment.load(slot),
                  assignment.variance(slot),
                  multiple[slot],
                  1 / cycleTime,
                  cycleTime)
              - costs.opening(siteAt[slot]);
    }
    return sum;
  }

  private double fitReplenishment() {
    double replenishment = sweep.solve();
    cycleTime = sweep.cycleTime();
    for (int slot = 0; slot < centers; slot++) {
      multiple[slot] = sweep.orderMultiple(slot);
    }
    return replenishment;
  }

  /** Returns how many customers the others serve. */
  private int closeEmptyCenters() {
    int kept = 0;
    int served = 0;
    for (int slot = 0; slot < centers; slot++) {
      int site = siteAt[slot];
      served += assignment.served(slot);
      if (assignment.served(slot) == 0) {
        slotOfSite[site] = NONE;
        optionalSites -= network.count.weight(site);
      } else {
        siteAt[kept] = site;

        slotOfSite[site] = kept;
        renumbered[slot] = kept++;
      }
    }
    if (kept < centers) {
      assignment.renumber(centers, renumbered);
      centers = kept;
    }
    return served;
  }

  public double holdingRate(int slot) {
    return network.holdingRate(siteAt[slot], multiple[slot], cycleTime);
  }

  /** What a unit costs there beside its lane: its holding, and the extra of the size. */
  public double unitCost(int slot) {
    return holdingRate(slot) + network.sizes.handling(siteAt[slot], size[slot]);
  }

  /** With the extra of the size. */
  public double standingCost(int slot) {
    return network.standingCost(siteAt[slot], multiple[slot], cycleTime)
        + network.sizes.fixed(siteAt[slot], size[slot]);
  }

  /** The greatest load that fits the center's present size. */
  public double limit(int slot) {
    return network.capacities.limit(siteAt[slot], size[slot]);
  }

  public int size(int slot) {
    return size[slot];
  }

  /** The center's site and size, as one number. */
  public int option(int slot) {
    return network.sizes.option(siteAt[slot], size[slot]);
  }

  /**
   * The settled cost. If a rule is broken it is above every valid plan's, and grows with the
   * violation.
   */
  public double objective() {
    return violation == 0 ? cost : cost + network.penalty * (1 + violation);
  }

  /** The customers without a center, plus every rule's excess. */
  public double violation() {
    return violation;
  }

  public boolean isFeasible() {
    return violation == 0;
  }

  public boolean isEmpty() {
    return centers == 0;
  }

  @Override
  public boolean isOpen(int site) {
    return slotOfSite[site] != NONE;
  }

  public int centers() {
    return centers;
  }

  @Override
  public int optionalSites() {
    return optionalSites;
  }

  public double cycleTime() {
    return cycleTime;
  }

  public int siteAt(int slot) {
    return siteAt[slot];
  }

  public int slotOf(int site) {
    return slotOfSite[site];
  }

  public int multiple(int slot) {
    return multiple[slot];
  }

  public int siteOf(int customer) {
    return assignment.centerOf(customer) == NONE ? NONE : siteAt[assignment.centerOf(customer)];
  }

  /** Writes each customer's site, or -1, into the array. */
  public void copyAssignment(int[] siteOfCustomer) {
    Arrays.setAll(siteOfCustomer, this::siteOf);
  }

  /** The settled layout as a plan; throws if it is not feasible. */
  public Plan toPlan() {
    int[] multiples = new int[network.sites];
    for (int slot = 0; slot < centers; slot++) {
      multiples[siteAt[slot]] = multiple[slot];
    }
    return Plan.of(
        network.instance,
        IntStream.range(0, network.customers).map(this::siteOf).toArray(),
        multiples,
        cycleTime);
  }
}
