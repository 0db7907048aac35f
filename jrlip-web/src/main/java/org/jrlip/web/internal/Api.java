package org.jrlip.web.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.Handler;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jrlip.internal.report.PlanPage;
import org.jrlip.internal.summary.StandardMeasures;
import org.jrlip.internal.support.AtomicFiles;
import org.jrlip.internal.support.Text;
import org.jrlip.io.InstanceFiles;
import org.jrlip.io.PlanFiles;
import org.jrlip.io.table.TableReading;
import org.jrlip.model.Instance;
import org.jrlip.model.Plan;
import org.jrlip.optimizer.Result;
import org.jrlip.optimizer.SolveOptions;

/** The requests that the page makes. */
final class Api implements AutoCloseable {
  /** A page asks again at once, since a browser slows the timers of a tab that is not seen. */
  private static final Duration LONGEST_WAIT = Duration.ofMillis(150);

  private static final String EXAMPLE_FOLDER = "src-test-data/example/";
  private static final String EXAMPLE_OPTIONS =
      "major-cost=1500 cost-per-unit-distance=0.09 max-distance=700 supplier=51.95,4.14"
          + " inbound-rate=0.03 service-level=98% time-unit=year distance-unit=km cycle-step=1w"
          + " currency=\u20AC";

  private final Uploads uploads;
  private final Draft first;
  private final Readings readings;
  private final Scenarios scenarios;
  private final Jobs jobs = new Jobs(Duration.ofSeconds(10));

  record Range(Draft draft, int fewest, int most) {}

  /** A curve against a measure; without an id, against the demand beyond the distance. */
  record Against(Draft draft, String measure, String distance, int points) {}

  record Lookup(Draft draft, String table, String text, int column) {}

  interface Answer {
    Object to(Context request) throws IOException, InterruptedException;
  }

  Api(Path folder, Uploads uploads, Draft first) {
    this.uploads = uploads;
    this.first = first;
    readings = new Readings(uploads);
    scenarios = new Scenarios(folder, uploads);
  }

  void addTo(RoutesConfig routes, String root) {
    routes.get(
        root + "/start",
        json(
            request ->
                Map.of(
                    "folder",
                    scenarios.folder.toString(),
                    "mostBytes",
                    Uploads.MOST_BYTES,
                    "first",
                    uploads.withFiles(first))));
    routes.post(root + "/example", json(request -> uploads.withFiles(example())));
    routes.post(root + "/files", json(this::upload));
    routes.post(
        root + "/preview",
        json(
            request -> {
              Draft draft = body(request, Draft.class);
              return Preview.of(draft, readings.of(draft));
            }));
    routes.post(
        root + "/map", json(request -> InputMap.of(readings.of(body(request, Draft.class)))));
    routes.post(root + "/rows", lookUp((table, asked) -> RowSearch.rows(table, asked.text())));
    routes.post(
        root + "/values", lookUp((table, asked) -> RowSearch.values(table, asked.column())));
    routes.post(root + "/solve", json(this::solve));
    routes.post(root + "/tradeoff", json(this::tradeOff));
    routes.post(root + "/curve", json(this::curve));
    routes.post(root + "/jobs/{id}/points/{point}", json(this::adopt));
    routes.get(
        root + "/jobs/{id}",
        json(
            request ->
                JobViews.state(
                    jobs.follow(
                        request.pathParam("id"),
                        request.queryParam("wait") == null ? Duration.ZERO : LONGEST_WAIT),
                    String.valueOf(request.queryParam("cost")),
                    uploads)));
    routes.get(
        root + "/jobs/{id}/centers",
        json(
            request ->
                JobViews.centersFor(job(request), String.valueOf(request.queryParam("for")))));
    routes.get(root + "/jobs/{id}/places", json(request -> JobViews.places(job(request))));
    routes.get(
        root + "/jobs/{id}/since/{other}",
        json(request -> JobViews.change(jobs.get(request.pathParam("other")), job(request))));
    routes.get(root + "/jobs/{id}/files/{name}", this::download);
    routes.post(
        root + "/jobs/{id}/stop",
        json(
            request -> {
              job(request).stop();
              return Map.of();
            }));
    new ScenarioApi(scenarios, jobs, readings, uploads).addTo(routes, root);
  }

  private Handler lookUp(BiFunction<TableReading, Lookup, Object> search) {
    return json(
        request -> {
          Lookup asked = body(request, Lookup.class);
          return search.apply(readings.of(asked.draft()).table(asked.table()), asked);
        });
  }

  static Handler json(Answer answer) {
    return request ->
        request
            .contentType("application/json")
            .result(Json.MAPPER.writeValueAsBytes(answer.to(request)));
  }

  static <T> T body(Context request, Class<T> type) throws IOException {
    byte[] bytes = request.bodyInputStream().readNBytes(Server.MOST_REQUEST_BYTES + 1);
    if (bytes.length > Server.MOST_REQUEST_BYTES) {
      throw new Refused(
          HttpStatus.CONTENT_TOO_LARGE, "The request is larger than the limit of 1 MB.");
    }
    return Json.read(new String(bytes, UTF_8), type);
  }

