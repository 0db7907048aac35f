package org.jrlip.io;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.jrlip.internal.field.SiteField;
import org.jrlip.internal.support.AtomicFiles;
import org.jrlip.io.internal.json.FileFacts;
import org.jrlip.io.internal.json.InstanceJsonReader;
import org.jrlip.io.internal.json.InstanceJsonWriter;
import org.jrlip.io.internal.json.JsonCursor;
import org.jrlip.io.internal.json.JsonOutput;
import org.jrlip.io.internal.orlib.OrLibraryReader;
import org.jrlip.io.internal.problems.Message;
import org.jrlip.io.internal.problems.OptionHint;
import org.jrlip.io.internal.problems.Problems;
import org.jrlip.io.internal.problems.Refusal;
import org.jrlip.io.internal.problems.Remarks;
import org.jrlip.io.internal.source.InputFile;
import org.jrlip.io.internal.tables.CostTables;
import org.jrlip.io.internal.tables.TableInstanceReader;
import org.jrlip.io.internal.tables.TableOptions;
import org.jrlip.model.Instance;

/** Reads an instance from any supported input, and writes instance JSON. */
public final class InstanceFiles {
  private InstanceFiles() {}

  /**
   * Reads an instance file or an OR-Library file.
   *
   * @throws InputException if the file is missing or faulty
   */
  public static Instance read(Path file) {
    return read(file, InputOptions.builder().build());
  }

  /**
   * Reads an instance file, an OR-Library file, or a table of customers as CSV, TSV or XLSX.
   *
   * @throws InputException if a file is missing or faulty, or a cost is given nowhere
   */
  public static Instance read(Path file, InputOptions options) {
    return read(NamedInput.of(file), options);
  }

  /** As {@link #read(Path, InputOptions)}, from a file or a stream. */
  public static Instance read(NamedInput input, InputOptions options) {
    Remarks remarks = new Remarks();
    TableOptions tables = options.forReading(remarks);
    try {
      return InputException.ifRefused(() -> read(tables.open(input.source), options, tables));
    } finally {
      options.tellListeners(remarks);
    }
  }

  private static Instance read(InputFile input, InputOptions options, TableOptions tables) {
    Problems problems = new Problems();
    if (input.isWorkbook() || !(input.isJson() || input.isOrLibrary())) {
      TableInstanceReader.Content content = TableInstanceReader.read(input, tables);
      // A table that needs standard deviations and has none is refused at its header.
      return options.finish(
          content.builder(),
          input.place(),
          new FileFacts(Optional.empty(), true, content.assumesRate()),
          tables,
          problems);
    }
    Instance.Builder builder = Instance.builder().name(input.source().stem());
    AtomicReference<FileFacts> facts =
        new AtomicReference<>(new FileFacts(Optional.empty(), false, false));
    if (tables.needTables()) {
      throw new Refusal(
          input.place(),
          Message.of("this file holds its own sites and distances")
              .then(". Leave out ", OptionHint.SITES)
              .then(", ", OptionHint.DISTANCES)
              .then(", ", OptionHint.COLUMN)
              .then(" and the other options that are for tables."));
    } else if (input.isJson()) {
      JsonCursor.read(
          input,
          problems,
          json -> facts.set(new InstanceJsonReader(json, tables.supplied(), builder).read()));
    } else {
      boolean ignoredCapacities =
          OrLibraryReader.read(input, options.orLibraryCapacities, builder, problems);
      if (ignoredCapacities && !tables.isSupplied(OptionHint.named(SiteField.CAPACITY.option()))) {
        tables.warn(
            input.place(),
            Message.of("the capacities were ignored")
                .then(". To keep to them, add ", OptionHint.OR_LIBRARY_CAPACITIES)
                .then("."));
      }
    }
    CostTables.read(input, tables, builder, problems);
    return options.finish(builder, input.place(), requireNonNull(facts.get()), tables, problems);
  }

  /**
   * Writes an instance as JSON.
   *
   * @throws java.io.UncheckedIOException if it cannot be written; an existing file is then left as
   *     it was
   */
  public static void write(Instance instance, Path file) {
    AtomicFiles.write(file, out -> write(instance, out));
  }

  /** Writes an instance as JSON in UTF-8, and leaves the stream open. */
  public static void write(Instance instance, OutputStream out) throws IOException {
    JsonOutput.write(out, json -> InstanceJsonWriter.write(instance, json));
  }
}
