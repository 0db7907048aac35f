package org.jrlip.internal.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jrlip.model.Instance;
import org.jrlip.model.Plan;
import org.jrlip.optimizer.NoFeasiblePlanException;
import org.jrlip.optimizer.Optimizer;
import org.jrlip.optimizer.Result;
import org.jrlip.optimizer.SolveOptions;

/** The solve at one number of centers: its result, or why there is none. */
public record CenterCount(
    int centers, Optional<Result> result, Optional<NoFeasiblePlanException> failure) {
  private static final int MOST_COUNTS = 200;

  /**
   * How many numbers of centers a range has; throws {@link IllegalArgumentException} if a page
   * cannot show them.
   */
  public static int countFrom(int fewest, int most) {
    if (fewest < 1 || most < fewest || most - fewest >= MOST_COUNTS) {
      throw new IllegalArgumentException(
          "the numbers of centers run from "
              + fewest
              + " to "
              + most
              + ". Begin at 1 or more, put the smaller first, and ask for at most "
              + MOST_COUNTS
              + ".");
    }
    return most - fewest + 1;
  }

  /** Solves with each number of centers, each from the plan before it, until it is stopped. */
  public static List<CenterCount> solveEach(
      Instance instance, int fewest, int most, Optimizer optimizer, SolveOptions options) {
    int points = countFrom(fewest, most);
    List<CenterCount> counts = new ArrayList<>();
    StopRequest stop = StopRequest.of(options);
    Optional<Plan> neighbour = Optional.empty();
    for (int step = 0; step < points && !stop.getAsBoolean(); step++) {
      int centers = fewest + step;
      Instance variant = instance.toBuilder().minOpenSites(centers).maxOpenSites(centers).build();
      SolveOptions.Builder warm = options.toBuilder();
      // A plan stays feasible with one more center that serves nobody, if a site is left for it.
      neighbour.flatMap(plan -> Plans.carry(plan, variant)).ifPresent(warm::start);
      try {
        Optional<Result> result =
            stop.unlessStopped(
                request -> optimizer.solve(variant, warm.cancelWhen(request).build()));
        result.ifPresent(found -> counts.add(new CenterCount(centers, result, Optional.empty())));
        neighbour = result.map(Result::plan);
      } catch (NoFeasiblePlanException e) {
        counts.add(new CenterCount(centers, Optional.empty(), Optional.of(e)));
      }
    }
    return List.copyOf(counts);
  }

  public String reason() {
    return failure
        .map(cause -> String.valueOf(cause.getMessage()).replaceAll("\\s*\\n\\s*", " "))
        .orElse("");
  }
}
