package org.jrlip.internal.places;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.RandomAccess;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The table in the module {@code jrlip-places}. Each part is read when it is first needed; without
 * the module, each is empty.
 */
public final class ShippedPlaces {

  private static final double UNITS_PER_DEGREE = 1e4;

  private static final class AllAreas {
    static final Areas ALL = new Areas(new TablePart("areas"));
  }

  /**
   * A name, an area's code, the people, a latitude and a longitude, in the order of the names'
   * keys.
   */
  private static final class Towns {
    static final TablePart ROWS = new TablePart("towns");
  }

  /** A key, and the rows of its towns. A short name leaves out what tells it from its namesakes. */
  private static final class Names {
    static final Directory WHOLE = new ByOwnName(new ByName(new TablePart("other-names")));
    static final Directory SHORT = new ByName(new TablePart("short-names"));
  }

  /** The rows of the larger towns, by falling people. */
  private static final class Largest {
    static final TablePart ROWS = new TablePart("largest");
  }

  private static final class Zips {
    static final TablePart ROWS = new TablePart("zips");
  }

  private record ByName(TablePart part) implements Directory {
    @Override
    public List<Town> withKey(String key) {
      return part.after(key).stream().map(row -> townAt(Integer.parseInt(row))).toList();
    }

    @Override
    public Stream<String> keys() {
      return IntStream.range(0, part.rows()).mapToObj(part::keyAt);
    }
  }

  /** The keys of the towns' own names are worked out as needed, which saves over 1 MB. */
  private static final class ByOwnName extends AbstractList<String>
      implements Directory, RandomAccess {
    private final Directory others;
    private final @Nullable String[] keys = new String[Towns.ROWS.rows()];

    ByOwnName(Directory others) {
      this.others = others;
    }

    @Override
    public String get(int row) {
      // Threads that race here write the same value.
      String key = keys[row];
      if (key == null) {
        key = NameKey.of(Towns.ROWS.keyAt(row));
        keys[row] = key;
      }
      return key;
    }

    @Override
    public int size() {
      return keys.length;
    }

    @Override
    public List<Town> withKey(String key) {
      List<Town> towns = new ArrayList<>();
      // A comparison that never says "equal" ends before the first of the namesakes.
      int row =
          -1
              - Collections.binarySearch(
                  this, key, (own, wanted) -> own.compareTo(wanted) < 0 ? -1 : 1);
      while (row < size() && !key.isEmpty() && get(row).equals(key)) {
        towns.add(townAt(row++));
      }
      towns.addAll(others.withKey(key));
      return towns;
    }

    @Override
    public Stream<String> keys() {
      return Stream.concat(stream(), others.keys());
    }
  }

  private ShippedPlaces() {}

  public static boolean exist() {
    return !areas().withCode("US").name().isEmpty();
  }

  public static Areas areas() {
    return AllAreas.ALL;
  }

  static Directory byName() {
    return Names.WHOLE;
  }

  static Directory byShortName() {
    return Names.SHORT;
  }

  /** The one with this code of five digits, or none. */
  static List<Town> zip(String code) {
    List<String> cells = Zips.ROWS.after(code);
    return cells.isEmpty()
        ? List.of()
        : List.of(
            new Town(
                code, areas().withCode("US"), 0, degrees(cells.get(0)), degrees(cells.get(1))));
  }

  private static Town townAt(int row) {
    List<String> cells = Towns.ROWS.row(row);
    return new Town(
        cells.get(0),
        areas().withCode(cells.get(1)),
        Integer.parseInt(cells.get(2)),
        degrees(cells.get(3)),
        degrees(cells.get(4)));
  }

  private static double degrees(String cell) {
    return Integer.parseInt(cell) / UNITS_PER_DEGREE;
  }

  /** The towns by falling people, down to about 15,000. */
  public static Stream<Town> largest() {
    return IntStream.range(0, Largest.ROWS.rows())
        .mapToObj(rank -> townAt(Integer.parseInt(Largest.ROWS.row(rank).get(0))));
  }
}
