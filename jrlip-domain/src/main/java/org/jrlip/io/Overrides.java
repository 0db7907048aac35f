package org.jrlip.io;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jrlip.internal.support.Text;
import org.jrlip.io.internal.problems.Location;
import org.jrlip.io.internal.problems.Message;
import org.jrlip.io.internal.problems.OptionHint;
import org.jrlip.io.internal.problems.Problems;
import org.jrlip.io.internal.tables.Builders;
import org.jrlip.io.internal.tables.PlaceIndex;
import org.jrlip.io.internal.tables.TableOptions;
import org.jrlip.model.Instance;
import org.jrlip.model.Point;
import org.jrlip.model.Site;
import org.jrlip.model.UnitOfDistance;
import org.jrlip.model.UnitOfTime;

/** The options that replace or add to the values in an input. */
record Overrides(
    Map<Setting, SettingValue> settings,
    List<String> requiredSites,
    List<String> excludedSites,
    Optional<Position> supplier,
    Optional<String> currency,
    Optional<UnitOfTime> timeUnit,
    Optional<UnitOfDistance> distanceUnit) {
  /** Where the supplier is, once it is known whether the sites are on the globe. */
  interface Position {
    Point among(boolean geographic, TableOptions tables);
  }

  /** The options among these that the readers must know of. */
  Stream<String> supplied() {
    return Stream.concat(
        settings.keySet().stream().map(Setting::option),
        supplier.stream().map(any -> OptionHint.SUPPLIER.option()));
  }

  void apply(
      Instance.Builder builder,
      Location file,
      Optional<UnitOfTime> unitInFile,
      TableOptions tables,
      Problems problems) {
    currency.ifPresent(
        symbol ->
            problems.check(
                () -> Location.of(OptionHint.named("currency")),
                () -> builder.currency(symbol.strip())));
    timeUnit.ifPresent(builder::timeUnit);
    distanceUnit.ifPresent(builder::distanceUnit);
    settings.forEach(
        (setting, value) ->
            problems.check(
                () -> Location.of(OptionHint.named(setting.option())),
                () -> setting.apply(builder, value.in(timeUnit.or(() -> unitInFile)))));
    for (Setting limit : List.of(Setting.MIN_OPEN_SITES, Setting.MAX_OPEN_SITES)) {
      if (settings.containsKey(Setting.OPEN_SITES) && settings.containsKey(limit)) {
        problems.add(
            Location.of(OptionHint.named(Setting.OPEN_SITES.option())),
            Message.of("this sets both limits on the centers")
                .then(". Leave out either it or ", OptionHint.named(limit.option()))
                .then("."));
      }
    }
    if (!requiredSites.isEmpty() || !excludedSites.isEmpty() || supplier.isPresent()) {
      List<Site> sites = Builders.sitesOf(builder);
      markSites(builder, sites, file, problems);
      if (supplier.isPresent()) {
        problems.check(
            () -> Location.of(OptionHint.SUPPLIER),
            () -> builder.supplier(supplierAmong(sites, tables)));
      }
    }
  }

  private void markSites(
      Instance.Builder builder, List<Site> sites, Location file, Problems problems) {
    PlaceIndex index = new PlaceIndex("site", sites, Set.of());
    Set<String> required = idsOf(requiredSites, OptionHint.REQUIRE, sites, index, file, problems);
    Set<String> excluded = idsOf(excludedSites, OptionHint.EXCLUDE, sites, index, file, problems);
    excluded.stream()
        .filter(required::contains)
        .forEach(
            id ->
                problems.add(
                    Location.of(OptionHint.EXCLUDE),
                    Message.of("site " + Text.quote(id) + " is both required and excluded")
                        .then(". Take it out here, or out of ", OptionHint.REQUIRE)
                        .then(".")));
    builder.changeSites(
        site ->
            site.toBuilder()
                .required(site.isRequired() || required.contains(site.id()))
                .excluded(site.isExcluded() || excluded.contains(site.id())));
  }

  private static Set<String> idsOf(
      List<String> wanted,
      OptionHint option,
      List<Site> sites,
      PlaceIndex index,
      Location file,
      Problems problems) {
    Set<String> ids = new LinkedHashSet<>();
    for (String word : wanted) {
      int site = index.find(word);
      if (site >= 0) {
        ids.add(sites.get(site).id());
      } else if (index.namesakes(word).size() > 1) {
        problems.add(
            Location.of(option),
            file
                + " has several sites named "
                + Text.quote(word)
                + ". Give one of their ids: "
                + Text.list(index.namesakes(word).stream().map(Text::quote).toList())
                + ".");
      } else if (!sites.isEmpty()) {
        List<String> known =
            sites.stream()
                .flatMap(other -> Stream.concat(Stream.of(other.id()), other.name().stream()))
                .toList();
        problems.add(
            Location.of(option),
            file
                + " has no site with the id "
                + Text.quote(word)
                + ", nor of that name. Did you mean "
                + Text.quote(Text.nearest(word, known))
                + "?");
      }
    }
    return ids;
  }

  /** The supplier's position is of the same kind as the sites'. */
  private Point supplierAmong(List<Site> sites, TableOptions tables) {
    Point site =
        sites.stream()
            .flatMap(candidate -> candidate.point().stream())
            .findFirst()
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "the sites have no positions, so their distance from the supplier is not"
                            + " known. Add them, or give each site an inbound cost."));
    Point position = supplier.orElseThrow().among(site.isGeographic(), tables);
    if (position.isGeographic() != site.isGeographic()) {
      throw new IllegalArgumentException(
          "the sites have an x and y, among which a town has no place. Give the supplier's x,y.");
    }
    return position;
  }
}
