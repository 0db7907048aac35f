package org.jrlip.lab.internal.running;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.BooleanSupplier;
import org.jrlip.internal.support.Workers;
import org.jrlip.optimizer.Optimizer;

/**
 * The untimed spell that an algorithm gets, so that its first timed run does not pay for the
 * compiler.
 */
public final class WarmUp {
  private static final Duration SHORTEST = Duration.ofMillis(250);
  private static final Duration LONGEST = Duration.ofSeconds(2);
  private static final Map<String, FutureTask<Boolean>> BY_ALGORITHM = new ConcurrentHashMap<>();

  private WarmUp() {}

  public static Duration under(Budget budget) {
    Duration twoRuns =
        Optional.ofNullable(budget.time()).map(time -> time.multipliedBy(2)).orElse(SHORTEST);
    return Collections.max(List.of(SHORTEST, Collections.min(List.of(twoRuns, LONGEST))));
  }

  /** The spell begins after a first call, which loads the classes. */
  static void run(Task sample, Optimizer optimizer, BooleanSupplier stop) {
    Budget budget = sample.budget();
    Duration spell = under(budget);
    Task task =
        new Task(
            sample.instance(),
            sample.algorithm(),
            0,
            sample.seed() - sample.number() - 1,
            0,
            new Budget(
                spell.dividedBy(4),
                null,
                budget.population(),
                null,
                budget.gap(),
                budget.variant(),
                budget.against()));
    boolean working = task.call(optimizer, stop).succeeded();
    long start = System.nanoTime();
    while (working && !stop.getAsBoolean() && System.nanoTime() - start < spell.toNanos()) {
      working = task.call(optimizer, stop).succeeded();
    }
  }

  /** The first thread to ask does it, and the others wait. One that was stopped does not count. */
  static void oncePerJvm(Task sample, Optimizer optimizer, BooleanSupplier stop) {
    FutureTask<Boolean> spell =
        BY_ALGORITHM.computeIfAbsent(
            sample.algorithm(),
            name ->
                new FutureTask<>(
                    () -> {
                      run(sample, optimizer, stop);
                      return !stop.getAsBoolean();
                    }));
    spell.run();
    try {
      if (!spell.get()) {
        BY_ALGORITHM.remove(sample.algorithm(), spell);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (ExecutionException e) {
      throw Workers.causeOf(e);
    }
  }
}
