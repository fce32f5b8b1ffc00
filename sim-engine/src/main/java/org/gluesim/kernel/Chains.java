package org.gluesim.kernel;

import java.util.Arrays;

/**
 * Many numbers, each due at a time. Those of one instant are chained in the order they came, so
 * that a large circuit is walked in the order it lies in memory, and only the chains go in a heap.
 */
final class Chains {
  private static final int END = 0;
  private static final int RECENT_BITS = 6;

  // By link. Link 0 is not used.
  private int[] ids = new int[16];
  private int[] links = new int[16];
  private int used = 1;
  private int free = END;

  // A binary heap of chains.
  private long[] times = new long[16];
  private int[] heads = new int[16];
  private int chains;

  // The last links of recent chains, by hash of time. A miss only starts a second chain.
  private final long[] recentTimes = new long[1 << RECENT_BITS];
  private final int[] recentTails = new int[1 << RECENT_BITS];

  long nextTime() {
    return chains == 0 ? Event.NEVER : times[0];
  }

  void add(long time, int id) {
    int link = newLink();
    ids[link] = id;
    links[link] = END;
    int slot = slot(time);
    if (recentTimes[slot] == time && recentTails[slot] != END) {
      links[recentTails[slot]] = link;
    } else {
      recentTimes[slot] = time;
      addChain(time, link);
    }
    recentTails[slot] = link;
  }

  /** Removes and returns one that is due at {@link #nextTime}. */
  int take() {
    int link = heads[0];
    heads[0] = links[link];
    if (heads[0] == END) {
      recentTails[slot(times[0])] = END;
      removeChain();
    }
    links[link] = free;
    free = link;
    return ids[link];
  }

  private static int slot(long time) {
    return (int) ((time * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - RECENT_BITS));
  }

  private int newLink() {
    int link = free;
    if (link != END) {
      free = links[link];
      return link;
    }
    if (used == ids.length) {
      ids = Arrays.copyOf(ids, 2 * used);
      links = Arrays.copyOf(links, 2 * used);
    }
    return used++;
  }

  private void addChain(long time, int head) {
    if (chains == times.length) {
      times = Arrays.copyOf(times, 2 * chains);
      heads = Arrays.copyOf(heads, 2 * chains);
    }
    int at = chains++;
    for (; at > 0 && times[(at - 1) / 2] > time; at = (at - 1) / 2) {
      move((at - 1) / 2, at);
    }
    times[at] = time;
    heads[at] = head;
  }

  private void removeChain() {
    int last = --chains;
    int at = 0;
    for (int child = 1; child < last; child = 2 * at + 1) {
      child += child + 1 < last && times[child + 1] < times[child] ? 1 : 0;
      if (times[child] >= times[last]) {
        break;
      }
      move(child, at);
      at = child;
    }
    move(last, at);
  }

  private void move(int from, int to) {
    times[to] = times[from];
    heads[to] = heads[from];
  }
}
