package org.gluesim.kernel;

/**
 * The posted changes of one output that nobody is awake to.
 *
 * <p>Most of a host's edges are memory cycles that the board ignores. They wait here and cost no
 * event. The bus takes them in when someone reads it, and then only the last few, which alone
 * decide its state. When someone starts to care, those still to come become events after all.
 */
final class Backlog {
  private static final int ROOM = 64;

  private final Driver driver;
  private final Bus bus;

  /** Time and value in turn. The driver is aligned, so port and bus order are the same. */
  private final long[] entries = new long[2 * ROOM];

  private int end;

  /** The value last posted, here or as an event. */
  private long posted;

  /** The bits that differ anywhere in the backlog. */
  private int moved;

  /** At least the bits whose changes must be events. It is narrowed when it gets in the way. */
  private int noticed = -1;

  private boolean noticedIsExact;

  Backlog(Driver driver) {
    this.driver = driver;
    this.bus = driver.bus;
    posted = driver.output.level & driver.onBus;
  }

  /** When the first waiting change is due, or {@link Long#MAX_VALUE}. */
  long firstTime() {
    return end == 0 ? Long.MAX_VALUE : entries[0];
  }

  /** Keeps a change that nobody would notice. Returns false for one that must be an event. */
  boolean offer(long time, long portValue) {
    long value = portValue & driver.onBus;
    int differing = Signal.bits(posted ^ value);
    posted = value;
    if (differing == 0) {
      return true;
    } else if (((differing & noticed) != 0 || end == entries.length) && !canTake(differing)) {
      return false;
    } else if (end == 0) {
      bus.staleFrom(time);
    }
    moved |= differing;
    entries[end] = time;
    entries[end + 1] = value;
    end += 2;
    return true;
  }

  private boolean canTake(int differing) {
    if (!noticedIsExact) {
      noticed = bus.noticed(driver);
      noticedIsExact = true;
    }
    if (end == entries.length) {
      bus.refresh();
    }
    return (differing & noticed) == 0 && end < entries.length;
  }

  /** Someone may have stopped caring about some bits. */
  void relax() {
    noticedIsExact = false;
  }

  /** Someone has started to care about {@code bits}. The bus must be fresh. */
  void expose(int bits) {
    noticed |= bits;
    if ((bits & moved) != 0) {
      for (int i = 0; i < end; i += 2) {
        driver.output.enqueue(entries[i], entries[i + 1]);
      }
      end = 0;
      moved = 0;
    }
  }

  /** Another driver has moved. Beside one that is on, any change may start or end a fight. */
  void shareBus() {
    relax();
    if (bus.drivenBesides(driver)) {
      expose(-1);
    }
  }

  /** Gives the bus the changes that are due. */
  void drain(long now) {
    int due = end;
    while (due > 0 && entries[due - 2] > now) {
      due -= 2;
    }
    if (due == 0) {
      return;
    }
    for (int i = firstThatMatters(entries[due - 2] == now ? due - 4 : due - 2); i < due; i += 2) {
      driver.level = entries[i + 1];
      driver.output.took(entries[i + 1], entries[i]);
      bus.changeUnseen(driver, entries[i]);
    }
    end -= due;
    moved = end == 0 ? 0 : moved;
    for (int i = 0; i < end; i++) {
      entries[i] = entries[due + i];
    }
  }

  /**
   * The latest driven value after which, by entry {@code last}, every reader has seen a different
   * one. From there on the changes overwrite every time stamp and charge that earlier ones would
   * set.
   */
  private int firstThatMatters(int last) {
    long newer = Signal.Z;
    int differing = 0;
    for (int i = last; i > 0; i -= 2) {
      long value = entries[i + 1];
      if (value != Signal.Z) {
        differing |= newer == Signal.Z ? 0 : Signal.bits(value ^ newer);
        newer = value;
        if (bus.reachesAllReaders(differing, moved)) {
          return i;
        }
      }
    }
    return 0;
  }
}
