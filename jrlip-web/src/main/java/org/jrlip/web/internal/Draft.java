package org.jrlip.web.internal;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import io.javalin.http.HttpStatus;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jrlip.model.Instance;
import org.jspecify.annotations.Nullable;

/**
 * All that the user has said of a problem. The page keeps it, and sends it with each request.
 *
 * @param tables by role
 * @param options as they were typed
 * @param sites by id, what a click has made of a site
 * @param moves by customer, the id of the site that it has been moved to
 */
public record Draft(
    Map<String, TableRef> tables,
    List<Option> options,
    Map<String, SiteState> sites,
    Map<String, String> moves,
    Changes changes) {
  static final String INPUT = "customers";
  static final List<String> ROLES =
      List.of(INPUT, "sites", "distances", "demand", "rates", "suppliers", "sizes", "places");

  /** The one option that is not the reader's. */
  private static final String TIME_LIMIT = "time-limit";

  private static final int DEFAULT_SECONDS = 60;
  private static final int MOST_SECONDS = 3600;

  /** An uploaded file, and its sheet; that is empty if none is chosen. */
  public record TableRef(String file, String sheet) {}

  public record Option(String name, String value) {}

  public enum SiteState {
    REQUIRED,
    EXCLUDED,
    FREE
  }

  public Draft {
    if (!ROLES.containsAll(tables.keySet())) {
      throw new Refused(HttpStatus.BAD_REQUEST, "A table must be one of " + ROLES + ".");
    }
  }

  /** A draft whose options are as the flags give them. */
  public Draft(
      Map<String, TableRef> tables,
      List<Option> flags,
      Map<String, SiteState> sites,
      Map<String, String> moves) {
    this(tables, flags.stream().map(FormNumbers::ofFlag).toList(), sites, moves, Changes.NONE);
  }

  /** Release 2's requests and scenarios have no changes, and their numbers are those of flags. */
  @JsonCreator
  static Draft ofJson(
      @JsonProperty("tables") Map<String, TableRef> tables,
      @JsonProperty("options") List<Option> options,
      @JsonProperty("sites") Map<String, SiteState> sites,
      @JsonProperty("moves") Map<String, String> moves,
      @JsonProperty("changes") @JsonSetter(nulls = Nulls.SET) @Nullable Changes changes) {
    return changes == null
        ? new Draft(tables, options, sites, moves)
        : new Draft(tables, options, sites, moves, changes);
  }

  Draft with(Changes others) {
    return new Draft(tables, options, sites, moves, others);
  }

  FormNumbers numbers() {
    return FormNumbers.of(options);
  }

  /** All that the tables' reading depends on. */
  List<?> readingKey() {
    return List.of(tables, inputOptions(), changes.edits());
  }

  List<Option> inputOptions() {
    return options.stream().filter(option -> !option.name().equals(TIME_LIMIT)).toList();
  }

  Duration timeLimit() {
    String text =
        options.stream()
            .filter(option -> option.name().equals(TIME_LIMIT))
            .map(Option::value)
            .findAny()
            .orElse("" + DEFAULT_SECONDS)
            .strip();
    if (!text.matches("[1-9]\\d{0,3}") || Integer.parseInt(text) > MOST_SECONDS) {
      throw new Refused(
          HttpStatus.BAD_REQUEST,
          "The time limit must be a whole number of seconds, from 1 to " + MOST_SECONDS + ".");
    }
    return Duration.ofSeconds(Integer.parseInt(text));
  }

  boolean hasClicks() {
    return !sites.isEmpty() || !moves.isEmpty();
  }

  /** Whether the clicks are those of the other, and more that lift no rule of its instance. */
  boolean addsRulesTo(Draft other, Instance its) {
    return sites.size() + moves.size() > other.sites.size() + other.moves.size()
        && sites.entrySet().containsAll(other.sites.entrySet())
        && moves.entrySet().containsAll(other.moves.entrySet())
        && its.sites().stream()
            .filter(site -> sites.containsKey(site.id()) && !other.sites.containsKey(site.id()))
            .noneMatch(site -> site.isRequired() || site.isExcluded())
        && its.customers().stream()
            .filter(
                customer ->
                    moves.containsKey(customer.id()) && !other.moves.containsKey(customer.id()))
            .allMatch(customer -> customer.pinnedSite().isEmpty());
  }

  /**
   * This draft without the clicks on places that the instance does not have, as after a new filter.
   */
  Draft within(Instance instance) {
    Map<String, SiteState> keptSites = new LinkedHashMap<>(sites);
    keptSites.keySet().removeIf(id -> instance.siteIndex(id).isEmpty());
    Map<String, String> keptMoves = new LinkedHashMap<>(moves);
    keptMoves
        .entrySet()
        .removeIf(
            move ->
                instance.customerIndex(move.getKey()).isEmpty()
                    || instance.siteIndex(move.getValue()).isEmpty());
    return new Draft(tables, options, keptSites, keptMoves, changes);
  }

  /** The places that are clicked on here, and not in the other draft. */
  List<String> clicksMissingFrom(Draft other) {
    return Stream.concat(
            sites.keySet().stream().filter(id -> !other.sites.containsKey(id)),
            moves.keySet().stream().filter(id -> !other.moves.containsKey(id)))
        .toList();
  }

  Instance withClicks(Instance instance) {
    if (!hasClicks()) {
      return instance;
    }
    return instance.toBuilder()
        .changeSites(
            site ->
                sites.containsKey(site.id())
                    ? site.toBuilder()
                        .required(sites.get(site.id()) == SiteState.REQUIRED)
                        .excluded(sites.get(site.id()) == SiteState.EXCLUDED)
                    : site.toBuilder())
        .changeCustomers(
            customer ->
                customer.toBuilder()
                    .pinnedSite(
                        moves.getOrDefault(customer.id(), customer.pinnedSite().orElse(null))))
        .build();
  }
}
