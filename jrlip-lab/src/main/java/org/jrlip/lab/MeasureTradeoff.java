package org.jrlip.lab;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jrlip.internal.analysis.MeasureCurve;
import org.jrlip.internal.report.MeasureCurvePage;
import org.jrlip.internal.report.Page;
import org.jrlip.internal.support.CsvOutput;
import org.jrlip.model.Instance;
import org.jrlip.optimizer.Optimizer;
import org.jrlip.optimizer.Result;
import org.jrlip.optimizer.SolveOptions;

/** The cheapest plan of one instance at each of some limits on a measure. */
public final class MeasureTradeoff {
  private final MeasureCurve curve;
  private final String algorithm;

  private MeasureTradeoff(MeasureCurve curve, String algorithm) {
    this.curve = curve;
    this.algorithm = algorithm;
  }

  /**
   * Solves at so many limits, evenly spaced from the cheapest plan's value to the least that is
   * possible. They replace the measure's own limit. Each solve has the whole budget. If the options
   * cancel it or this thread is interrupted, it keeps the finished points.
   *
   * @param measure the id of one of the instance's, or {@code mean-distance}, {@code moves}, or one
   *     such as {@code beyond-500}
   * @throws IllegalArgumentException if there is no such measure, or the points are not from 2 to
   *     200
   * @throws org.jrlip.optimizer.NoFeasiblePlanException if there is no plan at any limit
   */
  public static MeasureTradeoff analyse(
      Instance instance, String measure, int points, Optimizer optimizer, SolveOptions options) {
    Sensitivity.refuseVariant(options);
    return new MeasureTradeoff(
        MeasureCurve.solve(instance, measure, points, optimizer, options), optimizer.name());
  }

  /**
   * The finished limits, from the loosest. There is only one if the cheapest plan also has the
   * least value.
   */
  public List<Double> limits() {
    return curve.points().stream().map(MeasureCurve.Point::limit).toList();
  }

  /** The result at each of the {@link #limits}. */
  public List<Result> results() {
    return curve.points().stream().map(MeasureCurve.Point::result).toList();
  }

  /** Whether no limit is missing because the analysis was stopped. */
  public boolean isWhole() {
    return curve.whole();
  }

  /**
   * Writes {@code tradeoff.csv} and {@code report.html}, and returns the report's path.
   *
   * @param command a command that repeats the analysis, for the report; it may be empty
   */
  public Path write(Path directory, String command) {
    CsvOutput.write(directory.resolve(TradeoffCsv.FILE_NAME), TradeoffCsv.rows(curve));
    MeasureCurvePage content = new MeasureCurvePage(curve);
    Page report = new Page(content.title(), curve.instance().toString());
    content.addTo(report);
    report
        .assumptions(curve.instance())
        .settings(command, List.of(Map.entry("Algorithm", algorithm)))
        .write(directory.resolve(Page.FILE_NAME));
    return directory.resolve(Page.FILE_NAME);
  }

  /** The table, as text. */
  @Override
  public String toString() {
    MeasureCurvePage content = new MeasureCurvePage(curve);
    return curve.instance()
        + ", solved by "
        + algorithm
        + "\n"
        + content.table()
        + content.notes().stream().map(line -> line + "\n").collect(joining());
  }
}
