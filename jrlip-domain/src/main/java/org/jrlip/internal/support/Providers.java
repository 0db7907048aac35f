package org.jrlip.internal.support;

import static java.util.stream.Collectors.joining;

import java.util.Comparator;
import java.util.List;
import java.util.ServiceLoader;
import java.util.function.Function;

/** The algorithms or the variants on the class path. */
public final class Providers<T> {
  private final String noun;
  private final Function<T, String> nameOf;
  private final List<T> all;

  public Providers(Class<T> type, String noun, Function<T, String> nameOf) {
    this.noun = noun;
    this.nameOf = nameOf;
    all =
        ServiceLoader.load(type).stream()
            .map(ServiceLoader.Provider::get)
            .sorted(Comparator.comparing(nameOf))
            .toList();
  }

  public List<T> all() {
    return all;
  }

  public boolean has(String name) {
    return all.stream().map(nameOf).anyMatch(name::equals);
  }

  /** {@code ifNone} is the advice for a class path without any. */
  public T named(String name, String ifNone) {
    List<T> matches = all.stream().filter(each -> nameOf.apply(each).equals(name)).toList();
    if (matches.size() == 1) {
      return matches.get(0);
    }
    if (matches.size() > 1) {
      throw new IllegalArgumentException(
          "Several "
              + noun
              + "s are named "
              + Text.quote(name)
              + ": "
              + matches.stream().map(match -> match.getClass().getName()).collect(joining(", "))
              + ". Rename one.");
    }
    List<String> names = all.stream().map(nameOf).toList();
    throw new IllegalArgumentException(
        "Unknown "
            + noun
            + " "
            + Text.quote(name)
            + ". "
            + (names.isEmpty()
                ? "There are none on the class path; " + ifNone
                : "Did you mean "
                    + Text.quote(Text.nearest(name, names))
                    + "? The "
                    + noun
                    + "s are "
                    + String.join(", ", names)
                    + ". Any other needs its jar on CLASSPATH, with its class listed in"
                    + " META-INF/services."));
  }
}
