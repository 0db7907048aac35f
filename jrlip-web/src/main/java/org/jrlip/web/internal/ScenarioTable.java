package org.jrlip.web.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jrlip.internal.report.Coverage;
import org.jrlip.internal.report.Names;
import org.jrlip.internal.report.Page;
import org.jrlip.internal.summary.Assumptions;
import org.jrlip.internal.summary.MeasureWords;
import org.jrlip.internal.summary.Units;
import org.jrlip.internal.support.Sheets;
import org.jrlip.internal.support.Text;
import org.jrlip.internal.support.TextTable;
import org.jrlip.io.InputException;
import org.jrlip.model.Instance;
import org.jrlip.model.Measure;
import org.jrlip.model.Plan;
import org.jrlip.optimizer.Result;

/**
 * All scenarios side by side: their figures, the inputs that differ, and the sites that they open.
 */
final class ScenarioTable {
  private static final int MOST_SITES_IN_THE_PAGE = 300;
  private static final int LISTED_ITEMS = 12;

  /** What is kept of a scenario, since all the instances may not fit in memory. */
  private record Line(
      String name,
      Units units,
      Map<String, Object> figures,
      Map<String, List<String>> inputs,
      Set<String> open,
      Set<String> candidates) {}

  private final List<Line> lines = new ArrayList<>();

  /** With their names, since the ids of two files may be only the numbers of their rows. */
  private final Set<String> siteNames = new LinkedHashSet<>();

  private final List<String> warnings = new ArrayList<>();

  ScenarioTable(Scenarios scenarios) throws IOException {
    for (Scenarios.Entry entry : scenarios.list()) {
      try {
        add(scenarios.recordOf(entry.id()), scenarios.resultOf(entry.id()));
      } catch (Refused | InputException e) {
        warnings.add(Text.quote(entry.name()) + " is left out. " + e.getMessage());
      }
    }
    if (lines.stream().map(line -> line.units().totalHeading()).distinct().count() > 1) {
      warnings.add("The totals are not all in the same units.");
    }
  }

  private void add(Scenarios.Saved saved, Result result) {
    Instance instance = result.plan().instance();
    instance.sites().forEach(site -> siteNames.add(Names.of(site)));
    lines.add(
        new Line(
            saved.name(),
            Units.of(instance),
            figures(result),
            inputs(saved, instance),
            result.plan().centers().stream()
                .map(center -> Names.of(center.site()))
                .collect(Collectors.toSet()),
            instance.sites().stream().map(Names::of).collect(Collectors.toSet())));
  }

  private static Map<String, Object> figures(Result result) {
    Plan plan = result.plan();
    Units units = Units.of(plan.instance());
    String inUnit = units.distance().isPresent() ? ", " + units.distanceOr("") : "";
    Map<String, Object> figures = new LinkedHashMap<>();
    figures.put(units.totalHeading(), new Sheets.Money(plan.totalCost(), units.moneyPrefix()));
    Units.costPerUnit(plan)
        .ifPresent(cost -> figures.put("Per unit", new Sheets.Money(cost, units.moneyPrefix())));
    figures.put(
        "Gap",
        result.isOptimal()
            ? "proven"
            : result.gap().isPresent() ? Text.percent(result.gap().getAsDouble(), 2) : "no bound");
    figures.put("Centers", plan.centers().size());
    figures.put("Mean distance" + inUnit, Coverage.weightedMean(plan));
    figures.put("Farthest" + inUnit, Coverage.greatest(plan));
    MeasureWords.of(plan.instance()).stream()
        .filter(words -> words.measure().kind() != Measure.Kind.MEAN_DISTANCE)
        .forEach(
            words ->
                figures.put(words.axisLabel(), words.onAxis(plan.measure(words.measure().id()))));
    return figures;
  }

  private static Map<String, List<String>> inputs(Scenarios.Saved saved, Instance instance) {
    Map<String, List<String>> inputs = new LinkedHashMap<>();
    Changes changes = saved.draft().changes();
    inputs.put(
        "Edits",
        Stream.concat(
                changes.edits().stream().map(TableEdit::label),
                changes.added().stream().map(site -> "New site " + site.name()))
            .toList());
    saved
        .fileNames()
        .forEach(
            (role, name) ->
                inputs.put("File of " + role, List.of(name.replaceFirst(".*[/\\\\]", ""))));
    inputs.put("Customers", List.of(Text.number(instance.customers().size())));
    inputs.put("Total demand", List.of(FormWords.rounded(Text.number(instance.totalDemand()))));
    inputs.put("Candidate sites", List.of(Text.number(instance.sites().size())));
    Assumptions.of(instance)
        .forEach(
            entry ->
                inputs.merge(
                    entry.subject(),
                    entry.items(),
                    (one, other) -> Stream.concat(one.stream(), other.stream()).toList()));
    return inputs;
  }

