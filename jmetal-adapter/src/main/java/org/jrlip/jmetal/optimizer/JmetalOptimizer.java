package org.jrlip.jmetal.optimizer;

import java.util.List;
import java.util.Set;
import org.jrlip.jmetal.internal.encoding.SiteCodec;
import org.jrlip.jmetal.internal.random.SeededRun;
import org.jrlip.jmetal.internal.search.FrontRun;
import org.jrlip.jmetal.internal.search.Keys;
import org.jrlip.jmetal.internal.search.MeteredProblem;
import org.jrlip.jmetal.internal.search.Runs;
import org.jrlip.model.Feature;
import org.jrlip.model.Variant;
import org.jrlip.optimizer.Key;
import org.jrlip.optimizer.Optimizer;
import org.jrlip.optimizer.Search;
import org.uma.jmetal.algorithm.Algorithm;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;

/**
 * Any single-objective jMetal algorithm as an {@link Optimizer}. It seeds the run, counts the
 * evaluations, ends the run at the search's limits, and takes each better plan as it is evaluated.
 * So the algorithm's result may be of any type. It has the key {@code encoding}, and takes
 * {@linkplain Variant variants}.
 *
 * <p>For a multi-objective algorithm, override {@link #findsFronts}. It then gets a {@linkplain
 * org.jrlip.jmetal.TradeoffProblem#normalized normalized} problem, and its result must be a list of
 * solutions, which is read even if the run was ended.
 *
 * <p>For the command line, extend it with a constructor without arguments. A study resumes only a
 * subclass that overrides {@link #statedSettings}.
 */
public class JmetalOptimizer implements Optimizer {
  private final String name;
  private final String description;
  private final Factory factory;
  private final List<Key<?>> keys;

  /** Builds the algorithm for one search. */
  @FunctionalInterface
  public interface Factory {
    /**
     * Returns an algorithm on this problem. Give it a budget that it will not reach, such as {@link
     * Integer#MAX_VALUE}. The search has the {@linkplain Search#setting settings}.
     */
    Algorithm<?> create(DoubleProblem problem, Search search);
  }

  /** Makes the optimizer, with the keys that its factory reads. */
  public JmetalOptimizer(String name, String description, Factory factory, Key<?>... keys) {
    this.name = name;
    this.description = description;
    this.factory = factory;
    this.keys = List.of(keys);
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public String description() {
    return description;
  }

  @Override
  public String framework() {
    return Runs.FRAMEWORK;
  }

  @Override
  public Set<Feature> honours() {
    return SiteCodec.FEATURES;
  }

  @Override
  public boolean takesVariants() {
    return !findsFronts();
  }

  @Override
  public List<Key<?>> settingKeys() {
    return findsFronts() ? keys : Keys.merged(keys, Keys.ENCODING);
  }

  @Override
  public void search(Search search) {
    if (findsFronts()) {
      FrontRun.run(search, problem -> factory.create(problem, search));
      return;
    }
    if (search.evaluationsLeft() == Long.MAX_VALUE) {
      search.defaultMaxEvaluations(Runs.siteEvaluations(search.instance()));
    }
    MeteredProblem problem =
        new MeteredProblem(Runs.problem(search, search.setting(Keys.ENCODING)), search);
    try {
      SeededRun.of(search.options().seed(), () -> factory.create(problem, search));
    } catch (RuntimeException e) {
      if (!problem.isSpent()) {
        throw e;
      }
    }
  }
}
