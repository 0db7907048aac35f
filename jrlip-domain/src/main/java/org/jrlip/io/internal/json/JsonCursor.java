package org.jrlip.io.internal.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import java.io.IOException;
import java.io.Reader;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jrlip.internal.support.Text;
import org.jrlip.io.internal.problems.Location;
import org.jrlip.io.internal.problems.Problems;
import org.jrlip.io.internal.source.InputFile;
import org.jspecify.annotations.Nullable;

/**
 * Walks a JSON file without building a tree, so that a large matrix fits and each error has a line.
 * A handler that finds a wrong value throws {@link IllegalArgumentException}; the cursor records it
 * with its place, skips the value and goes on.
 */
public final class JsonCursor {

  private static final int MAX_DEPTH = 16;
  private static final int MAX_STRING = 100_000;
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
          // Read only so that the model can refuse them by name.
          .enable(com.fasterxml.jackson.core.json.JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNestingDepth(MAX_DEPTH)
                  .maxStringLength(MAX_STRING)
                  .build())
          .build();

  private final Location file;
  private final JsonParser parser;
  private final Problems problems;

  private JsonCursor(Location file, JsonParser parser, Problems problems) {
    this.file = file;
    this.parser = parser;
    this.problems = problems;
  }

  /** Checks the file's syntax and version, and then hands its root value to {@code root}. */
  public static void read(InputFile input, Problems problems, Consumer<JsonCursor> root) {
    // The version comes first wherever it stands: a newer file's keys are not typing errors.
    walk(input, problems, JsonCursor::checkVersion);
    walk(input, problems, root);
  }

  private static void walk(InputFile input, Problems problems, Consumer<JsonCursor> root) {
    try (Reader reader = input.open();
        JsonParser parser = FACTORY.createParser(reader)) {
      JsonCursor cursor = new JsonCursor(input.place(), parser, problems);
      if (cursor.advance() != JsonToken.START_OBJECT) {
        throw problems.fatal(
            cursor.place(), "the file must hold one JSON object. Begin it with {.");
      }
      root.accept(cursor);
      if (cursor.advance() != null) {
        throw problems.fatal(cursor.place(), "there is more after the closing }. Remove it.");
      }
    } catch (IOException e) {
      throw input.unreadable(e);
    }
  }

  private void checkVersion() {
    while (advance() == JsonToken.FIELD_NAME) {
      boolean isVersion = text().equals("formatVersion");
      advance();
      if (isVersion) {
        problems.require(place(), () -> FormatVersion.check(integer()));
      }
      skip();
    }
  }

  /** Reads an object by handing each value to its key's handler. A null counts as absent. */
  void object(Map<String, Runnable> handlers, Collection<String> requiredKeys) {
    expect(parser.currentToken() == JsonToken.START_OBJECT, "an object in { }");
    Set<String> absent = new LinkedHashSet<>(requiredKeys);
    while (advance() == JsonToken.FIELD_NAME) {
      String key = text();
      advance();
      Runnable handler = handlers.get(key);
      if (handler == null) {
        String nearest = Text.nearest(key, new TreeSet<>(handlers.keySet()));
        absent.remove(nearest);
        problems.add(
            place(),
            "unknown key " + Text.quote(key) + ". Did you mean " + Text.quote(nearest) + "?");
      } else if (!isNull()) {
        absent.remove(key);
        problems.check(this::place, handler);
      }
      skip();
    }
    absent.forEach(key -> problems.add(place(), Text.quote(key) + " is missing. Add it."));
  }

  /** Reads an object whose keys are the user's own. A null counts as absent. */
  void entries(Consumer<String> valueOfKey) {
    expect(parser.currentToken() == JsonToken.START_OBJECT, "an object in { }");
    while (advance() == JsonToken.FIELD_NAME) {
      String key = text();
      advance();
      if (!isNull()) {
        problems.check(this::place, () -> valueOfKey.accept(key));
      }
      skip();
    }
  }

