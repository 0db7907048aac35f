package org.jrlip.io.internal.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jrlip.internal.support.NumberText;
import org.jrlip.internal.support.Text;
import org.jrlip.io.internal.columns.ColumnChoice;
import org.jrlip.io.internal.columns.Columns;
import org.jrlip.io.internal.columns.Field;
import org.jrlip.io.internal.columns.Headers;
import org.jrlip.io.internal.numbers.Numbers;
import org.jrlip.io.internal.problems.BadValue;
import org.jrlip.io.internal.problems.Faults;
import org.jrlip.io.internal.problems.Message;
import org.jrlip.io.internal.problems.OptionHint;
import org.jrlip.io.internal.rows.Row;
import org.jrlip.model.Place;
import org.jrlip.model.Point;
import org.jspecify.annotations.Nullable;

/**
 * Where a table has its coordinates: in two columns, or both in one cell. A row without them may be
 * placed by its address.
 */
final class Positions {
  static final List<Field> FIELDS = List.of(Field.LATITUDE, Field.LONGITUDE, Field.X, Field.Y);

  private static final String COORDINATE =
      "([NSEW]? ?[+\\-\u2212]?\\d+(?:%s\\d+)? ?\u00B0? ?[NSEW]??)";
  private static final Pattern PAIR = pair("\\.", " *[,;/ ] *");
  private static final Pattern PAIR_WITH_COMMAS = pair(",", "(?: *[;/] *|,? +)");
  private static final Pattern POSITION_HEADER =
      Pattern.compile("[ck]oord|lat|lo?ng|\\blon|posi|geom|wkt|gps|\\bx ?y\\b|\u5750\u6807|\u7ECF");
  private static final Pattern LATITUDE_FIRST =
      Pattern.compile("lat.*(lon|lng)|breit.*lang|\u7EAC.*\u7ECF");
  private static final Pattern LONGITUDE_FIRST =
      Pattern.compile("(lon|lng).*lat|lang.*breit|\u7ECF.*\u7EAC");
  private static final Pattern X_FIRST = Pattern.compile("\\bx ?y\\b");

  private final Columns columns;
  private final boolean longitudeFirst;
  private @Nullable Addresses addresses;

  /** Where positions are needed and the usual names give none, looks further. */
  Positions(Columns columns, boolean needed, List<ColumnChoice> choices) {
    this.columns = columns;
    if (needed && !exist()) {
      findByNearNames(Field.LATITUDE, Field.LONGITUDE);
    }
    if (needed && !exist()) {
      findByNearNames(Field.X, Field.Y);
    }
    if (needed && !exist()) {
      findPair();
    }
    List<Field> order = choices.stream().map(ColumnChoice::field).filter(FIELDS::contains).toList();
    longitudeFirst =
        says(LONGITUDE_FIRST) || (!says(LATITUDE_FIRST) && order.indexOf(Field.LONGITUDE) == 0);
  }

  /**
   * From now on, a row without coordinates is placed by its town or postcode, if the table has
   * those.
   */
  void findAddresses(TableOptions options) {
    if (isPlanar() && !isGeographic()) {
      return;
    }
    Addresses found = new Addresses(columns, options);
    if (!exist() && Towns.areKnown(options)) {
      found.headers.tryOthers(found::gazetteer);
      if (found.headers.exist()) {
        found.headers.assign();
        addresses = found;
      }
    } else if (exist() && found.headers.exist()) {
      addresses = found;
    }
  }

  /** Whether the table has addresses and no coordinates. */
  boolean areAddresses() {
    return addresses != null && !hasDegrees();
  }

  private boolean hasDegrees() {
    return columns.has(Field.LATITUDE) && columns.has(Field.LONGITUDE);
  }

  /** Once all rows are read. */
  void tellOfAddresses() {
    if (addresses != null) {
      addresses.tell();
    }
  }

  private static Pattern pair(String decimalMark, String separator) {
    String coordinate = COORDINATE.replace("%s", decimalMark);
    return Pattern.compile(
        "(?i)(POINT ?)?[(\\[]? *" + coordinate + separator + coordinate + " *[)\\]]?");
  }

  private boolean says(Pattern order) {
    return order.matcher(Headers.spaced(columns.header(Field.LATITUDE))).find();
  }

  private void findByNearNames(Field first, Field second) {
    if (columns.hasNearName(first) && columns.hasNearName(second)) {
      columns.matchNearName(first);
      columns.matchNearName(second);
    }
  }

  private void findPair() {
    List<Integer> candidates = new ArrayList<>(columns.freeColumns());
    // A header such as "location" has been taken for the name.
    Stream.of(Field.NAME)
        .filter(field -> columns.has(field) && !columns.isChosen(field))
        .forEach(field -> candidates.add(columns.of(field)));
    candidates.removeIf(column -> !holdsPairs(column));
    if (candidates.size() == 1) {
      int column = candidates.get(0);
      if (columns.has(Field.NAME) && columns.of(Field.NAME) == column) {
        columns.release(Field.NAME);
      }
      boolean planar = X_FIRST.matcher(Headers.spaced(columns.table.header().cell(column))).find();
      columns.assign(planar ? Field.X : Field.LATITUDE, column);
      columns.assign(planar ? Field.Y : Field.LONGITUDE, column);
    }
  }