  private List<String> headings(Function<Line, Map<String, ?>> part) {
    return lines.stream().flatMap(line -> part.apply(line).keySet().stream()).distinct().toList();
  }

  private List<String> inputsThatDiffer() {
    return headings(Line::inputs).stream()
        .filter(
            subject ->
                lines.stream()
                        .map(line -> line.inputs().getOrDefault(subject, List.of()))
                        .distinct()
                        .count()
                    > 1)
        .toList();
  }

  /** The first row is the header, as in {@link #sites}. */
  private List<List<?>> scenarios() {
    List<String> figures = headings(Line::figures);
    List<String> differing = inputsThatDiffer();
    List<List<?>> rows =
        new ArrayList<>(
            List.of(
                Stream.of(List.of("Scenario"), figures, differing).flatMap(List::stream).toList()));
    for (Line line : lines) {
      List<Object> row = new ArrayList<>(List.of(line.name()));
      figures.forEach(figure -> row.add(line.figures().getOrDefault(figure, "")));
      differing.forEach(subject -> row.add(difference(line, subject)));
      rows.add(row);
    }
    return rows;
  }

  /** What all scenarios have in common is left out. */
  private String difference(Line line, String subject) {
    List<String> own = new ArrayList<>(line.inputs().getOrDefault(subject, List.of()));
    own.removeIf(
        item ->
            lines.stream()
                .allMatch(other -> other.inputs().getOrDefault(subject, List.of()).contains(item)));
    return own.isEmpty() ? "-" : Text.list(own, LISTED_ITEMS);
  }

  private long timesOpen(String site) {
    return lines.stream().filter(line -> line.open().contains(site)).count();
  }

  /** The sites that are open most often come first. */
  private List<List<?>> sites() {
    List<List<?>> rows =
        new ArrayList<>(
            List.of(
                Stream.concat(Stream.of("Site", "Open in"), lines.stream().map(Line::name))
                    .toList()));
    siteNames.stream()
        .sorted(Comparator.comparingLong(site -> -timesOpen(site)))
        .forEach(
            site -> {
              long times = timesOpen(site);
              rows.add(
                  Stream.concat(
                          Stream.of(
                              site, times == lines.size() ? "all" : times == 0 ? "none" : "some"),
                          lines.stream()
                              .map(
                                  line ->
                                      line.open().contains(site)
                                          ? "open"
                                          : line.candidates().contains(site) ? "" : "no candidate"))
                      .toList());
            });
    return rows;
  }

  /** Empty if there is no scenario. */
  String fragment() {
    Page page = FormWords.page();
    warnings.forEach(page::warning);
    if (!lines.isEmpty()) {
      page.heading("All scenarios")
          .note(
              "The columns after the figures are the inputs that differ, without what all have in"
                  + " common. The mean distance is by demand.")
          .table("scenario-figures", asText(scenarios()));
      List<List<?>> sites = sites();
      page.heading("Which sites are open")
          .table(
              "scenario-sites",
              asText(sites.subList(0, Math.min(sites.size(), MOST_SITES_IN_THE_PAGE + 1))));
      if (sites.size() > MOST_SITES_IN_THE_PAGE + 1) {
        page.note("The workbook has all " + Text.count(siteNames.size(), "site") + ".");
      }
    }
    return page.fragment();
  }

  private static TextTable asText(List<List<?>> rows) {
    List<String> header = rows.get(0).stream().map(Object::toString).toList();
    TextTable table = new TextTable(header.size(), header);
    rows.stream()
        .skip(1)
        .forEach(
            row ->
                table.add(
                    row.stream()
                        .map(
                            cell ->
                                cell instanceof Sheets.Money money
                                    ? money.prefix().replace(' ', '\u00A0')
                                        + FormWords.rounded(Text.money(money.amount()))
                                    : cell instanceof Double number
                                        ? FormWords.rounded(Text.number(number))
                                        : cell.toString())
                        .toList()));
    return table;
  }

  void writeWorkbook(OutputStream out) throws IOException {
    Map<String, List<List<?>>> sheets = new LinkedHashMap<>();
    sheets.put("scenarios", scenarios());
    sheets.put("sites", sites());
    if (!warnings.isEmpty()) {
      sheets.put(
          "warnings",
          Stream.concat(Stream.of("Warning"), warnings.stream()).<List<?>>map(List::of).toList());
    }
    Sheets.write(sheets, out);
  }
}
