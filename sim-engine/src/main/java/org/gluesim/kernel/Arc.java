package org.gluesim.kernel;

import org.gluesim.report.Speed;

/** A path through a part, from one of its ports, with the delays of this run's corner. */
public final class Arc {
  private static final long FOLLOWS_PORT = -1;

  final Port from;
  final Timing timing;
  final long[] delays;
  final long rise;

  /** Whether 0 and 1 take the same time, both to drive and to let go. */
  final boolean even;

  private long launchedAt = FOLLOWS_PORT;

  Arc(Port from, Timing timing, Speed speed) {
    this.from = from;
    this.timing = timing;
    this.delays = timing.times(speed);
    rise = delays[Timing.RISE];
    even = rise == delays[Timing.FALL] && delays[Timing.HIGH_OFF] == delays[Timing.LOW_OFF];
  }

  /**
   * Counts the delay from {@code time} until the next launch. An arc that is never launched counts
   * from its port's last change; a clock arc is launched so that the idle edge does not count.
   */
  public void launch(long time) {
    launchedAt = time;
  }

  /** The delay to a 1. */
  public long rise() {
    return rise;
  }

  /** The delay to a 0. */
  public long fall() {
    return delays[Timing.FALL];
  }

  long since() {
    return launchedAt == FOLLOWS_PORT ? from.changedAt() : launchedAt;
  }
}
