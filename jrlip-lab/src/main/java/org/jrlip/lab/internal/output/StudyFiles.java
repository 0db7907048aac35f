package org.jrlip.lab.internal.output;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jrlip.internal.report.Latex;
import org.jrlip.internal.support.CsvOutput;
import org.jrlip.internal.support.FileNames;
import org.jrlip.lab.internal.running.Measurement;
import org.jrlip.lab.internal.running.Reference;
import org.jrlip.lab.internal.running.Results;
import org.jrlip.lab.internal.running.Run;

/**
 * Writes a comparison's data: {@code runs.csv}, {@code curves.csv}, jMetal's study layout and the
 * LaTeX tables.
 */
final class StudyFiles {

  private final Results result;
  private final ComparisonTables tables;
  private final Path directory;
  private final List<String> problemFolders;
  private final List<String> algorithmFolders;
  private final Map<String, Supplier<String>> texts = new TreeMap<>();

  StudyFiles(Results result, ComparisonTables tables, Path directory) {
    this.tables = tables;
    this.result = result;
    this.directory = directory;
    problemFolders =
        FileNames.distinct(
            result.references().stream().map(reference -> reference.instance().name()).toList());
    algorithmFolders =
        FileNames.distinct(result.algorithms().stream().map(StudyFiles::withoutSigns).toList());
  }

  /** jMetal puts a folder's name into LaTeX as it is, so a label's signs become - and not _. */
  private static String withoutSigns(String label) {
    return label.contains("=") ? label.replaceAll("[:=+_]", "-") : label;
  }

  void write() {
    writeRuns();
    if (tables.fronts.isEmpty()) {
      writeCurves();
    }
    writeJmetalLayout();
    writeLatex();
    WrittenFiles.replace(directory, texts);
  }

  private void writeRuns() {
    List<List<?>> rows = new ArrayList<>();
    Map<String, ToDoubleFunction<Run>> indicators = new LinkedHashMap<>();
    tables.fronts.ifPresent(
        fronts -> {
          indicators.put("hypervolume", fronts::hypervolume);
          indicators.put("igdPlus", fronts::igdPlus);
        });
    rows.add(
        Stream.concat(
                Stream.of(
                    "instance",
                    "algorithm",
                    "run",
                    "seed",
                    "cost",
                    "gap",
                    "seconds",
                    "evaluations",
                    "secondsToBest",
                    "reference",
                    "referenceCost",
                    "failure",
                    "host"),
                indicators.keySet().stream())
            .toList());
    for (Reference reference : result.references()) {
      for (String algorithm : result.algorithms()) {
        for (Run run : result.runsOf(reference, algorithm)) {
          List<Object> row =
              new ArrayList<>(List.of(run.instance(), algorithm, run.number(), run.seed()));
          row.addAll(
              run.succeeded()
                  ? List.of(
                      run.cost(),
                      reference.gap(run.cost()),
                      run.seconds(),
                      run.evaluations(),
                      run.secondsToBest())
                  : Collections.nCopies(5, ""));
          row.addAll(
              List.of(
                  reference.kind(),
                  Double.isNaN(reference.cost()) ? "" : reference.cost(),
                  Objects.requireNonNullElse(run.failure(), ""),
                  run.succeeded() ? run.measurement().host() : ""));
          indicators
              .values()
              .forEach(
                  figure -> row.add(run.succeeded() ? (Object) figure.applyAsDouble(run) : ""));
          rows.add(row);
        }
      }
    }
    CsvOutput.write(directory.resolve("runs.csv"), rows);
  }

  private void writeCurves() {
    Stream<List<?>> rows =
        result.references().stream()
            .flatMap(
                reference ->
                    result.algorithms().stream()
                        .flatMap(algorithm -> result.runsOf(reference, algorithm).stream())
                        .filter(Run::succeeded)
                        .flatMap(run -> curveOf(reference, run)));
    CsvOutput.write(
        directory.resolve("curves.csv"),
        Stream.concat(
            Stream.of(
                List.of(
                    "instance",
                    "customers",
                    "algorithm",
                    "run",
                    "evaluations",
                    "seconds",
                    "cost",
                    "gap")),
            rows));
  }

