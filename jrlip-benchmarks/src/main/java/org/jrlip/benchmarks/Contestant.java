package org.jrlip.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jrlip.model.Instance;
import org.jrlip.optimizer.Optimizers;
import org.jrlip.optimizer.Result;
import org.jrlip.optimizer.SolveOptions;

/**
 * One of our algorithms or one MIP solver on one {@link HardCase}, in a JVM of its own. Reading and
 * building are not timed.
 */
public final class Contestant {
  static final List<String> MIPS = List.of("SCIP", "HIGHS", "CBC", "SAT");

  /** A MIP solver that overruns its limit by this much is ended. */
  private static final long GRACE_SECONDS = 15;

  private Contestant() {}

  /** The cost is infinite without a plan, and the bound 0 without one. */
  record Score(double seconds, double cost, double bound, boolean proven, double cycleTime) {
    static final Score NONE = new Score(Double.NaN, Double.POSITIVE_INFINITY, 0, false, 1);

    double gap() {
      return proven ? 0 : Double.isFinite(cost) ? Math.max(0, 1 - bound / cost) : 1;
    }
  }

  /**
   * @param hint for a MIP, the cycle time; for one of ours, a cost at which it is cancelled to save
   *     time
   */
  static Score run(HardCase hard, String name, double seconds, double hint) {
    try {
      Process process =
          new ProcessBuilder(
                  Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                  "-Xmx" + hard.heapGigabytes() + "g",
                  "-Djrlip.root=" + System.getProperty("jrlip.root", "."),
                  "-Djrlip.data=" + System.getProperty("jrlip.data", ""),
                  "-Djrlip.cases=" + hard.name(),
                  "-cp",
                  System.getProperty("java.class.path"),
                  Contestant.class.getName(),
                  name,
                  String.valueOf(seconds),
                  String.valueOf(hint))
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start();
      boolean ended = process.waitFor((long) seconds + GRACE_SECONDS, TimeUnit.SECONDS);
      if (!ended || process.exitValue() != 0) {
        process.destroyForcibly();
        if (MIPS.contains(name)) {
          return Score.NONE;
        }
        throw new IllegalStateException(name + " failed on " + hard.name());
      }
      List<String> lines =
          new String(process.getInputStream().readAllBytes(), UTF_8).lines().toList();
      double[] values =
          Arrays.stream(lines.get(lines.size() - 1).split(" ", -1))
              .mapToDouble(Double::parseDouble)
              .toArray();
      return new Score(values[0], values[1], values[2], values[3] == 1, values[4]);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    }
  }

  public static void main(String[] args) {
    Instance instance =
        Stream.<Supplier<List<HardCase>>>of(
                HardCase::all, HardCase::measured, HardCase::sized, HardCase::large)
            .map(Supplier::get)
            .filter(cases -> !cases.isEmpty())
            .map(cases -> cases.get(0))
            .findFirst()
            .orElseThrow()
            .reader()
            .get();
    double seconds = Double.parseDouble(args[1]);
    double hint = Double.parseDouble(args[2]);
    Score score =
        MIPS.contains(args[0])
            ? mip(instance, args[0], seconds, hint)
            : ours(instance, args[0], seconds, hint);
    System.out.println(
        "\n"
            + score.seconds()
            + " "
            + score.cost()
            + " "
            + score.bound()
            + " "
            + (score.proven() ? 1 : 0)
            + " "
            + score.cycleTime());
  }

  private static Score ours(
      Instance instance, String algorithm, double seconds, double goodEnough) {
    AtomicBoolean reached = new AtomicBoolean();
    SolveOptions options =
        SolveOptions.builder()
            .timeLimit(Duration.ofMillis((long) (seconds * 1000)))
            .cancelWhen(reached::get)
            .onProgress(
                progress ->
                    reached.set(progress.bestCost().orElse(Double.POSITIVE_INFINITY) <= goodEnough))
            .build();
    Result result = Optimizers.named(algorithm).solve(instance, options);
    return new Score(
        result.seconds(),
        result.plan().totalCost(),
        result.lowerBound().orElse(0),
        result.isOptimal(),
        result.plan().cycleTime());
  }

  /** CP-SAT rounds continuous variables to a grid, so it gets the form without loads. */
  private static Score mip(Instance instance, String backend, double seconds, double cycleTime) {
    boolean sat = backend.equals("SAT");
    try (MipModel model =
        new MipModel(
            backend, sat ? MipModel.Form.DISAGGREGATED : formFor(instance), instance, cycleTime)) {
      long start = System.nanoTime();
      MipModel.Answer answer =
          model.solve(seconds, sat ? Runtime.getRuntime().availableProcessors() : 1);
      return new Score(
          (System.nanoTime() - start) / 1e9,
          answer.cost(),
          answer.bound(),
          answer.proven(),
          cycleTime);
    }
  }

  /**
   * Without replenishment the disaggregated form is the textbook's strong one. With it, it is
   * several times as large.
   */
  private static MipModel.Form formFor(Instance instance) {
    return instance.sites().stream().allMatch(site -> site.minorOrderingCost() == 0)
        ? MipModel.Form.DISAGGREGATED
        : MipModel.Form.COMPACT;
  }
}
