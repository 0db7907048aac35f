package org.jrlip.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jrlip.io.InputOptions;
import org.jrlip.io.InstanceFiles;
import org.jrlip.io.Setting;
import org.jrlip.model.Instance;
import org.jrlip.testing.KnownCase;
import org.jrlip.testing.PMedianCase;

/**
 * A third-party case with capacities, a distance limit, many centers or safety stock.
 *
 * @param optimum NaN if it is not known
 * @param fitsAMip whether it is linear, and has few enough lanes for a MIP to be built and started
 *     within the limit
 */
record HardCase(
    String name,
    double seconds,
    double optimum,
    boolean fitsAMip,
    int heapGigabytes,
    Supplier<Instance> reader) {
  private static final double UNKNOWN = Double.NaN;

  /** Those that match the property {@code jrlip.cases}; none without the third-party folder. */
  static List<HardCase> all() {
    return wanted(HardCase::forComparison);
  }

  /** Likewise, the large networks. Their {@link #optimum} is the best plan known, and no proof. */
  static List<HardCase> large() {
    return wanted(HardCase::largeNetworks);
  }

  /** Likewise, the networks with limits on measures. */
  static List<HardCase> measured() {
    return wanted(HardCase::withMeasures);
  }

  static List<HardCase> sized() {
    return wanted(
        folder ->
            Stream.of("sizes-150", "sizes-500")
                .map(
                    name ->
                        of(
                            new KnownCase(folder, name, "open-model/" + name + ".json", UNKNOWN),
                            10,
                            false))
                .toList());
  }

  private static List<HardCase> withMeasures(Path folder) {
    List<HardCase> cases = new ArrayList<>();
    for (int customers : List.of(300, 1000)) {
      for (String kind : List.of("cover", "budget", "moves")) {
        String name = kind + "-" + customers;
        cases.add(
            of(
                new KnownCase(folder, name, "open-model/" + name + ".json", UNKNOWN),
                10,
                customers == 300));
      }
    }
    InputOptions coverage =
        InputOptions.builder().coverMost(300).set(Setting.MAX_OPEN_SITES, 10).build();
    cases.add(
        new HardCase(
            "cover-most",
            10,
            UNKNOWN,
            false,
            1,
            () -> InstanceFiles.read(folder.resolve("places/us-cities.csv"), coverage)));
    return cases;
  }

  private static List<HardCase> wanted(Function<Path, List<HardCase>> read) {
    String external = System.getProperty("jrlip.data", "");
    String wanted = System.getProperty("jrlip.cases", "");
    return external.isBlank()
        ? List.of()
        : read.apply(Path.of(external)).stream()
            .filter(hard -> wanted.isBlank() || hard.name().matches(wanted))
            .toList();
  }

  private static List<HardCase> forComparison(Path folder) {
    List<HardCase> cases = new ArrayList<>();
    KnownCase.readAll(folder, "hard-optima.csv")
        .forEach(known -> cases.add(of(known, known.name().startsWith("reach") ? 20 : 10, true)));
    Cases.matching("holmberg.*").forEach(known -> cases.add(of(known, 1, true)));
    String tables = "tables/small-capacitated/";
    String arguments =
        tables
            + "c.csv --sites "
            + tables
            + "s.csv --cost-per-unit-distance 0.0001 --major-cost 0 --minor-cost 0 --holding-cost"
            + " 0";
    cases.add(of(new KnownCase(folder, "small-capacitated", arguments, 18735.90), 1, true));
    for (String name : List.of("cap-200", "cap-200-tight", "cap-500", "cap-2000", "reach-1000")) {
      cases.add(
          of(
              new KnownCase(folder, name, "constrained/" + name + ".json", UNKNOWN),
              name.startsWith("reach") ? 20 : 10,
              true));
    }
    for (String name : List.of("pooling", "risk-150", "risk-1000", "risk-cap-300")) {
      cases.add(of(new KnownCase(folder, name, "extended/" + name + ".json", UNKNOWN), 10, false));
    }
    for (PMedianCase known : PMedianCase.readAll(folder.resolve("pmedian"))) {
      cases.add(new HardCase(known.name(), 20, known.optimum(), false, 1, known::instance));
    }
    return cases;
  }

  private static List<HardCase> largeNetworks(Path folder) {
    List<HardCase> cases = new ArrayList<>();
    try {
      for (String line : Files.readAllLines(folder.resolve("large/best.csv"))) {
        String[] cells = line.split(",", -1);
        if (cells[0].endsWith(".json")) {
          String name = cells[0].replaceAll("(?<=^us-\\d{1,2})-.*|\\.json", "");
          cases.add(
              ofLarge(
                  new KnownCase(folder, name, "large/" + cells[0], Double.parseDouble(cells[1])),
                  name.startsWith("us-") ? 60 : 20));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    cases.add(changed("us-cities", " --capacity 12000"));
    cases.add(
        changed(
            "world", " --capacity 40000 --service-level 0.95 --demand-cv 0.5 --lead-time 0.02"));
    return cases;
  }

  private static HardCase changed(String name, String flags) {
    KnownCase known = Cases.matching(name).get(0);
    return ofLarge(
        new KnownCase(known.folder(), name + "-capacitated", known.arguments() + flags, UNKNOWN),
        60);
  }

  private static HardCase ofLarge(KnownCase known, double seconds) {
    return new HardCase(known.name(), seconds, known.optimum(), false, 2, known::instance);
  }

  private static HardCase of(KnownCase known, double seconds, boolean fitsAMip) {
    return new HardCase(known.name(), seconds, known.optimum(), fitsAMip, 1, known::instance);
  }
}
