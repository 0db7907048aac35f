package org.jrlip.internal.options;

import static org.jrlip.internal.options.InputOption.Value.AMOUNT;
import static org.jrlip.internal.options.InputOption.Value.COUNT;
import static org.jrlip.internal.options.InputOption.Value.SHARE;
import static org.jrlip.internal.options.InputOption.Value.TIME;
import static org.jrlip.internal.options.InputOption.choice;
import static org.jrlip.internal.options.InputOption.setting;
import static org.jrlip.internal.options.InputOption.table;
import static org.jrlip.internal.options.InputOption.yesNo;

import java.util.List;
import java.util.Optional;
import org.jrlip.internal.options.InputOption.Value;
import org.jrlip.internal.summary.StandardMeasures;
import org.jrlip.io.InputOptions;
import org.jrlip.io.Setting;
import org.jrlip.model.UnitOfDistance;
import org.jrlip.model.UnitOfTime;

/** Every input option, in the order of the help and of the form. */
public final class OptionTable {
  /** A part of the form; a folded one is closed at first. */
  public record Group(String title, String note, boolean folded, List<InputOption> options) {}

  public static final List<InputOption> TABLES =
      List.of(
          table(
              "sites",
              "Table of candidate sites (default: a site at every customer).",
              InputOptions.Builder::sites),
          table(
              "distances",
              "Table of distances, wide or long (default: from the coordinates).",
              InputOptions.Builder::distances),
          table(
              "demand",
              "Table of demand, such as order lines; it is summed by customer.",
              InputOptions.Builder::demand),
          table(
              "rates",
              "Table of rate bands: up_to, per_unit and per_unit_distance.",
              InputOptions.Builder::rates),
          table(
              "suppliers",
              "Table of suppliers: an id, a position, unit_cost and share.",
              InputOptions.Builder::suppliers),
          table(
              "sizes",
              "Table of the sizes that a center may have: size, fixed_cost, capacity and"
                  + " handling_cost.",
              InputOptions.Builder::sizes),
          table(
              "places",
              "More towns or postcodes: a GeoNames dump, or a table of names with coordinates.",
              InputOptions.Builder::places));

  private static final List<InputOption> CENTERS =
      List.of(
          setting(Setting.MAX_OPEN_SITES, COUNT, "Most centers", "").unset("no limit"),
          setting(Setting.FIXED_COST, AMOUNT, "Fixed cost", "per center and {time}")
              .replacing("fixed_cost"));

  private static final List<InputOption> TRANSPORT =
      List.of(
          setting(
              Setting.COST_PER_UNIT_DISTANCE, AMOUNT, "Transport rate", "per unit and {distance}"),
          setting(Setting.MAX_DISTANCE, AMOUNT, "Farthest customer", "{distances} from its center")
              .unset("no limit"));

  private static final List<InputOption> ORDERING =
      List.of(
          setting(Setting.MAJOR_COST, AMOUNT, "Cost of a joint order", "per order"),
          setting(Setting.MINOR_COST, AMOUNT, "Cost of joining an order", "per center and order")
              .replacing("minor_cost"),
          setting(Setting.HOLDING_COST, AMOUNT, "Holding cost", "per unit and {time}")
              .replacing("holding_cost"));

  private static final List<InputOption> UNITS =
      List.of(
          choice(
                  "time-unit",
                  UnitOfTime.class,
                  "What the rates are per. A TIME may then be 10d or 2w, and reports give days.",
                  InputOptions.Builder::timeUnit)
              .field("Demand and costs are per", "")
              .unset("not stated"),
          choice(
                  "distance-unit",
                  UnitOfDistance.class,
                  "What distances are in. Those from latitudes are converted.",
                  InputOptions.Builder::distanceUnit)
              .field("Distances are in", "")
              .unset("not stated"),
          InputOption.of(
                  "currency",
                  Value.text("SYMBOL"),
                  "What the costs are in, such as $ or CHF, for reports.",
                  InputOptions.Builder::currency)
              .field("Currency", "a symbol or a code")
              .unset("not stated"));

