package org.jrlip.internal.places;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jrlip.internal.places.Match.Doubt;

/**
 * Finds the place that an address means, among the shipped ones and the user's. Not thread-safe.
 */
public final class Gazetteer {
  /** Namesakes this near to each other are one place. */
  private static final double SAME_PLACE_KM = 30;

  /**
   * A postcode of a large city, or of a rural post office, can be this far from the town's middle.
   */
  private static final double POSTCODE_KM = 80;

  /** Of namesakes, one is taken if it has this many times the people of the next. */
  private static final int CLEAR_LEAD = 10;

  /** A town whose people are not known counts as the smallest that the table asks for. */
  private static final int FEWEST_PEOPLE = 1000;

  /** An area's name at the end of a cell without commas has at most so many words. */
  private static final int LONGEST_AREA = 3;

  private static final Pattern KIND_OF_TOWN =
      Pattern.compile(
          "(?iu)^(city of|town of|village of|ciudad de|kota|the|le|la|el|a[dlnrstz]) |["
              + " -](city|town|township|twp\\.?|village|borough|shi|machi|cho|si)$|[\u5E02\u53BF]$");

  /** A {@link Town#exactLabel}. */
  private static final Pattern EXACT =
      Pattern.compile("(.+) \\((-?\\d+(?:\\.\\d+)?), (-?\\d+(?:\\.\\d+)?)\\)");

  private static final Pattern ZIP =
      Pattern.compile("(\\d{3,5})(?:\\.0|[- ]\\d{4})?|(\\d{5})\\d{4}");

  /** The user's own places, which win over namesakes. */
  public final AddedPlaces ownTowns;

  /** More of the shipped kind, as from a dump. */
  public final AddedPlaces moreTowns;

  public final AddedPlaces postcodes;

  private final Map<String, Optional<Area>> countries = new HashMap<>();
  private final Areas areas = ShippedPlaces.areas();
  private final Optional<Area> usualCountry;
  private final Map<Address, Match> known = new HashMap<>();

  /**
   * One way to read an address.
   *
   * @param within the town is in one area of each list
   * @param doubtful whether it names an area that is not known
   */
  private record Reading(String town, List<List<Area>> within, boolean doubtful) {}

  private record Fit(Reading reading, List<Town> towns) {}

  /** {@code usualCountry} is that of the addresses that name none. */
  public Gazetteer(Optional<Area> usualCountry) {
    this(usualCountry, new AddedPlaces(), new AddedPlaces(), new AddedPlaces());
  }

  private Gazetteer(
      Optional<Area> usualCountry,
      AddedPlaces ownTowns,
      AddedPlaces moreTowns,
      AddedPlaces postcodes) {
    this.usualCountry = usualCountry;
    this.ownTowns = ownTowns;
    this.moreTowns = moreTowns;
    this.postcodes = postcodes;
  }

  /** With the same places, and no usual country. */
  public Gazetteer anywhere() {
    return new Gazetteer(Optional.empty(), ownTowns, moreTowns, postcodes);
  }

  public Match find(Address address) {
    return known.computeIfAbsent(address, this::search);
  }

  private Match search(Address address) {
    Matcher exact = EXACT.matcher(address.town());
    if (exact.matches()
        && Math.abs(Double.parseDouble(exact.group(2))) <= 90
        && Math.abs(Double.parseDouble(exact.group(3))) <= 180) {
      return new Match(
          List.of(
              new Town(
                  exact.group(1),
                  Area.UNKNOWN,
                  0,
                  Double.parseDouble(exact.group(2)),
                  Double.parseDouble(exact.group(3)))),
          Set.of());
    }
    Optional<Area> stated = countries.computeIfAbsent(address.country(), areas::country);
    if (stated.isEmpty() && !address.country().isEmpty()) {
      return Match.of(Doubt.NO_SUCH_COUNTRY, List.of());
    }
    Address.Parts parts = address.parts();
    Optional<Fit> whole = firstFit(readings(address, parts.names(), stated), this::named);
    Fit fit =
        whole
            .or(() -> firstFit(readings(address, parts.names(), stated), this::partlyNamed))
            .orElseGet(
                () -> new Fit(plainest(readings(address, parts.names(), stated)), List.of()));
    Reading reading = fit.reading();
    List<Town> towns = fit.towns();
    Optional<Match> byCode =
        parts.postcode().isEmpty()
            ? Optional.empty()
            : byPostcode(parts.postcode(), reading, towns);
    if (byCode.isPresent()) {
      return byCode.get();
    }
    if (towns.isEmpty()) {
      List<Town> elsewhere = apart(named(reading.town()));
      return Match.of(elsewhere.isEmpty() ? Doubt.UNKNOWN : Doubt.ELSEWHERE, elsewhere);
    }
    Match match = choose(towns);

    boolean unchecked =
        reading.doubtful() || !reading.within().stream().allMatch(some -> isIn(towns.get(0), some));
    match = unchecked ? match.with(Doubt.STATE_NOT_KNOWN) : match;
    match = whole.isEmpty() ? match.with(Doubt.PART_OF_THE_NAME) : match;
    return parts.postcode().isEmpty() ? match : match.with(Doubt.POSTCODE_NOT_KNOWN);
  }

