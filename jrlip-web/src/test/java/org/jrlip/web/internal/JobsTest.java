package org.jrlip.web.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.jrlip.optimizer.SolveOptions;
import org.jrlip.testing.TestData;
import org.junit.jupiter.api.Test;

class JobsTest {
  private static Job job() {
    return new Job(new Draft(Map.of(), List.of(), Map.of(), Map.of()), TestData.example().build());
  }

  @Test
  void theQueueHasALimitAndOutlivesASearchThatRunsOutOfMemory() throws InterruptedException {
    Semaphore gate = new Semaphore(0);
    CountDownLatch done = new CountDownLatch(Jobs.MOST_WAITING);
    try (Jobs jobs = new Jobs(Duration.ofHours(1))) {
      Job first = job();
      jobs.start(
          first,
          options -> {
            gate.acquireUninterruptibly();
            throw new OutOfMemoryError();
          });
      for (int i = 0; i < Jobs.MOST_WAITING; i++) {
        jobs.start(
            job(),
            options -> {
              done.countDown();
              return new Job.Failed("");
            });
      }
      assertThatThrownBy(() -> jobs.start(job(), options -> new Job.Failed("")))
          .hasMessageContaining("3 are waiting");
      gate.release();
      assertThat(done.await(1, TimeUnit.MINUTES)).isTrue();
      assertThat(first.outcome()).contains(new Job.Failed(Server.OUT_OF_MEMORY));
    }
  }

  @Test
  void aSearchThatNobodyFollowsGivesWayOnlyToOneThatWaits() throws InterruptedException {
    try (Jobs jobs = new Jobs(Duration.ofMillis(200))) {
      Job left = job();
      jobs.start(
          left,
          options -> {
            while (!options.cancellation().getAsBoolean()) {
              Thread.onSpinWait();
            }
            return left.solve(SolveOptions.builder().build());
          });
      left.follow(Duration.ofMillis(400));
      assertThat(left.isStopped()).isFalse();

      Job waiting = job();
      jobs.start(waiting, waiting::solve);
      jobs.follow(waiting.id, Duration.ZERO);
      assertThat(jobs.follow(waiting.id, Duration.ofMinutes(1)).result().isOptimal()).isTrue();
      assertThat(left.result().warnings())
          .anyMatch(warning -> warning.contains("its page was closed"));
    }
  }
}
