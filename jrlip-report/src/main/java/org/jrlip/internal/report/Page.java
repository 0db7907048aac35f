package org.jrlip.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.github.mustachejava.DefaultMustacheFactory;
import com.github.mustachejava.Mustache;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jrlip.internal.summary.Assumptions;
import org.jrlip.internal.support.AtomicFiles;
import org.jrlip.internal.support.Release;
import org.jrlip.internal.support.Text;
import org.jrlip.internal.support.TextTable;
import org.jrlip.model.Instance;

/**
 * One HTML file that works offline. Everything but our own scripts and styles goes through the
 * template's escaping.
 */
public final class Page {
  public static final String FILE_NAME = "report.html";

  private static final ObjectMapper JSON = new ObjectMapper();

  private static final Mustache TEMPLATE =
      new DefaultMustacheFactory().compile(new StringReader(Asset.read("page.mustache")), "page");
  private static final int LISTED_ASSUMPTIONS = 200;

  private final String title;
  private final String subtitle;
  private final List<Map<String, Object>> blocks = new ArrayList<>();
  private final Set<Asset> assets = EnumSet.of(Asset.REPORT_STYLE, Asset.PALETTE);

  private final UnaryOperator<String> wording;

  public Page(String title, String subtitle) {
    this(title, subtitle, text -> text);
  }

  /** For a {@link #fragment}. The wording changes its sentences and its figures, and no name. */
  public Page(UnaryOperator<String> wording) {
    this("", "", wording);
  }

  private Page(String title, String subtitle, UnaryOperator<String> wording) {
    this.wording = wording;
    this.title = title;
    this.subtitle = subtitle;
  }

  private Page add(String kind, Map<String, ?> content) {
    blocks.add(Map.of(kind, content));
    return this;
  }

  public Page heading(String text) {
    return add("heading", Map.of("text", text));
  }

  public Page note(String text) {
    return add("note", Map.of("text", wording.apply(text)));
  }

  public Page warning(String text) {
    return add("warning", Map.of("text", wording.apply(text)));
  }

  /** Headline figures, each a label and a value. */
  public Page figures(List<Map.Entry<String, String>> figures) {
    return add(
        "figures",
        Map.of(
            "items",
            figures.stream()
                .map(figure -> Map.of("label", figure.getKey(), "value", figure.getValue()))
                .toList()));
  }

  /** The id lets scripts and styles find the table; it may be empty. */
  public Page table(String id, TextTable table) {
    return add(
        "table",
        Map.of(
            "id",
            id,
            "header",
            cells(table, table.header()),
            "rows",
            table.rows().stream().map(row -> Map.of("cells", cells(table, row))).toList()));
  }

  private List<Map<String, Object>> cells(TextTable table, List<String> row) {
    return IntStream.range(0, row.size())
        .mapToObj(
            column ->
                Map.<String, Object>of(
                    "text",
                    table.isNumeric(column) ? wording.apply(row.get(column)) : row.get(column),
                    "numeric",
                    table.isNumeric(column)))
        .toList();
  }

  public Page charts(List<Chart> charts) {
    assets.addAll(List.of(Asset.ECHARTS, Asset.RANKS, Asset.CHARTS));
    return add(
        "charts",
        Map.of(
            "items",
            charts.stream()
                .map(chart -> Map.of("title", chart.title(), "json", json(chart)))
                .toList()));
  }

  Page bars(List<Bars> charts) {
    return add(
        "bars", Map.of("items", charts.stream().map(chart -> chart.worded(wording)).toList()));
  }

  /**
   * The map, if the places have positions, and its data. With several plans the reader chooses, and
   * {@code first} is shown at first.
   */
  public Page network(Instance instance, List<NetworkData.Assignment> plans, int first) {
    NetworkData places = NetworkData.of(instance);
    assets.add(Asset.NETWORK);
    if (places.drawn()) {
      assets.addAll(
          List.of(
              Asset.LEAFLET_STYLE, Asset.LEAFLET, Asset.MAP_CANVAS, Asset.MAP_LABELS, Asset.MAP));
    }
    // Without a "<", no text can end the element that holds the data.
    return add(
        "network",
        Map.of(
            "json",
            json(Map.of("places", places, "plans", plans, "first", first)).replace("<", "\\u003c"),
            "drawn",
            places.drawn()));
  }

  /** A search among the customers of the page's network. */
  Page customerSearch() {
    return add("customers", Map.of("shown", true));
  }

  /** The rates, limits and choices that the page's plans rest on. */
  public Page assumptions(Instance instance) {
    TextTable table = new TextTable(2, "Subject", "Assumed");
    for (Assumptions.Entry entry : Assumptions.of(instance)) {
      // Sentences need a line each.
      if (entry.items().get(0).endsWith(".")) {
        entry.items().stream()
            .limit(LISTED_ASSUMPTIONS)
            .forEach(item -> table.add(entry.subject(), item));
        if (entry.items().size() > LISTED_ASSUMPTIONS) {
          table.add(
              entry.subject(),
              "and "
                  + Text.number(entry.items().size() - LISTED_ASSUMPTIONS)
                  + " more, which the workbook lists");
        }
      } else {
        table.add(entry.subject(), Text.list(entry.items(), LISTED_ASSUMPTIONS));
      }
    }
    return heading("What was assumed").table("assumptions", table);
  }

  /** What a reader needs to repeat a study. */
  public Page settings(String command, List<Map.Entry<String, String>> settings) {
    TextTable table = new TextTable(2, "Setting", "Value");
    if (!command.isEmpty()) {
      table.add("Command", command);
    }
    settings.forEach(setting -> table.add(setting.getKey(), setting.getValue()));
    table.add(
        "Versions",
        "JR-LIP "
            + Release.version()
            + ", jMetal "
            + Release.versionOf("jmetal")
            + ", Timefold "
            + Release.versionOf("timefold")
            + ", Java "
            + Runtime.version());
    table.add(
        "Machine",
        System.getProperty("os.name")
            + " "
            + System.getProperty("os.arch")
            + ", "
            + Text.count(Runtime.getRuntime().availableProcessors(), "core"));
    return heading("Settings and versions").table("settings", table);
  }

  public void write(Path file) {
    AtomicFiles.write(file, this::writeTo);
  }

  public void writeTo(OutputStream out) throws IOException {
    List<String> styles = assets.stream().filter(Asset::isStyle).map(Asset::text).toList();
    List<String> scripts =
        assets.stream().filter(asset -> !asset.isStyle()).map(Asset::text).toList();
    Map<String, Object> model = new HashMap<>(Map.of("whole", true, "blocks", blocks));
    model.putAll(Map.of("title", title, "subtitle", subtitle, "version", Release.version()));
    model.putAll(Map.of("styles", styles, "scripts", scripts));
    TEMPLATE.execute(new OutputStreamWriter(out, UTF_8), model).flush();
  }

  /**
   * The blocks alone, for a page that has every {@link Asset} and calls {@code mountReport} on
   * them.
   */
  public String fragment() {
    return TEMPLATE.execute(new StringWriter(), Map.of("blocks", blocks)).toString();
  }

  private static String json(Object data) {
    try {
      return JSON.writeValueAsString(data);
    } catch (JsonProcessingException e) {
      throw new IllegalStateException(e);
    }
  }
}
