package org.jrlip.lab;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jrlip.internal.analysis.CenterCount;
import org.jrlip.internal.report.Page;
import org.jrlip.internal.report.TradeoffPage;
import org.jrlip.internal.support.CsvOutput;
import org.jrlip.model.Instance;
import org.jrlip.optimizer.NoFeasiblePlanException;
import org.jrlip.optimizer.Optimizer;
import org.jrlip.optimizer.Result;
import org.jrlip.optimizer.SolveOptions;

/** The best plan of one instance with exactly each number of centers. */
public final class Tradeoff {

  private final TradeoffPage page;
  private final String algorithm;

  /** The solve at one number of centers. */
  public static final class Point {
    private final CenterCount count;

    private Point(CenterCount count) {
      this.count = count;
    }

    /** The number of centers. */
    public int centers() {
      return count.centers();
    }

    /** The result, unless no plan was found. */
    public Optional<Result> result() {
      return count.result();
    }

    /** Why no plan was found, if none was. */
    public Optional<NoFeasiblePlanException> failure() {
      return count.failure();
    }
  }

  private Tradeoff(TradeoffPage page, String algorithm) {
    this.page = page;
    this.algorithm = algorithm;
  }

  /**
   * Solves with each number of centers from {@code fewest} to {@code most}, in place of the
   * instance's own limits. Each solve has the whole budget, and starts from the plan before it. If
   * the options cancel it or this thread is interrupted, it keeps the finished points.
   *
   * @throws IllegalArgumentException if the range is empty, begins below 1, or has more than 200
   *     numbers
   */
  public static Tradeoff analyse(
      Instance instance, int fewest, int most, Optimizer optimizer, SolveOptions options) {
    Sensitivity.refuseVariant(options);
    List<CenterCount> counts = CenterCount.solveEach(instance, fewest, most, optimizer, options);
    return new Tradeoff(new TradeoffPage(instance, counts), optimizer.name());
  }

  /** A point per finished number of centers, from the fewest. */
  public List<Point> points() {
    return page.counts().stream().map(Point::new).toList();
  }

  /**
   * Writes {@code tradeoff.csv} and {@code report.html}, and returns the report's path.
   *
   * @param command a command that repeats the analysis, for the report; it may be empty
   */
  public Path write(Path directory, String command) {
    CsvOutput.write(directory.resolve(TradeoffCsv.FILE_NAME), TradeoffCsv.rows(page));
    Page report = new Page("How many centers?", page.instance().toString());
    page.addTo(report);
    // The numbers of centers replace the instance's limits.
    report
        .assumptions(
            page.instance().toBuilder().minOpenSites(1).maxOpenSites(Integer.MAX_VALUE).build())
        .settings(command, List.of(Map.entry("Algorithm", algorithm)))
        .write(directory.resolve(Page.FILE_NAME));
    return directory.resolve(Page.FILE_NAME);
  }

  /** The table, as text, and why any number has no plan. */
  @Override
  public String toString() {
    return page.instance()
        + ", solved by "
        + algorithm
        + "\n"
        + page.table()
        + page.failures().stream().map(line -> line + "\n").collect(joining());
  }
}