  private Optional<Fit> firstFit(Stream<Reading> readings, Function<String, List<Town>> byName) {
    return readings
        .map(reading -> new Fit(reading, fitting(reading, byName)))
        .filter(fit -> !fit.towns().isEmpty())
        .findFirst();
  }

  /** The one that knows the most areas, for an address that fits no town. */
  private static Reading plainest(Stream<Reading> readings) {
    return readings
        .max(Comparator.comparingInt(reading -> reading.doubtful() ? -1 : reading.within().size()))
        .orElseThrow();
  }

  /**
   * The cell as one name, as a name with areas after commas, and as one with an area in its last
   * words.
   */
  private Stream<Reading> readings(Address address, List<String> names, Optional<Area> stated) {
    if (names.isEmpty()) {
      return Stream.of(reading("", List.of(), address, stated));
    }
    List<String> rest = names.subList(1, names.size());
    List<String> words = List.of(names.get(0).split(" "));
    Stream<Reading> byCommas =
        rest.isEmpty() && names.get(0).equals(address.town())
            ? Stream.empty()
            : Stream.of(reading(names.get(0), rest, address, stated));
    Stream<Reading> byWords =
        IntStream.rangeClosed(1, Math.min(LONGEST_AREA, words.size() - 1))
            .map(taken -> words.size() - taken)
            .mapToObj(
                cut ->
                    reading(
                        String.join(" ", words.subList(0, cut)),
                        Stream.concat(
                                Stream.of(String.join(" ", words.subList(cut, words.size()))),
                                rest.stream())
                            .toList(),
                        address,
                        stated))
            .filter(reading -> !reading.doubtful());
    return Stream.concat(
        Stream.of(reading(address.town(), List.of(), address, stated)),
        Stream.concat(byCommas, byWords));
  }

  private Reading reading(
      String town, List<String> qualifiers, Address address, Optional<Area> stated) {
    List<List<Area>> within = new ArrayList<>();
    boolean namesCountry = false;
    for (String qualifier : qualifiers) {
      List<Area> states = areas.states(qualifier, stated.or(() -> usualCountry));
      // With a country given, "CA" is one of its states if it can be.
      Optional<Area> country =
          states.isEmpty() || (stated.isEmpty() && usualCountry.isEmpty())
              ? areas.country(qualifier)
              : Optional.empty();
      namesCountry |= country.isPresent();
      within.add(Stream.concat(states.stream(), country.stream()).toList());
    }
    Optional<Area> country = stated.isPresent() || namesCountry ? stated : usualCountry;
    if (namesCountry && stated.isEmpty()) {
      within.clear();
      qualifiers.forEach(
          qualifier ->
              within.add(
                  Stream.concat(
                          areas.states(qualifier, Optional.empty()).stream(),
                          areas.country(qualifier).stream())
                      .toList()));
    }
    country.ifPresent(area -> within.add(List.of(area)));
    if (!address.state().isEmpty()) {
      within.add(areas.states(address.state(), country));
    }
    boolean doubtful = within.removeIf(List::isEmpty);
    return new Reading(town, within, doubtful);
  }

  private List<Town> named(String name) {
    String key = NameKey.of(name);
    List<Town> towns = new ArrayList<>(ownTowns.withKey(key));
    towns.addAll(moreTowns.withKey(key));
    towns.addAll(ShippedPlaces.byName().withKey(key));
    return towns;
  }

  private List<Town> partlyNamed(String name) {
    String bare = KIND_OF_TOWN.matcher(name).replaceAll("");
    return name.isEmpty()
        ? List.of()
        : Stream.of(
                ShippedPlaces.byShortName().withKey(NameKey.of(name)),
                bare.equals(name) ? List.<Town>of() : named(bare))
            .flatMap(List::stream)
            .toList();
  }

