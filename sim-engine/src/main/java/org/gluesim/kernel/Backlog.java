package org.gluesim.kernel;

/**
 * The posted changes of one output that nobody is awake to.
 *
 * <p>Most of a host's edges are memory cycles that the board ignores. They wait here and cost no
 * event. The bus takes them in when someone reads it, and then only the last few, which alone
 * decide its state. When someone starts to care, those still to come become events after all.
 */
final class Backlog {
  /** A posted value is its bits, or this for Z. X is never kept. */
  static final int RELEASE = -1;

  private static final int ROOM = 64;

  /** In a set of bits that differ, stands for the post itself, even if it changes nothing. */
  private static final int ANY_POST = 1 << 30;

  private final Driver driver;
  private final Bus bus;
  private final int mask;
  private final long[] times = new long[ROOM];

  /** The driver is aligned, so port and bus order are the same. */
  private final int[] values = new int[ROOM];

  private int count;

  /** The value last posted, here or as an event. */
  private int posted;

  /** The bits that differ anywhere in the backlog; negative if Z is among the values. */
  private int moved;

  /** At least the bits whose changes must be events. It is narrowed when it gets in the way. */
  private int noticed = -1;

  private boolean noticedIsExact;

  Backlog(Driver driver) {
    this.driver = driver;
    bus = driver.bus;
    mask = driver.busMask;
    posted = RELEASE;
  }

  /** When the first waiting change is due, or {@link Long#MAX_VALUE}. */
  long firstTime() {
    return count == 0 ? Long.MAX_VALUE : times[0];
  }

  /** Keeps a change that nobody would notice. Returns false for one that must be an event. */
  boolean offer(long time, int value) {
    int differing = (value ^ posted) | (value | posted) >> 31 | ANY_POST;
    posted = value;
    int at = count;
    if ((differing & noticed) != 0 || (at & (ROOM - 1)) == 0) {
      if (!canTake(differing, time)) {
        return false;
      }
      at = count;
    }
    moved |= differing;
    times[at] = time;
    values[at] = value;
    count = at + 1;
    return true;
  }

  private boolean canTake(int differing, long time) {
    if (!noticedIsExact) {
      noticed = bus.noticed(driver);
      noticedIsExact = true;
    }
    if (count == ROOM) {
      bus.refresh();
    }
    if ((differing & noticed) != 0 || count == ROOM) {
      return false;
    }
    bus.staleFrom(time);
    return true;
  }

  /** The last post was one that a backlog cannot hold, so the next differs from it in every bit. */
  void forgetLast() {
    posted = RELEASE;
  }

  /** Someone may have stopped caring about some bits. */
  void relax() {
    noticedIsExact = false;
  }

  /** Someone has started to care about {@code bits}. The bus must be fresh. */
  void expose(int bits) {
    noticed |= bits & (mask | ANY_POST);
    if ((bits & moved & (mask | ANY_POST)) != 0) {
      for (int i = 0; i < count; i++) {
        driver.output.enqueue(times[i], values[i]);
      }
      count = 0;
      moved = 0;
    }
  }

  /** Another driver has moved. Beside one that is on, any post may start or end a fight. */
  void shareBus() {
    relax();
    if (bus.drivenBesides(driver)) {
      expose(-1);
    }
  }

  /** Gives the bus the changes that are due. */
  void drain(long now) {
    int due = count;
    while (due > 0 && times[due - 1] > now) {
      due--;
    }
    if (due == 0) {
      return;
    }
    int past = times[due - 1] == now ? due - 1 : due;
    int replayFrom = past;
    if (moved < 0) {
      replayFrom = firstThatMatters(past - 1, now);
    } else if (past > 0) {
      take(past - 1);
      bus.skipTo(driver, times, values, past);
    }
    for (int i = replayFrom; i < due; i++) {
      take(i);
      bus.changeUnseen(driver, times[i]);
    }
    count -= due;
    moved = count == 0 ? 0 : moved;
    for (int i = 0; i < count; i++) {
      times[i] = times[due + i];
      values[i] = values[due + i];
    }
  }

  private void take(int entry) {
    driver.level = values[entry] == RELEASE ? Signal.Z : Signal.of(values[entry], mask);
    driver.output.took(driver.level, times[entry]);
  }

  /**
   * The latest driven value after which, by entry {@code last}, every reader has seen something
   * else. From there on the changes overwrite every time stamp and charge that earlier ones would
   * set.
   */
  private int firstThatMatters(int last, long now) {
    if (last >= 2
        && values[last] == RELEASE
        && values[last - 1] != RELEASE
        && values[last - 2] == RELEASE
        && bus.fades(mask, times[last], now)) {
      return last - 2; // A byte came and went, and its charge has gone too.
    }
    int newer = RELEASE;
    int differing = 0;
    for (int i = last; i > 0; i--) {
      int value = values[i];
      if (value != RELEASE) {
        differing |= newer == RELEASE ? 0 : (value ^ newer) & mask;
        newer = value;
        if (bus.reachesAllReaders(differing, mask)) {
          return i;
        }
      }
    }
    return 0;
  }
}
