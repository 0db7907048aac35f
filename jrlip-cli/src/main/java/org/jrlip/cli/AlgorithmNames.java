package org.jrlip.cli;

import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jrlip.optimizer.Optimizer;
import org.jrlip.optimizer.Optimizers;

/** The algorithms' names, for shell completion and for the flags that take one. */
final class AlgorithmNames implements Iterable<String> {
  static Optimizer find(String flag, String name) {
    return Failures.asUsage(flag + ": ", () -> Optimizers.named(name.strip()));
  }

  /** What {@code --algorithms} lists: names with any grids, or "all" for those that are able. */
  static Stream<Optimizer> listed(List<String> names, Predicate<Optimizer> able) {
    return names.equals(List.of("all"))
        ? Optimizers.all().stream().filter(able)
        : names.stream()
            .flatMap(
                name ->
                    Failures.asUsage("--algorithms: ", () -> Optimizers.grid(name.strip()))
                        .stream());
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
