package org.jrlip.internal.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jrlip.internal.field.SiteField;
import org.jrlip.internal.summary.RateCards;
import org.jrlip.model.Instance;
import org.jrlip.model.Measure;
import org.jrlip.model.Site;

/** An instance in which nothing costs anything but one measure. */
public final class OnlyMeasure {
  private OnlyMeasure() {}

  /** Its total is the measure at this position, which has no limit. The other limits stay. */
  public static Instance leastOf(Instance instance, int index) {
    List<Measure> measures = new ArrayList<>(instance.frozenMeasures());
    measures.replaceAll(measure -> measure.withPrice(0));
    measures.set(index, measures.get(index).withMax(Double.POSITIVE_INFINITY).withPrice(1));
    return withoutCosts(instance).replaceMeasures(measures).build();
  }

  /** Leaves the measures as they are. */
  public static Instance.Builder withoutCosts(Instance instance) {
    return instance.toBuilder()
        .rateBands(RateCards.times(instance, 0))
        .majorOrderingCost(0)
        .costPerDistance(0)
        .costPerUnitDistance(0)
        .inboundCostPerUnitDistance(0)
        .suppliers(List.of())
        .distancesAreCosts(false)
        .changeSites(
            site -> {
              Site.Builder free =
                  site.toBuilder().sizes(List.of()).capacity(site.greatestCapacity());
              Stream.of(SiteField.values())
                  .filter(SiteField::isCost)
                  .forEach(field -> free.set(field.key(), field.defaultValue()));
              return free;
            });
  }
}
