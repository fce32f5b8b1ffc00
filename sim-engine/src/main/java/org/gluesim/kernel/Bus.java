package org.gluesim.kernel;

import java.util.Objects;

/** Up to 32 nets that resolve and change as one word. */
final class Bus {
  private static final long NEVER = Long.MAX_VALUE;
  private static final Slice[] NONE = {};

  private final Kernel kernel;
  final int id;

  /** The node on each bit. */
  final int[] nodes;

  Slice[] drivers = NONE;
  Slice[] readers = NONE;
  Slice[] weak = NONE;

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

  /** When each released bit loses its charge. It is only an event if someone is awake to it. */
  private final Deadlines charge = new Deadlines();

  private long decayAt = NEVER;
  private long decayPosted = -1;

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
    if (kernel.now >= decayAt) {
      decay();
    }
    return level;
  }

  long before() {
    long current = level();
    return beforeTime == kernel.now ? before : current;
  }

  /** When the first of {@code bits} that holds charge was let go, or {@link Long#MAX_VALUE}. */
  long releasedAt(int bits) {
    level();
    long expiry = charge.earliest(bits);
    return expiry == NEVER ? NEVER : expiry - kernel.floatHold;
  }

  /** Combines the drivers, and tells the readers what changed. */
  void resolve() {
    long strong = supply;
    int overlap = 0;
    for (Slice driver : drivers) {
      overlap |= Signal.bits(strong) & Signal.bits(driver.level);
      strong |= driver.level;
    }
    if ((overlap | fighting) != 0) {
      kernel.contention.update(this, overlap & Signal.unknown(strong));
    }
    if (hasLivePulls) {
      resolvePulls();
    }
    long next = strong | (pulled & ~Signal.spread(Signal.bits(strong)));
    if (next != driven) {
      change(next);
    }
  }

  void resolvePulls() {
    pulled = 0;
    for (Slice slice : weak) {
      Pull pull = Objects.requireNonNull(((Output) slice.port).pull);
      pulled |= slice.toBus(Pull.resolve(this, slice.busMask));
      if (pull.listening) {
        kernel.wake(slice.port.owner);
      }
    }
  }

  private void change(long next) {
    long now = kernel.now;
    long old = level();
    int disturbed = Signal.bits(driven ^ next);
    int on = Signal.bits(next);
    int arrived = disturbed & on;
    int charged = disturbed & ~on & ~Signal.unknown(old);
    driven = next;
    setLevel(next | (old & ~Signal.spread(on)), now);
    if (charged != 0 || decayAt != NEVER) {
      charge.cancel(arrived);
      if (charged != 0) {
        charge.add(now + kernel.floatHold, charged);
      }
      decayAt = charge.earliest(-1);
    }
    int changed = Signal.bits(old ^ level);
    int awake = 0;
    for (Slice reader : readers) {
      awake |= reader.wakeMask;
      if ((disturbed & reader.busMask) == 0) {
        continue;
      }
      Input input = (Input) reader.port;
      input.disturbedAt = now;
      if ((changed & reader.busMask) != 0) {
        input.changedAt = now;
      }
      if ((arrived & reader.busMask) != 0 && input.validAt != now) {
        input.priorValidAt = input.validAt;
        input.validAt = now;
      }
      if ((changed & reader.wakeMask) != 0 || input.watchingDrivers) {
        kernel.wake(input.owner);
      }
    }
    awaitDecay(awake);
    kernel.changed(this, disturbed);
  }

  private void setLevel(long next, long time) {
    if (beforeTime != time) {
      beforeTime = time;
      before = level;
    }
    level = next;
  }

  /** Makes sure of an event when the next of {@code bits} loses its charge. */
  void awaitDecay(int bits) {
    if (decayAt != NEVER && bits != 0) {
      level();
      long expiry = charge.earliest(bits);
      if (expiry != NEVER && expiry != decayPosted) {
        decayPosted = expiry;
        kernel.post(expiry, Kernel.DECAY, id, 0);
      }
    }
  }

  /** Turns expired charge to X, as of the time when it expired. */
  void decay() {
    int awake = 0;
    while (kernel.now >= decayAt) {
      long time = decayAt;
      int lost = charge.take(time);
      decayAt = charge.earliest(-1);
      setLevel(level | Signal.spread(lost), time);
      for (Slice reader : readers) {
        awake |= reader.wakeMask;
        if ((lost & reader.busMask) != 0) {
          reader.port.changedAt = Math.max(reader.port.changedAt, time);
        }
        if ((lost & reader.wakeMask) != 0 && time == kernel.now) {
          kernel.wake(reader.port.owner);
        }
      }
    }
    awaitDecay(awake);
  }
}
