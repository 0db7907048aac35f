package org.jrlip.io;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Worksheet;
import org.jrlip.io.internal.source.Source;
import org.jrlip.model.Instance;
import org.jrlip.model.Metric;
import org.jrlip.model.Site;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlaceTableTest {
  private Tables tables;

  @BeforeEach
  void prepare(@TempDir Path folder) {
    tables = new Tables(folder);
  }

  private static void assertIsTheCleanTable(Instance instance) {
    assertThat(instance.metric()).isEqualTo(Metric.HAVERSINE);
    assertThat(
            instance.customers().stream()
                .map(
                    customer ->
                        customer + " " + customer.point().orElseThrow() + " " + customer.demand()))
        .containsExactly(
            "00501 (Zürich) (8.54, 47.38) 1234.5", "B (Lyon, Est) (-4.84, 45.76) 80.0");
    assertThat(instance.sites().stream().map(Site::fixedCost)).containsExactly(12000.0, 950.25);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"UTF-8", "UTF-16", "x-UTF-16LE-BOM", "UTF-16LE", "UTF-16BE", "windows-1252"})
  void readsEveryEncoding(String charset) {
    assertIsTheCleanTable(
        tables.read(tables.file("table.csv", Tables.CLEAN.getBytes(Charset.forName(charset)))));
  }

  static Stream<String> asPeopleSaveIt() {
    return Stream.of(
        "\uFEFF" + Tables.CLEAN,
        Tables.CLEAN.replace("\n", "\r\n"),
        Tables.CLEAN.replace('\n', '\r'),
        Tables.CLEAN.strip(),
        "Demand\nCustomers, as of May, 2024\n\n" + Tables.CLEAN.replace("\n", "\n,,,,,\n"),
        Tables.CLEAN + "Total,,,,1314.5,\n",
        Tables.CLEAN + "Total,,3.14,3.7,1314.5,12950.25\n",
        Tables.CLEAN.lines().map(line -> "," + line + ",,").collect(joining("\n")),
        "sep=;\n"
            + "ID;Name;Lat;Lon;Demand (tonnes);Annual_Fixed_Cost\n"
            + "00501;Zürich;47,38;8,54;1.234,5;12.000 €\n"
            + "B;Lyon, Est;45,76;-4,84;80;950,25 €\n",
        "StoreID\tCity\tlng\tlat\tVolume\tfixedCosts\n"
            + " 00501 \tZürich\u00A0\t8.54° E\t47.38° N\t1,234.5\t$12,000.00\n"
            + "B\tLyon, Est\t4.84 W\t45.76\t 80 \t$ 950.25\n",
        "warehouseID|Customer Name|LONGITUDE|LATITUDE|population|Fixed cost [EUR/year]|Notes\n"
            + "=\"00501\"|Zürich|8.54|47.38|1\u202F234.5|CHF 12'000|x\n"
            + "B|Lyon, Est|\u22124.84|45.76|8.0E+01|950.25|\n",
        "id, name, latitude, longitude, Weight, fixed_cost\n"
            + "\"00501\", \"Zürich\", 47.38, 8.54, 1234.5, 12000\n"
            + "B,\"Lyon, Est\", 45.76, -4.84, 80, 950.25");
  }

  @ParameterizedTest
  @MethodSource("asPeopleSaveIt")
  void readsTheSameTableHoweverItWasSaved(String text) {
    assertIsTheCleanTable(tables.read(text));
  }

  @Test
  void readsAWorkbookWithTextNumbersAndPaddedIds() throws IOException {
    assertIsTheCleanTable(
        tables.read(
            tables.workbook(
                workbook -> {
                  Tables.sheet(workbook, "Notes", "Read me first");
                  Worksheet sheet =
                      Tables.sheet(
                          workbook,
                          "Stores 2024",
                          "Network",
                          "",
                          "|id|name|lat|lon||demand|fixed cost",
                          "|#501|Zürich|#47.38|8.54||1,234.5|#12000",
                          "",
                          "|B|Lyon, Est|45.76|#-4.84||80|#950.25");
                  sheet.style(3, 1).format("00000").set();
                })));
    assertThat(tables.said).anyMatch(line -> line.contains("ignored the sheets \"Notes\""));
  }

  @Test
  void aWorkbookMayHoldAllThreeTablesAndErrorsNameTheSheet() throws IOException {
    Instance instance =
        tables.read(
            tables.workbook(
                workbook -> {
                  Tables.sheet(workbook, "Distances", "|a|b", "S|#1.234|#7");
                  Tables.sheet(workbook, "Sites", "id|fixed_cost|capacity|required", "S|#10||yes");
                  Tables.sheet(workbook, "Customers", "id|demand", "a|#1", "b|#2");
                }));
    assertThat(List.of(instance.distance(0, 0), instance.sites().get(0).capacity()))
        .containsExactly(1.234, Double.POSITIVE_INFINITY);
    assertThat(instance.sites().get(0).isRequired()).isTrue();
    Path dated =
        tables.workbook(
            workbook ->
                Tables.sheet(workbook, "Customers", "x|y|demand|fixed_cost", "#1|#2|#45413|#1")
                    .style(1, 2)
                    .format("dd.mm.yyyy")
                    .set());
    assertThatThrownBy(() -> tables.read(dated))
        .hasMessageContaining(
            "table.xlsx, sheet \"Customers\", row 2, column C (\"demand\"): \"2024-05-01\" is not a"
                + " number");
  }

  @Test
  void readsAWorkbookWithoutStyles() throws IOException {
    Path file =
        tables.workbook(
            workbook ->
                Tables.sheet(workbook, "customers", "x|y|demand|fixed_cost", "#1|#2|#3|#4"));
    try (FileSystem zip = FileSystems.newFileSystem(file)) {
      Files.delete(zip.getPath("xl/styles.xml"));
    }
    assertThat(tables.read(file).totalDemand()).isEqualTo(3);
  }

  @Test
  void saysWhatItTookAndWhatItIgnored() {
    Instance instance =
        tables.read("X,Y,Pop,Country,Fixed Cost (k$),Capacity 2 shifts\n-71.06,42.36,5,US,1,9\n");
    assertThat(instance.customers().get(0).id()).isEqualTo("1");
    assertThat(String.join("\n", tables.said))
        .contains(
            "demand = \"Pop\"",
            "ignored: \"Country\"",
            "look like degrees",
            "--column \"longitude=X\"",
            "not scaled",
            "--column \"capacity=Capacity 2 shifts\"");
    tables.options.column("lon", "X").column("latitude", "y").column("capacity", "#6");
    Instance chosen =
        tables.read("X,Y,Pop,Country,Fixed Cost (k$),Capacity 2 shifts\n-71.06,42.36,5,US,1,9\n");
    assertThat(chosen.metric()).isEqualTo(Metric.HAVERSINE);
    assertThat(chosen.sites().get(0).capacity()).isEqualTo(9);
  }

  @Test
  void warnsOfUnitsThatDisagree() {
    tables.read("x,y,Demand (kg per week),Annual fixed cost,Capacity (tonnes)\n1,1,1,1,1\n");
    assertThat(String.join("\n", tables.said))
        .contains("time unit (week, year)", "unit of goods (kg, tonne)");
  }

  @Test
  void eachTableTakesItsOwnKindOfId() {
    tables.options.sitesFile(
        tables.file("sites.csv", "StoreID,warehouseID,x,y,fixedCosts\ns,w,0,0,1\n"));
    Instance instance = tables.read("warehouseID,StoreID,x,y,demand\nw,s,0,0,1\n");
    assertThat(List.of(instance.sites().get(0).id(), instance.customers().get(0).id()))
        .containsExactly("w", "s");
  }

  @Test
  void aDoubtfulNumberIsSettledByItsColumnOrByTheFlagAndNeverGuessed() {
    assertThat(tables.read("x;y;demand;fixed_cost\n1;1;1.234;0\n1;1;2,5;0\n").totalDemand())
        .isEqualTo(1236.5);
    assertThat(tables.read("x;y;demand;fixed_cost\n1;1;1.234;0\n1;1;2.5;0\n").totalDemand())
        .isEqualTo(3.734);
    assertThat(tables.read("x,y,demand,fixed_cost\n1,1,1.234,0\n").totalDemand()).isEqualTo(1.234);
    for (String doubtful :
        List.of(
            "x;y;demand;fixed_cost\n1;1;1.234;0\n",
            "x,y,demand,fixed_cost\n1,1,\"1,234\",0\n",
            "x,y,demand,fixed_cost\n1.5,1,1.200,0\n1,1,950,0\n")) {
      assertThat(tables.refusal(doubtful))
          .contains("row 2, column C", "ambiguous", "--decimal point", "--decimal comma");
    }
    tables.options.decimalMark(InputOptions.DecimalMark.COMMA);
    assertThat(tables.read("x;y;demand;fixed_cost\n1;1;1.234;0\n").totalDemand()).isEqualTo(1234);
  }

  @Test
  void listsSeveralErrorsWithTheirPlaces() {
    assertThat(
            tables.refusal(Tables.CLEAN + "B,,91,0,-1,12 t\nC,,0,0,,NaN\nD,Bonn, Nord,1,2,3,4\n"))
        .contains(
            "table.csv, row 4, column A (\"id\"): the id \"B\" is repeated from row 3",
            "row 4, column C (\"latitude\")",
            "row 4, column E (\"demand\"): the demand is -1",
            "\"12 t\" is not a number",
            "row 5, column E (\"demand\"): the cell is empty",
            "\"NaN\" is not a number",
            "row 6: the row has 7 cells");
  }

  @Test
  void refusesWhatItWouldHaveToGuess() {
    assertThat(tables.refusal("x,y,Volume,Weight,fixed_cost\n1,1,2,3,0\n"))
        .contains("C \"Volume\" and D \"Weight\" could each be the demand", "--column");
    assertThat(tables.refusal("x,y,demand,fixed_cost,note\n1,1,2,0,\"open\n2,2,3,0,lost\n"))
        .contains("row 2, column E", "a quote opens here");
    assertThat(tables.refusal("a,1,2,3\nb,4,5,6\n"))
        .contains("the first row is data", "--column \"latitude=#2\"");
    tables.options.column("demand", "Pallets");
    assertThat(tables.refusal(Tables.CLEAN)).contains("--column demand=Pallets: no table");
  }

  @Test
  void noCostHasASilentDefault() {
    InputOptions some = InputOptions.builder().set(Setting.MINOR_COST, 1).build();
    assertThatThrownBy(
            () -> InstanceFiles.read(tables.file("table.csv", "x,y,demand\n1,1,1\n"), some))
        .hasMessageContainingAll(
            "no fixed_cost column",
            "no holding_cost column, and no --holding-cost. Give either",
            "--major-cost");
  }

  @Test
  @Tag("slow")
  void refusesInputPastTheLimits() throws IOException {
    assertThat(tables.refusal("x,y,demand,fixed_cost\n" + "1,1,1,1\n".repeat(7072)))
        .contains("the limit is 50,000,000", "--sites FILE", "--candidates 500");
    assertThat(tables.refusal("x,y,demand,fixed_cost\n" + "1,1,1,1\n".repeat(200_001)))
        .contains("row 200002", "the limit is 200,000 customers");
    Path huge = tables.file("huge.csv", "x");
    try (RandomAccessFile sparse = new RandomAccessFile(huge.toFile(), "rw")) {
      sparse.setLength(Source.MAX_BYTES + 1);
    }
    assertThatThrownBy(() -> tables.read(huge)).hasMessageContaining("limit of 1 GiB");
  }

  @Test
  @Tag("slow")
  void refusesAWorkbookThatExpandsPastTheLimit() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.setLevel(Deflater.BEST_SPEED);
      zip.putNextEntry(new ZipEntry("xl/worksheets/sheet1.xml"));
      byte[] megabyte = new byte[1 << 20];
      for (int i = 0; i <= 1024; i++) {
        zip.write(megabyte);
      }
    }
    assertThatThrownBy(() -> tables.read(tables.file("bomb.xlsx", bytes.toByteArray())))
        .hasMessageContaining("expands past the limit");
  }
}
