package org.gluesim.kernel;

import java.util.TreeSet;

/** The stretches of a run that a replay records. */
final class Windows {
  /** Longer than any chain of gates between a cause and its effect. */
  static final long LEAD = 100_000_000;

  /** Room to draw the rest of a slow bus cycle. */
  static final long TRAIL = 5_000_000;

  private final TreeSet<Long> moments = new TreeSet<>();

  /** The answer for the times from {@link #from} up to {@link #to}; a run asks in rough order. */
  private boolean inside;

  private long from;
  private long to;

  void add(long moment) {
    moments.add(moment);
  }

  long end() {
    return moments.last() + TRAIL;
  }

  /** For two times outside the windows: whether one lies between them. */
  boolean opensBetween(long earlier, long later) {
    return (earlier < from || later >= to) && !moments.subSet(earlier, later).isEmpty();
  }

  boolean contains(long time) {
    if (time < from || time >= to) {
      Long next = moments.ceiling(time - TRAIL);
      inside = next != null && next - LEAD <= time;
      from = time;
      to = next == null ? Long.MAX_VALUE : inside ? next + TRAIL + 1 : next - LEAD;
    }
    return inside;
  }
}
