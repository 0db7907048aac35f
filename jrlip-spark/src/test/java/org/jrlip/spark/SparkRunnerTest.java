package org.jrlip.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.spark.api.java.JavaSparkContext;
import org.jrlip.lab.Comparison;
import org.jrlip.lab.ComparisonResult;
import org.jrlip.model.Instance;
import org.jrlip.model.Measure;
import org.jrlip.optimizer.NoFeasiblePlanException;
import org.jrlip.optimizer.Optimizers;
import org.jrlip.optimizer.SolveOptions;
import org.jrlip.spark.internal.Connection;
import org.jrlip.testing.TestData;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** In this JVM. A real cluster, with its failures, is tested by .ci/check-spark. */
class SparkRunnerTest {
  private static JavaSparkContext spark;

  @TempDir Path folder;

  @BeforeAll
  static void start() {
    // The strictest serializer that a cluster may have; the real cluster's test has Java's.
    System.setProperty("spark.serializer", "org.apache.spark.serializer.KryoSerializer");
    System.setProperty("spark.kryo.registrationRequired", "true");
    spark = Connection.open("local[2]");
  }

  @AfterAll
  static void stop() {
    spark.stop();
  }

  private static Comparison.Builder study(int runs) {
    return Comparison.builder()
        .addInstance(TestData.instance("h-5-30"))
        .addInstance(TestData.instance("w-5-30"))
        .addOptimizer(Optimizers.named("hde:F=0.5"))
        .addOptimizer(Optimizers.named("ga"))
        .runs(runs)
        .options(SolveOptions.builder().maxEvaluations(200).build());
  }

  private static List<String> outcomes(ComparisonResult result) {
    return result.runs().stream()
        .map(run -> run + " " + run.cost() + " " + run.evaluations())
        .toList();
  }

  @Test
  void aStudyBegunLocallyEndsOnSparkWithTheLocalResults() {
    study(10).build().run(folder.resolve("both"));
    try (SparkRunner runner = SparkRunner.on(spark)) {
      ComparisonResult result = study(80).runner(runner).build().run(folder.resolve("both"));
      assertThat(result.reusedRuns()).isEqualTo(40);
      assertThat(outcomes(result))
          .isEqualTo(outcomes(study(80).build().run(folder.resolve("local"))));
    }
  }

  @Test
  void frontsOfAUsersOwnMeasureAreThoseOfLocalThreads() {
    Instance instance =
        TestData.instance("w-5-30").toBuilder()
            .addMeasure(
                Measure.of("own", (site, customer, distance) -> distance * distance, site -> 0))
            .build();
    Comparison.Builder study =
        Comparison.builder()
            .addInstance(instance)
            .addOptimizer(Optimizers.named("nsga2"))
            .runs(2)
            .referencePoints(3)
            .options(SolveOptions.builder().against("own").maxEvaluations(300).build());
    study.build().run(folder.resolve("local"));
    try (SparkRunner runner = SparkRunner.on(spark)) {
      study.runner(runner).build().run(folder.resolve("spark"));
    }
    assertThat(folder.resolve("spark/QualityIndicatorSummary.csv"))
        .hasSameTextualContentAs(folder.resolve("local/QualityIndicatorSummary.csv"))
        .content()
        .contains("IGD+");
  }

  @Test
  void aStopKeepsTheFinishedRunsAndLocalThreadsGoOn() {
    AtomicBoolean enough = new AtomicBoolean();
    try (SparkRunner runner = SparkRunner.on(spark)) {
      Comparison stopped =
          study(50)
              .runner(runner)
              .onProgress((share, activity) -> enough.set(share >= 0.1))
              .options(SolveOptions.builder().maxEvaluations(200).cancelWhen(enough::get).build())
              .build();
      assertThatThrownBy(() -> stopped.run(folder)).isInstanceOf(CancellationException.class);
    }
    assertThat(study(50).build().run(folder).reusedRuns()).isGreaterThanOrEqualTo(20);
  }

  @Test
  void anInstanceWithoutAPlanIsRefusedAsItIsLocally() {
    Instance impossible =
        TestData.example().changeSites(site -> site.toBuilder().capacity(1)).build();
    try (SparkRunner runner = SparkRunner.on(spark)) {
      assertThatThrownBy(() -> study(1).addInstance(impossible).runner(runner).build().run(folder))
          .isInstanceOf(NoFeasiblePlanException.class);
    }
  }

  @Test
  void aMasterThatIsNotThereIsNamed() throws IOException {
    // A socket that is bound but does not listen keeps the port ours, and refuses.
    try (Socket ours = new Socket()) {
      ours.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
      String master = "spark://127.0.0.1:" + ours.getLocalPort();
      assertThatThrownBy(() -> SparkRunner.connect(master, warning -> {}))
          .hasMessageContainingAll(master, "cannot be reached");
    }
    assertThatThrownBy(() -> SparkRunner.connect("spark://no-port", warning -> {}))
        .hasMessageContaining("spark://HOST:7077");
  }
}
