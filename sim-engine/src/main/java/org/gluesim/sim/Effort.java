package org.gluesim.sim;

/**
 * How much a corner search may simulate. It counts events and not seconds, so that a result is the
 * same on every machine.
 */
public enum Effort {
  /** Follows the causes of each rule and little more. */
  QUICK(6_000_000, 60),
  /** A few seconds. */
  NORMAL(60_000_000, 20_000),
  /** Every corner of up to twelve packages, however long that takes. */
  EXHAUSTIVE(Long.MAX_VALUE, 531_441);

  private final long events;
  private final int corners;

  Effort(long events, int corners) {
    this.events = events;
    this.corners = corners;
  }

  /** How many runs of the given cost it affords. */
  int runs(long eventsPerRun) {
    return (int) Math.min(corners, events / eventsPerRun);
  }
}
