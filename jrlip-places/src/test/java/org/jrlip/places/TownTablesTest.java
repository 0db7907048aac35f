package org.jrlip.places;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jrlip.internal.places.Address;
import org.jrlip.internal.places.Gazetteer;
import org.jrlip.internal.places.Town;
import org.jrlip.io.InputException;
import org.jrlip.io.InputOptions;
import org.jrlip.io.InstanceFiles;
import org.jrlip.io.NamedInput;
import org.jrlip.io.Setting;
import org.jrlip.model.Instance;
import org.jrlip.model.Point;
import org.jrlip.testing.TestData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tables without coordinates. The true positions are those of an atlas, to a tenth of a degree. */
class TownTablesTest {
  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();
  private final InputOptions.Builder options =
      InputOptions.builder().set(Setting.MAX_OPEN_SITES, 1).onWarning(warnings::add);

  private Path file(String name, String rows) throws IOException {
    return Files.writeString(folder.resolve(name), rows.replace('/', '\n'));
  }

  private Instance read(String rows) throws IOException {
    return InstanceFiles.read(file("towns.csv", rows), options.build());
  }

  private static void assertAt(Point point, double latitude, double longitude) {
    assertThat(point.y()).isCloseTo(latitude, within(0.15));
    assertThat(point.x()).isCloseTo(longitude, within(0.15));
  }

