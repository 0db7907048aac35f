package org.jrlip.web.internal;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jrlip.internal.summary.Units;
import org.jrlip.internal.support.AtomicFiles;
import org.jrlip.internal.support.Text;
import org.jrlip.io.InstanceFiles;
import org.jrlip.io.PlanFiles;
import org.jrlip.model.Instance;
import org.jrlip.model.Plan;
import org.jrlip.optimizer.Result;

/**
 * Named plans on disk. Each is a folder with an ordinary instance file and plan file, and with the
 * tables and the form that they came from. It is written under a hidden name and then renamed, so
 * it is there whole or not at all.
 */
final class Scenarios {
  private static final int FORMAT_VERSION = 2;
  private static final int LONGEST_NAME = 80;
  private static final int MOST_SCENARIOS = 200;
  private static final String RECORD = "scenario.json";
  private static final String HIDDEN = ".unfinished-";

  final Path folder;
  private final Uploads uploads;

  /**
   * The content of {@code scenario.json}.
   *
   * @param fileNames by role, the name of the file that is kept under that role's
   */
  record Saved(
      int formatVersion,
      String name,
      String savedAt,
      String summary,
      Draft draft,
      Map<String, String> fileNames) {}

  /** A scenario in the list. A damaged one has its folder's name, and says so in its summary. */
  record Entry(String id, String name, String savedAt, String summary) {}

  Scenarios(Path folder, Uploads uploads) {
    this.folder = folder.toAbsolutePath().normalize();
    this.uploads = uploads;
  }

