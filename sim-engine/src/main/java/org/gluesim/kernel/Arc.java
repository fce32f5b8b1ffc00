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

  /** Of the arcs whose bit is set in {@code chosen}, the one that is due last, or first. */
  static Arc choose(Arc[] arcs, int chosen, int move, boolean last) {
    Arc best = arcs[Integer.numberOfTrailingZeros(chosen)];
    int rest = chosen & (chosen - 1);
    for (long bestDue = rest == 0 ? 0 : best.due(move); rest != 0; rest &= rest - 1) {
      Arc arc = arcs[Integer.numberOfTrailingZeros(rest)];
      long due = arc.due(move);
      if (last ? due > bestDue : due < bestDue) {
        best = arc;
        bestDue = due;
      }
    }
    return best;
  }

  private long due(int move) {
    return since() + delays[move];
  }

  static boolean allEven(Arc[] arcs, int chosen) {
    for (int rest = chosen; rest != 0; rest &= rest - 1) {
      if (!arcs[Integer.numberOfTrailingZeros(rest)].even) {
        return false;
      }
    }
    return true;
  }
}