  /** The largest first. One whose state is not known fits any of its country, if no other fits. */
  private List<Town> fitting(Reading reading, Function<String, List<Town>> byName) {
    List<Town> possible = new ArrayList<>(byName.apply(reading.town()));
    possible.removeIf(town -> !mayBeIn(town, reading));
    if (possible.size() < 2) {
      return possible;
    }
    List<Town> own = new ArrayList<>(ownTowns.withKey(NameKey.of(reading.town())));
    own.retainAll(possible);
    List<Town> sure =
        possible.stream()
            .filter(town -> reading.within().stream().allMatch(some -> isIn(town, some)))
            .toList();
    return largestFirst(!own.isEmpty() ? own : sure.isEmpty() ? possible : sure);
  }

  private static boolean isIn(Town town, List<Area> areas) {
    return town.area().equals(Area.UNKNOWN)
        || areas.stream().anyMatch(area -> Areas.belongs(town.area(), area));
  }

  private static boolean mayBeIn(Town town, Reading reading) {
    boolean stateless = town.area().isCountry() || town.area().name().isEmpty();
    return reading.within().stream()
        .allMatch(
            some ->
                isIn(town, some)
                    || (stateless
                        && some.stream()
                            .anyMatch(area -> area.country().equals(town.area().country()))));
  }

  private static List<Town> largestFirst(List<Town> towns) {
    return towns.stream()
        .sorted(Comparator.comparingInt((Town town) -> -town.people()).thenComparing(Town::label))
        .toList();
  }

  /** The largest of each group of neighbours. */
  private static List<Town> apart(List<Town> towns) {
    List<Town> apart = new ArrayList<>();
    for (Town town : largestFirst(towns)) {
      if (apart.stream().allMatch(other -> other.kilometresTo(town) > SAME_PLACE_KM)) {
        apart.add(town);
      }
    }
    return apart;
  }

  private static Match choose(List<Town> towns) {
    List<Town> apart = towns.size() == 1 ? towns : apart(towns);
    if (apart.size() == 1) {
      return new Match(apart, Set.of());
    }
    int next = apart.get(1).people();
    return Match.of(
        apart.get(0).people() >= (long) CLEAR_LEAD * (next == 0 ? FEWEST_PEOPLE : next)
            ? Doubt.LARGEST
            : Doubt.SEVERAL,
        apart);
  }

  /** Empty if the postcode is not known there. */
  private Optional<Match> byPostcode(String code, Reading reading, List<Town> towns) {
    List<Town> listed =
        postcodes.withKey(NameKey.of(code.replaceFirst("\\.0$", ""))).stream()
            .filter(spot -> mayBeIn(spot, reading))
            .toList();
    Matcher zip = ZIP.matcher(code);
    boolean mayBeInTheUs =
        mayBeIn(new Town("", areas.withCode("US"), 0, 0, 0), reading)
            || reading.within().stream()
                .flatMap(List::stream)
                .anyMatch(area -> area.code().equals("PR"));
    // A spreadsheet drops the zeros that a ZIP code begins with.
    List<Town> spots =
        listed.isEmpty() && mayBeInTheUs && zip.matches()
            ? ShippedPlaces.zip(
                zip.group(1) == null
                    ? zip.group(2)
                    : "0".repeat(5 - zip.group(1).length()) + zip.group(1))
            : listed;
    for (Town town : towns) {
      for (Town spot : spots) {
        if (spot.kilometresTo(town) <= POSTCODE_KM) {
          return Optional.of(
              new Match(
                  List.of(
                      new Town(
                          spot.name() + " " + town.name(),
                          town.area(),
                          0,
                          spot.latitude(),
                          spot.longitude())),
                  Set.of()));
        }
      }
    }
    boolean countryIsSure =
        reading.within().stream()
            .anyMatch(some -> some.stream().map(Area::country).distinct().count() == 1);
    if (spots.isEmpty() || (!countryIsSure && !towns.isEmpty())) {
      return Optional.empty();
    }
    if (!towns.isEmpty()) {

      return Optional.of(Match.of(Doubt.FAR_FROM_POSTCODE, apart(towns)));
    }
    Match match = choose(spots);
    return Optional.of(
        countryIsSure || !listed.isEmpty() ? match : match.with(Doubt.COUNTRY_OF_POSTCODE));
  }

  /** What an address that fits no place may have meant. It takes a pass over all names. */
  public List<Town> spelledLike(Address address) {
    Optional<Area> stated = countries.computeIfAbsent(address.country(), areas::country);
    Reading reading = plainest(readings(address, address.parts().names(), stated));
    String key = NameKey.of(reading.town());
    return key.isEmpty()
        ? List.of()
        : Stream.of(ownTowns, moreTowns, ShippedPlaces.byName())
            .flatMap(directory -> directory.nearest(key, town -> mayBeIn(town, reading)).stream())
            .distinct()
            .limit(3)
            .toList();
  }
}
