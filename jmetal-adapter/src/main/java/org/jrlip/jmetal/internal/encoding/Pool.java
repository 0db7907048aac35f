package org.jrlip.jmetal.internal.encoding;

import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Function;
import java.util.function.Supplier;

/** Lends each thread a working object of its own, such as a decoder, and keeps it for the next. */
public final class Pool<T> {
  private final Queue<T> idle = new ConcurrentLinkedQueue<>();
  private final Supplier<T> factory;

  public Pool(Supplier<T> factory) {
    this.factory = factory;
  }

  /** An object whose use throws is not kept, since it may be half changed. */
  public <R> R lend(Function<T, R> use) {
    T lent = Objects.requireNonNullElseGet(idle.poll(), factory);
    R answer = use.apply(lent);
    idle.add(lent);
    return answer;
  }
}
