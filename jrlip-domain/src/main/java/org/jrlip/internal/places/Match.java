package org.jrlip.internal.places;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * What an address was taken for.
 *
 * @param towns the one that was taken, if any, and then the others that fit, the largest first
 * @param doubts why it may be the wrong one, or why none was taken
 */
public record Match(List<Town> towns, Set<Doubt> doubts) {
  /** What speaks against a match. */
  public enum Doubt {
    LARGEST(true),
    PART_OF_THE_NAME(true),
    STATE_NOT_KNOWN(true),
    POSTCODE_NOT_KNOWN(true),
    COUNTRY_OF_POSTCODE(true),
    SEVERAL(false),
    ELSEWHERE(false),
    FAR_FROM_POSTCODE(false),
    NO_SUCH_COUNTRY(false),
    UNKNOWN(false);

    private final boolean allowsAMatch;

    Doubt(boolean allowsAMatch) {
      this.allowsAMatch = allowsAMatch;
    }
  }

  static Match of(Doubt doubt, List<Town> towns) {
    return new Match(towns, EnumSet.of(doubt));
  }

  Match with(Doubt doubt) {
    Set<Doubt> all = EnumSet.of(doubt);
    all.addAll(doubts);
    return new Match(towns, all);
  }

  public Optional<Town> town() {
    return doubts.stream().allMatch(doubt -> doubt.allowsAMatch)
        ? Optional.of(towns.get(0))
        : Optional.empty();
  }
}
