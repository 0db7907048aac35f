package org.jrlip.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.net.Socket;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jrlip.internal.options.OptionTable;
import org.jrlip.io.InstanceFiles;
import org.jrlip.io.PlanFiles;
import org.jrlip.io.Setting;
import org.jrlip.testing.TestData;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Who may use the app, and what it refuses. Every request goes to the test's own server. */
class ServerTest {
  private static final ObjectMapper JSON = new ObjectMapper();

  private final HttpClient client =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .proxy(HttpClient.Builder.NO_PROXY)
          .build();
  private final Path scenarios;
  private final WebApp app;

  ServerTest(@TempDir Path folder) {
    scenarios = folder.resolve("scenarios");
    app =
        WebApp.builder(scenarios)
            .port(0)
            .table("customers", TestData.file("tables/plain/c.csv"))
            .option("max-open-sites", "2")
            .start();
  }

  @AfterEach
  void close() {
    app.close();
  }

  private HttpResponse<String> send(String method, String path, String body) throws Exception {
    return client.send(
        HttpRequest.newBuilder(app.address().resolve("api/" + path))
            .method(method, HttpRequest.BodyPublishers.ofString(body))
            .build(),
        HttpResponse.BodyHandlers.ofString());
  }

  private JsonNode ask(String method, String path, Object body) throws Exception {
    HttpResponse<String> response = send(method, path, body.toString());
    assertThat(response.statusCode()).as(response.body()).isEqualTo(200);
    return JSON.readTree(response.body());
  }

  private JsonNode draft() throws Exception {
    return ask("GET", "start", "").at("/first/draft");
  }

  private JsonNode finished(JsonNode started) throws Exception {
    JsonNode job;
    do {
      job = ask("GET", "jobs/" + started.get("id").asText(), "");
    } while (!job.get("status").asText().matches("done|failed"));
    return job;
  }

  private HttpResponse<String> save(String name) throws Exception {
    return send(
        "POST",
        "scenarios",
        JSON.writeValueAsString(
            Map.of(
                "job", finished(ask("POST", "solve", draft())).get("id").asText(), "name", name)));
  }

  /** The JDK's client will not send another Host, nor a length that it does not keep. */
  private String raw(String request, String... headers) throws IOException {
    try (Socket socket = new Socket(app.address().getHost(), app.address().getPort())) {
      socket
          .getOutputStream()
          .write(
              (request
                      + " HTTP/1.1\r\n"
                      + String.join("\r\n", headers)
                      + "\r\nConnection: close\r\n\r\n")
                  .getBytes(UTF_8));
      socket.shutdownOutput();
      return new String(socket.getInputStream().readAllBytes(), UTF_8);
    }
  }

  @Test
  void answersOnlyItsOwnPagesAndOnlyWithTheSecret() throws IOException {
    String host = "Host: " + app.address().getAuthority();
    String page = "GET " + app.address().getPath();
    assertThat(app.address().getHost()).isEqualTo("127.0.0.1");
    assertThat(raw(page, host)).startsWith("HTTP/1.1 200").contains("default-src 'none'");
    assertThat(raw(page, host, "Origin: http://" + app.address().getAuthority()))
        .startsWith("HTTP/1.1 200");
    assertThat(
            List.of(
                raw("GET /", host),
                raw("GET /api/start", host),
                raw(page.replaceFirst("./$", "x/"), host),
                raw(page, "Host: other.test:" + app.address().getPort()),
                raw(page, host, "Origin: http://other.test"),
                raw(page, host, "Origin: null"),
                raw(page, host, "Origin: http://127.0.0.1:1")))
        .allSatisfy(
            answer ->
                assertThat(answer)
                    .startsWith("HTTP/1.1 403")
                    .doesNotContain(app.address().getPath()));
  }

  @Test
  void answersOnPortEightyAndThroughAForwardedPort() throws IOException {
    String page = "GET " + app.address().getPath();
    assertThat(
            List.of(
                raw(page, "Host: 127.0.0.1", "Origin: http://127.0.0.1"),
                raw(page, "Host: 127.0.0.1:80", "Origin: http://127.0.0.1"),
                raw(page, "Host: localhost:9000", "Origin: http://localhost:9000")))
        .allMatch(answer -> answer.startsWith("HTTP/1.1 200"));
    assertThat(raw(page, "Host: localhost:9000", "Origin: http://localhost"))
        .startsWith("HTTP/1.1 403");
    assertThat(raw(page, "Host: localhost.other.test"))
        .startsWith("HTTP/1.1 403")
        .contains("ssh -L");
  }

