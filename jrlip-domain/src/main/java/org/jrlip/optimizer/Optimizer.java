package org.jrlip.optimizer;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jrlip.model.Feature;
import org.jrlip.model.Instance;

/**
 * An algorithm for the problem.
 *
 * <p>To add one, implement {@link #name}, {@link #description} and {@link #search} in a class with
 * a public constructor without arguments, and list it in {@code
 * META-INF/services/org.jrlip.optimizer.Optimizer}. One object may run several searches at once, so
 * it keeps no state between calls.
 */
public interface Optimizer {
  /** The name that selects this algorithm, such as {@code hsde-ls}. */
  String name();

  /** One line about the algorithm. */
  String description();

  /**
   * The framework within which this algorithm's evaluation counts can be compared, such as {@code
   * jMetal}. By default they compare with nobody else's.
   */
  default String framework() {
    return name();
  }

  /**
   * The features that this algorithm honours; {@link #solve} refuses an instance with any other.
   * The default is the four side constraints of the first release, and never grows, so that no
   * algorithm meets a cost or a rule that its author has not seen.
   */
  default Set<Feature> honours() {
    return Set.of(
        Feature.REQUIRED_SITES, Feature.CAPACITIES, Feature.MAX_DISTANCE, Feature.MISSING_LANES);
  }

  /**
   * Whether this algorithm searches with the costs and constraints of the {@linkplain
   * SolveOptions#variant options' variant}. If not, {@link #solve} refuses one.
   */
  default boolean takesVariants() {
    return false;
  }

  /**
   * Whether this algorithm searches for a {@linkplain Result#front front} of cost {@linkplain
   * SolveOptions#against against} a measure. {@link #solve} then needs one, and otherwise refuses
   * one.
   */
  default boolean findsFronts() {
    return false;
  }

  /** The parameters that users can set by name, as in {@code hde:F=0.5}; none by default. */
  default List<Key<?>> settingKeys() {
    return List.of();
  }

  /**
   * Everything beside its code, its {@linkplain #settingKeys keys} and the {@link SolveOptions}
   * that shapes this algorithm's search, as in {@code F=0.5 CR=0.9}; an empty text if there is
   * nothing. A study reuses a saved run only under the same text. By default the settings are
   * unknown, and no run is reused.
   */
  default Optional<String> statedSettings() {
    return Optional.empty();
  }

  /**
   * Searches, and offers each better plan to {@code search}. It should return soon after {@link
   * Search#shouldStop}, and keep to a budget of its own where the options set no limit.
   *
   * @throws UnsupportedInstanceException if the algorithm cannot honour the instance's constraints
   */
  void search(Search search);

  /**
   * Solves an instance.
   *
   * @throws NoFeasiblePlanException if there is no plan, or none was found
   * @throws UnsupportedInstanceException if the algorithm cannot honour the instance's features
   */
  default Result solve(Instance instance, SolveOptions options) {
    return new Search(instance, options).run(this);
  }

  /** Solves an instance with the default options. */
  default Result solve(Instance instance) {
    return solve(instance, SolveOptions.builder().build());
  }
}