  private Stream<List<?>> curveOf(Reference reference, Run run) {
    return Stream.concat(
            result.detailsOf(run).curve().stream(),
            Stream.of(new Measurement.Improvement(run.seconds(), run.evaluations(), run.cost())))
        .map(
            point ->
                List.of(
                    run.instance(),
                    reference.instance().customers().size(),
                    run.algorithm(),
                    run.number(),
                    point.evaluations(),
                    point.seconds(),
                    point.cost(),
                    reference.gap(point.cost())));
  }

  private void writeJmetalLayout() {
    List<List<?>> summary = new ArrayList<>();
    summary.add(List.of("Algorithm", "Problem", "IndicatorName", "ExecutionId", "IndicatorValue"));
    for (int a = 0; a < algorithmFolders.size(); a++) {
      for (int p = 0; p < problemFolders.size(); p++) {
        Reference reference = result.references().get(p);
        String folder = "data/" + algorithmFolders.get(a) + "/" + problemFolders.get(p) + "/";
        List<Run> runs =
            result.runsOf(reference, result.algorithms().get(a)).stream()
                .filter(Run::succeeded)
                .toList();
        for (Run run : runs) {
          texts.put(
              folder + "FUN" + run.number() + ".csv",
              () -> tables.fronts.map(fronts -> fronts.linesOf(run)).orElse(run.cost() + "\n"));
          texts.put(
              folder + "VAR" + run.number() + ".csv", () -> variablesOf(result.detailsOf(run)));
        }
        for (Map.Entry<String, ToDoubleFunction<Run>> indicator : indicators(reference)) {
          for (Run run : runs) {
            summary.add(
                List.of(
                    algorithmFolders.get(a),
                    problemFolders.get(p),
                    indicator.getKey(),
                    run.number(),
                    indicator.getValue().applyAsDouble(run)));
          }
          texts.put(
              folder + indicator.getKey(),
              () ->
                  runs.stream()
                      .map(run -> indicator.getValue().applyAsDouble(run) + "\n")
                      .collect(joining()));
        }
        String exact = "referenceFronts/" + problemFolders.get(p) + ".csv";
        tables.fronts.ifPresent(fronts -> texts.put(exact, () -> fronts.linesOf(reference)));
      }
    }
    CsvOutput.write(directory.resolve("QualityIndicatorSummary.csv"), summary);
  }

  /** Under jMetal's names. */
  private List<Map.Entry<String, ToDoubleFunction<Run>>> indicators(Reference reference) {
    return tables
        .fronts
        .<List<Map.Entry<String, ToDoubleFunction<Run>>>>map(
            fronts ->
                List.of(Map.entry("HV", fronts::hypervolume), Map.entry("IGD+", fronts::igdPlus)))
        .orElse(List.of(Map.entry("Gap", run -> 100 * reference.gap(run.cost()))));
  }

  /** A line for each plan. */
  private static String variablesOf(Measurement details) {
    return details.front().isEmpty()
        ? details.variables() + "\n"
        : details.front().stream().map(member -> member.variables() + "\n").collect(joining());
  }

  private void writeLatex() {
    List<String> summaries = new ArrayList<>();
    List<String> tests = new ArrayList<>();
    for (Reference reference : result.references()) {
      summaries.add(
          Latex.table(
              reference.instance() + ". " + tables.protocol() + " " + tables.describe(reference),
              tables.summary(reference)));
      tables
          .tests()
          .forEach(
              test ->
                  test.pairs(reference)
                      .ifPresent(
                          pairs ->
                              tests.add(
                                  Latex.table(
                                      reference.instance().name() + ". " + test.pairsNote(),
                                      pairs))));
    }
    tables
        .tests()
        .forEach(
            test ->
                tables
                    .ranks(test)
                    .ifPresent(ranks -> tests.add(Latex.table(test.friedman(), ranks))));
    texts.put("latex/summary.tex", () -> Latex.document(summaries));
    if (!tests.isEmpty()) {
      texts.put("latex/tests.tex", () -> Latex.document(tests));
    }
  }
}
