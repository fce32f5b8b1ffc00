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
  private final long[] times = new long[ROOM];

  /** In the port's bit order. */
  private final long[] values = new long[ROOM];

  private int count;

  /** The value last posted, here or as an event. */
  private long posted;

  /** The port bits that differ anywhere in the backlog. */
  private int moved;

  /** The port bits whose changes must be events. */
  private int noticed;

  Backlog(Driver driver) {
    this.driver = driver;
    this.bus = driver.bus;
    posted = driver.output.level;
  }

  /** When the first waiting change is due, or {@link Long#MAX_VALUE}. */
  long firstTime() {
    return count == 0 ? Long.MAX_VALUE : times[0];
  }

  /** Keeps a change that nobody would notice. Returns false for one that must be an event. */
  boolean offer(long time, long value) {
    int differing = Signal.bits(posted ^ value);
    posted = value;
    if (differing == 0) {
      return true;
    } else if ((differing & noticed) != 0 || (count == ROOM && !makeRoom())) {
      return false;
    }
    moved |= differing;
    times[count] = time;
    values[count++] = value;
    bus.staleFrom(time);
    return true;
  }

  private boolean makeRoom() {
    bus.refresh();
    return count < ROOM;
  }

  /** Sets the bus bits that readers or a probe care about. The bus must be fresh. */
  void notice(int busBits) {
    int others = 0;
    for (Driver other : bus.drivers) {
      others |= other == driver ? 0 : Signal.bits(other.level);
    }
    // Beside another driver, every change has to be resolved and may start or end a fight.
    noticed = (others & driver.busMask) != 0 ? -1 : driver.toPortMask(busBits);
    if ((noticed & moved) != 0) {
      for (int i = 0; i < count; i++) {
        driver.output.enqueue(times[i], values[i]);
      }
      count = 0;
      moved = 0;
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
    for (int i = firstThatMatters(times[due - 1] == now ? due - 2 : due - 1); i < due; i++) {
      driver.level = driver.toBus(values[i]);
      driver.output.took(values[i], times[i]);
      bus.changeUnseen(driver, times[i]);
    }
    count -= due;
    moved = count == 0 ? 0 : moved;
    for (int i = 0; i < count; i++) {
      times[i] = times[due + i];
      values[i] = values[due + i];
    }
  }

  /**
   * The latest driven value after which, by entry {@code last}, every reader has seen a different
   * one. From there on the changes overwrite every time stamp and charge that earlier ones would
   * set.
   */
  private int firstThatMatters(int last) {
    int everMoved = driver.toBusMask(moved);
    long newer = Signal.Z;
    int differing = 0;
    for (int i = last; i > 0; i--) {
      if (values[i] != Signal.Z) {
        differing |= newer == Signal.Z ? 0 : Signal.bits(values[i] ^ newer);
        newer = values[i];
        if (bus.reachesAllReaders(driver.toBusMask(differing), everMoved)) {
          return i;
        }
      }
    }
    return 0;
  }
}
