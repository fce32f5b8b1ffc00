package org.gluesim.kernel;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The host's last few bus cycles, so that a finding can name the one it belongs to. */
final class Cycles {
  static final long NONE = -1;
  private static final int SIZE = 64;

  private final long[] starts = new long[SIZE];
  private final long[] contexts = new long[SIZE];
  private int newest;
  @Nullable Host host;

  Cycles() {
    Arrays.fill(contexts, NONE);
  }

  void enter(long time, long context) {
    newest = (newest + 1) & (SIZE - 1);
    starts[newest] = time;
    contexts[newest] = context;
  }

  long at(long time) {
    for (int back = 0; back < SIZE; back++) {
      int index = (newest - back) & (SIZE - 1);
      if (starts[index] <= time) {
        return contexts[index];
      }
    }
    return NONE;
  }

  String describe(long context) {
    return host == null || context == NONE ? "" : host.describe(context);
  }
}
