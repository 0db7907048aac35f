package org.jrlip.lab.internal.running;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.jrlip.internal.support.Text;
import org.jrlip.optimizer.Optimizer;

/** The runs of a finished study, and what each instance's are measured against. */
public final class Results {
  private final Study study;
  private final List<Reference> references;
  private final List<Run> runs;
  private final Map<List<String>, List<Run>> byCell;
  private final int reused;
  private final List<String> rerunNotices;
  private final Function<Run, Measurement> details;

  Results(
      Study study,
      List<Reference> references,
      List<Run> runs,
      int reused,
      List<String> rerunNotices,
      Function<Run, Measurement> details) {
    this.details = details;
    this.study = study;
    this.references = references;
    this.runs = runs;
    this.reused = reused;
    this.rerunNotices = rerunNotices;
    byCell =
        runs.stream()
            .collect(Collectors.groupingBy(run -> List.of(run.instance(), run.algorithm())));
  }

  public Study study() {
    return study;
  }

  public List<Reference> references() {
    return references;
  }

  public List<Run> runs() {
    return runs;
  }

  /** A successful run with its plan and its whole curve, from the disk. */
  public Measurement detailsOf(Run run) {
    return details.apply(run);
  }

  public List<String> hosts() {
    return runs.stream()
        .filter(Run::succeeded)
        .map(run -> run.measurement().host())
        .distinct()
        .sorted()
        .toList();
  }

  /** What only the finished runs show to be unfair. */
  public Optional<String> hostWarning() {
    return Optional.of(hosts())
        .filter(hosts -> hosts.size() > 1 && study.budget().time() != null)
        .map(
            hosts ->
                "The runs had equal time on different hosts ("
                    + Text.list(hosts.stream().map(Text::printable).toList())
                    + "). Unless these are alike, some runs got more done than others; runs.csv has"
                    + " the host of each.");
  }

  public List<Run> failures() {
    return runs.stream().filter(run -> !run.succeeded()).toList();
  }

  /** How many runs were taken from the folder. */
  public int reused() {
    return reused;
  }

  /** For each algorithm whose saved runs were made again, why. */
  public List<String> rerunNotices() {
    return rerunNotices;
  }

  public List<String> algorithms() {
    return study.optimizers().stream().map(Optimizer::name).toList();
  }

  public List<Run> runsOf(Reference reference, String algorithm) {
    return requireNonNull(byCell.get(List.of(reference.instance().name(), algorithm)));
  }

  /** A figure of each run that has a plan. */
  public double[] values(Reference reference, String algorithm, ToDoubleFunction<Run> figure) {
    return runsOf(reference, algorithm).stream()
        .filter(Run::succeeded)
        .mapToDouble(figure)
        .toArray();
  }

  /** How many runs have a plan, as in "10" and "7 of 10". */
  public String successes(Reference reference, String algorithm) {
    long count = runsOf(reference, algorithm).stream().filter(Run::succeeded).count();
    return count == study.runs() ? Long.toString(count) : count + " of " + study.runs();
  }

  public long runsAtOptimum(Reference reference, String algorithm) {
    return DoubleStream.of(values(reference, algorithm, Run::cost))
        .filter(reference::isOptimum)
        .count();
  }
}
