package org.jrlip.io.internal.tables;

import java.util.List;
import java.util.Optional;
import org.jrlip.internal.places.Address;
import org.jrlip.internal.places.Area;
import org.jrlip.internal.places.Gazetteer;
import org.jrlip.internal.places.Match;
import org.jrlip.internal.places.ShippedPlaces;
import org.jrlip.internal.places.Town;
import org.jrlip.internal.support.Text;
import org.jrlip.io.internal.columns.Role;
import org.jrlip.io.internal.problems.BadValue;
import org.jrlip.io.internal.problems.Location;
import org.jrlip.io.internal.problems.Message;
import org.jrlip.io.internal.problems.OptionHint;
import org.jrlip.io.internal.problems.Refusal;
import org.jrlip.model.Point;
import org.jspecify.annotations.Nullable;

/** The places that one reading knows. Nothing is loaded until an address needs it. */
public final class Towns {
  private final Optional<String> country;
  private @Nullable Gazetteer gazetteer;

  /** {@code country} is that of the rows that name none. */
  public Towns(Optional<String> country) {
    this.country = country;
  }

  static boolean areKnown(TableOptions options) {
    return options.gives(Role.PLACES) || ShippedPlaces.exist();
  }

  Gazetteer gazetteer(TableOptions options) {
    if (gazetteer == null) {
      gazetteer = new Gazetteer(country.map(Towns::countryNamed));
      if (options.gives(Role.PLACES)) {
        PlacesFile.read(options, gazetteer);
      }
    }
    return gazetteer;
  }

  private static Area countryNamed(String name) {
    return ShippedPlaces.areas()
        .country(name)
        .orElseThrow(
            () ->
                new Refusal(
                    Location.of(OptionHint.COUNTRY),
                    "there is no country "
                        + Text.quote(name)
                        + ". Give its name or its code, as in Germany or DE."));
  }

  /**
   * The place of the one supplier. It is often abroad, so the rows' country only settles a doubt.
   *
   * @throws IllegalArgumentException if the name fits none, or several
   */
  public Point supplierAt(String name, TableOptions options) {
    if (!areKnown(options)) {
      throw new BadValue(
          Message.of(Text.quote(name) + " is not two numbers").then(". " + TownWords.NO_MODULE));
    }
    Address address = new Address(name, "", "", "");
    Match anywhere = gazetteer(options).anywhere().find(address);
    Match atHome = gazetteer(options).find(address);
    boolean settled =
        (anywhere.town().isEmpty() || anywhere.doubts().contains(Match.Doubt.COUNTRY_OF_POSTCODE))
            && atHome.town().isPresent();
    Match match = settled ? atHome : anywhere;
    Town town =
        match
            .town()
            .orElseThrow(
                () ->
                    new BadValue(
                        TownWords.refusal(
                            address,
                            match,
                            TownWords.spellings(address, match, gazetteer(options).anywhere()))));
    options.remarks().note("The supplier " + Text.quote(name) + " is taken for " + town.label());
    match
        .doubts()
        .forEach(
            doubt ->
                options.warn(
                    Location.of(OptionHint.SUPPLIER),
                    TownWords.warning(doubt, List.of(TownWords.taken(address, match)))));
    return town.point();
  }
}
