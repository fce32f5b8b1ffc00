package org.gluesim.kernel;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Up to 30 nets that resolve and change as one word.
 *
 * <p>Its drivers, {@link BusLevels} and {@link Audience} are one object because every event needs
 * all three.
 */
final class Bus extends BusLevels {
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

  private @Nullable Backlog backlog;

  /** Its cell in the {@link GateArray} if it only mirrors that, or -1. */
  private int cell = -1;

  /** How many events have changed it. */
  long changes;

  /** The bits where two outputs disagree. */
  int fighting;

  /** The bits that the run's probe watches. */
  int probed;

  /** Guards against being queued twice in one step. */
  boolean touched;

  @Nullable Bus nextTouched;

  Bus(Kernel kernel, int id, int[] nodes, int mask) {
    super(kernel, mask);
    this.id = id;
    this.nodes = nodes;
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
      staleAt = decayAt; // The review says what still waits.
      backlog.review();
    }
    if ((int) added != 0 && decayAt != NEVER) {
      awaitDecay();
    }
  }

  /** About what it costs one reader to stay awake: the changes so far, shared among them all. */
  long activity() {
    return (backlog == null ? changes : backlog.posts) / readerCount;
  }

  /** The bits that someone is awake to. */
  int heard() {
    return listening == 0 ? 0 : mask == 1 ? 1 : Signal.bits(anyInterest());
  }

  @Override
  void catchUp(long now) {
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

  /** Like {@link #take}, for a value from its sole driver. */
  void follow(long next, long now) {
    if (wire && next != driven && next != Signal.Z && driven != Signal.Z && disturbedAt != now) {
      // Most events are this: one net from one level to another.
      swing(next, now);
      kernel.agenda.first |= listeners;
      kernel.changed(this, 1);
    } else {
      refresh(now);
      take(next, now);
    }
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

  /** What the pulls make of {@code bits} if each is pulled to 0 or 1; otherwise negative. */
  int restingValue(int bits) {
    int known = Signal.high(pulled) | Signal.low(pulled);
    return (known & bits) == bits ? Signal.high(pulled) : -1;
  }

  /** Whether {@code bits}, let go at one time, have all turned to X before another. */
  boolean fades(int bits, long released, long now) {
    return (Signal.bits(pulled) & bits) == 0 && released + kernel.floatHold < now;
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
