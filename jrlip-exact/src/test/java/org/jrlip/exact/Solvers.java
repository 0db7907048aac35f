package org.jrlip.exact;

import java.util.Set;
import org.jrlip.exact.internal.ExactSearch;
import org.jrlip.internal.support.Workers;
import org.jrlip.model.Feature;
import org.jrlip.optimizer.Optimizer;
import org.jrlip.optimizer.Search;

/**
 * The exact solver as shipped, and with its heuristics off so that the tree alone must find the
 * optimum. Each also comes with the stages that only a large network gets.
 */
enum Solvers implements Optimizer {
  SHIPPED,
  TREE_ONLY,
  AS_LARGE,
  AS_LARGE_WITHOUT_HEURISTICS;

  @Override
  public String description() {
    return name();
  }

  @Override
  public Set<Feature> honours() {
    return new ExactOptimizer().honours();
  }

  @Override
  public void search(Search search) {
    try (Workers workers = new Workers(search.options().threads())) {
      ExactSearch exact = new ExactSearch(search, workers, this == SHIPPED || this == AS_LARGE);
      if (treatsAsLarge()) {
        exact.run(true);
      } else {
        exact.run();
      }
    }
  }

  boolean treatsAsLarge() {
    return this == AS_LARGE || this == AS_LARGE_WITHOUT_HEURISTICS;
  }
}
