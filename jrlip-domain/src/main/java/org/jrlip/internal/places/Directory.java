package org.jrlip.internal.places;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Places by the keys of their names, or by their postcodes. */
interface Directory {
  /** A town of a hundred times the people is as likely to be meant at one more edit. */
  double DECADES_PER_EDIT = 2;

  /** A town's other names are many, and so are near to any word by chance. In edits. */
  double OTHER_NAME = 1.5;

  List<Town> withKey(String key);

  Stream<String> keys();

  /** The places that pass a test and are spelt much like this, the likeliest first. */
  default List<Town> nearest(String key, Predicate<Town> test) {
    int most = Math.min(3, 1 + key.length() / 4);
    LevenshteinDistance distance = new LevenshteinDistance(most);
    Map<Town, Double> unlikeliness = new HashMap<>();
    keys()
        .filter(known -> Math.abs(known.length() - key.length()) <= most)
        .forEach(
            known -> {
              int edits = distance.apply(key, known);
              if (edits >= 0) {
                withKey(known).stream()
                    .filter(test)
                    .forEach(
                        town ->
                            unlikeliness.merge(
                                town,
                                edits
                                    + (NameKey.of(town.name()).equals(known) ? 0 : OTHER_NAME)
                                    - Math.log10(1.0 + town.people()) / DECADES_PER_EDIT,
                                Math::min));
              }
            });
    return unlikeliness.keySet().stream()
        .sorted(
            Comparator.<Town>comparingDouble(town -> requireNonNull(unlikeliness.get(town)))
                .thenComparing(Town::label))
        .toList();
  }
}
