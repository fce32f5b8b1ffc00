package org.gluesim.kernel;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Up to 32 nets that resolve and change as one word.
 *
 * <p>Two kinds of change need no event while nobody is awake to them: stored charge fading, and a
 * {@link Backlog} of posted values. Whoever looks at the bus first brings it up to date.
 */
final class Bus {
  private static final long NEVER = Long.MAX_VALUE;
  private static final Driver[] NO_DRIVERS = {};
  private static final Reader[] NO_READERS = {};

  private final Kernel kernel;
  final int id;

  /** The node on each bit. */
  final int[] nodes;

  Driver[] drivers = NO_DRIVERS;
  Reader[] readers = NO_READERS;
  Driver[] weak = NO_DRIVERS;

  /** Weak drivers that change during a run, or whose owners must hear of every change. */
  boolean hasLivePulls;

  /** What the weak drivers alone would give. */
  private long pulled;

  /** What a rail drives. */
  long supply;

  /** The waveform: Z where nothing drives or pulls. */
  long driven;

  /** What inputs read: {@link #driven}, with stored charge or X in place of Z. */
  private long level = Signal.spread(-1);

  private long before = level;
  private long beforeTime = -1;

  /** When each released bit loses its charge. Null until one is released. */
  private @Nullable Deadlines charge;

  private long decayAt = NEVER;
  private long decayPosted = -1;
  private @Nullable Backlog backlog;

  /** When the first change that has no event is due. */
  private long staleAt = NEVER;

  /** The bits where two outputs disagree. */
  int fighting;

  /** The bits that the run's probe watches. */
  int probed;

  /** Guards against being queued twice in one step. */
  boolean touched;

  Bus(Kernel kernel, int id, int[] nodes) {
    this.kernel = kernel;
    this.id = id;
    this.nodes = nodes;
  }

  long level() {
    refresh();
    return level;
  }

  long before() {
    refresh();
    return beforeTime == kernel.now ? before : level;
  }

  /** When the first of {@code bits} that holds charge was let go, or {@link Long#MAX_VALUE}. */
  long releasedAt(int bits) {
    refresh();
    long expiry = charge == null ? NEVER : charge.earliest(bits);
    return expiry == NEVER ? NEVER : expiry - kernel.floatHold;
  }

  /** Takes in the changes that were due without an event. */
  void refresh() {
    if (kernel.now >= staleAt) {
      catchUp();
    }
  }

  private void catchUp() {
    if (backlog != null) {
      backlog.drain(kernel.now);
    }
    decayUpTo(kernel.now);
    staleAt = backlog == null ? decayAt : Math.min(decayAt, backlog.firstTime());
  }

  void staleFrom(long time) {
    staleAt = Math.min(staleAt, time);
  }

  /** Combines the drivers, and tells the readers what changed. */
  void resolve() {
    refresh();
    long strong = supply;
    int overlap = 0;
    for (Driver driver : drivers) {
      overlap |= Signal.bits(strong) & Signal.bits(driver.level);
      strong |= driver.level;
    }
    if ((overlap | fighting) != 0) {
      kernel.contention.update(this, overlap & Signal.unknown(strong));
    }
    if (hasLivePulls) {
      resolvePulls();
    }
    long next = withPulls(strong);
    int disturbed = Signal.bits(driven ^ next);
    if (disturbed != 0) {
      change(next, kernel.now);
      kernel.changed(this, disturbed);
    }
    if (decayAt != NEVER || (backlog != null && drivers.length > 1)) {
      readersChanged();
    }
  }

  private long withPulls(long strong) {
    return strong | (pulled & ~Signal.spread(Signal.bits(strong)));
  }

  void resolvePulls() {
    pulled = 0;
    for (Driver end : weak) {
      Pull pull = Objects.requireNonNull(end.output.pull);
      pulled |= end.toBus(Pull.resolve(this, end.busMask));
      if (pull.listening) {
        kernel.wake(end.output.owner.id);
      }
    }
  }

  /** A change from the backlog, on bits that had no other driver. */
  void changeUnseen(Driver driver, long time) {
    decayUpTo(time);
    long own = Signal.spread(driver.busMask);
    change((driven & ~own) | (withPulls(driver.level) & own), time);
  }

  private void change(long next, long time) {
    long old = level;
    int disturbed = Signal.bits(driven ^ next);
    int on = Signal.bits(next);
    int arrived = disturbed & on;
    driven = next;
    setLevel(next | (old & ~Signal.spread(on)), time);
    if (arrived != disturbed || decayAt != NEVER) {
      recharge(arrived, disturbed & ~on & ~Signal.unknown(old), time);
    }
    int changed = Signal.bits(old ^ level);
    for (Reader reader : readers) {
      if ((disturbed & reader.busMask) == 0) {
        continue;
      }
      reader.disturbedAt = time;
      if ((changed & reader.busMask) != 0) {
        reader.changedAt = time;
      }
      if ((arrived & reader.busMask) != 0 && reader.validAt != time) {
        reader.priorValidAt = reader.validAt;
        reader.validAt = time;
      }
      if (((changed & reader.wakeMask) | (disturbed & reader.watchMask)) != 0) {
        kernel.wake(reader.owner);
      }
    }
  }

  private void setLevel(long next, long time) {
    if (beforeTime != time) {
      beforeTime = time;
      before = level;
    }
    level = next;
  }

  private void recharge(int arrived, int released, long time) {
    if (charge == null) {
      charge = new Deadlines();
    }
    charge.cancel(arrived);
    if (released != 0) {
      charge.add(time + kernel.floatHold, released);
    }
    decayAt = charge.earliest(-1);
    staleFrom(decayAt);
  }

  /** Turns expired charge to X, as of the time when it expired. */
  private void decayUpTo(long end) {
    while (end >= decayAt && charge != null) {
      long time = decayAt;
      int lost = charge.take(time);
      decayAt = charge.earliest(-1);
      setLevel(level | Signal.spread(lost), time);
      for (Reader reader : readers) {
        if ((lost & reader.busMask) != 0) {
          reader.changedAt = time;
        }
        if ((lost & reader.wakeMask) != 0) {
          kernel.wake(reader.owner);
        }
      }
    }
  }

  /** Whether it matters to this bus what its readers are awake to. If so, it is now fresh. */
  boolean beforeReadersChange() {
    refresh();
    return decayAt != NEVER || backlog != null;
  }

  /** Makes events of the coming changes that some reader is now awake to. */
  void readersChanged() {
    refresh();
    int awake = 0;
    int watched = probed;
    for (Reader reader : readers) {
      awake |= reader.wakeMask;
      watched |= reader.watchMask;
    }
    long expiry = charge == null ? NEVER : charge.earliest(awake);
    if (expiry != NEVER && expiry != decayPosted) {
      decayPosted = expiry;
      kernel.post(expiry, Kernel.DECAY, id, 0);
    }
    if (backlog != null) {
      backlog.notice(awake | watched);
    }
  }

  /** A backlog for {@code driver}, if this bus can keep one. */
  @Nullable Backlog openBacklog(Driver driver) {
    if (backlog != null || hasLivePulls || supply != Signal.Z) {
      return null;
    }
    Backlog opened = new Backlog(driver);
    backlog = opened;
    readersChanged();
    return opened;
  }

  /** Whether every reader of any of {@code among} reads some of {@code bits}. */
  boolean reachesAllReaders(int bits, int among) {
    for (Reader reader : readers) {
      if ((reader.busMask & among) != 0 && (reader.busMask & bits) == 0) {
        return false;
      }
    }
    return true;
  }
}
