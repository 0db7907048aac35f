package org.jrlip.web.internal;

import io.javalin.http.HttpStatus;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.jrlip.internal.options.OptionTable;
import org.jrlip.io.InputException;
import org.jrlip.io.InputOptions;
import org.jrlip.io.InstanceFiles;
import org.jrlip.io.NamedInput;
import org.jrlip.io.table.TableReading;
import org.jrlip.model.Instance;

/**
 * Reads drafts with the commands' readers, one at a time, and keeps the last so that a click need
 * not read again.
 */
final class Readings {
  private static final int PATIENCE_SECONDS = 5;

  private final Uploads uploads;
  private final Semaphore turn = new Semaphore(1, true);
  private volatile Optional<Map.Entry<List<?>, Reading>> last = Optional.empty();

  /** What came of a draft: its instance, or else its errors. */
  record Reading(
      Optional<Instance> instance,
      List<TableReading> tables,
      List<String> notes,
      List<Doubt> doubts) {
    TableReading table(String role) {
      return tables.stream()
          .filter(table -> table.role().equals(role))
          .findAny()
          .orElseThrow(() -> new Refused(HttpStatus.NOT_FOUND, "There is no such table."));
    }
  }

  Readings(Uploads uploads) {
    this.uploads = uploads;
  }

  Reading of(Draft draft) throws InterruptedException {
    List<?> key = draft.readingKey();
    Optional<Reading> known =
        last.filter(entry -> entry.getKey().equals(key)).map(Map.Entry::getValue);
    if (known.isPresent()) {
      return known.get();
    }
    if (!turn.tryAcquire(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
      throw new Refused(
          HttpStatus.TOO_MANY_REQUESTS,
          "The app is still reading other tables. Try again in a moment.");
    }
    try {
      last = Optional.empty();
      Reading reading = read(draft);
      last = Optional.of(Map.entry(key, reading));
      return reading;
    } finally {
      turn.release();
    }
  }

  private Reading read(Draft draft) {
    List<TableReading> tables = new ArrayList<>();
    List<String> notes = new ArrayList<>();
    List<Doubt> doubts = new ArrayList<>();
    InputOptions.Builder options =
        InputOptions.builder()
            .currentSites(true)
            .onTable(tables::add)
            .onNote(note -> notes.add(FormWords.of(note)))
            .onDoubt(doubt -> doubts.add(Doubt.of(doubt, false)));
    FormNumbers numbers = draft.numbers();
    draft.changes().edits().forEach(edit -> edit.applyTo(options, numbers));
    for (Draft.Option option : draft.inputOptions()) {
      List<Draft.Option> readings = numbers.readings(option);
      if (!readings.isEmpty()) {
        doubts.add(Doubt.ofNumber(option, readings));
      }
      try {
        OptionTable.named(option.name()).apply(options, numbers.plain(option).value());
      } catch (IllegalArgumentException e) {
        doubts.add(Doubt.ofOption(option.name(), String.valueOf(e.getMessage())));
      }
    }
    OptionTable.TABLES.forEach(
        role -> table(draft, role.name).ifPresent(input -> role.apply(options, input)));
    NamedInput input =
        table(draft, Draft.INPUT)
            .orElseThrow(
                () -> new Refused(HttpStatus.BAD_REQUEST, "Say which file has the customers."));
    try {
      Instance instance = InstanceFiles.read(input, options.build());
      return new Reading(
          Optional.of(instance).filter(read -> doubts.stream().noneMatch(Doubt::error)),
          tables,
          notes,
          doubts);
    } catch (InputException e) {
      e.details().forEach(problem -> doubts.add(Doubt.of(problem, true)));
      return new Reading(Optional.empty(), tables, notes, doubts);
    }
  }

  private Optional<NamedInput> table(Draft draft, String role) {
    return Optional.ofNullable(draft.tables().get(role))
        .map(
            table ->
                table.sheet().isEmpty()
                    ? uploads.get(table).input
                    : uploads.get(table).input.sheet(table.sheet()));
  }

  /** The instance of a draft's tables, form and changes, before its clicks. */
  Instance instanceOf(Draft draft) throws InterruptedException {
    return of(draft)
        .instance()
        .map(read -> draft.changes().applyTo(read, draft.numbers()))
        .orElseThrow(
            () ->
                new Refused(
                    HttpStatus.BAD_REQUEST,
                    "The tables or the costs have problems. Mend them first."));
  }
}