  @Test
  void clicksOnPlacesThatAreGoneAreDroppedWithAWarning() throws Exception {
    String clicked =
        draft()
            .toString()
            .replace("\"sites\":{}", "\"sites\":{\"gone\":\"REQUIRED\",\"1\":\"EXCLUDED\"}")
            .replace("\"moves\":{}", "\"moves\":{\"2\":\"gone\"}");
    JsonNode started = ask("POST", "solve", clicked);
    assertThat(started.get("sites").toString() + started.get("moves"))
        .isEqualTo("{\"1\":\"EXCLUDED\"}{}");
    JsonNode job = finished(started);
    assertThat(job.at("/warnings/0").asText()).contains("\"gone\", \"2\" were dropped");
    assertThat(job.get("details").asText()).contains("Excluded sites", "1 (Arlen)");
  }

  @Test
  void noNameOrIdIsEverAPath() throws Exception {
    assertThat(save("../../out").statusCode()).isEqualTo(200);
    assertThat(scenarios.resolve("1-out/plan.json")).exists();
    assertThat(scenarios.getParent().toFile().list()).containsExactly("scenarios");
    assertThat(send("DELETE", "scenarios/..%2Fscenarios%2F1-out", "").statusCode())
        .isBetween(400, 404);
    String byPath = draft().toString().replaceFirst("\"file\":\"[^\"]*", "\"file\":\"pom.xml");
    assertThat(send("POST", "preview", byPath).statusCode()).isEqualTo(410);
    assertThat(
            ask("POST", "preview", draft().toString().replace("max-open-sites", "sites"))
                .toString())
        .contains("is no option");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "null",
        "{}",
        "[1]",
        "{\"tables\":{\"customers\":null},\"options\":[null],\"sites\":{},\"moves\":{}}",
        "{\"tables\":{\"x\":{\"file\":\"\",\"sheet\":\"\"}},\"options\":[],\"sites\":{},\"moves\":{}}"
      })
  void refusesARequestThatIsNoDraft(String body) throws Exception {
    assertThat(send("POST", "solve", body).statusCode()).isEqualTo(400);
  }

  @Test
  void aBadFileOrAFailedSolveLeavesTheRestWhole() throws Exception {
    save("Kept");
    assertThat(send("POST", "files?name=a.xlsx", "PK\3\4broken").body())
        .contains("a.xlsx: this is not a readable XLSX");
    assertThat(
            raw(
                "POST " + app.address().getPath() + "api/files?name=b.csv",
                "Host: " + app.address().getAuthority(),
                "Content-Length: 900000000"))
        .contains("HTTP/1.1 413", "limit of");
    assertThat(send("POST", "preview", " ".repeat(1 << 20) + "{}").statusCode()).isEqualTo(413);
    String tight =
        draft()
            .toString()
            .replace("\"options\":[", "\"options\":[{\"name\":\"capacity\",\"value\":\"1\"},");
    assertThat(finished(ask("POST", "solve", tight)).get("reason").asText())
        .contains("No feasible plan");
    assertThat(save("kept").body()).contains("already");
    assertThat(
            finished(
                    JSON.createObjectNode()
                        .set("id", ask("POST", "scenarios/1-kept/open", "").get("job")))
                .get("verdict")
                .asText())
        .isEqualTo("proven optimal");
  }

  @Test
  void aScenarioIsOrdinaryFilesAndADamagedOrUnfinishedOneHarmsNoOther() throws Exception {
    save("One");
    save("Two");
    Path one = scenarios.resolve("1-one");
    assertThat(
            PlanFiles.check(
                    one.resolve("plan.json"), InstanceFiles.read(one.resolve("instance.json")))
                .passed())
        .isTrue();
    Files.copy(
        one.resolve("scenario.json"),
        Files.createDirectory(scenarios.resolve(".unfinished-1")).resolve("scenario.json"));
    Files.writeString(scenarios.resolve("2-two/scenario.json"), "{\"name");
    assertThat(ask("GET", "scenarios", ""))
        .map(entry -> entry.get("summary").asText())
        .satisfiesExactly(
            first -> assertThat(first).contains("damaged"),
            second -> assertThat(second).contains("22,136 unit-km"));
    Files.writeString(one.resolve("mine.txt"), "notes");
    ask("DELETE", "scenarios/1-one", "");
    assertThat(one.toFile().list()).containsExactly("mine.txt");
  }

  /** Never change the fixtures: a later release must open what this one has saved. */
  @ParameterizedTest
  @CsvSource({"scenarios-v1,REQUIRED", "scenarios-v2,Demand +10%"})
  void opensAScenarioOfEachFormat(String folder, String change) throws Exception {
    try (WebApp other = WebApp.builder(TestData.file(folder)).port(0).start()) {
      HttpResponse<String> opened =
          client.send(
              HttpRequest.newBuilder(other.address().resolve("api/scenarios/1-two-centers/open"))
                  .POST(HttpRequest.BodyPublishers.noBody())
                  .build(),
              HttpResponse.BodyHandlers.ofString());
      assertThat(opened.body()).contains("c.csv", "max-open-sites", change);
    }
  }

  @Test
  void aTakenPortIsNamed() {
    assertThatThrownBy(() -> WebApp.builder(scenarios).port(app.address().getPort()).start())
        .hasMessageContaining("port " + app.address().getPort() + " is taken");
  }

  @Test
  void theFormHasEverySetting() {
    assertThat(Setting.values())
        .allSatisfy(
            setting ->
                assertThat(OptionTable.named(setting.flag().substring(2)).field()).isPresent());
  }

  @Test
  void theRoutesOfRelease2TakeItsRequests() throws Exception {
    ObjectNode old = ((ObjectNode) draft()).without("changes");
    JsonNode job = finished(ask("POST", "solve", old));
    assertThat(job.get("costText").asText()).isEqualTo("22,136.23");
    assertThat(ask("GET", "jobs/" + job.get("id").asText() + "/places", "").has("siteIds"))
        .isTrue();
    assertThat(ask("POST", "preview", old).get("summary").asText()).contains("customers");
    assertThat(
            finished(ask("POST", "tradeoff", "{\"draft\":" + old + ",\"fewest\":1,\"most\":2}"))
                .get("curve")
                .asText())
        .contains("The cheapest of these");
  }

  @Test
  void aWhatIfKeepsThePlanOnlyIfItAddsARuleThatThePlanKeeps() throws Exception {
    JsonNode free = finished(ask("POST", "solve", draft()));
    String center =
        ask("GET", "jobs/" + free.get("id").asText() + "/places", "")
            .at("/siteIds/" + free.at("/plan/centers/0"))
            .asText();
    JsonNode excluded = whatIf(free, "{\"" + center + "\":\"EXCLUDED\"}");
    assertThat(excluded.get("cost").asDouble()).isGreaterThan(free.get("cost").asDouble());
    // The dearer plan is still valid without the rule, but no longer the best.
    assertThat(whatIf(excluded, "{}").get("cost")).isEqualTo(free.get("cost"));
    assertThat(whatIf(excluded, "{\"" + center + "\":\"FREE\"}").get("cost"))
        .isEqualTo(free.get("cost"));
    assertThat(whatIf(free, "{\"" + center + "\":\"REQUIRED\"}").get("verdict").asText())
        .isEqualTo("proven optimal");
  }

  private JsonNode whatIf(JsonNode from, String sites) throws Exception {
    return finished(
        ask(
            "POST",
            "solve?from=" + from.get("id").asText(),
            ((ObjectNode) draft()).set("sites", JSON.readTree(sites))));
  }

  @Test
  void aScenarioIsRenamedOrReplacedButNeverTakesAnothersName() throws Exception {
    save("One");
    save("Two");
    assertThat(send("POST", "scenarios/2-two/name", "{\"name\":\"one\"}").statusCode())
        .isEqualTo(409);
    ask("POST", "scenarios/2-two/name", "{\"name\":\"Second\"}");
    String job = finished(ask("POST", "solve", draft())).get("id").asText();
    ask(
        "POST",
        "scenarios?replace=1-one",
        JSON.writeValueAsString(Map.of("job", job, "name", "One")));
    assertThat(ask("GET", "scenarios", ""))
        .map(entry -> entry.get("name").asText())
        .containsExactly("One", "Second");
    Files.writeString(scenarios.resolve("2-two/plan.json"), "{");
    assertThat(ask("GET", "scenario-table", "").get("html").asText())
        .contains("Second", "is left out", "22,136");
  }
}
