package org.jrlip.web.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.HttpStatus;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jrlip.internal.support.Text;
import org.jrlip.io.NamedInput;

/** The files that the user has given, in memory. A name is only a label, and never a path. */
public final class Uploads {
  private static final int MEGABYTE = 1 << 20;

  /** Reading a table takes many times its size. */
  static final int MOST_BYTES =
      (int) Math.min(100L * MEGABYTE, Runtime.getRuntime().maxMemory() / 20);

  private static final long MOST_IN_ALL = 3L * MOST_BYTES;
  private static final int MOST_FILES = 100;

  /** In the order of their last use. */
  private final Map<String, Upload> byId = new LinkedHashMap<>(16, 0.75f, true);

  /** What the page knows of a file. */
  record Listing(String id, String name, List<String> sheets) {}

  static final class Upload {
    final Listing listing;
    final NamedInput input;
    final byte[] bytes;

    Upload(Listing listing, NamedInput input, byte[] bytes) {
      this.listing = listing;
      this.input = input;
      this.bytes = bytes;
    }
  }

  static Refused tooLarge(String name) {
    return new Refused(
        HttpStatus.CONTENT_TOO_LARGE,
        Text.quote(name)
            + " is larger than the app's limit of "
            + MOST_BYTES / MEGABYTE
            + " MB. Use jrlip solve for it.");
  }

  Listing add(String name, InputStream in) throws IOException {
    byte[] bytes = in.readNBytes(MOST_BYTES + 1);
    if (bytes.length > MOST_BYTES) {
      throw tooLarge(name);
    }
    String label = Text.printable(name.substring(Math.max(0, name.length() - 200)));
    NamedInput input = NamedInput.of(label, new ByteArrayInputStream(bytes));
    // The same file has the same id, so that opening a scenario again takes no more room.
    String id =
        UUID.nameUUIDFromBytes((UUID.nameUUIDFromBytes(bytes) + label).getBytes(UTF_8)).toString();
    Upload upload = new Upload(new Listing(id, label, input.sheets()), input, bytes);
    keep(upload);
    return upload.listing;
  }

  private synchronized void keep(Upload upload) {
    byId.put(upload.listing.id(), upload);
    while (byId.size() > MOST_FILES
        || byId.values().stream().mapToLong(kept -> kept.bytes.length).sum() > MOST_IN_ALL) {
      byId.remove(byId.keySet().iterator().next());
    }
  }

  /** Adds a file that the command line names. */
  public Draft.TableRef addFile(Path path) {
    NamedInput input = NamedInput.of(path);
    Path file = input.file().orElseThrow();
    if (!Files.isRegularFile(file)) {
      // This refuses it in the readers' words.
      input.sheets();
    }
    try (InputStream in = Files.newInputStream(file)) {
      return new Draft.TableRef(
          add(file.toString(), in).id(),
          path.toString().substring(file.toString().length()).replaceFirst("^#", ""));
    } catch (IOException e) {
      throw new UncheckedIOException(file + ": cannot be read (" + e.getMessage() + ").", e);
    }
  }

  synchronized Upload get(Draft.TableRef table) {
    return Optional.ofNullable(byId.get(table.file()))
        .orElseThrow(
            () ->
                new Refused(
                    HttpStatus.GONE,
                    "One of your files is no longer in the app's memory. Drop it in again."));
  }

  /** A draft as the page takes it up; empty if its files are gone. */
  Map<String, Object> withFiles(Draft draft) {
    return hasFilesOf(draft)
        ? Map.of(
            "draft",
            draft,
            "files",
            draft.tables().values().stream().map(table -> get(table).listing).distinct().toList())
        : Map.of();
  }

  synchronized boolean hasFilesOf(Draft draft) {
    return draft.tables().values().stream().allMatch(table -> byId.containsKey(table.file()));
  }
}