  /** Runs a check of what was read at an earlier place. */
  void checkAt(Location place, Runnable check) {
    problems.check(() -> place, check);
  }

  void array(Runnable element) {
    expect(parser.currentToken() == JsonToken.START_ARRAY, "a list in [ ]");
    while (advance() != JsonToken.END_ARRAY) {
      problems.check(this::place, element);
      skip();
    }
  }

  /** Runs a check whose failure ends the reading. */
  public void require(Runnable step) {
    if (!problems.check(this::place, step)) {
      problems.throwIfAny();
    }
  }

  boolean isNull() {
    return parser.currentToken() == JsonToken.VALUE_NULL;
  }

  public double number() {
    expect(parser.currentToken().isNumeric(), "a number without quotes");
    double value = call(parser::getDoubleValue);
    expect(Double.isFinite(value), "a finite number");
    return value;
  }

  int integer() {
    return whole(number());
  }

  public static int whole(double value) {
    if (value != Math.rint(value)) {
      throw new IllegalArgumentException(
          "the value is " + Text.exact(value) + ". Use a whole number.");
    }
    return (int) value;
  }

  boolean bool() {
    expect(parser.currentToken().isBoolean(), "true or false");
    return parser.currentToken() == JsonToken.VALUE_TRUE;
  }

  /** Text; a whole number is taken as its digits, since ids are often written so. */
  String string() {
    expect(
        parser.currentToken() == JsonToken.VALUE_STRING
            || parser.currentToken() == JsonToken.VALUE_NUMBER_INT,
        "text in quotes");
    return text();
  }

  private void expect(boolean met, String wanted) {
    if (!met) {
      throw new IllegalArgumentException(
          "found "
              + (parser.currentToken() == JsonToken.VALUE_STRING ? Text.quote(text()) : text())
              + ". Write "
              + wanted
              + ".");
    }
  }

  public Location place() {
    String path =
        parser
            .getParsingContext()
            .pathAsPointer()
            .toString()
            .replaceAll("/(\\d+)", "[$1]")
            .replace('/', '.')
            .replaceFirst("^\\.", "");
    return at(
        parser.currentTokenLocation(), path.isEmpty() ? "" : " (" + Text.printable(path) + ")");
  }

  private Location at(JsonLocation location, String remark) {
    int column = Math.max(1, location.getColumnNr());
    return file.inRow(location.getLineNr(), "line " + location.getLineNr())
        .inColumn(column, "column " + column + remark);
  }

  private @Nullable JsonToken advance() {
    return call(() -> Optional.ofNullable(parser.nextToken())).orElse(null);
  }

  private String text() {
    return call(parser::getText);
  }

  private void skip() {
    call(parser::skipChildren);
  }

  private interface Step<T> {
    T get() throws IOException;
  }

  private <T> T call(Step<T> step) {
    try {
      return step.get();
    } catch (StreamConstraintsException e) {
      throw problems.fatal(
          at(parser.currentLocation(), ""),
          "the JSON is nested more than "
              + MAX_DEPTH
              + " deep, or has a value of excessive length. Check that this is the right file.");
    } catch (JsonProcessingException e) {
      // The rest of Jackson's message is about its own settings.
      String cause =
          e.getOriginalMessage()
              .replaceFirst(
                  "(?s)\\s*(\\(start marker|\\(for \\w+ starting|\\(not recognized|: enable `).*",
                  "");
      throw problems.fatal(
          at(parser.currentLocation(), ""),
          "this is not valid JSON: "
              + Text.printable(cause)
              + ". Check the commas, quotes and brackets here, and that the file is complete.");
    } catch (IOException e) {
      throw problems.fatal(
          at(parser.currentLocation(), ""),
          "the text cannot be read (" + e.getMessage() + "). Save the file as UTF-8.");
    }
  }
}
