package org.jrlip.lab.internal.output;

import java.nio.file.Path;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jrlip.internal.report.Page;
import org.jrlip.internal.support.AtomicFiles;
import org.jrlip.lab.internal.running.Reference;
import org.jrlip.lab.internal.running.Results;
import org.jrlip.lab.internal.running.Study;
import org.jrlip.lab.internal.running.StudyRunner;

/** A finished study, whose files and page are in its folder. */
public record StudyOutput(Results results, ComparisonTables tables, Path report) {
  /** Runs or resumes a study, and writes its files. {@code opening} adds to the top of the page. */
  public static StudyOutput run(Study study, Path directory, BiConsumer<Results, Page> opening) {
    Path report = directory.resolve(Page.FILE_NAME);
    AtomicFiles.requireWritable(report);
    Results results = new StudyRunner(study, directory).run();
    ComparisonTables tables = new ComparisonTables(results);
    new StudyFiles(results, tables, directory).write();
    ComparisonPage.of(results, tables, page -> opening.accept(results, page)).write(report);
    return new StudyOutput(results, tables, report);
  }

  /** The tables, as text. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder(tables.protocol()).append('\n');
    Stream.concat(results.hostWarning().stream(), results.rerunNotices().stream())
        .forEach(warning -> text.append("Warning: ").append(warning).append('\n'));
    for (Reference reference : results.references()) {
      text.append('\n')
          .append(reference.instance())
          .append(". ")
          .append(tables.describe(reference))
          .append('\n')
          .append(tables.summary(reference));
    }
    for (RankTests tests : tables.tests()) {
      if (results.references().size() == 1) {
        tests
            .pairs(results.references().get(0))
            .ifPresent(
                pairs -> text.append('\n').append(tests.pairsNote()).append('\n').append(pairs));
      }
      tables
          .ranks(tests)
          .ifPresent(
              ranks -> text.append('\n').append(tests.friedman()).append('\n').append(ranks));
    }
    return text.toString();
  }
}