  private List<Path> folders() throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> all = Files.list(folder)) {
      return all.filter(
              path -> !idOf(path).startsWith(".") && Files.isRegularFile(path.resolve(RECORD)))
          .toList();
    }
  }

  private static String idOf(Path scenario) {
    return String.valueOf(scenario.getFileName());
  }

  /** A request's id is only ever compared with those that there are. */
  private Path find(String id) throws IOException {
    return folders().stream()
        .filter(path -> idOf(path).equals(id))
        .findAny()
        .orElseThrow(() -> new Refused(HttpStatus.NOT_FOUND, "There is no such scenario."));
  }

  List<Entry> list() throws IOException {
    return folders().stream()
        .map(Scenarios::entry)
        .sorted(Comparator.comparing(Entry::savedAt).thenComparing(Entry::id))
        .toList();
  }

  private static Entry entry(Path scenario) {
    try {
      Saved saved = record(scenario);
      return new Entry(
          idOf(scenario), saved.name(), saved.savedAt(), FormWords.rounded(saved.summary()));
    } catch (Refused e) {
      return new Entry(idOf(scenario), idOf(scenario), "", String.valueOf(e.getMessage()));
    }
  }

  Saved recordOf(String id) throws IOException {
    return record(find(id));
  }

  private static Saved record(Path scenario) {
    try {
      JsonNode json = Json.MAPPER.readTree(scenario.resolve(RECORD).toFile());
      if (json.path("formatVersion").asInt() > FORMAT_VERSION) {
        throw new Refused(
            HttpStatus.CONFLICT, "A newer JR-LIP saved this scenario. Upgrade to open it.");
      }
      return Json.read(json.toString(), Saved.class);
    } catch (IOException e) {
      throw new Refused(
          HttpStatus.CONFLICT,
          "Its " + RECORD + " is damaged. Its instance.json may still open as a file.");
    }
  }

  /** A scenario that is replaced goes only once the new one is whole. */
  synchronized Entry save(String wanted, Job job, Optional<String> replaced) throws IOException {
    Optional<Path> old =
        replaced.isPresent() ? Optional.of(find(replaced.get())) : Optional.empty();
    String name = freeName(wanted, replaced);
    Result result = job.result();
    Path target = freeFolderFor(name, list().size() - (old.isPresent() ? 1 : 0));
    Path draft = folder.resolve(HIDDEN + UUID.randomUUID());
    try {
      InstanceFiles.write(job.instance, draft.resolve("instance.json"));
      PlanFiles.write(result, draft.resolve("plan.json"));
      Map<String, String> fileNames = new TreeMap<>();
      if (uploads.hasFilesOf(job.draft)) {
        job.draft
            .tables()
            .forEach(
                (role, table) -> {
                  fileNames.put(role, uploads.get(table).listing.name());
                  AtomicFiles.write(
                      draft.resolve("tables").resolve(role),
                      out -> out.write(uploads.get(table).bytes));
                });
      }
      String summary =
          Text.count(result.plan().centers().size(), "center")
              + ", "
              + Units.of(job.instance).amount(result.plan().totalCost())
              + " ("
              + result.verdict()
              + ")";
      AtomicFiles.write(
          draft.resolve(RECORD),
          Json.MAPPER
              .writerWithDefaultPrettyPrinter()
              .writeValueAsString(
                  new Saved(
                      FORMAT_VERSION,
                      name,
                      old.map(path -> entry(path).savedAt())
                          .filter(time -> !time.isEmpty())
                          .orElse(Instant.now().toString()),
                      summary,
                      job.draft,
                      fileNames)));
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      remove(draft);
    }
    if (old.isPresent()) {
      remove(old.get());
    }
    return entry(target);
  }

  /** Changes the name alone, so that the record keeps its format. */
  synchronized Entry rename(String id, String wanted) throws IOException {
    Path scenario = find(id);
    String name = freeName(wanted, Optional.of(id));
    if (!record(scenario).name().equals(name)) {
      ObjectNode json = Json.MAPPER.readValue(scenario.resolve(RECORD).toFile(), ObjectNode.class);
      AtomicFiles.write(scenario.resolve(RECORD), json.put("name", name).toPrettyString());
    }
    return entry(scenario);
  }

  private String freeName(String wanted, Optional<String> own) throws IOException {
    String name = Text.printable(wanted).strip();
    if (name.isEmpty() || name.length() > LONGEST_NAME) {
      throw new Refused(
          HttpStatus.BAD_REQUEST,
          "Give the scenario a name of 1 to " + LONGEST_NAME + " characters.");
    }
    if (list().stream()
        .anyMatch(
            entry -> entry.name().equalsIgnoreCase(name) && !own.equals(Optional.of(entry.id())))) {
      throw new Refused(
          HttpStatus.CONFLICT,
          "There is a scenario "
              + Text.quote(name)
              + " already. Choose another name, or delete that one.");
    }
    return name;
  }

  private Path freeFolderFor(String name, int others) {
    if (others >= MOST_SCENARIOS) {
      throw new Refused(
          HttpStatus.CONFLICT,
          "The folder has its limit of " + MOST_SCENARIOS + " scenarios. Delete one.");
    }
    String stem =
        ("-" + name.toLowerCase(Locale.ROOT)).replaceAll("[^a-z0-9]+", "-").replaceFirst("-$", "");
    // The number also keeps clear of the names that Windows reserves.
    return IntStream.iterate(others + 1, number -> number + 1)
        .mapToObj(number -> folder.resolve(number + stem))
        .filter(path -> !Files.exists(path))
        .findFirst()
        .orElseThrow();
  }

  Result resultOf(String id) throws IOException {
    return resultIn(find(id), List.of());
  }

  private static Result resultIn(Path scenario, List<String> assumptions) throws IOException {
    Instance instance =
        InstanceFiles.read(scenario.resolve("instance.json")).withAssumptions(assumptions);
    Plan plan = PlanFiles.read(scenario.resolve("plan.json"), instance);
    JsonNode stated = Json.MAPPER.readTree(scenario.resolve("plan.json").toFile());
    Result result = Result.of(plan, stated.path("algorithm").asText());
    return stated.has("lowerBound")
        ? result.withLowerBound(stated.path("lowerBound").asDouble())
        : result;
  }

  /** The scenario as a finished job, with its tables among the uploads again. */
  Job open(String id, Readings readings) throws IOException, InterruptedException {
    Path scenario = find(id);
    Draft draft = draftOf(scenario);
    // An instance file does not keep what was assumed, but its tables say it again.
    Result result =
        resultIn(
            scenario,
            readings.of(draft).instance().isPresent()
                ? readings.instanceOf(draft).assumptions()
                : List.of());
    Job job = new Job(draft, result.plan().instance());
    job.restore(result);
    return job;
  }

  /** Without its tables, the instance file is the input. */
  private Draft draftOf(Path scenario) throws IOException {
    Saved saved = record(scenario);
    Draft draft = saved.draft();
    Path kept = scenario.resolve("tables");
    if (!draft.tables().keySet().stream()
        .allMatch(
            role ->
                saved.fileNames().containsKey(role) && Files.isRegularFile(kept.resolve(role)))) {
      return new Draft(
          Map.of(Draft.INPUT, uploads.addFile(scenario.resolve("instance.json"))),
          List.of(),
          Map.of(),
          Map.of());
    }
    Map<String, Draft.TableRef> tables = new LinkedHashMap<>();
    for (Map.Entry<String, Draft.TableRef> table : draft.tables().entrySet()) {
      try (InputStream in = Files.newInputStream(kept.resolve(table.getKey()))) {
        tables.put(
            table.getKey(),
            new Draft.TableRef(
                uploads.add(requireNonNull(saved.fileNames().get(table.getKey())), in).id(),
                table.getValue().sheet()));
      }
    }
    return new Draft(tables, draft.options(), draft.sites(), draft.moves(), draft.changes());
  }

  /** Removes our own files. The folder stays if the user has put others in it. */
  synchronized void delete(String id) throws IOException {
    remove(find(id));
  }

  private static void remove(Path scenario) throws IOException {
    // The record goes first, and with it the scenario's place in the list.
    List<String> ours = new ArrayList<>(List.of(RECORD, "instance.json", "plan.json"));
    Draft.ROLES.forEach(role -> ours.add("tables/" + role));
    for (String file : ours) {
      Files.deleteIfExists(scenario.resolve(file));
    }
    for (Path directory : List.of(scenario.resolve("tables"), scenario)) {
      try {
        Files.deleteIfExists(directory);
      } catch (DirectoryNotEmptyException holdsTheUsersFiles) {
        return;
      }
    }
  }
}
