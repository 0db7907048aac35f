package org.jrlip.lab.internal.output;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jrlip.internal.support.AtomicFiles;
import org.jrlip.internal.support.FileNames;

/**
 * Replaces an earlier study's files in a folder by a new one's. jMetal's tools take any folder for
 * an algorithm and any file for a run, so ours must go, and nobody else's. A list says which are
 * ours.
 */
final class WrittenFiles {
  private static final String LIST = ".written-files";

  /** Where the first release keeps the list. */
  private static final String OLD_LIST = "saved-runs/written-files.txt";

  private static final Pattern OURS =
      Pattern.compile(
          "latex/\\w+\\.tex|data(/"
              + FileNames.PATTERN
              + "){3}\\+?|referenceFronts/"
              + FileNames.PATTERN);

  private WrittenFiles() {}

  /** Writes each text under its name, and removes the files and folders that are then left over. */
  static void replace(Path directory, Map<String, Supplier<String>> texts) {
    try {
      Set<String> known = listed(directory);
      known.addAll(texts.keySet());
      // Listed before they are written, so that a kill in between leaves none that is not listed.
      list(directory, known);
      for (String name : known) {
        if (!texts.containsKey(name)
            && OURS.matcher(name).matches()
            && FileNames.isNameable(name)) {
          remove(directory, name);
        }
      }
      Files.deleteIfExists(directory.resolve(OLD_LIST));
    } catch (IOException e) {
      throw new UncheckedIOException(
          directory
              + ": the files of an earlier study cannot be removed ("
              + e.getMessage()
              + "). Choose another folder.",
          e);
    }
    texts.forEach((name, text) -> AtomicFiles.write(directory.resolve(name), text.get()));
    list(directory, texts.keySet());
  }

  private static Set<String> listed(Path directory) throws IOException {
    Set<String> names = new TreeSet<>();
    for (Path list : List.of(directory.resolve(LIST), directory.resolve(OLD_LIST))) {
      if (Files.exists(list)) {
        names.addAll(Files.readAllLines(list));
      }
    }
    return names;
  }

  private static void list(Path directory, Collection<String> names) {
    AtomicFiles.write(directory.resolve(LIST), String.join("\n", names));
  }

  private static void remove(Path directory, String name) throws IOException {
    Files.deleteIfExists(directory.resolve(name));
    for (Path folder = Path.of(name).getParent();
        folder != null && isEmptyFolder(directory.resolve(folder));
        folder = folder.getParent()) {
      Files.delete(directory.resolve(folder));
    }
  }

  private static boolean isEmptyFolder(Path path) throws IOException {
    if (!Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
      return false;
    }
    try (Stream<Path> entries = Files.list(path)) {
      return entries.findAny().isEmpty();
    }
  }
}
