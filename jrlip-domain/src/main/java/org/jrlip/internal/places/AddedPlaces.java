package org.jrlip.internal.places;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Places that the user brings. */
public final class AddedPlaces implements Directory {
  private final Map<String, List<Town>> byKey = new HashMap<>();

  public void add(String name, Town town) {
    NameKey.allOf(name)
        .forEach(key -> byKey.computeIfAbsent(key, any -> new ArrayList<>(1)).add(town));
  }

  @Override
  public List<Town> withKey(String key) {
    return byKey.getOrDefault(key, List.of());
  }

  @Override
  public Stream<String> keys() {
    return byKey.keySet().stream();
  }
}
