package org.jrlip.web.internal;

import io.javalin.http.HttpStatus;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.jrlip.model.Metric;
import org.jrlip.optimizer.SolveOptions;

/** Runs one search at a time, lets a few wait, and remembers the last few. */
final class Jobs implements AutoCloseable {
  static final int MOST_WAITING = 3;
  private static final int MOST_KEPT = 12;

  /** So many pairs of a site and a customer, as matrices, fill a quarter of the heap. */
  private static final long MOST_PAIRS = Runtime.getRuntime().maxMemory() / 4 / Double.BYTES;

  /** A customer takes about as much memory as so many distances. */
  private static final int PAIRS_PER_CUSTOMER = 60;

  private final ThreadPoolExecutor worker =
      new ThreadPoolExecutor(1, 1, 0, TimeUnit.SECONDS, new ArrayBlockingQueue<>(MOST_WAITING));

  /** In the order of their last use. */
  private final Map<String, Job> byId = new LinkedHashMap<>(16, 0.75f, true);

  private final Duration patience;

  /** A search that no page has followed for so long gives way to one that waits. */
  Jobs(Duration patience) {
    this.patience = patience;
  }

  /** Waits a while for a job's end. One that has not begun stops those that have been left. */
  Job follow(String id, Duration longest) throws InterruptedException {
    Job job = get(id);
    job.follow(longest);
    if (!job.hasStarted() && job.outcome().isEmpty()) {
      stopThoseLeft();
    }
    return job;
  }

  private synchronized void stopThoseLeft() {
    for (Job job : byId.values()) {
      if (job.outcome().isEmpty()
          && !job.isStopped()
          && job.unfollowedFor().compareTo(patience) > 0) {
        job.warn(
            "The search ended early, since its page was closed and another search was waiting.");
        job.stop();
      }
    }
  }

  void start(Job job, Function<SolveOptions, Job.Outcome> search) {
    try {
      worker.execute(() -> job.run(search));
    } catch (RejectedExecutionException e) {
      stopThoseLeft();
      throw new Refused(
          HttpStatus.TOO_MANY_REQUESTS,
          "One search is running and " + MOST_WAITING + " are waiting. Stop one, or wait for it.");
    }
    keep(job);
  }

  synchronized void keep(Job job) {
    byId.put(job.id, job);
    for (Job old : List.copyOf(byId.values())) {
      if (byId.size() > 2
          && (byId.size() > MOST_KEPT || size() > MOST_PAIRS)
          && old.outcome().isPresent()
          && !old.equals(job)) {
        byId.remove(old.id);
      }
    }
  }

  private long size() {
    return byId.values().stream()
        .map(job -> job.instance)
        .mapToLong(
            instance ->
                (long) instance.customers().size()
                    * (PAIRS_PER_CUSTOMER
                        + (instance.metric() == Metric.MATRIX ? instance.sites().size() : 0)))
        .sum();
  }

  synchronized Optional<Job> find(String id) {
    return Optional.ofNullable(byId.get(id));
  }

  Job get(String id) {
    return find(id).orElseThrow(() -> Refused.gone("That plan"));
  }

  @Override
  public synchronized void close() {
    byId.values().forEach(Job::stop);
    worker.shutdownNow();
  }
}