  private static final List<InputOption> RULES =
      List.of(
          setting(Setting.MIN_OPEN_SITES, COUNT, "Fewest centers", ""),
          setting(Setting.OPEN_SITES, COUNT, "Exact number of centers", ""),
          setting(Setting.CAPACITY, AMOUNT, "Capacity", "units per center and {time}")
              .replacing("capacity")
              .unset("no limit"),
          InputOption.of(
                  "require",
                  Value.IDS,
                  "Sites that must be open, by id or name.",
                  (options, id) -> options.require(id.strip()))
              .field("Required sites", "ids or names, one a line"),
          InputOption.of(
                  "exclude",
                  Value.IDS,
                  "Sites that must stay closed.",
                  (options, id) -> options.exclude(id.strip()))
              .field("Excluded sites", "ids or names, one a line"));

  private static final List<InputOption> MEASURES =
      List.of(
          InputOption.of(
                  "cover",
                  new Value("SHARE@D", List.class),
                  "At least this share of demand is within this distance, as in 80%@500."
                      + " Repeatable.",
                  OptionTexts::cover)
              .field("Demand within a distance", "as in 80%@500, one a line"),
          InputOption.of(
                  "max-mean-distance",
                  AMOUNT,
                  "Limit on the mean distance to the customers, weighted by demand.",
                  (options, text) ->
                      options.measure(
                          StandardMeasures.MEAN_DISTANCE.withMax(OptionTexts.amount(text))))
              .field("Mean distance at most", "{distances}, by demand")
              .unset("no limit"),
          InputOption.of(
                  "max-moves",
                  COUNT,
                  "Most customers that may leave their current_site.",
                  (options, text) ->
                      options.measure(StandardMeasures.MOVES.withMax(OptionTexts.amount(text))))
              .field("Most customers moved", "from today's centers")
              .unset("no limit"),
          InputOption.of(
                  "max-sum",
                  new Value("HEADER=X", List.class),
                  "Limit on a column of the sites, summed over the centers in use. Repeatable.",
                  OptionTexts::maxSum)
              .field("Limits on a column's sum", "as in investment=5000, one a line"),
          InputOption.of(
                  "cover-most",
                  AMOUNT,
                  "Find the most demand within this distance, whatever it costs. Limit the centers"
                      + " too.",
                  (options, text) -> options.coverMost(OptionTexts.amount(text)))
              .field("Cover the most demand within", "{distances}, whatever it costs"));

  private static final List<InputOption> FLOWS =
      List.of(
          InputOption.of(
                  "supplier",
                  Value.text("PLACE"),
                  "Where the goods come from: a town, latitude,longitude, or x,y.",
                  OptionTexts::supplier)
              .field("Supplier's position", "a town, or latitude, longitude"),
          setting(Setting.INBOUND_RATE, AMOUNT, "Inbound rate", "per unit and {distance}"),
          setting(Setting.HANDLING_COST, AMOUNT, "Handling cost", "per unit")
              .replacing("handling_cost"),
          setting(
              Setting.COST_PER_DISTANCE,
              AMOUNT,
              "Rate per customer",
              "per {distance} and {time}, whatever the demand"),
          setting(Setting.ROAD_FACTOR, AMOUNT, "Road factor", "times the straight line")
              .unset("1"));

  private static final List<InputOption> STOCK =
      List.of(
          setting(Setting.SERVICE_LEVEL, SHARE, "Service level", "as in 95%"),
          setting(Setting.DEMAND_CV, SHARE, "Variation of demand", "as in 40%/week")
              .replacing("demand_std_dev"),
          setting(Setting.LEAD_TIME, TIME, "Lead time", "as in 10d or 2w").replacing("lead_time"),
          setting(Setting.CYCLE_STEP, TIME, "Order in steps of", "as in 1d or 1w"),
          setting(Setting.MIN_CYCLE_TIME, TIME, "Shortest order cycle", "as in 3d"),
          setting(Setting.MAX_CYCLE_TIME, TIME, "Longest order cycle", "as in 8w"),
          setting(Setting.MAX_ORDER_MULTIPLE, COUNT, "Most cycles between orders", "").unset("15"));

