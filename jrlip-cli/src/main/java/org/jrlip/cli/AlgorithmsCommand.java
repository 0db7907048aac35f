package org.jrlip.cli;

import java.util.List;
import org.jrlip.optimizer.Key;
import org.jrlip.optimizer.Optimizer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "algorithms",
    description = "Lists the algorithms on the class path, or the settings of one.",
    footer = {
      "",
      "Examples, the second with a jar of your own:",
      "  jrlip algorithms hde",
      "  CLASSPATH=my-optimizer.jar jrlip algorithms"
    })
final class AlgorithmsCommand extends BaseCommand {
  @Parameters(
      paramLabel = "NAME",
      arity = "0..1",
      completionCandidates = AlgorithmNames.class,
      description = "The algorithm whose keys to list.")
  private @Nullable String name;

  @Override
  public Integer call() {
    if (name == null) {
      printAll();
    } else {
      printKeys(AlgorithmNames.find("algorithms", name));
    }
    return Failures.DONE;
  }

  private void printAll() {
    List<Optimizer> all = AlgorithmNames.everyOne();
    int width = all.stream().mapToInt(optimizer -> optimizer.name().length()).max().orElse(0) + 2;
    all.forEach(
        optimizer ->
            out()
                .println(
                    optimizer.name()
                        + " ".repeat(width - optimizer.name().length())
                        + optimizer.description()));
  }

  private void printKeys(Optimizer optimizer) {
    out().println(optimizer.name() + ": " + optimizer.description());
    if (optimizer.settingKeys().isEmpty()) {
      out().println("It takes no settings.");
      return;
    }
    out().println("Set a key as in " + optimizer.name() + ":KEY=VALUE:KEY=VALUE.");
    for (Key<?> key : optimizer.settingKeys()) {
      out().println();
      out().println(key.name() + ": " + key.description());
      out().println("  Takes " + key.range() + ". Default: " + key.defaultText() + ".");
    }
  }
}