  /**
   * 50,1 may be one number, so a pair must show itself by its header, its brackets or two decimal
   * points.
   */
  private boolean holdsPairs(int column) {
    boolean named =
        POSITION_HEADER.matcher(Headers.spaced(columns.table.header().cell(column))).find();
    List<Row> sample = columns.table.sample();
    return 2
            * sample.stream()
                .map(row -> row.cell(column))
                .filter(
                    cell ->
                        split(cell).isPresent()
                            && ((named && !NumberText.of(cell).isNumber())
                                || cell.matches(".*[)\\]]|.*\\..*\\..*")))
                .count()
        > sample.size();
  }

  private static Optional<Matcher> split(String cell) {
    return Stream.of(PAIR, PAIR_WITH_COMMAS)
        .map(form -> form.matcher(cell))
        .filter(Matcher::matches)
        .findFirst();
  }

  boolean isGeographic() {
    return hasDegrees() || addresses != null;
  }

  boolean isPlanar() {
    return columns.has(Field.X) && columns.has(Field.Y);
  }

  boolean exist() {
    return isGeographic() || isPlanar();
  }

  boolean areIn(Row row) {
    if (addresses != null && !hasDegrees()) {
      return addresses.areIn(row);
    }
    return FIELDS.stream()
        .map(field -> columns.cell(row, field))
        .anyMatch(cell -> !cell.isEmpty() && !Row.isTotal(cell));
  }

  /** Tells of doubts: which column has the towns, and in which order a cell's two degrees are. */
  void announce(Faults problems) {
    if (addresses != null && !hasDegrees()) {
      addresses.headers.announce(problems);
    }
    if (hasDegrees()
        && columns.of(Field.LATITUDE) == columns.of(Field.LONGITUDE)
        && !says(LATITUDE_FIRST)
        && !says(LONGITUDE_FIRST)
        && !columns.isChosen(Field.LATITUDE)
        && columns.table.sample().stream()
            .noneMatch(row -> columns.cell(row, Field.LATITUDE).matches("(?i).*[NS].*"))) {
      int column = columns.of(Field.LATITUDE);
      columns.warn(
          Message.of(
                  "the cells under "
                      + Text.quote(columns.header(Field.LATITUDE))
                      + " are read as latitude, then longitude")
              .then(". For the other order, add ", columns.choice(Field.LONGITUDE, column))
              .then(" ", columns.choice(Field.LATITUDE, column))
              .then("."));
    }
  }

  /** A coordinate that is faulty is reported, and counts as 0. */
  @Nullable Point of(Row row, Numbers numbers, Faults problems) {
    if (!exist()) {
      return null;
    }
    if (addresses != null && (!hasDegrees() || (!areIn(row) && addresses.mayStandIn(row)))) {
      return addresses.place(row, problems);
    }
    List<Field> fields = isGeographic() ? FIELDS.subList(0, 2) : FIELDS.subList(2, 4);
    double[] values = new double[2];
    for (int i = 0; i < 2; i++) {
      int axis = i;
      int column = columns.of(fields.get(axis));
      boolean shared = column == columns.of(fields.get(1 - axis));
      problems.check(
          () -> columns.table.place(row, column),
          () -> {
            row.requireValue(column);
            values[axis] =
                isGeographic()
                    ? degrees(shared ? part(row.cell(column), axis) : row.unformatted(column), axis)
                    : Point.planar(
                            shared
                                ? NumberText.of(part(row.cell(column), axis).replace(',', '.'))
                                    .withPoint()
                                : numbers.read(row, column),
                            0)
                        .x();
          });
    }
    return isGeographic()
        ? Point.geographic(values[0], values[1])
        : Point.planar(values[0], values[1]);
  }

  private String part(String cell, int axis) {
    Matcher pair =
        split(cell)
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        Text.quote(cell)
                            + " is not a position. Write two numbers, as in 50.1, 8.2."));
    // Well-known text has the longitude first.
    boolean swapped =
        isGeographic()
            && (pair.group(2).matches("(?i).*[EW].*")
                || (!pair.group(2).matches("(?i).*[NS].*")
                    && (pair.group(1) != null || longitudeFirst)));
    return pair.group(2 + (swapped ? 1 - axis : axis)).strip();
  }

  private static double degrees(String text, int axis) {
    if (axis == 1) {
      return Point.geographic(0, Numbers.degrees(text, "EW")).x();
    }
    double value = Numbers.degrees(text, "NS");
    if (Math.abs(value) > 90) {
      throw new BadValue(
          Message.of("the latitude is " + Text.exact(value))
              .then(
                  ". Use one from -90 to 90; if the two are swapped, say so with ",
                  OptionHint.COLUMN.with("longitude=HEADER"))
              .then(" ", OptionHint.COLUMN.with("latitude=HEADER"))
              .then("."));
    }
    return value;
  }

  /** Says so if x and y are likely to be degrees. */
  void warnOfDegrees(List<? extends Place> places) {
    List<Point> points = places.stream().flatMap(place -> place.point().stream()).toList();
    double widest = points.stream().mapToDouble(point -> Math.abs(point.x())).max().orElse(0);
    double tallest = points.stream().mapToDouble(point -> Math.abs(point.y())).max().orElse(0);
    boolean fractional = points.stream().anyMatch(point -> point.x() != Math.rint(point.x()));
    if (isPlanar()
        && fractional
        && Math.max(widest, tallest) <= 180
        && Math.min(widest, tallest) <= 90) {
      columns.warn(
          Message.of("x and y look like degrees, but are read as positions on a plane")
              .then(
                  ". If they are degrees, add ",
                  columns.choice(Field.LONGITUDE, columns.of(tallest > 90 ? Field.Y : Field.X)))
              .then(
                  " ", columns.choice(Field.LATITUDE, columns.of(tallest > 90 ? Field.X : Field.Y)))
              .then("."));
    }
  }
}
