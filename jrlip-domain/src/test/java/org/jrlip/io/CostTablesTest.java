package org.jrlip.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jrlip.model.Feature;
import org.jrlip.model.Instance;
import org.jrlip.model.Plant;
import org.jrlip.model.RateBand;
import org.jrlip.model.SiteSize;
import org.jrlip.testing.TestData;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The tables of rate bands, suppliers and sizes. */
class CostTablesTest {
  private static final String TOWNS =
      "id,x,y,demand,fixed_cost\na,0,0,10,1\nb,10,0,30,1\nc,30,0,60,1\n";

  @TempDir Path folder;
  private Tables tables;

  @BeforeEach
  void withoutPlainRates() {
    tables = new Tables(folder);
    tables.options.set(Setting.COST_PER_DISTANCE, 0).set(Setting.INBOUND_RATE, 0);
  }

  private void give(String role, String rows) {
    NamedInput input = NamedInput.of(tables.file(role + ".csv", rows.replace('/', '\n')));
    if (role.equals("rates")) {
      tables.options.rates(input);
    } else if (role.equals("sizes")) {
      tables.options.sizes(input);
    } else {
      tables.options.suppliers(input).set(Setting.INBOUND_RATE, 0.1);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "up_to,per_unit,per_unit_distance/10,2,/,1,0.1|60|240",
        "Up to (km);Per unit/10;2,5/30;4|75|240",
        "up_to,per_unit_km/,0.5|150|900",
        "up_to,per_unit/9.99,1/29,3|90|Infinity"
      })
  void aLanePaysItsBand(String rows, double toSecond, double toThird) {
    give("rates", rows);
    Instance instance = tables.read(TOWNS);
    assertThat(instance.transportCost(0, 1)).isEqualTo(toSecond);
    assertThat(instance.transportCost(0, 2)).isEqualTo(toThird);
    assertThat(instance.features().contains(Feature.MISSING_LANES))
        .isEqualTo(Double.isInfinite(toThird));
  }

