package org.jrlip.web.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jrlip.internal.options.OptionTable;
import org.jrlip.internal.report.Asset;

/** The app's page, scripts and styles, which are all in the jar. */
final class Pages {
  private static final List<String> SCRIPTS =
      List.of(
          "app",
          "state",
          "dom",
          "files",
          "columns",
          "doubts",
          "fields",
          "form",
          "plan",
          "whatif",
          "tradeoff",
          "scenarios",
          "dialog",
          "data",
          "scale",
          "changes",
          "input-map",
          "typed-table",
          "new-site");

  private Pages() {}

  static void addTo(RoutesConfig routes, String root) {
    // The page's addresses are relative, so it must be asked for with its slash.
    routes.get(
        root,
        request -> {
          if (request.path().endsWith("/")) {
            send(request, "text/html", resource("index.html"));
          } else {
            request.redirect(root + "/");
          }
        });
    routes.get(
        root + "/app.css",
        request -> send(request, "text/css", assets(true) + resource("app.css")));
    routes.get(root + "/report.js", request -> send(request, "text/javascript", assets(false)));
    routes.get(root + "/options.js", request -> send(request, "text/javascript", form()));
    SCRIPTS.forEach(
        name ->
            routes.get(
                root + "/" + name + ".js",
                request -> send(request, "text/javascript", resource(name + ".js"))));
  }

  /** The form's groups and their fields, as a module. */
  private static String form() throws IOException {
    List<Map<String, Object>> groups = new ArrayList<>();
    for (OptionTable.Group group : OptionTable.GROUPS) {
      Map<String, Object> fields = new LinkedHashMap<>();
      group
          .options()
          .forEach(option -> option.field().ifPresent(field -> fields.put(option.name, field)));
      groups.add(
          Map.of(
              "title",
              group.title(),
              "note",
              group.note(),
              "folded",
              group.folded(),
              "fields",
              fields));
    }
    return "export default "
        + Json.MAPPER.writeValueAsString(groups)
        + ";\nexport const COLUMN_WORDS = "
        + Json.MAPPER.writeValueAsString(FormWords.COLUMN_WORDS)
        + ";\n";
  }

  private static void send(Context request, String type, String text) {
    request.contentType(type + "; charset=utf-8").result(text.getBytes(UTF_8));
  }

  private static String assets(boolean styles) {
    return Stream.of(Asset.values())
        .filter(asset -> asset.isStyle() == styles)
        .map(Asset::text)
        .collect(joining(styles ? "\n" : "\n;\n"));
  }

  static InputStream open(String name) {
    return requireNonNull(Pages.class.getResourceAsStream("/org/jrlip/web/" + name), name);
  }

  private static String resource(String name) throws IOException {
    try (InputStream in = open(name)) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }
}
