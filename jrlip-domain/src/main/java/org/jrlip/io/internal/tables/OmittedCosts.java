package org.jrlip.io.internal.tables;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jrlip.internal.field.SiteField;
import org.jrlip.internal.summary.Units;
import org.jrlip.internal.support.Text;
import org.jrlip.io.internal.columns.Columns;
import org.jrlip.io.internal.columns.Field;
import org.jrlip.io.internal.columns.Headers;
import org.jrlip.io.internal.problems.Location;
import org.jrlip.io.internal.problems.Message;
import org.jrlip.io.internal.problems.OptionHint;
import org.jrlip.io.internal.problems.Problems;
import org.jrlip.model.Instance;
import org.jrlip.model.Measure;

/**
 * The costs that tables and options leave out: which of them may be assumed, and which must be
 * asked for.
 */
public final class OmittedCosts {
  private static final List<SiteField> REPLENISHMENT =
      List.of(SiteField.MINOR_COST, SiteField.HOLDING_COST);
  private static final Pattern COSTS = Pattern.compile("cost|price|charge|freight|tariff");
  private static final Pattern PER_DISTANCE = Pattern.compile("\\b(km|mi|miles?|distance)\\b");
  private static final Pattern PER_UNIT =
      Pattern.compile("\\bunit|\\bper (pallet|case|item|piece|ton|t\\b|kg|lb)");

  private final TableOptions options;
  private final Location input;

  private final boolean hasSizes;

  OmittedCosts(TableOptions options, Location input, boolean hasSizes) {
    this.hasSizes = hasSizes;
    this.options = options;
    this.input = input;
  }

  /** {@code sites} are the columns of the table that lists them, if there is one. */
  void checkSiteCosts(Optional<Columns> sites, Problems problems) {
    if (options.isSupplied(OptionHint.COVER_MOST)) {
      return;
    }
    Location place =
        sites.map(columns -> columns.table.place(columns.table.header())).orElse(input);
    Predicate<SiteField> given =
        cost ->
            Field.of(cost).isSuppliedBy(options.supplied())
                || sites.filter(columns -> columns.has(Field.of(cost))).isPresent();
    if (!given.test(SiteField.FIXED_COST) && !hasSizes) {
      if (options.limitsCenters()) {
        note("no fixed cost is given, so it is 0");
      } else {
        problems.add(
            place,
            Message.of("there is no fixed_cost column, and no limit on the centers")
                .then(". Say how many there may be, as in ", OptionHint.MAX_OPEN_SITES.with("5"))
                .then(
                    "; or what one costs, in a column or with ",
                    OptionHint.named(SiteField.FIXED_COST.option()))
                .then("."));
      }
    }
    boolean wanted =
        REPLENISHMENT.stream().anyMatch(given)
            || Stream.of(
                    OptionHint.MAJOR_COST, OptionHint.SERVICE_LEVEL, OptionHint.named("cycle-step"))
                .anyMatch(options::isSupplied);
    if (!wanted) {
      note("no ordering or holding cost is given, so replenishment is left out");
      return;
    }
    REPLENISHMENT.stream()
        .filter(given.negate())
        .forEach(
            cost ->
                problems.add(
                    place,
                    Message.of("there is no " + cost.column() + " column")
                        .then(", and no ", OptionHint.named(cost.option()))
                        .then(". Give either; 0 leaves the cost out.")));
    if (!options.isSupplied(OptionHint.MAJOR_COST)) {
      problems.add(
          input,
          Message.of("the cost of a joint order is not given, and has no column")
              .then(". Add ", OptionHint.MAJOR_COST)
              .then("; 0 leaves it out."));
    }
  }

  /**
   * Sets a rate where none is given, and says whether that rests on there being no other cost; see
   * {@link #confirmRate}.
   *
   * @param heading what a table of distances calls its numbers
   */
  boolean assumeRate(String heading, Instance.Builder builder) {
    String words = Headers.english(heading.replace("/", " per "));
    boolean areCosts = COSTS.matcher(words).find() && !PER_DISTANCE.matcher(words).find();
    builder.distancesAreCosts(areCosts);
    if (options.isSupplied(OptionHint.COST_PER_DISTANCE)
        || options.isSupplied(OptionHint.COST_PER_UNIT_DISTANCE)
        || options.isSupplied(OptionHint.COVER_MOST)) {
      return false;
    }
    if (!areCosts) {
      builder.costPerUnitDistance(1);
      return true;
    }
    boolean perUnit = PER_UNIT.matcher(words).find();
    builder.costPerDistance(perUnit ? 0 : 1).costPerUnitDistance(perUnit ? 1 : 0);
    options.warn(
        input,
        Message.of(
                "no transport rate is given, so the numbers under "
                    + Text.quote(heading)
                    + " are taken as the cost of "
                    + (perUnit ? "each unit" : "a customer's whole demand"))
            .then(". To settle it, add ", OptionHint.COST_PER_UNIT_DISTANCE.with("1"))
            .then(" (each unit) or ", OptionHint.COST_PER_DISTANCE.with("1"))
            .then(" (the whole demand)."));
    return false;
  }

  /** Distance cannot be weighed against money without a rate. */
  public static void confirmRate(
      Instance instance, Location input, TableOptions options, Problems problems) {
    if (Units.hasCostsOfCenters(instance) || Units.hasCostsOfFlow(instance)) {
      throw problems.fatal(
          input,
          Message.of("the transport rate is not given, and has no column")
              .then(". Add ", OptionHint.COST_PER_UNIT_DISTANCE)
              .then(" (per unit of demand and of distance), or ", OptionHint.COST_PER_DISTANCE)
              .then(" (per customer)."));
    }
    options
        .remarks()
        .assume(input + ": no cost is given, so the total is the sum of demand \u00D7 distance");
  }

  /** Whether nothing speaks against a center at every site. */
  public static boolean areCentersFree(Instance instance) {
    return !Units.hasCostsOfCenters(instance)
        && instance.measures().stream()
            .noneMatch(
                measure ->
                    measure.kind() == Measure.Kind.SUM || measure.kind() == Measure.Kind.TABLE)
        && instance.sites().size() > 1
        && instance.maxOpenSites() == instance.sites().size();
  }

  private void note(String assumption) {
    options.remarks().assume(input + ": " + assumption);
  }
}
