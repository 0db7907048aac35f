package org.jrlip.lab.internal.running;

import static java.util.Objects.requireNonNull;

import java.io.FileNotFoundException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jrlip.exact.ExactOptimizer;
import org.jrlip.internal.analysis.StopRequest;
import org.jrlip.internal.support.Text;
import org.jrlip.optimizer.Optimizer;

/**
 * Has the proofs and the runs made that a study's folder does not hold yet, and saves each there as
 * it arrives.
 */
public final class StudyRunner {
  private final Study study;
  private final Path directory;
  private final RunStore store;
  private final StopRequest stop;
  private final Venue venue;
  private final String budget;
  private final Map<String, String> fingerprints = new HashMap<>();
  private final Map<String, String> algorithms = new HashMap<>();

  /** By algorithm: why its saved runs may be of other settings or code. */
  private final Map<String, String> doubts = new TreeMap<>();

  private final Set<String> madeAgain = new TreeSet<>();

  /** What has arrived or was saved, without its details. The first of a task to arrive counts. */
  private final Map<Slot, Run> finished = new ConcurrentHashMap<>();

  private record Slot(String instance, String algorithm, int number) {
    static Slot of(Task task) {
      return new Slot(task.instance().name(), task.algorithm(), task.number());
    }
  }

  public StudyRunner(Study study, Path directory) {
    this.study = study;
    this.directory = directory;
    store = new RunStore(directory);
    budget = Fingerprints.ofBudget(study.budget());
    stop = StopRequest.of(study.options());
    venue = study.elsewhere().orElseGet(() -> new LocalThreads(study));
    study
        .instances()
        .forEach(instance -> fingerprints.put(instance.name(), Fingerprints.of(instance)));
    for (Optimizer optimizer : study.optimizers()) {
      algorithms.put(optimizer.name(), Fingerprints.ofAlgorithm(optimizer));
      Fingerprints.doubtAbout(optimizer, study.options().variant())
          .ifPresent(doubt -> doubts.put(optimizer.name(), doubt));
    }
  }

  public Results run() {
    List<Task> proofs =
        study.instances().stream().map(instance -> Task.proofOf(instance, study)).toList();
    study.progress().accept(0.0, "proving the optima");
    make(unsaved(proofs), () -> {});
    proofs.stream()
        .filter(proof -> !finished.containsKey(Slot.of(proof)))
        .findFirst()
        .ifPresent(
            proof -> {
              throw stopped(
                  "before the optimum of "
                      + Text.printable(proof.instance().name())
                      + " was proven");
            });
    List<Task> tasks = study.tasks();
    List<Task> pending = unsaved(tasks);
    make(
        pending,
        () -> {
          int count = finished.size() - proofs.size();
          study
              .progress()
              .accept(
                  (double) count / tasks.size(), count + " of " + Text.count(tasks.size(), "run"));
        });
    List<Run> runs =
        tasks.stream().flatMap(task -> Stream.ofNullable(finished.get(Slot.of(task)))).toList();
    if (runs.size() < tasks.size()) {
      throw stopped(
          "with "
              + runs.stream().filter(Run::succeeded).count()
              + " of "
              + Text.count(tasks.size(), "run")
              + " saved");
    }
    return new Results(
        study,
        proofs.stream().map(proof -> reference(proof, runs)).toList(),
        runs,
        tasks.size() - pending.size(),
        madeAgain.stream()
            .map(name -> "The saved runs of " + name + " were made again: " + doubts.get(name))
            .toList(),
        this::detailsOf);
  }

  /** Takes in the tasks that are saved, and returns the others. */
  private List<Task> unsaved(List<Task> tasks) {
    for (Task task : tasks) {
      Optional<Measurement> saved = store.load(keyOf(task));
      if (saved.isPresent()
          && task.number() != Task.PROOF
          && doubts.containsKey(task.algorithm())) {
        madeAgain.add(task.algorithm());
      } else if (saved.isPresent()) {
        finished.put(Slot.of(task), Run.of(task, saved.get().withoutDetails(), null));
      }
    }
    return tasks.stream().filter(task -> !finished.containsKey(Slot.of(task))).toList();
  }

  private void make(List<Task> tasks, Runnable afterEach) {
    if (tasks.isEmpty()) {
      return;
    }
    Map<Slot, Task> waiting =
        tasks.stream().collect(Collectors.toConcurrentMap(Slot::of, task -> task));
    venue.run(
        tasks,
        run -> {
          Task task = waiting.remove(new Slot(run.instance(), run.algorithm(), run.number()));
          if (task != null) {
            keep(task, run);
            afterEach.run();
          }
        },
        stop);
  }

  private void keep(Task task, Run run) {
    if (run.refusal() != null) {
      throw run.refusal();
    }
    if (run.succeeded()) {
      store.save(keyOf(task), run.measurement());
    }
    finished.put(
        Slot.of(task),
        Run.of(task, run.succeeded() ? run.measurement().withoutDetails() : null, run.failure()));
  }

  private Reference reference(Task proof, List<Run> runs) {
    String name = proof.instance().name();
    return Reference.of(
        proof.instance(),
        requireNonNull(fingerprints.get(name)),
        requireNonNull(finished.get(Slot.of(proof))).measurement(),
        runs.stream().filter(run -> run.instance().equals(name)).toList(),
        study.options().variant());
  }

  private Measurement detailsOf(Run run) {
    return store
        .load(keyOf(run.instance(), run.algorithm(), run.seed()))
        .orElseThrow(
            () ->
                new UncheckedIOException(
                    directory
                        + ": a saved run has been removed during the study. Run it again to make"
                        + " that one anew.",
                    new FileNotFoundException()));
  }

  private String keyOf(Task task) {
    return task.number() == Task.PROOF
        ? Fingerprints.of(
            "reference",
            requireNonNull(fingerprints.get(task.instance().name())),
            Fingerprints.ofAlgorithm(new ExactOptimizer()),
            study.referenceTime(),
            study.options().against().map(measure -> measure + " " + study.referencePoints()))
        : keyOf(task.instance().name(), task.algorithm(), task.seed());
  }

  /** The same wherever a run is made, unless it shares a core and so gets less than its time. */
  private String keyOf(String instance, String algorithm, long seed) {
    return Fingerprints.of(
        requireNonNull(fingerprints.get(instance)),
        algorithm,
        requireNonNull(algorithms.get(algorithm)),
        seed,
        budget,
        study.isCrowded() ? study.threads() : 0);
  }

  private CancellationException stopped(String when) {
    return new CancellationException(
        "The study was stopped "
            + when
            + ". Its finished work is in "
            + directory
            + ": run it again, unchanged, to resume."
            + (doubts.isEmpty()
                ? ""
                : " The runs of "
                    + Text.list(List.copyOf(doubts.keySet()))
                    + " will be made again."));
  }
}
