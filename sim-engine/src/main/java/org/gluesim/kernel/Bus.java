package org.gluesim.kernel;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Up to 30 nets that resolve and change as one word.
 *
 * <p>Two kinds of change need no event while nobody is awake to them: stored charge fading, and a
 * {@link Backlog} of posted values. Whoever looks at the bus first calls {@link #refresh}.
 */
final class Bus extends Audience {
  private static final long NEVER = Long.MAX_VALUE;
  private static final Driver[] NO_DRIVERS = {};

  final int id;

  /** The node on each bit. */
  final int[] nodes;

  Driver[] drivers = NO_DRIVERS;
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
  long level;

  /** The level before the instant {@link #changedAt}. */
  private long earlier;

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
    super(kernel, (1 << nodes.length) - 1);
    this.id = id;
    this.nodes = nodes;
    level = Signal.spread(mask);
    earlier = level;
  }

  /** Sets what wakes a listener, and makes events of the coming changes that it must now see. */
  void listen(int slot, int awake, int watching) {
    long wanted = Signal.pack(awake, watching);
    long added = wanted & ~interest(slot);
    if (added != 0) {
      refresh();
    }
    if (backlog != null) {
      backlog.relax();
    }
    setInterest(slot, wanted);
    if (added != 0 && (backlog != null || decayAt != NEVER)) {
      expose(added);
    }
  }

  private void expose(long added) {
    if (backlog != null) {
      backlog.expose(Signal.bits(added));
    }
    if ((int) added != 0 && decayAt != NEVER) {
      awaitDecay();
    }
  }

  /** Takes in the changes that were due without an event. */
  void refresh() {
    refresh(kernel.now);
  }

  void refresh(long now) {
    if (now >= staleAt) {
      catchUp(now);
    }
  }

  private void catchUp(long now) {
    if (backlog != null) {
      backlog.drain(now);
    }
    if (now >= decayAt) {
      decayUpTo(now);
    }
    staleAt = backlog == null ? decayAt : Math.min(decayAt, backlog.firstTime());
  }

  void staleFrom(long time) {
    staleAt = Math.min(staleAt, time);
  }

  /** The level just before this instant. The bus must be fresh. */
  long before(long now) {
    return changedAt == now ? earlier : level;
  }

  /** When the first of {@code bits} that holds charge was let go, or {@link Long#MAX_VALUE}. */
  long releasedAt(int bits) {
    long expiry = charge == null ? NEVER : charge.earliest(bits);
    return expiry == NEVER ? NEVER : expiry - kernel.floatHold;
  }

  /** Whether it has one output and nothing else, so that there is nothing to resolve. */
  boolean hasSoleDriver() {
    return drivers.length == 1 && weak.length == 0 && supply == Signal.Z;
  }

  /** Combines the drivers. */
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
    take(withPulls(strong));
    if (backlog != null) {
      backlog.shareBus();
    }
  }

  private long withPulls(long strong) {
    return strong | (pulled & ~Signal.spread(Signal.bits(strong)));
  }

  void resolvePulls() {
    pulled = 0;
    for (Driver end : weak) {
      pulled |= end.toBus(Pull.resolve(this, end.busMask));
      if (Objects.requireNonNull(end.output.pull).listening) {
        kernel.wake(end.output.owner.id);
      }
    }
  }

  /** Takes a resolved value now, and wakes those who care. */
  void take(long next) {
    long now = kernel.now;
    refresh(now);
    int disturbed = Signal.bits(driven ^ next);
    if (disturbed == mask && mask == 1 && next != Signal.Z && driven != Signal.Z) {
      // Most events are this: one net from one level to another, with no charge to think of.
      earlier = changedAt == now ? earlier : level;
      driven = next;
      level = next;
      stamp(1, 1, 1, now);
      wake(1, 1);
      kernel.changed(this, 1);
    } else if (disturbed != 0) {
      wake(change(next, disturbed, now), disturbed);
      if (decayAt != NEVER) {
        awaitDecay();
      }
      kernel.changed(this, disturbed);
    }
  }

  /** A change from the backlog, on bits that had no other driver. */
  void changeUnseen(Driver driver, long time) {
    if (time >= decayAt) {
      decayUpTo(time);
    }
    long next = (driven & ~driver.onBus) | (withPulls(driver.level) & driver.onBus);
    change(next, Signal.bits(driven ^ next), time);
  }

  /**
   * Takes the first {@code count} of a backlog's changes at once. They are all in the past, from
   * one known value to another, on bits that had no other driver.
   */
  void skipTo(Driver driver, long[] times, int[] values, int count) {
    if (times[count - 1] >= decayAt) {
      decayUpTo(times[count - 1]);
    }
    int old = Signal.high(driven);
    stampAllLast(driver.busMask, old, times, values, count);
    driven = (driven & ~driver.onBus) | driver.level;
    level = (level & ~driver.onBus) | driver.level;
  }

  /** Whether {@code bits}, let go at one time, have all turned to X before another. */
  boolean fades(int bits, long released, long now) {
    return (Signal.bits(pulled) & bits) == 0 && released + kernel.floatHold < now;
  }

  /** Returns the bits whose level as read has changed. */
  private int change(long next, int disturbed, long time) {
    int on = Signal.bits(next);
    int arrived = disturbed & on;
    long nextLevel = next;
    if (on != mask || decayAt != NEVER) {
      nextLevel |= level & ~Signal.spread(on);
      recharge(arrived, disturbed & ~on & ~Signal.unknown(level), time);
    }
    driven = next;
    return setLevel(nextLevel, disturbed, arrived, time);
  }

  private int setLevel(long next, int disturbed, int arrived, long time) {
    int changed = Signal.bits(level ^ next);
    earlier = changedAt == time ? earlier : level;
    level = next;
    stampAll(disturbed, changed, arrived, time);
    return changed;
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
      int lost = setLevel(level | Signal.spread(charge.take(time)), 0, 0, time);
      decayAt = charge.earliest(-1);
      if (time == kernel.now) {
        wake(lost, 0);
      }
    }
  }

  /** Makes sure of an event when the next bit that someone is awake to loses its charge. */
  void awaitDecay() {
    refresh();
    long expiry = charge == null ? NEVER : charge.earliest((int) anyInterest());
    if (expiry != NEVER && expiry != decayPosted) {
      decayPosted = expiry;
      kernel.post(expiry, Kernel.DECAY, id, 0);
    }
  }

  /** A backlog for {@code driver}, if this bus can keep one. */
  @Nullable Backlog openBacklog(Driver driver) {
    if (backlog != null || hasLivePulls || supply != Signal.Z || !driver.aligned()) {
      return null;
    }
    backlog = new Backlog(driver);
    return backlog;
  }

  /** The bits that {@code driver} cannot change unseen. */
  int noticed(Driver driver) {
    return drivenBesides(driver) ? -1 : (Signal.bits(anyInterest()) | probed) & driver.busMask;
  }

  boolean drivenBesides(Driver driver) {
    for (Driver other : drivers) {
      if (other != driver && (other.level & driver.onBus) != 0) {
        return true;
      }
    }
    return false;
  }
}
