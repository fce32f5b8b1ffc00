package org.gluesim.kernel;

import java.util.List;

/**
 * Shows a probe the host's edges that nobody is awake to, straight from their backlogs and in time
 * order. So they need be no events, even in a full waveform.
 */
final class Playback {
  private final Backlog[] backlogs;

  /** Those with something to show, and when. The earliest is last. */
  private final int[] waiting;

  private final long[] times;
  private int count;

  Playback(List<Backlog> all) {
    backlogs = all.toArray(new Backlog[0]);
    waiting = new int[backlogs.length];
    times = new long[backlogs.length];
  }

  /** Must come before anything else is shown, or any bus changes, at {@code end}. */
  void showUpTo(long end) {
    for (int index = 0; index < backlogs.length; index++) {
      enlist(index, end);
    }
    while (count > 0) {
      int index = waiting[--count];
      backlogs[index].showNext();
      enlist(index, end);
    }
  }

  private void enlist(int index, long end) {
    long time = backlogs[index].nextToShow();
    if (time <= end) {
      int at = count++;
      for (; at > 0 && times[at - 1] < time; at--) {
        times[at] = times[at - 1];
        waiting[at] = waiting[at - 1];
      }
      times[at] = time;
      waiting[at] = index;
    }
  }
}
