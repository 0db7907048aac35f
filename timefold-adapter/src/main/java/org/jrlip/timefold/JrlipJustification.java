package org.jrlip.timefold;

import static java.util.stream.Collectors.joining;

import ai.timefold.solver.core.api.score.stream.ConstraintJustification;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jrlip.internal.support.Text;
import org.jspecify.annotations.Nullable;

/**
 * What a match of a shipped constraint is about: a customer at a site, a site, a measure, or the
 * whole plan. It holds only ids, so the same match in two solutions has equal justifications.
 */
public final class JrlipJustification implements ConstraintJustification {
  private final @Nullable String site;
  private final @Nullable String customer;
  private final @Nullable String measure;

  /** Takes the ids; both are null for the whole plan. */
  public JrlipJustification(@Nullable String site, @Nullable String customer) {
    this(site, customer, null);
  }

  private JrlipJustification(
      @Nullable String site, @Nullable String customer, @Nullable String measure) {
    this.site = site;
    this.customer = customer;
    this.measure = measure;
  }

  /** A match of the measure with this id. */
  public static JrlipJustification ofMeasure(String id) {
    return new JrlipJustification(null, null, id);
  }

  /** The measure's id. */
  public Optional<String> measure() {
    return Optional.ofNullable(measure);
  }

  /** The site's id. */
  public Optional<String> site() {
    return Optional.ofNullable(site);
  }

  /** The customer's id. */
  public Optional<String> customer() {
    return Optional.ofNullable(customer);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof JrlipJustification justification
        && Objects.equals(site, justification.site)
        && Objects.equals(customer, justification.customer)
        && Objects.equals(measure, justification.measure);
  }

  @Override
  public int hashCode() {
    return Objects.hash(site, customer, measure);
  }

  @Override
  public String toString() {
    String words =
        Stream.concat(
                customer().map(id -> "customer " + id).stream(),
                site().map(id -> "site " + id).stream())
            .collect(joining(" at "));
    return Text.printable(
        words.isEmpty() ? measure().map(id -> "measure " + id).orElse("the whole plan") : words);
  }
}
