package org.jrlip.web.internal;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jrlip.internal.options.InputOption;
import org.jrlip.internal.options.OptionTable;
import org.jrlip.internal.report.Page;

/**
 * Puts the library's messages, which name flags and keys of an instance file, in the form's words.
 */
final class FormWords {
  private static final Map<String, String> OPTION_OF_KEY =
      Map.ofEntries(
          Map.entry("maxOpenSites", "max-open-sites"),
          Map.entry("minOpenSites", "min-open-sites"),
          Map.entry("maxDistance", "max-distance"),
          Map.entry("minCycleTime", "min-cycle-time"),
          Map.entry("maxCycleTime", "max-cycle-time"),
          Map.entry("maxOrderMultiple", "max-order-multiple"),
          Map.entry("cycleStep", "cycle-step"),
          Map.entry("inboundCostPerUnitDistance", "inbound-rate"),
          Map.entry("serviceLevel", "service-level"),
          Map.entry("roadFactor", "road-factor"),
          Map.entry("timeUnit", "time-unit"));
  private static final Map<String, String> OUTSIDE_THE_FORM =
      Map.of(
          "column",
          "a column's menu",
          "sheet",
          "the menu of tables",
          "rates",
          "a table of rate bands",
          "places",
          "a table of more places");

  /** The fields that a column's menu does not call by their own names. */
  static final Map<String, String> COLUMN_WORDS =
      Map.of(
          "minor_cost",
          "cost of joining an order",
          "demand_std_dev",
          "deviation of demand",
          "current_site",
          "today's center",
          "pinned_site",
          "pinned center");

  private static final Pattern FIELD =
      Pattern.compile(
          "\"[^\"]*\"|(?<=^|"
              + " )((?:fixed|minor|holding|handling|inbound|unit)_cost|lead_time|demand_std_dev|current_site|pinned_site)(?=[.,;:]?(?:"
              + " |$))");

  /** What is in quotes is the user's own, and is matched only to be passed over. */
  private static final Pattern NAME =
      Pattern.compile("\"[^\"]*\"|(?<![\\w-])--([a-z][a-z-]*)|\\b[a-z]+[A-Z]\\w+");

  private static final Pattern BARE_FIGURE =
      Pattern.compile("^-?(\\d{3}\\.\\d\\d?|\\d+\\.00)$|\\b\\d{1,3}(,\\d{3})+\\.\\d\\d?\\b(?!%)");

  private FormWords() {}

  static String of(String message) {
    String plain =
        message
            .replace("an inboundCost.", "an inbound cost.")
            .replace("a demandStdDev", "a deviation of demand")
            .replace(
                "column current_site, or as currentSite in an instance file",
                "column that is marked \u201Ctoday's center\u201D");
    String withLabels =
        NAME.matcher(plain)
            .replaceAll(
                name ->
                    Matcher.quoteReplacement(
                        Optional.ofNullable(
                                name.group(1) == null
                                    ? OPTION_OF_KEY.get(name.group())
                                    : name.group(1))
                            .flatMap(FormWords::nameOf)
                            .orElse(name.group())));
    return FIELD
        .matcher(withLabels)
        .replaceAll(
            field ->
                Matcher.quoteReplacement(
                    field.group(1) == null ? field.group() : ofColumn(field.group())));
  }

  static String ofColumn(String field) {
    return COLUMN_WORDS.getOrDefault(field, field.replace('_', ' '));
  }

  /** As in “Most centers”, or "a table of sites". */
  static Optional<String> nameOf(String option) {
    return Optional.ofNullable(OUTSIDE_THE_FORM.get(option))
        .or(() -> Optional.of("a table of " + option).filter(any -> Draft.ROLES.contains(option)))
        .or(() -> fieldOf(option).map(field -> "\u201C" + field.get("label") + "\u201D"));
  }

  static Optional<Map<String, Object>> fieldOf(String option) {
    return OptionTable.find(option).flatMap(InputOption::field);
  }

  /** Large figures lose their decimals; the files keep them. */
  static String rounded(String text) {
    return BARE_FIGURE
        .matcher(text)
        .replaceAll(
            figure ->
                String.format(
                    Locale.ROOT, "%,.0f", Double.parseDouble(figure.group().replace(",", ""))));
  }

  /** For a part of a report. */
  static Page page() {
    return new Page(text -> rounded(of(text)));
  }
}
