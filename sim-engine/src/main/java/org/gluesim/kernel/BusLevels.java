package org.gluesim.kernel;

import org.jspecify.annotations.Nullable;

/**
 * What a bus carries, and the charge that its nets keep once let go.
 *
 * <p>Some changes need no event while nobody is awake to them, such as charge fading or a {@link
 * Backlog} of posted values. Whoever looks at the bus first calls {@link #refresh}.
 */
abstract sealed class BusLevels extends Audience permits Bus {
  static final long NEVER = Event.NEVER;

  /** The waveform: Z where nothing drives or pulls. */
  long driven;

  /** What inputs read: {@link #driven}, with stored charge or X in place of Z. */
  long level;

  /** The level before the instant {@link #changedAt}. */
  private long earlier;

  /** Null until a bit is released. */
  private @Nullable Charge charge;

  /** When the first bit loses its charge. */
  long decayAt = NEVER;

  /** When the first change that has no event is due. */
  long staleAt = NEVER;

  /** When each released bit turns to X. It is an event if someone is awake to that bit. */
  private final class Charge extends Event {
    final Deadlines expiry = new Deadlines();

    @Override
    void fire(long now) {
      awaitDecay();
    }

    /** Whether it is an event depends on who is awake, and that must not show. */
    @Override
    boolean moves() {
      return false;
    }
  }

  BusLevels(Kernel kernel, int mask) {
    super(kernel, mask);
    level = Signal.spread(mask);
    earlier = level;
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

  /** Does the work of {@link #refresh}, and sets {@link #staleAt}. */
  abstract void catchUp(long now);

  void staleFrom(long time) {
    if (time < staleAt) {
      staleAt = time;
    }
  }

  /** The level just before this instant. The bus must be fresh. */
  long before(long now) {
    return changedAt == now ? earlier : level;
  }

  /** When the first of {@code bits} that holds charge was let go, or {@link Long#MAX_VALUE}. */
  long releasedAt(int bits) {
    long expiry = charge == null ? NEVER : charge.expiry.earliest(bits);
    return expiry == NEVER ? NEVER : expiry - kernel.floatHold;
  }

  /** From one driven value to another, for the first time in an instant. */
  void swing(long next, long now) {
    earlier = level;
    driven = next;
    level = next;
    stampSwing(now);
  }

  /** Takes a last swing, at {@code time}, and the value that had stood since {@code beforeAt}. */
  void mirror(long value, long time, long before, long beforeAt) {
    level = before;
    validAt = beforeAt;
    swing(value, time);
  }

  /** Past changes from the backlog, already stamped, have led from one known value to another. */
  void skipTo(Driver driver, long value) {
    driven = (driven & ~driver.onBus) | value;
    level = (level & ~driver.onBus) | value;
  }

  /** From the backlog: a value came onto floating bits and went, and it {@link Bus#fades}. */
  void skipPulse(Driver driver, long from, long to) {
    driven &= ~driver.onBus;
    level |= driver.onBus;
    if (decayAt != NEVER) {
      recharge(driver.busMask, 0, to);
      decayUpTo(to + kernel.floatHold);
    }
    for (Stamps stamps = this; stamps != null; stamps = stamps.others) {
      if ((stamps.mask & driver.busMask) != 0) {
        stamps.stampPast(from, to, to + kernel.floatHold);
      }
    }
  }

  /** Returns the bits whose level as read has changed. */
  int change(long next, int disturbed, long time) {
    int on = Signal.bits(next);
    int arrived = disturbed & on;
    int released = disturbed & ~on & ~Signal.unknown(level);
    if (released != 0 || decayAt != NEVER) {
      recharge(arrived, released, time);
    }
    driven = next;
    return setLevel(next | (level & ~Signal.spread(on)), disturbed, arrived, time);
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
      charge = new Charge();
    }
    charge.expiry.cancel(arrived);
    if (released != 0) {
      charge.expiry.add(time + kernel.floatHold, released);
    }
    decayAt = charge.expiry.earliest(-1);
    staleFrom(decayAt);
  }

  /** Turns expired charge to X, as of the time when it expired. */
  void decayUpTo(long end) {
    while (end >= decayAt && charge != null) {
      long time = decayAt;
      int lost = setLevel(level | Signal.spread(charge.expiry.take(time)), 0, 0, time);
      decayAt = charge.expiry.earliest(-1);
      if (time == kernel.now) {
        wake(lost, 0);
      }
    }
  }

  /** Makes sure of an event when the next bit that someone is awake to loses its charge. */
  void awaitDecay() {
    refresh();
    if (charge != null) {
      kernel.queue.set(charge, charge.expiry.earliest((int) anyInterest()));
    }
  }
}
