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
  private static final long NEVER = Event.NEVER;
  private static final Driver[] NO_DRIVERS = {};

  final int id;

  /** The node on each bit. Those that nothing can notice are left out of the mask. */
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

  /** Null until a bit is released. */
  private @Nullable Charge charge;

  private long decayAt = NEVER;

  private @Nullable Backlog backlog;
  private int cell = -1;

  /** When the first change that has no event is due. */
  private long staleAt = NEVER;

  long changes;

  /** The bits where two outputs disagree. */
  int fighting;

  /** The bits that the run's probe watches. */
  int probed;

  /** Guards against being queued twice in one step. */
  boolean touched;

  @Nullable Bus nextTouched;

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

  Bus(Kernel kernel, int id, int[] nodes, int mask) {
    super(kernel, mask);
    this.id = id;
    this.nodes = nodes;
    level = Signal.spread(mask);
    earlier = level;
  }

  /** Sets what wakes a reader, and makes events of the coming changes that it must now see. */
  void listen(Reader reader, long wanted) {
    if (decayAt == NEVER && (backlog == null || backlog.isEmpty())) {
      setInterest(reader, wanted);
    } else {
      listenAndCue(reader, wanted);
    }
  }

  private void listenAndCue(Reader reader, long wanted) {
    long added = wanted & ~reader.interest;
    if (added != 0) {
      refresh();
    }
    setInterest(reader, wanted);
    if (backlog != null) {
      backlog.review();
    }
    if ((int) added != 0 && decayAt != NEVER) {
      awaitDecay();
    }
  }

  /** About how often it has changed. */
  long activity() {
    return backlog == null ? changes : backlog.posts;
  }

  /** The bits that someone is awake to. */
  int heard() {
    return listening == 0 ? 0 : mask == 1 ? 1 : Signal.bits(anyInterest());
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
    if (cell >= 0) {
      Objects.requireNonNull(kernel.array).copy(cell, this);
      return;
    }
    long waiting = backlog == null ? NEVER : backlog.drain(now);
    if (now >= decayAt) {
      decayUpTo(now);
    }
    staleAt = waiting < decayAt ? waiting : decayAt;
  }

  /** From now on its net changes in a cell of the {@link GateArray}, and it is always stale. */
  void mirrorCell(int ofArray) {
    cell = ofArray;
    staleAt = 0;
  }

  void mirror(long value, long time, long before, long beforeAt) {
    level = before;
    validAt = beforeAt;
    swing(value, time);
  }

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

  /** Whether it has one output and nothing else, so that there is nothing to resolve. */
  boolean hasSoleDriver() {
    return drivers.length == 1 && weak.length == 0 && supply == Signal.Z;
  }

  /** Combines the drivers. */
  void resolve(long now) {
    refresh(now);
    long strong = supply;
    int on = Signal.bits(strong);
    int overlap = 0;
    for (Driver driver : drivers) {
      if (driver.level != Signal.Z) {
        overlap |= on & Signal.bits(driver.level);
        on |= Signal.bits(driver.level);
        strong |= driver.level;
      }
    }
    if ((overlap | fighting) != 0) {
      kernel.contention.update(this, overlap & Signal.unknown(strong));
    }
    if (hasLivePulls) {
      resolvePulls();
    }
    take(withPulls(strong), now);
    if (backlog != null) {
      backlog.share(on, overlap);
    }
  }

  private long withPulls(long strong) {
    return pulled == 0 ? strong : strong | (pulled & ~Signal.spread(Signal.bits(strong)));
  }

  void resolvePulls() {
    pulled = 0;
    for (Driver end : weak) {
      pulled |= end.toBus(Pull.resolve(this, end.busMask));
      if (Objects.requireNonNull(end.output.pull).listening) {
        kernel.agenda.add(end.output.owner.id);
      }
    }
  }

  /** Like {@link #take}, for a new value from its sole driver. */
  void follow(long next, long now) {
    if (wire && next != Signal.Z && driven != Signal.Z && disturbedAt != now) {
      // Most events are this: one net from one level to another.
      swing(next, now);
      kernel.agenda.first |= listeners;
      kernel.changed(this, 1);
    } else {
      refresh(now);
      take(next, now);
    }
  }

  private void swing(long next, long now) {
    earlier = level;
    driven = next;
    level = next;
    stampSwing(now);
  }

  /** Takes a resolved value now, and wakes those who care. The bus must be fresh. */
  private void take(long next, long now) {
    int disturbed = Signal.bits(driven ^ next);
    if (disturbed == 0) {
      return;
    }
    int changed = disturbed;
    if ((Signal.bits(driven) & Signal.bits(next)) == mask && disturbedAt != now) {
      swing(next, now); // With every net driven before and after, there is no charge.
      for (Stamps partial = others; partial != null; partial = partial.others) {
        if ((partial.mask & disturbed) != 0) {
          partial.stampSwing(now);
        }
      }
    } else {
      changed = change(next, disturbed, now);
    }
    if (listening != 0) {
      wake(changed, disturbed);
      if (decayAt != NEVER) {
        awaitDecay();
      }
    }
    kernel.changed(this, disturbed);
  }

  /** A change from the backlog, on bits that had no other driver. */
  void changeUnseen(Driver driver, long time) {
    if (time >= decayAt) {
      decayUpTo(time);
    }
    long next = drivenWith(driver, driver.level);
    change(next, Signal.bits(driven ^ next), time);
  }

  /** The waveform if {@code driver}, alone on its bits, drove {@code value}. */
  long drivenWith(Driver driver, long value) {
    return (driven & ~driver.onBus) | (withPulls(value) & driver.onBus);
  }

  /** Past changes from the backlog, already stamped, have led from one known value to another. */
  void skipTo(Driver driver) {
    driven = (driven & ~driver.onBus) | driver.level;
    level = (level & ~driver.onBus) | driver.level;
  }

  /** Whether {@code bits}, let go at one time, have all turned to X before another. */
  boolean fades(int bits, long released, long now) {
    return (Signal.bits(pulled) & bits) == 0 && released + kernel.floatHold < now;
  }

  /** From the backlog: a value came onto floating bits and went, and it {@link #fades}. */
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
  private int change(long next, int disturbed, long time) {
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

  /** Whether posts of {@code driver} can wait in {@code waiting}. A bus takes one backlog. */
  boolean adopt(Backlog waiting, Driver driver) {
    if (backlog != null || hasLivePulls || supply != Signal.Z || !driver.aligned()) {
      return false;
    }
    backlog = waiting;
    return true;
  }
}
