package org.jrlip.io.internal.json;

import java.util.stream.Stream;
import org.jrlip.internal.field.SiteField;
import org.jrlip.internal.summary.Placements;
import org.jrlip.model.Feature;
import org.jrlip.model.Instance;

/** The versions of the instance and plan files. */
final class FormatVersion {
  static final int OLDEST = 1;
  static final int NEWEST = 3;

  private FormatVersion() {}

  /** The oldest version that holds the instance and its plans, so that older releases read them. */
  static int of(Instance instance) {
    int ofSites =
        Stream.of(SiteField.values())
            .filter(
                field ->
                    instance.sites().stream()
                        .anyMatch(site -> !field.isDefault(site.value(field.key()))))
            .mapToInt(SiteField::formatVersion)
            .max()
            .orElse(OLDEST);
    return Math.max(
        ofSites, hasKeysOfVersion3(instance) ? 3 : hasOtherKeysOfVersion2(instance) ? 2 : OLDEST);
  }

  private static boolean hasKeysOfVersion3(Instance instance) {
    return !instance.measures().isEmpty()
        || !instance.rateBands().isEmpty()
        || !instance.suppliers().isEmpty()
        || instance.features().contains(Feature.SIZES)
        || instance.currency().isPresent()
        || !Placements.of(instance).isEmpty();
  }

  private static boolean hasOtherKeysOfVersion2(Instance instance) {
    return instance.minOpenSites() > 1
        || instance.cycleStep().isPresent()
        || instance.serviceLevel().isPresent()
        || instance.timeUnit().isPresent()
        || instance.distanceUnit().isPresent()
        || instance.roadFactor() != 1
        || instance.supplier().isPresent()
        || instance.customers().stream()
            .anyMatch(
                customer ->
                    customer.demandStdDev() > 0
                        || customer.pinnedSite().isPresent()
                        || customer.currentSite().isPresent());
  }

  static void check(int version) {
    if (version < OLDEST || version > NEWEST) {
      throw new IllegalArgumentException(
          "the file has formatVersion "
              + version
              + ", and this release reads formatVersion "
              + OLDEST
              + " to "
              + NEWEST
              + ". "
              + (version > NEWEST ? "Upgrade JR-LIP." : "Write " + OLDEST + "."));
    }
  }
}
