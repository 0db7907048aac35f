package org.jrlip.internal.places;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;

/**
 * One file of the shipped table: rows of cells with tabs between. It stays in bytes, since making
 * objects of all takes a second.
 */
final class TablePart {
  private final byte[] text;

  /** Where each row begins, and then the end. */
  private final int[] starts;

  /** Empty if the module is not on the class path. */
  TablePart(String name) {
    try (InputStream in =
        requireNonNull(TablePart.class.getClassLoader())
            .getResourceAsStream("org/jrlip/places/" + name + ".tsv.gz")) {
      text = in == null ? new byte[0] : new GZIPInputStream(in, 1 << 16).readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    IntStream.Builder ends = IntStream.builder().add(0);
    for (int i = 0; i < text.length; i++) {
      if (text[i] == '\n') {
        ends.add(i + 1);
      }
    }
    starts = ends.build().toArray();
  }

  int rows() {
    return starts.length - 1;
  }

  List<String> row(int row) {
    return List.of(
        new String(text, starts[row], starts[row + 1] - 1 - starts[row], UTF_8).split("\t", -1));
  }

  String keyAt(int row) {
    return new String(text, starts[row], endOfKey(row) - starts[row], UTF_8);
  }

  private int endOfKey(int row) {
    int end = starts[row];
    while (text[end] != '\t') {
      end++;
    }
    return end;
  }

  /** The cells after this first one, in a part that is sorted by its bytes. */
  List<String> after(String key) {
    byte[] wanted = key.getBytes(UTF_8);
    for (int low = 0, high = rows(); low < high; ) {
      int middle = (low + high) >>> 1;
      int order =
          Arrays.compareUnsigned(text, starts[middle], endOfKey(middle), wanted, 0, wanted.length);
      if (order == 0) {
        List<String> cells = row(middle);
        return cells.subList(1, cells.size());
      }
      low = order < 0 ? middle + 1 : low;
      high = order > 0 ? middle : high;
    }
    return List.of();
  }
}
