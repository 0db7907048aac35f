package org.jrlip.internal.places;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jrlip.internal.support.Text;
import org.jspecify.annotations.Nullable;

/** The countries and states, by code and by name. */
public final class Areas {
  /** Java knows the countries' names in these. */
  private static final String LANGUAGES = "en de fr es pt it nl pl sv da cs tr ru zh ja";

  /** These are countries in the table, and states in an address. */
  private static final Set<String> OF_THE_US = Set.of("PR", "GU", "VI", "AS", "MP");

  private final Map<String, Area> byCode = new HashMap<>();
  private final Map<String, List<Area>> byName = new HashMap<>();
  private @Nullable Map<String, Area> translated;

  /** Each row has a code, the name to show, and the keys of its names. */
  Areas(TablePart table) {
    for (int row = 0; row < table.rows(); row++) {
      List<String> cells = table.row(row);
      Area area = new Area(cells.get(0), cells.get(1));
      byCode.put(area.code(), area);
      for (String key : cells.subList(2, cells.size())) {
        byName.computeIfAbsent(key, any -> new ArrayList<>()).add(area);
      }
    }
  }

  /** One without a name, if the code is not known. */
  public Area withCode(String code) {
    Area known = byCode.get(code);
    return known == null ? new Area(code, "") : known;
  }

  public Optional<Area> country(String name) {
    String key = NameKey.of(name.replaceFirst("(?i)^the |, the$", ""));
    List<Area> named = byName.getOrDefault(key, List.of());
    return named.stream()
        .filter(Area::isCountry)
        .findFirst()
        // England is a state in the table.
        .or(() -> named.stream().filter(area -> area.country().equals("GB")).findFirst())
        .or(
            () ->
                key.length() > 3 || !NameKey.isAscii(key)
                    ? Optional.ofNullable(translated().get(key))
                    : Optional.empty());
  }

  /** The states that have this name or code, in one country or in any. */
  public List<Area> states(String name, Optional<Area> country) {
    Stream<Area> states = byName.getOrDefault(NameKey.ofArea(name), List.of()).stream();
    return states
        .filter(
            area ->
                area.isCountry()
                    ? OF_THE_US.contains(area.code())
                        && country.filter(given -> !given.code().equals("US")).isEmpty()
                    : country.filter(given -> !given.holds(area)).isEmpty())
        .toList();
  }

  /** Whether an address in the country may be in this area. */
  static boolean belongs(Area area, Area country) {
    return country.holds(area)
        || (country.code().equals("US") && OF_THE_US.contains(area.country()));
  }

  public String nearestCountry(String name) {
    return Text.nearest(
        name, byCode.values().stream().filter(Area::isCountry).map(Area::name).sorted().toList());
  }

  private synchronized Map<String, Area> translated() {
    if (translated == null) {
      translated = new HashMap<>();
      for (String language : List.of(LANGUAGES.split(" "))) {
        for (String code : Locale.getISOCountries()) {
          translated.putIfAbsent(
              NameKey.of(
                  new Locale.Builder()
                      .setRegion(code)
                      .build()
                      .getDisplayCountry(Locale.forLanguageTag(language))),
              withCode(code));
        }
      }
    }
    return translated;
  }
}
