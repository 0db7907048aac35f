package org.jrlip.cli;

import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jrlip.internal.support.Text;
import org.jrlip.optimizer.Optimizer;
import org.jrlip.optimizer.Optimizers;

/** The algorithms' names, for shell completion and for the flags that take one. */
final class AlgorithmNames implements Iterable<String> {
  static Optimizer find(String flag, String name) {
    return Failures.asUsage(flag + ": ", () -> Optimizers.named(name.strip()));
  }

  /** What {@code --algorithms} lists: names with any grids, or "all" for those that are able. */
  static Stream<Optimizer> listed(List<String> names, Predicate<Optimizer> able) {
    return names.stream()
        .map(String::strip)
        .flatMap(
            name -> name.equals("all") ? everyOne().stream().filter(able) : grid(name).stream());
  }

  private static List<Optimizer> grid(String name) {
    if (name.matches("[^:]*=.*")
        && everyOne().stream().map(Optimizer::name).noneMatch(name::startsWith)) {
      throw new Failures.UsageException(
          "--algorithms: "
              + Text.quote(name)
              + " is a setting without its algorithm. Join settings by colons, as in"
              + " hde:F=0.5:CR=0.9.");
    }
    return Failures.asUsage("--algorithms: ", () -> Optimizers.grid(name));
  }

  /** Those for one plan, and then those for fronts. */
  static List<Optimizer> everyOne() {
    return Stream.concat(Optimizers.all().stream(), Optimizers.forFronts().stream()).toList();
  }

  @Override
  public Iterator<String> iterator() {
    return everyOne().stream().map(Optimizer::name).iterator();
  }
}
