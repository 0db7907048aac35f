package org.jrlip.engine.rule;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import org.jrlip.engine.cost.Amounts;
import org.jrlip.model.Instance;

/**
 * One rule of one instance. It overrides the methods of its {@linkplain RuleKind.Scope scope}, and
 * the scores, the decoders and the general searches then keep it without knowing it. Immutable.
 *
 * <p>An <em>excess</em> counts breaches: a forbidden lane, a center too many, or the mean demand
 * over a capacity is 1.
 */
public interface Rule {
  /** No site. */
  int NONE = -1;

  /**
   * The sites of a working solution that serve somebody. Required ones may be among them or not.
   */
  interface ServingSites {
    boolean isOpen(int site);

    /** How many of them are {@linkplain SiteCount optional}. */
    int optionalSites();
  }

  /**
   * The change in a rule's cost if one site stops serving and one starts. Either may be {@link
   * #NONE}.
   */
  interface Margin {
    Margin FREE = (stopping, starting) -> 0;

    double change(int stopping, int starting);
  }

  /** Follows a decoder as it opens sites, until they are enough for the rule. Not thread-safe. */
  interface Need {
    void closeAll();

    void open(int site);

    boolean isMet();

    /** Whether the site would help, after {@link #isMet} has said no. */
    default boolean wants(int site) {
      return true;
    }
  }

  /** Whether any working solution can break the rule or pay for it. If not, it is never asked. */
  boolean applies();

  /**
   * Of a rule on lanes: whether it is the first to rule this one out. The lane's cost must be
   * infinite.
   */
  default boolean forbids(int site, int customer) {
    return false;
  }

  /** Of a rule on centers: its excess at one of them. */
  default double excessAt(int site, double load) {
    return 0;
  }

  /** The same as a hard score, in which a breach has so many units; at least 1 if it is broken. */
  default long penaltyAt(int site, double load, long breach) {
    double excess = excessAt(site, load);
    return excess > 0 ? Math.max(1, Math.round(excess * breach)) : 0;
  }

  /** Of a rule on the set of sites: its excess. */
  default int excess(ServingSites sites) {
    return 0;
  }

  /** Of a rule on the set of sites: what keeping it adds to their cost. */
  default double cost(ServingSites sites) {
    return 0;
  }

  /** Prices moves from this set of sites. */
  default Margin marginAt(ServingSites sites) {
    return Margin.FREE;
  }

  /**
   * What a decoder must open for the rule to be kept, if it can tell. {@code rows} gives a site's
   * lane costs.
   */
  default Optional<Need> newNeed(IntFunction<Amounts> rows) {
    return Optional.empty();
  }

  /**
   * Why no plan can keep this rule, as far as that shows without a search. A scan of the lanes
   * gives up once {@code stop} is true.
   */
  default List<String> evidentReasons(BooleanSupplier stop) {
    return List.of();
  }

  /**
   * A reason that takes a pass over every lane, and so is sought only after a search has failed.
   */
  default Optional<String> regionalReason(Regions regions, BooleanSupplier stop) {
    return Optional.empty();
  }

  /**
   * States in a part of the network what the rest leaves of this rule.
   *
   * @param sites of the part
   * @param required how many of them are required
   * @param optionalElsewhere the optional centers of the rest
   */
  default void restrict(Instance.Builder part, int sites, int required, int optionalElsewhere) {}
}