  private static final List<InputOption> READING =
      List.of(
          InputOption.of(
                  "candidates",
                  COUNT,
                  "Without a site table: use N of the customers as candidates, spread by demand.",
                  (options, text) -> options.candidates(OptionTexts.count(text)))
              .field("Number of candidates", "chosen among the customers")
              .unset("all"),
          InputOption.of(
              "column",
              new Value("FIELD=HEADER", List.class),
              "Which column holds a field, as in demand=Pallets or sites.id=Code. Repeatable.",
              OptionTexts::column),
          InputOption.of(
                  "country",
                  Value.text("NAME"),
                  "The country of rows that are placed by town or postcode and name none.",
                  InputOptions.Builder::country)
              .field("Country", "of rows that name none")
              .ofReading(),
          InputOption.of(
              "sheet",
              Value.text("NAME"),
              "The workbook's sheet of customers.",
              InputOptions.Builder::sheet),
          InputOption.of(
                  "where",
                  new Value("HEADER=VALUE", List.class),
                  "Only these rows, in each table that has the header. Repeatable.",
                  OptionTexts::where)
              .field("Only these rows", "as in Year=2031, one a line")
              .ofReading(),
          yesNo(
                  "sum-repeats",
                  "Rows with one id are one customer, and their demands add up.",
                  InputOptions.Builder::sumRepeats)
              .field("Add up rows with one id", "")
              .ofReading(),
          yesNo(
                  "skip-bad-rows",
                  "Leave out, and list, each row without a position, or with an unreadable value or"
                      + " an unknown id.",
                  InputOptions.Builder::skipBadRows)
              .field("Skip rows that cannot be read", "")
              .ofReading(),
          yesNo(
                  "or-library-capacities",
                  "Keep to the capacities in an OR-Library file.",
                  InputOptions.Builder::orLibraryCapacities)
              .field("Keep OR-Library capacities", "")
              .ofReading(),
          choice(
                  "decimal",
                  InputOptions.DecimalMark.class,
                  "The decimal mark, where a table leaves it in doubt.",
                  InputOptions.Builder::decimalMark)
              .field("Decimal mark", "")
              .unset("as the table shows")
              .ofReading(),
          choice(
                  "distance-rows",
                  InputOptions.DistanceRows.class,
                  "What the rows of a wide distance table are, where the ids leave it in doubt.",
                  InputOptions.Builder::distanceRows)
              .field("Rows of the distances", "")
              .unset("as the ids show")
              .ofReading(),
          InputOption.of(
                  "encoding",
                  Value.text("NAME"),
                  "Encoding of text without a byte-order mark (default: UTF-8, else Windows-1252).",
                  (options, name) -> options.encoding(OptionTexts.charset(name)))
              .field("Text encoding", "")
              .unset("UTF-8")
              .ofReading());

  public static final List<Group> GROUPS =
      List.of(
          new Group("Centers", "", false, CENTERS),
          new Group("Transport", "", false, TRANSPORT),
          new Group(
              "Ordering and stock",
              "Leave all three empty to plan locations alone.",
              false,
              ORDERING),
          new Group("Units", "", false, UNITS),
          new Group("More rules", "", true, RULES),
          new Group("Service, budgets and change", "", true, MEASURES),
          new Group("Supplier, handling and roads", "", true, FLOWS),
          new Group("Safety stock and order days", "", true, STOCK),
          new Group("Reading and solving", "", true, READING));

  /** All but the {@link #TABLES}. */
  public static final List<InputOption> VALUES =
      GROUPS.stream().flatMap(group -> group.options().stream()).toList();

  private OptionTable() {}

  /** One of the {@link #VALUES}, if there is one of this name. */
  public static Optional<InputOption> find(String name) {
    return VALUES.stream().filter(option -> option.name.equals(name)).findAny();
  }

  /** One of the {@link #VALUES}; throws {@link IllegalArgumentException} if there is none. */
  public static InputOption named(String name) {
    return find(name).orElseThrow(() -> new IllegalArgumentException("is no option."));
  }
}
