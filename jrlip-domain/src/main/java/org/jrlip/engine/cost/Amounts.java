package org.jrlip.engine.cost;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** A read-only array of doubles. */
public final class Amounts {
  /** For the {@link Kernels}, which only read it. */
  final double[] values;

  /** Takes the array over; the caller must not keep it. */
  public Amounts(double[] values) {
    this.values = values;
  }

  public static Amounts of(int length, IntToDoubleFunction amountAt) {
    double[] values = new double[length];
    Arrays.setAll(values, amountAt);
    return new Amounts(values);
  }

  /** These, and so many times the others. */
  public Amounts plus(double factor, Amounts others) {
    double[] sums = new double[values.length];
    for (int i = 0; i < sums.length; i++) {
      sums[i] = values[i] + factor * others.values[i];
    }
    return new Amounts(sums);
  }

  public double get(int index) {
    return values[index];
  }

  public int length() {
    return values.length;
  }

  /** A copy, for a hot loop: until the JIT has compiled one, each {@link #get} is a call. */
  public double[] toArray() {
    return values.clone();
  }
}
