package org.jrlip.engine.cost;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jrlip.model.Instance;
import org.jrlip.model.Measure;
import org.jrlip.model.MeasureAmounts;

/**
 * The value of each measure that has a price or a limit, as customers come and go. It does not
 * depend on the order of the changes. Not thread-safe.
 */
public final class MeasureSums {
  private final Instance instance;
  private final int[] summed;
  private final ExactSum[] sums;
  private final int[] served;

  /** Starts with nobody served. */
  public MeasureSums(Instance instance) {
    this.instance = instance;
    List<Measure> measures = instance.measures();
    summed =
        IntStream.range(0, measures.size())
            .filter(index -> isSummed(measures.get(index)))
            .toArray();
    sums = new ExactSum[measures.size()];
    Arrays.setAll(sums, index -> new ExactSum(SumScales.scaleFor(ceiling(instance, index))));
    served = new int[instance.sites().size()];
  }

  /** Whether any measure has a price or a limit. */
  public static boolean areNeeded(Instance instance) {
    return instance.measures().stream().anyMatch(MeasureSums::isSummed);
  }

  private static boolean isSummed(Measure measure) {
    return measure.price() > 0 || Double.isFinite(measure.max());
  }

  /** A value that, rounding aside, no plan exceeds. */
  public static double ceiling(Instance instance, int measure) {
    MeasureAmounts amounts = instance.amounts(measure);
    return IntStream.range(0, instance.customers().size()).mapToDouble(amounts::ceiling).sum()
        + IntStream.range(0, instance.sites().size()).mapToDouble(amounts::ofSite).sum();
  }

  /** Enters a usable lane (sign 1), or takes it out (sign -1). */
  public void tally(int site, int customer, int sign) {
    boolean switches = served[site] == (sign > 0 ? 0 : 1);
    served[site] += sign;
    for (int measure : summed) {
      MeasureAmounts amounts = instance.amounts(measure);
      sums[measure].add(sign * amounts.ofLane(site, customer));
      if (switches) {
        sums[measure].add(sign * amounts.ofSite(site));
      }
    }
  }

  /** Of the measure at this position in the instance. */
  public double value(int measure) {
    return sums[measure].value();
  }

  public double cost(int measure) {
    return instance.measures().get(measure).price() * value(measure);
  }
}
