package org.jrlip.internal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import org.jrlip.cost.PlanChange;
import org.jrlip.internal.analysis.CenterCount;
import org.jrlip.internal.support.TextTable;
import org.jrlip.model.Plan;
import org.jrlip.optimizer.Result;
import org.junit.jupiter.api.Test;

class SummaryTest {
  @Test
  void distancesAreAveragedByCustomerAndByDemand() {
    assertThat(Coverage.mean(Plans.BOTH)).isCloseTo(7.0 / 3, within(1e-12));
    assertThat(Coverage.weightedMean(Plans.BOTH)).isCloseTo(2.5, within(1e-12));
    assertThat(Coverage.greatest(Plans.BOTH)).isEqualTo(4);
    assertThat(Coverage.shareWithin(Plans.BOTH, 2)).isCloseTo(0.7, within(1e-12));
  }

  @Test
  void aPlanWithoutOrdersHasNoColumnsForThem() {
    assertThat(PlanSummary.centers(Plans.BOTH, Names::of).rows())
        .containsExactly(
            List.of("West", "2", "40", "2.5", "4"), List.of("East", "1", "60", "2", "2"));
  }

  @Test
  void theCostsHaveTheirShares() {
    assertThat(PlanSummary.costs(Plans.BOTH).rows().stream().map(row -> row.subList(1, 3)))
        .contains(List.of("100.00", "28.6%"), List.of("250.00", "71.4%"))
        .endsWith(List.of("350.00", ""));
  }

  @Test
  void aChangeSaysWhatItSavesAndWhoMoves() {
    ChangeSummary opening =
        ChangeSummary.fromToday(PlanChange.between(Plans.WEST_ALONE, Plans.BOTH), Names::of);
    assertThat(opening.headline()).isEqualTo("saves 550.00 per time unit (61.1%)");
    assertThat(opening.network())
        .containsExactly(
            "Centers that open: East.", "Centers that close: none.", "1 customer moves: C.");
    assertThat(
            ChangeSummary.fromToday(PlanChange.between(Plans.BOTH, Plans.WEST_ALONE), Names::of)
                .headline())
        .isEqualTo("costs 550.00 more per time unit (157.1%)");
  }

  @Test
  void aTradeoffIsMeasuredFromItsCheapestPlan() {
    TradeoffPage page =
        new TradeoffPage(Plans.LINE, List.of(count(Plans.WEST_ALONE), count(Plans.BOTH)));
    assertThat(page.table().rows().stream().map(row -> row.subList(0, 4)))
        .containsExactly(
            List.of("1", "feasible", "900.00", "550.00"),
            List.of("2", "feasible", "350.00", "0.00"));
  }

  private static CenterCount count(Plan plan) {
    return new CenterCount(
        plan.centers().size(), Optional.of(Result.of(plan, "test")), Optional.empty());
  }

  @Test
  void latexTakesAnyTextAsText() {
    assertThat(Latex.table("50% & more", new TextTable(1, "Name", "Cost").add("[a]_\\b", "1")))
        .contains("\\caption{50\\% \\& more}", "{lr}", "{[a]\\_\\textbackslash{}b} & {1} \\\\");
  }
}
