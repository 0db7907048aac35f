package org.jrlip.optimizer;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jrlip.model.Plan;
import org.jrlip.model.Variant;
import org.jspecify.annotations.Nullable;

/**
 * The budget and settings of one search. Immutable.
 *
 * <p>A search ends at the first limit that it meets; without any, each algorithm has a budget of
 * its own. The same seed and evaluation budget give the same plan on any number of threads.
 */
public final class SolveOptions {
  /** The default relative tolerance of a proof. */
  public static final double DEFAULT_GAP = 1e-6;

  private static final int MAX_THREADS = 1024;
  private static final int MAX_POPULATION = 1_000_000;
  private static final Duration LONGEST_TIME = Duration.ofDays(10_000);

  private final Builder values;

  private SolveOptions(Builder builder) {
    values = new Builder(builder);
  }

  /** Starts with seed 1, every core and no limit. */
  public static Builder builder() {
    return new Builder();
  }

  /** Starts a changed copy. */
  public Builder toBuilder() {
    return new Builder(values);
  }

  /** The seed of every random choice. */
  public long seed() {
    return values.seed;
  }

  /** The most threads to use. */
  public int threads() {
    return values.threads;
  }

  /** The relative gap at which a plan counts as optimal. */
  public double gap() {
    return values.gap;
  }

  /** The time allowed. */
  public Optional<Duration> timeLimit() {
    return Optional.ofNullable(values.timeLimit);
  }

  /** The evaluations allowed. */
  public OptionalLong maxEvaluations() {
    return values.maxEvaluations;
  }

  /** The population size of an evolutionary algorithm. */
  public OptionalInt population() {
    return values.population;
  }

  /** The generations allowed to an evolutionary algorithm. */
  public OptionalInt generations() {
    return values.generations;
  }

  /** The plan to start from. */
  public Optional<Plan> start() {
    return Optional.ofNullable(values.start);
  }

  /** The change to the model, if there is one. */
  public Optional<Variant> variant() {
    return Optional.ofNullable(values.variant);
  }

  /** The id of the measure that is a second objective, if there is one. */
  public Optional<String> against() {
    return Optional.ofNullable(values.against);
  }

  /** Whether a time limit or an evaluation limit is set. */
  public boolean hasLimit() {
    return values.timeLimit != null || values.maxEvaluations.isPresent();
  }

  /** The listener to progress. */
  public Consumer<Progress> listener() {
    return values.listener;
  }

  /** The condition that cancels the search. */
  public BooleanSupplier cancellation() {
    return values.cancellation;
  }

  /** Builds options. A value out of range throws {@link IllegalArgumentException}. */
  public static final class Builder {
    private long seed = 1;
    private int threads = Runtime.getRuntime().availableProcessors();
    private double gap = DEFAULT_GAP;
    private @Nullable Duration timeLimit;
    private OptionalLong maxEvaluations = OptionalLong.empty();
    private OptionalInt population = OptionalInt.empty();
    private OptionalInt generations = OptionalInt.empty();
    private @Nullable Plan start;
    private @Nullable Variant variant;
    private @Nullable String against;
    private Consumer<Progress> listener = progress -> {};
    private BooleanSupplier cancellation = () -> false;

    private Builder() {}

    private Builder(Builder other) {
      seed = other.seed;
      threads = other.threads;
      gap = other.gap;
      timeLimit = other.timeLimit;
      maxEvaluations = other.maxEvaluations;
      population = other.population;
      generations = other.generations;
      start = other.start;
      variant = other.variant;
      against = other.against;
      listener = other.listener;
      cancellation = other.cancellation;
    }

    /** Sets the seed of every random choice. */
    public Builder seed(long value) {
      seed = value;
      return this;
    }

    /** Sets the most threads to use. */
    public Builder threads(int value) {
      check(
          value >= 1 && value <= MAX_THREADS,
          "the number of threads",
          value,
          "1 to " + MAX_THREADS);
      threads = value;
      return this;
    }

    /**
     * Sets the relative gap at which a plan counts as optimal. Proofs allow 1e-12 more, for
     * rounding.
     */
    public Builder gap(double value) {
      check(
          value >= 0 && value < 1,
          "the gap",
          value,
          "a fraction from 0 to below 1, such as 0.01 for 1%");
      gap = value;
      return this;
    }

    /** Sets the time allowed. */
    public Builder timeLimit(Duration value) {
      check(
          value.compareTo(Duration.ZERO) > 0 && value.compareTo(LONGEST_TIME) <= 0,
          "the time limit",
          value.toSeconds() + " s",
          "a positive time below 10,000 days");
      timeLimit = value;
      return this;
    }

    /** Sets the evaluations allowed. */
    public Builder maxEvaluations(long value) {
      check(value >= 1, "the evaluation limit", value, "1 or more");
      maxEvaluations = OptionalLong.of(value);
      return this;
    }

    /** Sets the population size of an evolutionary algorithm. */
    public Builder population(int value) {
      check(
          value >= 4 && value <= MAX_POPULATION, "the population", value, "4 to " + MAX_POPULATION);
      population = OptionalInt.of(value);
      return this;
    }

    /** Sets the generations allowed to an evolutionary algorithm, after its first population. */
    public Builder generations(int value) {
      check(value >= 0, "the number of generations", value, "0 or more");
      generations = OptionalInt.of(value);
      return this;
    }

    /** Sets a plan to start from. The result is never worse than it. */
    public Builder start(Plan value) {
      start = value;
      return this;
    }

    /** Adds a variant's costs and constraints to the model. */
    public Builder variant(Variant value) {
      variant = value;
      return this;
    }

    /**
     * Makes the instance's measure with this id a second objective, for an algorithm that
     * {@linkplain Optimizer#findsFronts finds fronts}.
     */
    public Builder against(String measure) {
      against = measure;
      return this;
    }

    /**
     * Sets a listener, called one call at a time for each better plan and a few times a second
     * between.
     */
    public Builder onProgress(Consumer<Progress> value) {
      listener = value;
      return this;
    }

    /** Sets a condition, polled from any thread, that ends the search with its best plan so far. */
    public Builder cancelWhen(BooleanSupplier value) {
      cancellation = value;
      return this;
    }

    /** Returns the options. */
    public SolveOptions build() {
      return new SolveOptions(this);
    }

    private static void check(boolean valid, String name, Object value, String range) {
      if (!valid) {
        throw new IllegalArgumentException(name + " is " + value + ". Use " + range + ".");
      }
    }
  }
}
