package org.jrlip.benchmarks;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Runs the named suites, or all, and prints their tables. */
public final class Benchmarks {
  private Benchmarks() {}

  private interface Suite {
    void run() throws Exception;
  }

  public static void main(String[] args) throws Exception {
    Map<String, Suite> suites = new LinkedHashMap<>();
    suites.put("exact", ColdRuns::run);
    suites.put("mip", MipComparison::run);
    suites.put("hard", HardComparison::run);
    suites.put("large", LargeNetworks::run);
    suites.put("measures", LimitedCases::run);
    suites.put("sizes", LimitedCases::runWithSizes);
    suites.put("places", PlaceAccuracy::run);
    suites.put("fronts", FrontQuality::run);
    suites.put("throughput", Throughput::run);
    suites.put("timefold2", TimefoldVersions::run);
    suites.put("adaptation", Adaptations::run);
    suites.put("kernels", MicroBenchmarks::run);
    Stream.of("hsde", "hsde-ls", "timefold")
        .forEachOrdered(algorithm -> suites.put(algorithm, () -> Quality.run(algorithm)));
    List<String> wanted = args.length == 0 ? List.copyOf(suites.keySet()) : List.of(args);
    if (!suites.keySet().containsAll(wanted)) {
      System.err.println("The suites are " + String.join(", ", suites.keySet()) + ".");
      System.exit(2);
    }
    System.out.println(
        "Java " + Runtime.version() + ", " + Runtime.getRuntime().availableProcessors() + " cores");
    for (String name : wanted) {
      System.out.println("\n== " + name);
      requireNonNull(suites.get(name)).run();
    }
  }

  static double median(int runs, DoubleSupplier measurement) {
    return DoubleStream.generate(measurement)
        .limit(runs)
        .sorted()
        .skip(runs / 2)
        .findFirst()
        .orElseThrow();
  }
}
