package org.jrlip.optimizer;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.jrlip.internal.support.Providers;
import org.jrlip.internal.support.Text;
import org.jrlip.model.Variant;

/** Finds the algorithms on the class path, and gives them settings. */
public final class Optimizers {
  /** Each pair of algorithms in a study is tested, so a larger grid would never be reported. */
  private static final int LARGEST_GRID = 1000;

  private Optimizers() {}

  /** Every algorithm that searches for one plan, by name. */
  public static List<Optimizer> all() {
    return providers().all().stream().filter(optimizer -> !optimizer.findsFronts()).toList();
  }

  /** Every algorithm that {@linkplain Optimizer#findsFronts finds fronts}, by name. */
  public static List<Optimizer> forFronts() {
    return providers().all().stream().filter(Optimizer::findsFronts).toList();
  }

  /**
   * The algorithm with this name, which may be followed by settings, as in {@code
   * hde:F=0.5:CR=0.9}.
   *
   * @throws IllegalArgumentException if there is none or more than one, or for a bad setting
   */
  public static Optimizer named(String name) {
    List<String> parts = split(name);
    Optimizer optimizer =
        providers().named(parts.get(0), "add jrlip-exact, jmetal-adapter or timefold-adapter.");
    return parts.size() == 1 ? optimizer : withSettings(optimizer, parts.get(1));
  }

  /** The name, and its settings if it has any. A name may itself have a colon. */
  private static List<String> split(String label) {
    if (!label.contains(":")) {
      return List.of(label);
    }
    Providers<Optimizer> providers = providers();
    int end = label.length();
    while (end > label.indexOf(':') && !providers.has(label.substring(0, end))) {
      end = label.lastIndexOf(':', end - 1);
    }
    return end == label.length()
        ? List.of(label)
        : List.of(label.substring(0, end), label.substring(end + 1));
  }

  /**
   * An algorithm with settings such as {@code F=0.5:CR=0.9}, which become part of its name.
   *
   * @throws IllegalArgumentException for an unknown key or a bad value
   */
  public static Optimizer withSettings(Optimizer optimizer, String settings) {
    return Configured.of(optimizer, settings);
  }

  /**
   * As {@link #named}, for every combination of values, as in {@code hde:F=0.4/0.6:CR=0.1/0.9}. The
   * last key changes fastest.
   */
  public static List<Optimizer> grid(String name) {
    List<String> parts = split(name);
    List<Optimizer> grid = List.of(named(parts.get(0)));
    for (String setting : parts.size() == 1 ? new String[0] : parts.get(1).split(":", -1)) {
      String key = setting.substring(0, setting.indexOf('=') + 1);
      List<String> values = List.of(setting.substring(key.length()).split("/", -1));
      if ((long) grid.size() * values.size() > LARGEST_GRID) {
        throw new IllegalArgumentException(
            parts.get(0)
                + ": the grid has more than "
                + LARGEST_GRID
                + " combinations. Use fewer values, or a tuner such as irace.");
      }
      grid =
          grid.stream()
              .flatMap(each -> values.stream().map(value -> withSettings(each, key + value)))
              .toList();
    }
    return grid;
  }

  /**
   * Refuses an algorithm that would ignore a variant.
   *
   * @throws UnsupportedInstanceException unless it {@linkplain Optimizer#takesVariants takes
   *     variants}
   */
  public static void requireTaker(Optimizer optimizer, Variant variant) {
    if (!optimizer.takesVariants()) {
      String able =
          all().stream()
              .filter(Optimizer::takesVariants)
              .map(Optimizer::name)
              .collect(joining(", "));
      throw new UnsupportedInstanceException(
          optimizer.name()
              + " cannot honour the variant "
              + Text.printable(variant.name())
              + ". "
              + (able.isEmpty()
                  ? "Add jmetal-adapter, and use hsde."
                  : "Choose one of " + able + "."));
    }
  }

  /**
   * Refuses an algorithm that has two objectives where the options have one, or the other way
   * round.
   *
   * @throws UnsupportedInstanceException unless it {@linkplain Optimizer#findsFronts finds fronts}
   *     just if the options ask for one
   */
  public static void requireObjectives(Optimizer optimizer, SolveOptions options) {
    if (optimizer.findsFronts() != options.against().isPresent()) {
      String able = forFronts().stream().map(Optimizer::name).collect(joining(", "));
      throw new UnsupportedInstanceException(
          optimizer.name()
              + (optimizer.findsFronts()
                  ? " finds a front of two objectives. Name a measure to set against the cost, as"
                      + " in compare --against mean-distance."
                  : " has one objective, and finds no front. "
                      + (able.isEmpty()
                          ? "Add jmetal-adapter, and use nsga2."
                          : "Choose one of " + able + ".")));
    }
  }

  private static Providers<Optimizer> providers() {
    return new Providers<>(Optimizer.class, "algorithm", Optimizer::name);
  }
}
