package org.jrlip.internal.summary;

import java.util.Optional;
import java.util.Set;
import org.jrlip.internal.support.Text;
import org.jrlip.model.Center;
import org.jrlip.model.Instance;
import org.jrlip.model.Plant;
import org.jrlip.model.Point;

/** Where an instance's goods come from, as the outputs show it. */
public final class Supply {
  private Supply() {}

  /** The one supplier of a center; empty if it has several or none, or buys nothing. */
  public static Optional<String> soleSupplier(Instance instance, Center center) {
    Set<Plant> sources = instance.purchases(center.site()).keySet();
    return sources.stream()
        .filter(plant -> sources.size() == 1 && !center.isIdle())
        .map(Plant::id)
        .findAny();
  }

  /** Whether each center buys from its cheapest supplier. */
  public static boolean isChosen(Instance instance) {
    return instance.suppliers().stream().anyMatch(plant -> plant.share().isEmpty());
  }

  public static String position(Point point) {
    return point.place().isPresent()
        ? Text.printable(point.place().get())
        : point.isGeographic()
            ? "Latitude " + Text.exact(point.y()) + ", longitude " + Text.exact(point.x())
            : "x " + Text.exact(point.x()) + ", y " + Text.exact(point.y());
  }

  static String describe(Plant plant) {
    return plant
        + ": "
        + position(plant.point())
        + (plant.unitCost() > 0 ? "; " + Text.exact(plant.unitCost()) + " per unit" : "")
        + (plant.share().isPresent()
            ? "; " + Text.number(100 * plant.share().getAsDouble()) + "% of all goods"
            : "");
  }
}
