package org.jrlip.io.internal.tables;

import static java.util.stream.Collectors.joining;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.jrlip.internal.places.Address;
import org.jrlip.internal.places.Gazetteer;
import org.jrlip.internal.places.Match;
import org.jrlip.internal.places.Match.Doubt;
import org.jrlip.internal.places.ShippedPlaces;
import org.jrlip.internal.places.Town;
import org.jrlip.internal.support.Text;
import org.jrlip.io.internal.problems.Message;
import org.jrlip.io.internal.problems.OptionHint;

/** What the user hears of an address that is in doubt. */
final class TownWords {
  static final String NO_MODULE =
      "To place towns by name, put the module jrlip-places on the class path.";

  private static final int LISTED_TOWNS = 8;

  private TownWords() {}

  /** What else a match without a town may have meant. The search for other spellings is slow. */
  static List<Town> spellings(Address address, Match match, Gazetteer gazetteer) {
    boolean unknown =
        match.doubts().contains(Doubt.UNKNOWN) || match.doubts().contains(Doubt.ELSEWHERE);
    return unknown
        ? gazetteer.spelledLike(address).stream()
            .filter(town -> !match.towns().contains(town))
            .toList()
        : List.of();
  }

  /** Of a match without a town. */
  static Message refusal(Address address, Match match, List<Town> spellings) {
    String quoted = Text.quote(address.toString());
    Set<Doubt> doubts = match.doubts();
    if (doubts.contains(Doubt.SEVERAL)) {
      Message several =
          Message.of(quoted + " fits several places: " + list(match.towns()))
              .then(". Write the one that is meant as it stands here");
      return match.towns().stream().map(town -> town.area().country()).distinct().count() > 1
          ? several.then(", or give all rows a country with ", OptionHint.COUNTRY).then(".")
          : several.then(".");
    }
    if (doubts.contains(Doubt.FAR_FROM_POSTCODE)) {
      return Message.of("the postcode of " + quoted + " is far from " + list(match.towns()))
          .then(". Correct one of the two.");
    }
    List<String> suggestions =
        doubts.contains(Doubt.NO_SUCH_COUNTRY) && ShippedPlaces.exist()
            ? List.of(ShippedPlaces.areas().nearestCountry(address.country()))
            : spellings.stream().map(Town::label).distinct().toList();
    String others =
        suggestions.isEmpty()
            ? ""
            : "; the nearest "
                + (suggestions.size() == 1 ? "spelling is " : "spellings are ")
                + Text.printable(String.join("; ", suggestions));
    if (doubts.contains(Doubt.NO_SUCH_COUNTRY)) {
      return Message.of("there is no country " + Text.quote(address.country()) + others)
          .then(". Give its name or its code.");
    }
    return Message.of(
            "no place is known as "
                + quoted
                + others
                + (match.towns().isEmpty() ? "" : "; elsewhere there is " + list(match.towns())))
        .then(
            ". Correct it, name a town nearby or give coordinates. More places can be added with ",
            OptionHint.PLACES)
        .then(".");
  }

  /** Namesakes in one state are told apart by their coordinates. */
  private static String list(List<Town> towns) {
    List<String> labels = towns.stream().map(Town::label).toList();
    return Text.printable(
            towns.stream()
                .limit(LISTED_TOWNS)
                .map(
                    town ->
                        Collections.frequency(labels, town.label()) > 1
                            ? town.exactLabel()
                            : town.label())
                .collect(joining("; ")))
        + (towns.size() > LISTED_TOWNS ? "; and " + (towns.size() - LISTED_TOWNS) + " more" : "");
  }

  /** Of a match with a town. */
  static String taken(Address address, Match match) {
    return Text.quote(address.toString())
        + " for "
        + Text.printable(match.towns().get(0).label())
        + (match.doubts().contains(Doubt.LARGEST)
            ? " and not " + Text.printable(match.towns().get(1).label())
            : "");
  }

  /** Each of the {@code cases} is what was {@link #taken}. */
  static Message warning(Doubt doubt, List<String> cases) {
    String all = String.join("; ", cases);
    return switch (doubt) {
      case LARGEST ->
          Message.of(
                  "of several places of one name, the one with at least ten times the people was"
                      + " taken: "
                      + all)
              .then(". To settle it, add the state or the country.");
      case PART_OF_THE_NAME ->
          Message.of("only a part of the name fits, so check what was taken: " + all + ".");
      case STATE_NOT_KNOWN ->
          Message.of(
              "the state could not be checked, so the town's name alone was taken: " + all + ".");
      case POSTCODE_NOT_KNOWN ->
          Message.of("the postcode is not known there, so the town was taken: " + all)
              .then(". Postcodes outside the US can be added with ", OptionHint.PLACES)
              .then(".");
      default ->
          Message.of("no country is given, so the postcode was taken as a US ZIP code: " + all)
              .then(". If that is right, add ", OptionHint.COUNTRY.with("US"))
              .then(".");
    };
  }
}