  private static Point pointOf(Instance instance, int customer) {
    return instance.customers().get(customer).point().orElseThrow();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "city;demand/Dallas, TX;1|32.8|-96.8",
        "city;demand/saint louis MO;1|38.6|-90.2",
        "Town;State;Demand/St. Paul;Minnesota;1|44.9|-93.1",
        "city;demand/MUENCHEN;1|48.1|11.6",
        "city;country;demand/Munich;DEU;1|48.1|11.6",
        "Ort;Land;demand/Köln;Deutschland;1|50.9|7.0",
        "city;country;demand/Lodz;Poland;1|51.8|19.5",
        "city;demand/北京;1|39.9|116.4",
        "city;demand/London, ON, Canada;1|43.0|-81.2",
        "city;country;demand/Leeds;England;1|53.8|-1.5",
        "city;demand/Paris, TX;1|33.7|-95.6",
        "city;demand/Paris, France;1|48.9|2.3",
        "city;state;country;demand/Ponce;PR;US;1|18.0|-66.6",
        "address;demand/500 Congress Ave, Austin, TX 78701;1|30.3|-97.7",
        "zip;country;demand/2134;US;1|42.4|-71.1",
        "city;zip;demand/Springfield;62701-1234;1|39.8|-89.6",
        "city;region;demand/Marseille, FR;West;1|43.3|5.4",
        "city;lat;lon;demand/Dallas;10;20;1|10|20",
        "city;state;lat;lon;demand/Austin;TX;;;1/Waco;TX;31.5;-97.1;1|30.3|-97.7",
        "city;demand/My farm (12.5, -3);1|12.5|-3"
      })
  void aPlainCaseIsPlacedWithoutAWarning(String rows, double latitude, double longitude)
      throws IOException {
    assertAt(pointOf(read(rows), 0), latitude, longitude);
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "city;demand/Paris;1|48.9|2.3|ten times the people",
        "city;postcode;demand/Berlin;10115;1|52.5|13.4|postcode is not known",
        "city;state;zip;demand/Boston;MA;99999;1|42.4|-71.1|postcode is not known",
        "zip;demand/75201;1|32.8|-96.8|--country US",
        "city;state;country;demand/Maidstone;Kent;UK;1|51.3|0.5|state could not be checked",
        "city;state;demand/City of Tulsa;OK;1|36.2|-96.0|part of the name",
        "name;demand/Marseille;1|43.3|5.4|which is a guess"
      })
  void aGuessIsNeverSilent(String rows, double latitude, double longitude, String warning)
      throws IOException {
    assertAt(pointOf(read(rows), 0), latitude, longitude);
    assertThat(warnings).anyMatch(text -> text.contains(warning));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "city;demand/Portland;1|Portland, Oregon, US; Portland, Maine, US",
        "city;demand/Chicgao;1|spellings are Chicago, Illinois, US",
        "city;state;demand/Dallas;OH;1|elsewhere there is Dallas, Texas, US",
        "city;state;zip;demand/Austin;TX;10001;1|is far from Austin",
        "city;country;demand/Bonn;Germny;1|spelling is Germany",
        "postcode;country;demand/10115;DE;1|no place is known",
        "city;demand/Bonn;1/;2|row 3",
        "ship city;bill city;demand/Bonn;Ulm;1|could each be the city",
        "name;demand/Acme Inc;1|--column city=HEADER"
      })
  void aDoubtIsAnError(String rows, String message) {
    assertThatThrownBy(() -> read(rows))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void anUnknownTownCanBeLeftOut() throws IOException {
    options.skipBadRows(true).country("Germany");
    assertThat(read("city;demand/Xqzt;5/Halle (Saale);1").customers()).hasSize(1);
    assertThat(warnings)
        .anyMatch(text -> text.contains("skipped row 2"))
        .anyMatch(text -> text.contains("is 5 in all"));
  }

  @Test
  void theUsualCountryYieldsToARowsOwnAndToTheSuppliers() throws IOException {
    options
        .country("US")
        .supplier("Rotterdam")
        .set(Setting.INBOUND_RATE, 1)
        .set(Setting.COST_PER_UNIT_DISTANCE, 1);
    Instance instance = read("city;demand/Birmingham;1/Birmingham, UK;1/Ontario, CA;1");
    assertAt(pointOf(instance, 0), 33.5, -86.8);
    assertAt(pointOf(instance, 1), 52.5, -1.9);
    assertAt(pointOf(instance, 2), 34.1, -117.7);
    assertAt(instance.supplier().orElseThrow(), 51.9, 4.5);
  }

  @Test
  void sitesAndSuppliersArePlacedTooAndAFileKeepsAll() throws IOException {
    options
        .sites(NamedInput.of(file("sites.csv", "id;city/A;Utrecht, NL")))
        .suppliers(NamedInput.of(file("plants.csv", "supplier;city;unit_cost/P;Katowice;2")))
        .set(Setting.COST_PER_UNIT_DISTANCE, 1);
    Path saved = folder.resolve("saved.json");
    InstanceFiles.write(read("city;demand/Bonn;1"), saved);
    Instance instance = InstanceFiles.read(saved);
    assertAt(instance.sites().get(0).point().orElseThrow(), 52.1, 5.1);
    assertAt(instance.suppliers().get(0).point(), 50.3, 19.0);
    assertThat(pointOf(instance, 0).place()).contains("Bonn, North Rhine-Westphalia, DE");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "name,lat,lon/Paris,1.5,2.5|city;demand/Paris;1",
        "postcode,country,latitude,longitude/AB1 2CD,GB,1.5,2.5|postcode;demand/ab12cd;1",
        "DE~01067~Dresden~Sachsen~SN~~00~~~1.5~2.5~4|plz;country;demand/01067;DE;1",
        "1~Xqzt~Xqzt~Old Xqzt~1.5~2.5~P~PPL~DE~~02~~~~40~~9~Europe~2020-01-01|city;state;demand/Old"
            + " Xqzt;Bavaria;1"
      })
  void theUserCanAddPlaces(String places, String rows) throws IOException {
    options.places(NamedInput.of(file("places.txt", places.replace('~', '\t'))));
    assertAt(pointOf(read(rows), 0), 1.5, 2.5);
    assertThat(warnings).isEmpty();
  }

  /** An error lists places in this form, for the user to copy. */
  @Test
  void aPlacesLabelReadsBackAsThatPlace() {
    Gazetteer gazetteer = new Gazetteer(Optional.empty());
    int listed = 0;
    for (String name :
        List.of(
            "Springfield",
            "Washington",
            "San Jose",
            "Victoria",
            "Santa Cruz",
            "Newport",
            "Richmond")) {
      for (Town town : gazetteer.find(new Address(name, "", "", "")).towns()) {
        listed++;
        assertThat(gazetteer.find(new Address(town.label(), "", "", "")).towns())
            .as(town.label())
            .anyMatch(found -> found.kilometresTo(town) <= 30);
        assertThat(
                gazetteer
                    .find(new Address(town.exactLabel(), "", "", ""))
                    .town()
                    .orElseThrow()
                    .kilometresTo(town))
            .isLessThan(0.01);
      }
    }
    assertThat(listed).isGreaterThan(100);
  }

  @Test
  void theTableStaysUnderFiveMegabytes() throws IOException {
    try (Stream<Path> files =
        Files.list(TestData.root().resolve("jrlip-places/src/main/resources/org/jrlip/places"))) {
      assertThat(files.mapToLong(file -> file.toFile().length()).sum()).isBetween(1L, 5_000_000L);
    }
  }
}
