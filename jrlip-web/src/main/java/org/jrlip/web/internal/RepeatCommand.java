package org.jrlip.web.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jrlip.internal.support.Shell;
import org.jrlip.optimizer.Result;

/**
 * The command that gives a job's plan again.
 *
 * @param needs what it must be run beside
 */
record RepeatCommand(String line, String needs) {
  static RepeatCommand of(Job job, Uploads uploads) {
    Result result = job.result();
    Optional<List<String>> tables =
        job.draft.hasClicks() || !job.draft.changes().equals(Changes.NONE)
            ? Optional.empty()
            : tables(job.draft, uploads);
    List<String> words = new ArrayList<>(List.of("solve"));
    words.addAll(tables.orElse(List.of("instance.json")));
    if (result.baseline().isPresent()) {
      words.add("--baseline");
    }
    words.addAll(List.of("--time-limit", job.draft.timeLimit().toSeconds() + "s"));
    if (!result.isOptimal()) {
      words.addAll(List.of("--start", "plan.json"));
    }
    return new RepeatCommand(
        Shell.jrlip(words),
        (tables.isPresent()
                ? "Run it where your files are."
                : "Download the instance file, which holds your changes, and run it there.")
            + (result.isOptimal()
                ? ""
                : " This plan is not proven, so the command starts from its plan file, and gives it"
                    + " or a better one."));
  }

  /** The words that read the user's own files; none if the app no longer has their names. */
  private static Optional<List<String>> tables(Draft draft, Uploads uploads) {
    if (draft.tables().isEmpty() || !uploads.hasFilesOf(draft)) {
      return Optional.empty();
    }
    List<String> words = new ArrayList<>();
    for (String role : Draft.ROLES) {
      Draft.TableRef table = draft.tables().get(role);
      if (table != null) {
        words.addAll(role.equals(Draft.INPUT) ? List.of() : List.of("--" + role));
        words.add(
            uploads.get(table).listing.name().replaceFirst("^-", "./-")
                + (table.sheet().isEmpty() ? "" : "#" + table.sheet()));
      }
    }
    for (Draft.Option typed : draft.inputOptions()) {
      Draft.Option option = draft.numbers().plain(typed);
      words.addAll(
          option.value().isEmpty()
              ? List.of("--" + option.name())
              : option.value().startsWith("-")
                  ? List.of("--" + option.name() + "=" + option.value())
                  : List.of("--" + option.name(), option.value().strip()));
    }
    return Optional.of(words);
  }
}
