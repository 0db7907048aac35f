package org.jrlip.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import org.jrlip.optimizer.Result;
import org.jrlip.testing.MeasuredInstances;
import org.jrlip.testing.SmallInstances;
import org.jrlip.testing.TestData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Files of each version must open in every later release. Never change the fixtures; add new ones.
 */
class FormatVersionsTest {
  private static Path fixture(String name) {
    return TestData.file("format-" + name + ".json");
  }

  private static List<?> schemaErrors(String kind, String json) throws IOException {
    String schema =
        Files.readString(
            TestData.root()
                .resolve(
                    "schemas/"
                        + kind
                        + "-v"
                        + Pattern.compile("\"formatVersion\": (\\d)")
                            .matcher(json)
                            .results()
                            .map(match -> match.group(1))
                            .findFirst()
                            .orElse("1")
                        + ".schema.json"));
    return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
        .getSchema(schema, InputFormat.JSON)
        .validate(json, InputFormat.JSON);
  }

  @ParameterizedTest
  @CsvSource({
    "v1/matrix, v1/matrix-plan, 761",
    "v1/euclidean, v1/least-plan, 674",
    "v1/haversine, v1/least-plan, 222.39016",
    "v2/handling, v2/handling-plan, 700",
    "v2/supply-chain, v2/supply-chain-plan, 270.648536",
    "v3/measures, v3/measures-plan, 378.4",
    "v3/suppliers, v3/suppliers-plan, 690",
    "v3/sizes, v3/sizes-plan, 185"
  })
  void theFixturesOpenAndCostWhatAHandCalculationSays(String instance, String plan, double cost)
      throws IOException {
    PlanCheck check = PlanFiles.check(fixture(plan), InstanceFiles.read(fixture(instance)));
    assertThat(check.problems()).isEmpty();
    assertThat(check.plan().orElseThrow().totalCost()).isCloseTo(cost, within(1e-5));
    assertThat(schemaErrors("instance", Files.readString(fixture(instance)))).isEmpty();
    assertThat(schemaErrors("plan", Files.readString(fixture(plan)))).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "v1/matrix",
        "v2/handling",
        "v2/supply-chain",
        "v3/measures",
        "v3/suppliers",
        "v3/sizes"
      })
  void noKeyIsLost(String name) throws IOException {
    assertThat(InstanceFilesTest.json(InstanceFiles.read(fixture(name))))
        .isEqualTo(Files.readString(fixture(name)).replace(", \"required\": false", ""));
  }

  @Test
  void whatWeWriteFitsTheSchemas() throws IOException {
    for (int seed = 0; seed < 20; seed++) {
      assertThat(schemaErrors("instance", InstanceFilesTest.json(SmallInstances.constrained(seed))))
          .isEmpty();
      assertThat(schemaErrors("instance", InstanceFilesTest.json(SmallInstances.supplyChain(seed))))
          .isEmpty();
      assertThat(schemaErrors("instance", InstanceFilesTest.json(MeasuredInstances.draw(seed))))
          .isEmpty();
      ByteArrayOutputStream plan = new ByteArrayOutputStream();
      PlanFiles.writeJson(
          Result.of(SmallInstances.randomPlan(SmallInstances.plain(seed), new Random(seed)), "test")
              .withLowerBound(0),
          plan);
      assertThat(schemaErrors("plan", plan.toString(UTF_8))).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"\"capacity\"|\"size\"", "300|-300", "\"matrix\"|\"euclidean\"", "\"x\": 3,|''"})
  void theSchemaRefusesWhatTheReaderRefuses(String right, String wrong, @TempDir Path folder)
      throws IOException {
    String text = Files.readString(fixture("v1/matrix")).replace(right, wrong);
    assertThat(schemaErrors("instance", text)).isNotEmpty();
    assertThatThrownBy(
            () -> InstanceFiles.read(Files.writeString(folder.resolve("bad.json"), text)))
        .isInstanceOf(InputException.class);
  }

  @ParameterizedTest
  @ValueSource(strings = {"v1/matrix", "v2/supply-chain"})
  void theSchemaTakesANullWhereTheReaderDoes(String name, @TempDir Path folder) throws IOException {
    String text =
        Files.readString(fixture(name))
            .replaceAll(
                "(\"(capacity|name|required|maxDistance|minCycleTime|maxOpenSites|leadTime|timeUnit|pinnedSite)\":"
                    + " )(\"[^\"]*\"|[\\w.-]+)",
                "$1null");
    assertThat(text).contains("\"name\": null");
    assertThat(
            InstanceFiles.read(Files.writeString(folder.resolve("a.json"), text)).hasCapacities())
        .isFalse();
    assertThat(schemaErrors("instance", text)).isEmpty();
  }
}
