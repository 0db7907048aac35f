package org.jrlip.web.internal;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;

/** The page's requests about scenarios. */
record ScenarioApi(Scenarios scenarios, Jobs jobs, Readings readings, Uploads uploads) {
  record Naming(String job, String name) {}

  record Renaming(String name) {}

  void addTo(RoutesConfig routes, String root) {
    routes.get(root + "/scenarios", Api.json(request -> scenarios.list()));
    routes.post(root + "/scenarios", Api.json(this::save));
    routes.post(root + "/scenarios/{id}/open", Api.json(this::open));
    routes.post(
        root + "/scenarios/{id}/name",
        Api.json(
            request ->
                scenarios.rename(
                    request.pathParam("id"), Api.body(request, Renaming.class).name())));
    routes.get(root + "/scenarios/{id}/against/{other}", Api.json(this::compare));
    routes.delete(
        root + "/scenarios/{id}",
        Api.json(
            request -> {
              scenarios.delete(request.pathParam("id"));
              return Map.of();
            }));
    routes.get(
        root + "/scenario-table",
        Api.json(request -> Map.of("html", new ScenarioTable(scenarios).fragment())));
    routes.get(
        root + "/scenarios.xlsx",
        request ->
            Api.send(request, "scenarios.xlsx", new ScenarioTable(scenarios)::writeWorkbook));
  }

  private Object save(Context request) throws IOException {
    Naming naming = Api.body(request, Naming.class);
    return scenarios.save(
        naming.name(), jobs.get(naming.job()), Optional.ofNullable(request.queryParam("replace")));
  }

  private Object open(Context request) throws IOException, InterruptedException {
    Job job = scenarios.open(request.pathParam("id"), readings);
    jobs.keep(job);
    return Map.of("job", job.id, "input", uploads.withFiles(job.draft));
  }

  private Object compare(Context request) throws IOException {
    String one = request.pathParam("id");
    String other = request.pathParam("other");
    return JobViews.comparison(
        scenarios.recordOf(one).name(),
        scenarios.resultOf(one),
        scenarios.recordOf(other).name(),
        scenarios.resultOf(other));
  }
}
