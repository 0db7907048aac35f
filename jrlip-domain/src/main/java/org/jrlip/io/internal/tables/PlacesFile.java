package org.jrlip.io.internal.tables;

import static java.util.Objects.requireNonNull;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jrlip.internal.places.Area;
import org.jrlip.internal.places.Areas;
import org.jrlip.internal.places.Gazetteer;
import org.jrlip.internal.places.ShippedPlaces;
import org.jrlip.internal.places.Town;
import org.jrlip.internal.support.Text;
import org.jrlip.io.internal.columns.Columns;
import org.jrlip.io.internal.columns.Field;
import org.jrlip.io.internal.columns.Role;
import org.jrlip.io.internal.numbers.Numbers;
import org.jrlip.io.internal.problems.Problems;
import org.jrlip.io.internal.problems.Refusal;
import org.jrlip.io.internal.rows.RowSource;
import org.jrlip.io.internal.source.InputFile;
import org.jrlip.model.Point;

/**
 * The user's own places: a GeoNames dump of towns or of postcodes, or a table of names with
 * coordinates.
 */
final class PlacesFile {
  private static final int CELLS_OF_A_TOWN = 19;
  private static final int CELLS_OF_A_POSTCODE = 12;
  private static final Pattern DUMP =
      Pattern.compile("\\d+(\\t[^\\t]*){18}|[A-Z]{2}\\t[^\\t]*\\d[^\\t]*(\\t[^\\t]*){10}");

  private final Gazetteer gazetteer;
  private final Areas areas = ShippedPlaces.areas();
  private final Problems problems = new Problems();

  private PlacesFile(Gazetteer gazetteer) {
    this.gazetteer = gazetteer;
  }

  static void read(TableOptions options, Gazetteer gazetteer) {
    InputFile file = options.open(requireNonNull(options.sources().get(Role.PLACES)));
    PlacesFile reader = new PlacesFile(gazetteer);
    if (file.source().extension().equals("zip")) {
      throw new Refusal(
          file.place(), "this is an archive. Unpack it, and give the text file in it.");
    }
    if (file.isWorkbook() || !reader.readDump(file)) {
      reader.readTable(
          options.edited(Role.PLACES, TableFiles.ofItsOwn(file, Role.PLACES)), options);
    }
    reader.problems.throwIfAny();
  }

  /** A dump has no quoting, so it is split here. Returns false if the file is none. */
  private boolean readDump(InputFile file) {
    try (BufferedReader lines = file.open()) {
      String line = lines.readLine();
      if (line == null || !DUMP.matcher(line).matches()) {
        return false;
      }
      for (long number = 1; line != null; line = lines.readLine(), number++) {
        long row = number;
        String[] cells = line.split("\t", -1);
        if (!line.isBlank()) {
          problems.check(() -> file.place().inRow(row, "row " + row), () -> readDumped(cells));
        }
      }
      return true;
    } catch (IOException e) {
      throw file.unreadable(e);
    }
  }

  private void readDumped(String[] cells) {
    if (cells.length == CELLS_OF_A_POSTCODE) {
      gazetteer.postcodes.add(
          cells[1], town(cells[1], areas.withCode(cells[0]), 0, cells[9], cells[10]));
    } else if (cells.length != CELLS_OF_A_TOWN) {
      throw new IllegalArgumentException(
          "the row has "
              + Text.count(cells.length, "cell")
              + ", and a GeoNames dump has 19 or 12. Download it again.");
    } else if (cells[6].equals("P")) {
      Town town =
          town(
              cells[1],
              areas.withCode(cells[8] + (cells[10].isEmpty() ? "" : "." + cells[10])),
              cells[14].matches("\\d{1,9}") ? Integer.parseInt(cells[14]) : 0,
              cells[4],
              cells[5]);
      Stream.concat(
              Stream.of(cells[1]),
              Stream.of(cells[3].split(",")).filter(name -> !name.matches("[a-z].*|[A-Z]{1,4}")))
          .forEach(name -> gazetteer.moreTowns.add(name, town));
    }
  }

  private static Town town(String name, Area area, int people, String latitude, String longitude) {
    Point point =
        Point.geographic(Numbers.degrees(latitude, "NS"), Numbers.degrees(longitude, "EW"));
    return new Town(name, area, people, point.y(), point.x());
  }

  private void readTable(List<? extends RowSource> readings, TableOptions options) {
    CostTable table =
        new CostTable(
            readings,
            Role.PLACES,
            Stream.of(
                    List.of(Field.ID, Field.NAME, Field.LATITUDE, Field.LONGITUDE),
                    Field.OF_ADDRESSES)
                .flatMap(List::stream)
                .collect(Collectors.toSet()),
            options);
    Columns columns = table.columns;
    Positions positions = new Positions(columns, true, options.columns().choices());
    new AddressHeaders(columns).assign();
    Stream.of(Field.NAME, Field.ID)
        .filter(
            label ->
                columns.has(label)
                    && !columns.has(Field.CITY)
                    && !columns.holding(Field.OF_ADDRESSES.stream()).contains(columns.of(label)))
        .findFirst()
        .ifPresent(label -> columns.assign(Field.CITY, columns.of(label)));
    boolean named = columns.has(Field.CITY) || columns.has(Field.POSTCODE);
    table.announce(
        named && positions.isGeographic(),
        named ? "pair of columns latitude and longitude" : "column city or postcode",
        named ? Field.LATITUDE : Field.CITY,
        problems);
    positions.announce(problems);
    table.read(
        problems,
        row -> {
          Point point = requireNonNull(positions.of(row, table.numbers, problems));
          Area area = areaOf(columns.cell(row, Field.STATE), columns.cell(row, Field.COUNTRY));
          String name = columns.cell(row, Field.CITY);
          String code = columns.cell(row, Field.POSTCODE);
          gazetteer.ownTowns.add(name, new Town(name, area, 0, point.y(), point.x()));
          gazetteer.postcodes.add(
              code,
              new Town(
                  code,
                  area.isCountry() || area.equals(Area.UNKNOWN)
                      ? area
                      : areas.withCode(area.country()),
                  0,
                  point.y(),
                  point.x()));
        });
  }

  private Area areaOf(String state, String country) {
    Optional<Area> known = areas.country(country);
    if (known.isEmpty() && !country.isEmpty() && ShippedPlaces.exist()) {
      throw new IllegalArgumentException(
          "there is no country " + Text.quote(country) + ". Give its name or its code.");
    }
    List<Area> states = areas.states(state, known);
    // Without a country, "TX" may be a state of several; the US is the one whose tables leave it
    // out.
    return states.stream()
        .filter(area -> states.size() == 1 || area.country().equals("US"))
        .findFirst()
        .or(() -> known)
        .orElse(Area.UNKNOWN);
  }
}
