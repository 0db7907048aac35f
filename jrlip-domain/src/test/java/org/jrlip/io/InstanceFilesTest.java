package org.jrlip.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jrlip.internal.support.AtomicFiles;
import org.jrlip.model.Instance;
import org.jrlip.testing.Enumeration;
import org.jrlip.testing.SmallInstances;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InstanceFilesTest {
  private static final String VALID =
      """
      {"formatVersion": 1, "majorOrderingCost": 45,
       "sites": [{"id": "S1", "x": 3, "y": 4, "fixedCost": 500, "minorOrderingCost": 4, "holdingCost": 0.5}],
       "customers": [{"id": "C1", "x": 0, "y": 0, "demand": 300},
                     {"id": "C2", "x": 1, "y": 1, "demand": 20}]}
      """;

  @TempDir Path folder;

  static String json(Instance instance) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    InstanceFiles.write(instance, out);
    return out.toString(UTF_8);
  }

  private Instance read(String name, String text) throws IOException {
    return InstanceFiles.read(Files.writeString(folder.resolve(name), text));
  }

  @Test
  void fillsInTheDefaults() throws IOException {
    Instance instance = read("mine.json", VALID);
    assertThat(
            List.<Object>of(
                instance.name(),
                instance.maxOpenSites(),
                instance.maxOrderMultiple(),
                instance.minCycleTime(),
                instance.maxCycleTime(),
                instance.transportCost(0, 0)))
        .containsExactly("mine", 1, 15, 1e-4, 1e4, 5.0);
  }

  @Test
  void anyInstanceSurvivesARoundTrip() throws IOException {
    for (int seed = 0; seed < 200; seed++) {
      Instance instance = SmallInstances.constrained(seed);
      Instance copy = read("copy.json", json(instance));
      assertThat(json(copy)).isEqualTo(json(instance));
      assertThat(Enumeration.optimum(copy)).isEqualTo(Enumeration.optimum(instance));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "demand": 20 | "demand": -20       | line 4, column 55 (customers[1].demand): the demand is -20. Use a finite number of 0 or more
          "demand": 20 | "demand": NaN       | (customers[1].demand): found NaN. Write a finite number
          "demand": 20 | "demand": 1e999     | Write a finite number
          "demand": 20 | "demand": "20"      | Write a number without quotes
          "demand": 20 | "demand": [[1], 2]  | Write a number without quotes
          "demand": 20 | "demnad": 20        | unknown key "demnad". Did you mean "demand"?
          "demand": 20 | "demand": null      | (customers[1]): "demand" is missing
          "demand": 20 | "demand": 20,       | this is not valid JSON
          "demand": 20 | "demand": 2, "x": 2 | Duplicate field
          "C2"         | "C1"                | (customers[1]): the id "C1" is repeated
          "x": 1, "y": 1, | "name": "far",   | customer "C2" has no x and y
          "formatVersion": 1 | "later": 1, "formatVersion": 4 | formatVersion 4, and this release reads formatVersion 1 to 3. Upgrade
          45, | 45, "maxOpenSites": 1.5,     | Use a whole number
          45, | 45, "minCycleTime": 2e4,     | Lower minCycleTime
          45, | 45, "transport": {"metric": "matrix", "distances": [[1]]},         | distances[0] has 1 value for 2 customers
          45, | 45, "transport": {"metric": "matrix", "distances": [[1, 2], [1]]}, | (transport.distances[1]): this row has 1 distance
          45, | 45, "transport": {"metric": "matrix", "distances": [[1, -2]]},     | (transport.distances[0][1]): the distance is -2
          45, | 45, "transport": {"distances": [[1, 2]]},                          | the metric is not "matrix"
          45, | 45, "name": [[[[[[[[[[[[[[[[[[[[]]]]]]]]]]]]]]]]]]]],              | nested more than 16 deep
          """)
  void namesThePlaceAndTheFix(String right, String wrong, String message) {
    assertThatThrownBy(() -> read("bad.json", VALID.replace(right, wrong)))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("bad.json", message);
  }

  @Test
  void settingsReplaceTheFilesValues() throws IOException {
    Path file = Files.writeString(folder.resolve("a.json"), VALID);
    Instance instance =
        InstanceFiles.read(
            file,
            InputOptions.builder()
                .set(Setting.FIXED_COST, 7)
                .set(Setting.COST_PER_UNIT_DISTANCE, 2)
                .require("S1")
                .build());
    assertThat(instance.sites().get(0).fixedCost()).isEqualTo(7);
    assertThat(instance.sites().get(0).isRequired()).isTrue();
    assertThat(instance.transportCost(0, 0)).isEqualTo(3000);
    assertThatThrownBy(
            () ->
                InstanceFiles.read(
                    file, InputOptions.builder().set(Setting.CAPACITY, -1).require("S11").build()))
        .hasMessageContainingAll("--capacity", "Did you mean \"S1\"");
  }

  @Test
  void readsOrLibraryByItsContent() throws IOException {
    Instance instance =
        read("cap.dat", " 2 2\r\n capacity 7500.\r\n 58 10\r\n 146\r\n 1.5 2.5\r\n 87 3 4\r\n");
    assertThat(
            List.of(
                instance.sites().get(0).fixedCost(),
                instance.transportCost(1, 0),
                instance.transportCost(0, 1),
                instance.totalDemand()))
        .containsExactly(7500.0, 2.5, 3.0, 233.0);
    assertThat(instance.sideConstraints()).isEmpty();
    assertThatThrownBy(() -> read("short.txt", "2 1\n1 1\n1 1\n5 3\n"))
        .hasMessageContainingAll(
            "short.txt, line 4", "ends before the cost from site S2 to customer C1");
    assertThatThrownBy(() -> read("long.txt", "1 1\n1 1\n5 3 9\n"))
        .hasMessageContaining("more numbers");
    assertThatThrownBy(() -> read("huge.txt", "100000 100000\n1 1\n"))
        .hasMessageContaining("the limit is 50,000,000");
  }

  @Test
  void aFailedWriteLeavesTheOldFileAndNoDraft() throws IOException {
    Path file = Files.writeString(folder.resolve("old.json"), "old");
    assertThatThrownBy(
            () ->
                AtomicFiles.write(
                    file,
                    out -> {
                      out.write(new byte[100_000]);
                      throw new IOException("disk full");
                    }))
        .hasMessageContainingAll("old.json", "disk full");
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("old.json");
  }
}
