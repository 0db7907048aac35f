package org.jrlip.internal.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jrlip.cost.PlanChange;
import org.jrlip.internal.summary.MeasureWords;
import org.jrlip.internal.summary.Units;
import org.jrlip.internal.support.Text;
import org.jrlip.internal.support.TextTable;
import org.jrlip.model.Center;
import org.jrlip.model.CostPart;
import org.jrlip.model.Customer;
import org.jrlip.model.Place;
import org.jrlip.model.Site;
import org.jrlip.model.SiteSize;

/** Two plans side by side, in the tables that a planner reads. */
public record ChangeSummary(
    PlanChange change, String before, String after, Function<Place, String> naming) {
  private static final int LISTED_MOVES = 200;
  private static final int NAMED_MOVES = 4;

  public static ChangeSummary fromToday(PlanChange change, Function<Place, String> naming) {
    return new ChangeSummary(change, "Today", "Plan", naming);
  }

  /** As in "saves 1,200.00 per year (3.1%)". */
  public String headline() {
    double saving = change.saving();
    double base = change.before().totalCost();
    Units units = Units.of(change.after().instance());
    return (saving >= 0
            ? "saves " + units.amount(saving)
            : units.isCost()
                ? "costs " + units.money(-saving) + " more " + units.per()
                : "adds " + units.amount(-saving))
        + (base > 0 ? " (" + Text.percent(Math.abs(saving) / base, 1) + ")" : "");
  }

  List<CostPart> parts() {
    return Stream.of(change.after(), change.before())
        .flatMap(plan -> Units.of(plan.instance()).partsOf(plan).stream())
        .distinct()
        .toList();
  }

  public TextTable costs() {
    TextTable table =
        new TextTable(1, Units.of(change.after().instance()).heading(), before, after, "Saving");
    parts()
        .forEach(
            part ->
                table.add(
                    part.label(),
                    Text.money(part.of(change.before().costs())),
                    Text.money(part.of(change.after().costs())),
                    Text.money(change.saving(part))));
    return table.add(
        "Total",
        Text.money(change.before().totalCost()),
        Text.money(change.after().totalCost()),
        Text.money(change.saving()));
  }

  /** The measures that both plans have, with the second one's limits. Empty if there are none. */
  public Optional<TextTable> measures() {
    TextTable table = new TextTable(1, "Measure", before, after, "Limit");
    MeasureWords.of(change.after().instance()).stream()
        .filter(words -> change.before().instance().measureIndex(words.measure().id()).isPresent())
        .forEach(
            words ->
                table.add(
                    words.meaning(),
                    words.valueIn(change.before()),
                    words.valueIn(change.after()),
                    words.limit()));
    return Optional.of(table).filter(any -> !any.rows().isEmpty());
  }

  /** A line each for the centers that open, close or change size, and the customers that move. */
  public List<String> network() {
    List<String> moved = change.moved().stream().map(naming).toList();
    String names = moved.isEmpty() ? "" : ": " + Text.list(moved, NAMED_MOVES);
    return Stream.concat(centers(), Stream.of(moving(moved.size()) + names + ".")).toList();
  }

  private Stream<String> centers() {
    Map<String, SiteSize> earlier = new HashMap<>();
    change
        .before()
        .centers()
        .forEach(center -> center.size().ifPresent(size -> earlier.put(center.site().id(), size)));
    List<String> resized = new ArrayList<>();
    for (Center center : change.after().centers()) {
      SiteSize from = earlier.get(center.site().id());
      center
          .size()
          .filter(size -> from != null && !size.name().equals(from.name()))
          .ifPresent(
              size -> resized.add(naming.apply(center.site()) + " from " + from + " to " + size));
    }
    return Stream.concat(
        Stream.of(
            "Centers that open: " + labels(change.opened()) + ".",
            "Centers that close: " + labels(change.closed()) + "."),
        resized.isEmpty()
            ? Stream.empty()
            : Stream.of("Centers that change size: " + Text.list(resized, LISTED_MOVES) + "."));
  }

  private static String moving(int customers) {
    return Text.count(customers, "customer") + (customers == 1 ? " moves" : " move");
  }

  private String labels(List<Site> sites) {
    return sites.isEmpty() ? "none" : Text.list(sites.stream().map(naming).toList(), LISTED_MOVES);
  }

  /** Adds the costs and the moves to a page. */
  public void addTo(Page page) {
    page.table("savings", costs());
    measures().ifPresent(table -> page.table("measure-changes", table));
    page.bars(Bars.ofPlans(List.of(before, after), List.of(change.before(), change.after())));
    centers().forEach(page::note);
    List<Customer> moved = change.moved();
    page.note(
        moving(moved.size())
            + (moved.size() > LISTED_MOVES
                ? "; these are the " + LISTED_MOVES + " largest."
                : "."));
    if (!moved.isEmpty()) {
      TextTable table = new TextTable(3, "Customer", before, after, "Demand");
      moved.stream()
          .sorted(Comparator.comparingDouble(Customer::demand).reversed())
          .limit(LISTED_MOVES)
          .forEach(
              customer ->
                  table.add(
                      naming.apply(customer),
                      naming.apply(change.from(customer)),
                      naming.apply(change.to(customer)),
                      Text.number(customer.demand())));
      page.table("moves", table);
    }
  }
}
