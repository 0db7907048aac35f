package org.jrlip.io;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import org.jrlip.internal.support.AtomicFiles;
import org.jrlip.internal.support.CsvOutput;
import org.jrlip.internal.support.Text;
import org.jrlip.io.internal.export.GeoJsonWriter;
import org.jrlip.io.internal.export.PlanTables;
import org.jrlip.io.internal.json.JsonOutput;
import org.jrlip.io.internal.json.PlanJsonReader;
import org.jrlip.io.internal.json.PlanJsonWriter;
import org.jrlip.io.internal.problems.Refusal;
import org.jrlip.io.internal.source.Source;
import org.jrlip.model.Instance;
import org.jrlip.model.Plan;
import org.jrlip.optimizer.Result;

/** Reads and checks plan files, and writes plans as JSON, CSV, XLSX and GeoJSON. */
public final class PlanFiles {
  private PlanFiles() {}

  /**
   * Reads a plan file. The figures that it states are not used.
   *
   * @throws InputException if the file is faulty, or the plan breaks a rule of the instance
   */
  public static Plan read(Path file, Instance instance) {
    return read(NamedInput.of(file), instance);
  }

  /** As {@link #read(Path, Instance)}, from a file or a stream. */
  public static Plan read(NamedInput input, Instance instance) {
    PlanCheck check = check(input, instance);
    return InputException.ifRefused(
        () ->
            check
                .plan()
                .orElseThrow(
                    () ->
                        new Refusal(
                            input.source.place(),
                            "the plan does not fit "
                                + Text.printable(instance.name())
                                + ". Mend it, or give the input and flags that it was made for.\n  "
                                + String.join("\n  ", check.problems()))));
  }

  /**
   * Checks a plan file against an instance, and computes its cost afresh.
   *
   * @throws InputException if the file is not a plan file
   */
  public static PlanCheck check(Path file, Instance instance) {
    return check(NamedInput.of(file), instance);
  }

  /** As {@link #check(Path, Instance)}, from a file or a stream. */
  public static PlanCheck check(NamedInput input, Instance instance) {
    PlanJsonReader.Verdict verdict =
        InputException.ifRefused(() -> PlanJsonReader.check(input.source, instance));
    return new PlanCheck(verdict.plan(), verdict.problems());
  }

  /**
   * Checks, before a long solve, that {@link #write(Result, Path)} will take this path.
   *
   * @throws IllegalArgumentException if the extension is unknown, or GeoJSON lacks latitudes and
   *     longitudes
   * @throws java.io.UncheckedIOException if the path cannot be written
   */
  public static void checkWritable(Instance instance, Path file) {
    String extension = Source.of(file).extension();
    if (!List.of("json", "csv", "xlsx", "geojson").contains(extension)) {
      throw new IllegalArgumentException(
          file + ": the extension names no plan format. Use .json, .csv, .xlsx or .geojson.");
    }
    if (extension.equals("geojson") && !GeoJsonWriter.canPlace(instance)) {
      throw new IllegalArgumentException(
          file
              + ": GeoJSON needs a latitude and a longitude for every site and customer. Add them,"
              + " or write .json, .csv or .xlsx.");
    }
    AtomicFiles.requireWritable(file);
  }

  /**
   * Writes a result in the format that the extension names. On failure an existing file is left as
   * it was.
   */
  public static void write(Result result, Path file) {
    checkWritable(result.plan().instance(), file);
    switch (Source.of(file).extension()) {
      case "csv" -> CsvOutput.write(file, PlanTables.withMeasures(result.plan()));
      case "xlsx" -> AtomicFiles.write(file, out -> writeWorkbook(result, out));
      case "geojson" ->
          AtomicFiles.write(
              file, out -> JsonOutput.write(out, json -> GeoJsonWriter.write(result.plan(), json)));
      default -> AtomicFiles.write(file, out -> writeJson(result, out));
    }
  }

  /** Writes the plan file in UTF-8, and leaves the stream open. */
  public static void writeJson(Result result, OutputStream out) throws IOException {
    JsonOutput.write(out, json -> PlanJsonWriter.write(result, json));
  }

  /** Writes the plan as an XLSX workbook. */
  public static void writeWorkbook(Result result, OutputStream out) throws IOException {
    PlanTables.writeWorkbook(result, out);
  }
}
