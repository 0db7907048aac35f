package org.jrlip.web.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jrlip.internal.summary.Assumptions;
import org.jrlip.internal.summary.StandardMeasures;
import org.jrlip.internal.support.Text;
import org.jrlip.model.Instance;

/**
 * What the user has changed in the app, beside the files. Each change has a label, which lists it
 * in the page and among the assumptions.
 */
public record Changes(List<TableEdit> edits, List<AddedSite> added, List<Adopted> adopted) {
  static final Changes NONE = new Changes(List.of(), List.of(), List.of());

  /** The limit of a point on a curve; without a measure, it is the number of centers. */
  public record Adopted(String measure, double limit, String label) {
    Instance applyTo(Instance instance) {
      return measure.isEmpty()
          ? instance.toBuilder().minOpenSites((int) limit).maxOpenSites((int) limit).build()
          : StandardMeasures.limited(instance, measure, limit);
    }
  }

  /** In place of any earlier limit on that measure. */
  Changes adopting(Adopted point) {
    return new Changes(
        edits,
        added,
        Stream.concat(
                adopted.stream().filter(other -> !other.measure().equals(point.measure())),
                Stream.of(point))
            .toList());
  }

  /** The instance must have been read with the edits. */
  Instance applyTo(Instance read, FormNumbers numbers) {
    if (equals(NONE)) {
      return read;
    }
    Instance changed = read;
    List<String> labels = new ArrayList<>(edits.stream().map(TableEdit::label).toList());
    for (AddedSite site : added) {
      labels.add(site.describe(read, numbers));
      changed = site.addTo(changed, read, numbers);
    }
    for (Adopted point : adopted) {
      labels.add(point.label());
      changed = point.applyTo(changed);
    }
    return changed.withAssumptions(
        Stream.concat(
                labels.stream().map(label -> Assumptions.EDIT + Text.printable(label) + "."),
                read.assumptions().stream())
            .toList());
  }
}