  @Test
  void bandsNeedNoPlainRateAndAddToOne() {
    Path towns = tables.file("towns.csv", TOWNS);
    InputOptions.Builder options =
        InputOptions.builder()
            .rates(NamedInput.of(tables.file("rates.csv", "up_to,per_unit\n,2\n")));
    assertThat(InstanceFiles.read(towns, options.build()).transportCost(0, 1)).isEqualTo(60);
    assertThat(
            InstanceFiles.read(towns, options.set(Setting.COST_PER_DISTANCE, 3).build())
                .transportCost(0, 1))
        .isEqualTo(90);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "id,x,y,unit_cost/W,0,0,1/E,30,0,/|1|0",
        "Plant,x,y,share/W,0,0,25%/E,30,0,0.75|2.25|0.75",
        "id,x,y/W,0,0/E,10,0/Total,30,0|0|2",
        "x,y/0,0/30,40|0|3"
      })
  void aSiteBuysFromItsCheapestOrByShares(String rows, double atFirst, double atThird) {
    give("suppliers", rows);
    Instance instance = tables.read(TOWNS);
    assertThat(instance.inboundCost(0)).isCloseTo(atFirst, within(1e-12));
    assertThat(instance.inboundCost(2)).isCloseTo(atThird, within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(strings = {"capacity", "Supplier capacity", "Kapazit\u00E4t"})
  void aCapacityIsNotedAndSaidNotToBeKept(String header) {
    give("suppliers", "id,x,y," + header + "/W,0,0,70/E,30,0,");
    assertThat(tables.read(TOWNS).suppliers())
        .extracting(Plant::statedCapacity)
        .containsExactly(70.0, Double.POSITIVE_INFINITY);
    assertThat(tables.said).anyMatch(text -> text.contains("capacity is not kept"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "rates|up_to,per_unit/10,1/5,2|band 2 is never used",
        "rates|up_to,per_unit/,1/5,2|has no end",
        "rates|up_to,per_unit/10,-1|row 2, column B",
        "rates|up_to,per_unit/10,|the band has no cost",
        "rates|up_to,tariff/10,1|--column per_unit=HEADER",
        "rates|km,per_unit/10,1|--column up_to=HEADER",
        "rates|up_to,per_unit|no rows",
        "sizes|size,fixed_cost/S,1/S,2|is repeated",
        "sizes|size,fixed_cost,capacity/S,,5|has no fixed cost",
        "sizes|size,fixed_cost,capacity/S,1,-5|row 2, column C",
        "sizes|size,fixed_cost,site/S,1,nowhere|there is no site",
        "sizes|size,capacity/S,5|--column fixed_cost=HEADER",
        "sizes|fixed_cost,capacity/1,5|--column size=HEADER",
        "suppliers|id,x,y,share/W,0,0,0.5/E,1,1,0.4|add up to 0.9",
        "suppliers|id,x,y,share/W,0,0,1/E,1,1,|has no share",
        "suppliers|id,x,y,share/W,0,0,40/E,1,1,60|0.4 or 40%",
        "suppliers|id,x,y/W,0,0/W,1,1|is repeated",
        "suppliers|id,x,y/W,0,0/E,,1|row 3, column B",
        "suppliers|id,unit_cost/W,1|--column latitude=HEADER"
      })
  void aFaultNamesItsFileAndItsFix(String role, String rows, String words) {
    give(role, rows);
    assertThat(tables.refusal(TOWNS)).contains(role + ".csv", words);
  }

  @Test
  void oneSupplierAndATableOfThemExcludeEachOther() {
    give("suppliers", "id,x,y/W,0,0");
    tables.options.supplier(1, 1);
    assertThat(tables.refusal(TOWNS)).contains("--supplier", "a table of suppliers too");
  }

  private Path workbook(String rates, String suppliers) throws IOException {
    return tables.workbook(
        book -> {
          Tables.sheet(book, "Rates", rates.split("/"));
          Tables.sheet(book, "Suppliers", suppliers.split("/"));
          Tables.sheet(
              book, "Towns", "id|x|y|demand|fixed_cost", "a|#0|#0|#10|#1", "b|#10|#0|#30|#1");
        });
  }

  @Test
  void sheetsOfThoseNamesNeedNoFlag() throws IOException {
    Path book = workbook("up_to|per_unit/#50|#2", "id|x|y|unit_cost/W|#0|#0|#4");
    Instance instance = tables.read(book);
    assertThat(instance.transportCost(0, 1)).isEqualTo(60);
    assertThat(instance.inboundCost(1)).isEqualTo(4);
    tables.options.supplier(0, 0);
    assertThat(tables.read(book).suppliers()).isEmpty();
  }

  @Test
  void sheetsOfThoseNamesThatHoldSomethingElseAreIgnored() throws IOException {
    Instance instance = tables.read(workbook("currency|rate/USD|#1.1", "name|phone/Acme|555"));
    assertThat(instance.rateBands()).isEmpty();
    assertThat(instance.suppliers()).isEmpty();
    assertThat(tables.said)
        .anyMatch(text -> text.contains("needs a column up_to"))
        .anyMatch(text -> text.contains("needs their coordinates"));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aSheetOfSuppliersMayStillBeTheCustomers(boolean withDemand) throws IOException {
    tables.options.set(Setting.FIXED_COST, 1);
    Instance instance =
        tables.read(
            tables.workbook(
                book -> {
                  Tables.sheet(
                      book,
                      "Suppliers",
                      "id|x|y" + (withDemand ? "|demand" : ""),
                      "farm|#0|#0" + (withDemand ? "|#9" : ""));
                  if (withDemand) {
                    Tables.sheet(book, "Notes", "Milk rounds");
                  }
                }));
    assertThat(instance.customerIndex("farm")).isPresent();
    assertThat(instance.suppliers()).isEmpty();
  }

  @Test
  void aFileKeepsTheDistancesBeyondItsBands() throws IOException {
    Instance matrix = InstanceFiles.read(TestData.file("format-v3/measures.json"));
    Instance banded = matrix.toBuilder().rateBands(List.of(RateBand.of(10, 1, 0))).build();
    Instance read = InstanceFiles.read(tables.file("banded.json", InstanceFilesTest.json(banded)));
    assertThat(read.canServe(0, 2)).isFalse();
    assertThat(
            read.toBuilder().rateBands(List.of()).replaceMeasures(List.of()).build().distance(0, 2))
        .isEqualTo(20);
  }

  @Test
  void aFileMayNotHaveBothKindsOfSupplier() throws IOException {
    String both =
        Files.readString(TestData.file("format-v3/suppliers.json"))
            .replace("\"sites\"", "\"supplier\": {\"x\": 0, \"y\": 0}, \"sites\"");
    assertThatThrownBy(() -> InstanceFiles.read(tables.file("both.json", both)))
        .hasMessageContaining("both supplier and suppliers");
  }

  @Test
  void aSitesOwnSizeReplacesEverybodysOfThatName() {
    give(
        "sizes",
        "Size,Fixed cost,Capacity,Handling"
            + " cost,Site/S,10,50,1,/L,30,unlimited,,/S,7,45,,B/XL,40,,,b");
    Instance instance = tables.read("id,x,y,demand\na,0,0,10\nb,10,0,30\n");
    assertThat(instance.sites().get(0).sizes())
        .extracting(SiteSize::name, SiteSize::fixedCost, SiteSize::capacity, SiteSize::handlingCost)
        .containsExactly(
            tuple("S", 10.0, 50.0, 1.0), tuple("L", 30.0, Double.POSITIVE_INFINITY, 0.0));
    assertThat(instance.sites().get(1).sizes())
        .extracting(SiteSize::fixedCost)
        .containsExactly(7.0, 30.0, 40.0);
  }

  @Test
  void aSiteWithoutASizeIsNamed() {
    give("sizes", "site,type,fixed_cost/a,S,10/c,S,10");
    assertThat(tables.read(TOWNS).sites().get(1).sizes()).isEmpty();
    assertThat(tables.said)
        .anyMatch(text -> text.contains("only their own costs and capacity: b."));
  }

  @Test
  void aSheetOfSizesNeedsNoFlag() throws IOException {
    Path book =
        tables.workbook(
            workbook -> {
              Tables.sheet(workbook, "Sizes", "size|fixed_cost|capacity", "S|#10|#50");
              Tables.sheet(workbook, "towns", "id|x|y|demand", "a|#0|#0|#10");
            });
    assertThat(tables.read(book).sites().get(0).greatestCapacity()).isEqualTo(50);
  }
}