  private Job job(Context request) {
    return jobs.get(request.pathParam("id"));
  }

  private Draft example() throws IOException {
    Map<String, Draft.TableRef> tables = new LinkedHashMap<>();
    for (Map.Entry<String, String> table :
        List.of(Map.entry(Draft.INPUT, "europe.csv"), Map.entry("sites", "europe-sites.csv"))) {
      try (InputStream in = Pages.open("example/" + table.getValue())) {
        tables.put(
            table.getKey(),
            new Draft.TableRef(uploads.add(EXAMPLE_FOLDER + table.getValue(), in).id(), ""));
      }
    }
    return new Draft(
        tables,
        Stream.of(EXAMPLE_OPTIONS.split(" "))
            .map(option -> option.split("=", 2))
            .map(pair -> new Draft.Option(pair[0], pair[1]))
            .toList(),
        Map.of(),
        Map.of());
  }

  private Object upload(Context request) throws IOException {
    String name = Objects.requireNonNullElse(request.queryParam("name"), "table");
    if (request.req().getContentLengthLong() > Uploads.MOST_BYTES) {
      throw Uploads.tooLarge(name);
    }
    return uploads.add(name, request.bodyInputStream());
  }

  private Job jobOf(Draft draft) throws InterruptedException {
    Instance read = readings.instanceOf(draft);
    Draft kept = draft.within(read);
    Job job = new Job(kept, kept.withClicks(read));
    List<String> dropped = draft.clicksMissingFrom(kept);
    if (!dropped.isEmpty()) {
      job.warn(
          "Your changes to "
              + Text.list(dropped.stream().map(Text::quote).toList())
              + " were dropped, since the tables no longer have those places.");
    }
    return job;
  }

  private Object start(Job job, Function<SolveOptions, Job.Outcome> search) {
    jobs.start(job, search);
    return ticket(job);
  }

  private Object finish(Job job, Job.Outcome known) {
    job.finish(known);
    jobs.keep(job);
    return ticket(job);
  }

  private static Object ticket(Job job) {
    return Map.of(
        "id",
        job.id,
        "sites",
        job.draft.sites(),
        "moves",
        job.draft.moves(),
        "changes",
        job.draft.changes());
  }

  /** With {@code from}, it is a what-if of that job, if its plan is still here. */
  private Object solve(Context request) throws IOException, InterruptedException {
    Job job = jobOf(body(request, Draft.class));
    Job earlier =
        jobs.find(String.valueOf(request.queryParam("from")))
            .filter(known -> known.outcome().orElse(null) instanceof Job.Solved)
            .orElse(null);
    if (earlier == null) {
      return start(job, job::solve);
    }
    Plan plan = earlier.result().plan();
    return job.keeping(earlier)
        .map(known -> finish(job, known))
        .orElseGet(() -> start(job, options -> job.solveFrom(plan, options)));
  }

  private Object tradeOff(Context request) throws IOException, InterruptedException {
    Range range = body(request, Range.class);
    Job job = jobOf(range.draft());
    return start(
        job, options -> Curves.ofCenters(job.instance, range.fewest(), range.most(), options));
  }

  private Object curve(Context request) throws IOException, InterruptedException {
    Against against = body(request, Against.class);
    Job job = jobOf(against.draft());
    String measure =
        against.measure().isEmpty()
            ? StandardMeasures.beyond(
                    against.draft().numbers().read("The distance", against.distance()))
                .id()
            : against.measure();
    return start(
        job, options -> Curves.ofMeasure(job.instance, measure, against.points(), options));
  }

  /** Makes a point of a curve the plan, with its limit as a rule. */
  private Object adopt(Context request) throws InterruptedException {
    Job drawn = job(request);
    int index = Integer.parseInt(request.pathParam("point"));
    if (!(drawn.outcome().orElse(null) instanceof Job.Curve curve)
        || index < 0
        || index >= curve.points().size()) {
      throw new Refused(HttpStatus.NOT_FOUND, "There is no such point.");
    }
    Job.CurvePoint point = curve.points().get(index);
    Job job = jobOf(drawn.draft.with(drawn.draft.changes().adopting(point.limit())));
    return job.taking(point.result())
        .map(known -> finish(job, known))
        .orElseGet(() -> start(job, job::solve));
  }

  private void download(Context request) throws IOException {
    Result result = job(request).result();
    String name = request.pathParam("name");
    AtomicFiles.Content content =
        switch (name) {
          case "plan.xlsx" -> out -> PlanFiles.writeWorkbook(result, out);
          case "plan.json" -> out -> PlanFiles.writeJson(result, out);
          case "instance.json" -> out -> InstanceFiles.write(result.plan().instance(), out);
          case "report.html" -> PlanPage.of(result)::writeTo;
          default -> throw new Refused(HttpStatus.NOT_FOUND, "A plan has no such file.");
        };
    send(request, name, content);
  }

  static void send(Context request, String name, AtomicFiles.Content content) throws IOException {
    request
        .contentType("application/octet-stream")
        .header("Content-Disposition", "attachment; filename=" + name);
    content.writeTo(request.outputStream());
  }

  @Override
  public void close() {
    jobs.close();
  }
}
