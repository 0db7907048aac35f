package org.jrlip.web.internal;

import io.javalin.http.HttpStatus;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jrlip.internal.field.SiteField;
import org.jrlip.internal.places.Space;
import org.jrlip.internal.report.Names;
import org.jrlip.internal.summary.Supply;
import org.jrlip.internal.support.Text;
import org.jrlip.model.Instance;
import org.jrlip.model.Measure;
import org.jrlip.model.Point;
import org.jrlip.model.Site;

/**
 * A candidate site from a click on the map. It has the costs and sizes of the nearest site in the
 * files, but for those that were typed.
 *
 * @param fixedCost as typed, or empty; so is {@code capacity}
 */
public record AddedSite(String name, double x, double y, String fixedCost, String capacity) {
  private Point pointIn(Instance instance) {
    return switch (instance.metric()) {
      case HAVERSINE -> Point.geographic(y, Math.IEEEremainder(x, 360));
      case EUCLIDEAN -> Point.planar(x, y);
      case MATRIX ->
          throw new Refused(
              HttpStatus.BAD_REQUEST,
              "The distances come from a table, which has none for "
                  + Text.quote(name)
                  + ". Put the site in your files, and not on the map.");
    };
  }

  private Site nearestIn(Instance instance) {
    double[] here = Space.vector(pointIn(instance));
    return Collections.min(
        instance.sites(),
        Comparator.comparingDouble(
            site ->
                site.point()
                    .map(other -> Space.squared(here, Space.vector(other)))
                    .orElse(Double.POSITIVE_INFINITY)));
  }

  Instance addTo(Instance instance, Instance read, FormNumbers numbers) {
    if (name.isBlank() || instance.siteIndex(name).isPresent()) {
      throw new Refused(HttpStatus.BAD_REQUEST, "Give the new site a name that no other site has.");
    }
    Site like = nearestIn(read);
    Site.Builder site = Site.builder(name).point(pointIn(read)).sizes(like.sizes());
    Stream.of(SiteField.values())
        .filter(
            field ->
                field.kind() != SiteField.Kind.YES_NO && !field.isDefault(like.value(field.key())))
        .forEach(field -> site.set(field.key(), like.value(field.key())));
    if (!fixedCost.isBlank()) {
      site.fixedCost(numbers.read("The fixed cost", fixedCost));
    }
    if (!capacity.isBlank()) {
      site.capacity(numbers.read("The capacity", capacity));
    }
    return instance.toBuilder()
        .addSite(site.build())
        .replaceMeasures(
            instance.measures().stream().map(measure -> countedAs(like, measure)).toList())
        .build();
  }

  /** Or else the new site would take nothing from a budget. */
  private Measure countedAs(Site like, Measure measure) {
    if (measure.kind() != Measure.Kind.SUM) {
      return measure;
    }
    UnaryOperator<Map<String, Double>> withThis =
        amounts -> {
          Map<String, Double> more = new HashMap<>(amounts);
          more.put(name, amounts.getOrDefault(like.id(), 0.0));
          return more;
        };
    return Measure.sum(
            measure.id(),
            withThis.apply(measure.perSite()),
            withThis.apply(measure.perUnit()),
            measure.perUnitDistance())
        .withMax(measure.max())
        .withPrice(measure.price());
  }

  String describe(Instance read, FormNumbers numbers) {
    return "New site "
        + name
        + " at "
        + Supply.position(pointIn(read))
        + ", like "
        + Names.of(nearestIn(read))
        + (fixedCost.isBlank()
            ? ""
            : "; fixed cost " + Text.exact(numbers.read("The fixed cost", fixedCost)))
        + (capacity.isBlank()
            ? ""
            : "; capacity " + Text.exact(numbers.read("The capacity", capacity)));
  }
}
