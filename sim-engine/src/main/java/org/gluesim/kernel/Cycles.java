package org.gluesim.kernel;

import org.jspecify.annotations.Nullable;

/** The host's last few bus cycles, so that a finding can name the one it belongs to. */
final class Cycles {
  static final long NONE = -1;
  private static final int SIZE = 64;

  private Cycle newest = new Cycle();
  @Nullable Host host;

  /** One of a ring. */
  private static final class Cycle {
    long start;
    long context = NONE;
    Cycle next = this;
    Cycle previous = this;
  }

  Cycles() {
    for (int i = 1; i < SIZE; i++) {
      Cycle extra = new Cycle();
      extra.previous = newest;
      extra.next = newest.next;
      extra.next.previous = extra;
      newest.next = extra;
    }
  }

  void enter(long time, long context) {
    Cycle cycle = newest.next;
    cycle.start = time;
    cycle.context = context;
    newest = cycle;
  }

  long at(long time) {
    Cycle cycle = newest;
    while (cycle.start > time) {
      cycle = cycle.previous;
      if (cycle == newest) {
        return NONE;
      }
    }
    return cycle.context;
  }

  String describe(long context) {
    return host == null || context == NONE ? "" : host.describe(context);
  }
}
