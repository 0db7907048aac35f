package org.jrlip.io.internal.problems;

import java.util.Optional;
import org.jrlip.internal.support.Shell;
import org.jrlip.internal.support.Text;
import org.jrlip.io.problem.Remedy;

/**
 * An input option that a message names. This is the one place in the readers that knows how a flag
 * is written.
 *
 * @param quoted whether the value is the user's text, which a shell needs in quotes
 */
public record OptionHint(String option, Optional<String> value, boolean quoted) implements Remedy {
  public static final OptionHint SITES = named("sites");
  public static final OptionHint DISTANCES = named("distances");
  public static final OptionHint COLUMN = named("column");
  public static final OptionHint SHEET = named("sheet");
  public static final OptionHint WHERE = named("where");
  public static final OptionHint DEMAND = named("demand");
  public static final OptionHint SUM_REPEATS = named("sum-repeats");
  public static final OptionHint SKIP_BAD_ROWS = named("skip-bad-rows");
  public static final OptionHint CANDIDATES = named("candidates");
  public static final OptionHint OR_LIBRARY_CAPACITIES = named("or-library-capacities");
  public static final OptionHint MAX_OPEN_SITES = named("max-open-sites");
  public static final OptionHint OPEN_SITES = named("open-sites");
  public static final OptionHint DECIMAL = named("decimal");
  public static final OptionHint ENCODING = named("encoding");
  public static final OptionHint DISTANCE_ROWS = named("distance-rows");
  public static final OptionHint REQUIRE = named("require");
  public static final OptionHint EXCLUDE = named("exclude");
  public static final OptionHint SUPPLIER = named("supplier");
  public static final OptionHint COUNTRY = named("country");
  public static final OptionHint PLACES = named("places");
  public static final OptionHint INBOUND_RATE = named("inbound-rate");
  public static final OptionHint TIME_UNIT = named("time-unit");
  public static final OptionHint SERVICE_LEVEL = named("service-level");
  public static final OptionHint DEMAND_CV = named("demand-cv");
  public static final OptionHint MAJOR_COST = named("major-cost");
  public static final OptionHint COST_PER_DISTANCE = named("cost-per-distance");
  public static final OptionHint COST_PER_UNIT_DISTANCE = named("cost-per-unit-distance");
  public static final OptionHint COVER = named("cover");
  public static final OptionHint COVER_MOST = named("cover-most");
  public static final OptionHint MAX_SUM = named("max-sum");
  public static final OptionHint OUTPUT = named("output");

  public static OptionHint named(String option) {
    return new OptionHint(option, Optional.empty(), false);
  }

  public OptionHint with(String text) {
    return new OptionHint(option, Optional.of(text), false);
  }

  public OptionHint withQuoted(String text) {
    return new OptionHint(option, Optional.of(text), true);
  }

  @Override
  public String toString() {
    return "--"
        + option
        + value.map(text -> " " + (quoted ? Shell.quote(Text.printable(text)) : text)).orElse("");
  }
}
