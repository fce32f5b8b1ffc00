package org.gluesim.sim;

import org.gluesim.run.Effort;

/** The most that a corner search may simulate. The limit that it meets first ends it. */
record Budget(long events, int corners) {
  static Budget of(Effort effort) {
    return switch (effort) {
      case QUICK -> new Budget(1_200_000, 60);
      case NORMAL -> new Budget(14_000_000, 20_000);
      case EXHAUSTIVE -> new Budget(Long.MAX_VALUE / 4, 531_441);
    };
  }

  /** The events that it may spend on a board whose typical run costs {@code eventsPerRun}. */
  long eventsAt(long eventsPerRun) {
    return eventsPerRun > events / corners ? events : corners * eventsPerRun;
  }
}
