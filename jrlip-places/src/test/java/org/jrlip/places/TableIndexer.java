package org.jrlip.places;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.jrlip.internal.places.NameKey;

/** The last step of {@code build-table}: replaces the names by their keys, and packs the parts. */
public final class TableIndexer {
  /** What follows these tells a town from its namesakes, as in "Halle (Saale)". */
  private static final List<String> QUALIFIERS =
      List.of(
          " (",
          "/",
          " am ",
          " an der ",
          " im ",
          " in ",
          " bei ",
          " upon ",
          "-upon-",
          "-on-",
          "-sur-",
          "-en-",
          " de ",
          " del ",
          " di ",
          " do ",
          " nad ",
          "-shi",
          " City");

  private static final int CELLS_OF_A_TOWN = 5;
  private static final int LARGER_TOWNS = 25_000;
  private static final Comparator<String> BY_BYTES =
      Comparator.comparing(key -> key.getBytes(UTF_8), Arrays::compareUnsigned);

  private TableIndexer() {}

  /** Takes the folder of the joined parts, and that of the resources. */
  public static void main(String[] folders) throws IOException {
    Path from = Path.of(folders[0]);
    Path to = Path.of(folders[1]);
    List<List<String>> byPeople = read(from.resolve("towns.tsv"));
    List<String> keys = byPeople.stream().map(town -> NameKey.of(town.get(0))).toList();
    List<Integer> ranks =
        IntStream.range(0, keys.size()).boxed().sorted(Comparator.comparing(keys::get)).toList();
    List<List<String>> towns = ranks.stream().map(byPeople::get).toList();
    Map<String, Set<Integer>> names = new HashMap<>();
    Map<String, Set<Integer>> shortNames = new HashMap<>();
    int[] rowOfRank = new int[towns.size()];
    for (int row = 0; row < towns.size(); row++) {
      List<String> town = towns.get(row);
      String name = town.get(0);
      rowOfRank[ranks.get(row)] = row;
      index(Stream.concat(Stream.of(name), town.stream().skip(CELLS_OF_A_TOWN)), row, names);
      names.getOrDefault(NameKey.of(name), new HashSet<>()).remove(row);
      index(
          QUALIFIERS.stream()
              .map(name::indexOf)
              .filter(end -> end > 2)
              .map(end -> name.substring(0, end)),
          row,
          shortNames);
    }
    names.values().removeIf(Set::isEmpty);
    write(to, "towns", towns.stream().map(town -> town.stream().limit(CELLS_OF_A_TOWN)));
    write(
        to,
        "largest",
        IntStream.of(rowOfRank)
            .limit(LARGER_TOWNS)
            .mapToObj(row -> Stream.of(Integer.toString(row))));
    write(to, "other-names", sorted(names));
    write(to, "short-names", sorted(shortNames));
    write(to, "zips", read(from.resolve("zips.tsv")).stream().map(List::stream));
    write(to, "areas", read(from.resolve("areas.tsv")).stream().map(TableIndexer::withKeys));
  }

  private static Stream<String> withKeys(List<String> area) {
    boolean state = area.get(0).contains(".");
    Stream<String> keys =
        area.stream()
            .skip(1)
            .filter(name -> !name.isEmpty())
            .flatMap(
                name ->
                    Stream.concat(
                        NameKey.allOf(name).stream(),
                        Stream.of(NameKey.ofArea(name)).filter(key -> state)));
    return Stream.concat(area.stream().limit(2), keys.distinct());
  }

  private static void index(Stream<String> names, int row, Map<String, Set<Integer>> rows) {
    names
        .flatMap(name -> NameKey.allOf(name).stream())
        .forEach(key -> rows.computeIfAbsent(key, any -> new LinkedHashSet<>()).add(row));
  }

  private static Stream<Stream<String>> sorted(Map<String, Set<Integer>> rows) {
    return rows.keySet().stream()
        .sorted(BY_BYTES)
        .map(key -> Stream.concat(Stream.of(key), rows.get(key).stream().map(String::valueOf)));
  }

  private static List<List<String>> read(Path file) throws IOException {
    return Files.readAllLines(file).stream().map(line -> List.of(line.split("\t", -1))).toList();
  }

  private static void write(Path folder, String part, Stream<Stream<String>> rows)
      throws IOException {
    try (OutputStream out =
        new GZIPOutputStream(Files.newOutputStream(folder.resolve(part + ".tsv.gz")))) {
      out.write(
          rows.map(cells -> cells.collect(joining("\t", "", "\n")))
              .collect(joining())
              .getBytes(UTF_8));
    }
  }
}
