package org.gluesim.sim;

/**
 * How much a corner search may simulate. It counts events and not seconds, so that a result is the
 * same on every machine.
 */
public enum Effort {
  /** Follows the causes of each rule and little more. */
  QUICK(1_200_000, 60),
  /** A few seconds. */
  NORMAL(14_000_000, 20_000),
  /** Every corner of up to twelve packages, however long that takes. */
  EXHAUSTIVE(Long.MAX_VALUE / 4, 531_441);

  private final long events;
  private final int corners;

  Effort(long events, int corners) {
    this.events = events;
    this.corners = corners;
  }

  /** The events that it may spend on a board whose typical run costs {@code eventsPerRun}. */
  long budget(long eventsPerRun) {
    return eventsPerRun > events / corners ? events : corners * eventsPerRun;
  }
}
