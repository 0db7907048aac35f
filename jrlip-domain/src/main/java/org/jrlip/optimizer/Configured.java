package org.jrlip.optimizer;

import static java.util.stream.Collectors.joining;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jrlip.internal.support.Text;
import org.jrlip.internal.support.Wrapper;
import org.jrlip.model.Feature;

/**
 * An algorithm with values for some of its keys.
 *
 * @param text the settings as they were written, as in {@code F=0.5:CR=0.9}
 */
record Configured(Optimizer wrapped, String text, Map<Key<?>, String> values)
    implements Optimizer, Wrapper {
  static Optimizer of(Optimizer optimizer, String text) {
    if (optimizer instanceof Configured configured) {
      return of(configured.wrapped, configured.text + ":" + text);
    }
    Map<Key<?>, String> values = new LinkedHashMap<>();
    for (String setting : text.split(":", -1)) {
      String[] parts = setting.split("=", 2);
      Key<?> key = keyOf(optimizer, parts[0].strip());
      String value = parts.length == 2 ? parts[1].strip() : "";
      if (key.read(value).isEmpty()) {
        throw new IllegalArgumentException(
            optimizer.name()
                + ": "
                + key.name()
                + (value.isEmpty() ? " has no value" : " is " + Text.quote(value))
                + ". Use "
                + key.range()
                + "."
                + (value.contains("/") ? " Only compare takes several values." : ""));
      }
      if (values.put(key, value) != null) {
        throw new IllegalArgumentException(
            optimizer.name() + ": " + key.name() + " is set twice. Set it once.");
      }
    }
    return new Configured(
        optimizer,
        values.entrySet().stream()
            .map(entry -> entry.getKey().name() + "=" + entry.getValue())
            .collect(joining(":")),
        Map.copyOf(values));
  }

  private static Key<?> keyOf(Optimizer optimizer, String name) {
    List<Key<?>> keys = optimizer.settingKeys();
    return keys.stream()
        .filter(key -> key.name().equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    optimizer.name()
                        + " has no key "
                        + Text.quote(name)
                        + ". "
                        + (keys.isEmpty()
                            ? "It takes no settings."
                            : "Its keys are "
                                + keys.stream().map(Key::toString).collect(joining(", "))
                                + ".")));
  }

  @Override
  public String name() {
    return wrapped.name() + ":" + text;
  }

  @Override
  public String description() {
    return wrapped.description();
  }

  @Override
  public String framework() {
    return wrapped.framework();
  }

  @Override
  public Set<Feature> honours() {
    return wrapped.honours();
  }

  @Override
  public boolean takesVariants() {
    return wrapped.takesVariants();
  }

  @Override
  public boolean findsFronts() {
    return wrapped.findsFronts();
  }

  @Override
  public List<Key<?>> settingKeys() {
    return wrapped.settingKeys();
  }

  @Override
  public Optional<String> statedSettings() {
    return wrapped.statedSettings().map(own -> (own + " " + text.replace(':', ' ')).strip());
  }

  @Override
  public void search(Search search) {
    search.withSettings(values, () -> wrapped.search(search));
  }
}
