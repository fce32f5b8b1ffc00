package org.gluesim.kernel;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Pins that a component drives. */
public final class Output extends Port {
  private static final Driver[] NO_DRIVERS = {};
  private static final long NOT_DUE = -1;

  final int id;

  /** Its bits on each bus that it touches, as far as anything can notice them. */
  private Driver[] drivers = NO_DRIVERS;

  private boolean watched;

  /**
   * Its bus, if that has nothing to resolve and takes {@link #directMask} of each value as it is.
   */
  private @Nullable Bus direct;

  private long directMask;

  /** What the pins drive now. */
  long level;

  /** What they will drive once every pending change is due. */
  private long target;

  /** When each bit of a word is due to move. A single pin makes do with {@link #dueAt}. */
  private final @Nullable Deadlines pending;

  private long dueAt = NOT_DUE;
  private long changedAt;
  private long lastPosted = -1;
  private @Nullable Backlog backlog;
  private boolean triedBacklog;

  /** False while it still drives the X it started with. */
  boolean settled;

  /** Set when this is a resistor's end, not a driver. */
  @Nullable Pull pull;

  Output(Component owner, String[] names) {
    super(owner, names);
    level = Signal.spread(mask);
    target = level;
    pending = names.length == 1 ? null : new Deadlines();
    id = owner.wiring.circuit.outputs.size();
    owner.wiring.circuit.outputs.add(this);
  }

  /** Sets the level at time zero. For constructors only. */
  public void initially(long value) {
    level = value;
    target = value;
    settled = true;
  }

  /**
   * Whether anything can notice this output. If not, driving it costs nothing. Not for
   * constructors.
   */
  public boolean watched() {
    return watched;
  }

  /** The value last given to {@code drive}. */
  public long target() {
    return target;
  }

  @Override
  public long changedAt() {
    if (backlog != null) {
      drivers[0].bus.refresh();
    }
    return changedAt;
  }

  /**
   * Heads for {@code value} with inertial delay, bit by bit: a bit whose target changes forgets its
   * pending change, so a pulse shorter than the delay never comes out.
   */
  public void drive(long value, Arc arc) {
    if (value != target) {
      for (int moving = retarget(value); moving != 0; ) {
        int move = move(value, moving);
        moving &= ~schedule(alike(value, move, arc.even) & moving, move, arc, arc.due(move));
      }
    }
  }

  /** For a one-pin output whose change, if any, is caused now. Quicker than the general case. */
  public void driveNow(long value, Arc arc) {
    if (value == target) {
      return;
    }
    target = value;
    dueAt = NOT_DUE;
    if (watched && value != level) {
      int move = value == Signal.Z ? Timing.releaseFrom(level) : Timing.moveTo(value);
      dueAt = kernel.now + arc.delays[move];
      kernel.post(dueAt, Kernel.DUE, id, 0);
      if (kernel.causes != null) {
        kernel.causes.scheduled(this, 1, dueAt, arc, kernel.now, move);
      }
    }
  }

  /** For a change that needs each of {@code arcs} whose bit is set in {@code needed}. */
  public void drive(long value, Arc[] arcs, int needed) {
    if (value != target) {
      drive(value, arcs, needed, true);
    }
  }

  /** For a change that any one of {@code arcs} whose bit is set in {@code causes} would make. */
  public void driveFirst(long value, Arc[] arcs, int causes) {
    if (value != target) {
      drive(value, arcs, causes, false);
    }
  }

  private void drive(long value, Arc[] arcs, int chosen, boolean latest) {
    for (int moving = retarget(value); moving != 0; ) {
      int move = move(value, moving);
      Arc best = arcs[Integer.numberOfTrailingZeros(chosen)];
      long bestDue = best.due(move);
      boolean even = best.even;
      for (int rest = chosen & (chosen - 1); rest != 0; rest &= rest - 1) {
        Arc arc = arcs[Integer.numberOfTrailingZeros(rest)];
        long due = arc.due(move);
        even &= arc.even;
        if (latest ? due > bestDue : due < bestDue) {
          best = arc;
          bestDue = due;
        }
      }
      moving &= ~schedule(alike(value, move, even) & moving, move, best, bestDue);
    }
  }

  /** Returns the bits that must now move. */
  private int retarget(long value) {
    int changed = Signal.bits(target ^ value);
    target = value;
    dueAt = NOT_DUE;
    if (pending != null) {
      pending.cancel(changed);
    }
    return watched ? changed & Signal.bits(level ^ value) : 0;
  }

  /** How the lowest of {@code moving} moves. */
  private int move(long value, int moving) {
    int bit = Integer.numberOfTrailingZeros(moving);
    long to = Signal.bit(value, bit);
    return to == Signal.Z ? Timing.releaseFrom(Signal.bit(level, bit)) : Timing.moveTo(to);
  }

  /** Returns {@code bits}. */
  private int schedule(int bits, int move, Arc arc, long arcDue) {
    long due = Math.max(kernel.now, arcDue);
    dueAt = due;
    if (pending == null || pending.add(due, bits)) {
      kernel.post(due, Kernel.DUE, id, 0);
    }
    if (kernel.causes != null) {
      kernel.causes.scheduled(this, bits, due, arc, arc.since(), move);
    }
    return bits;
  }

  /** The bits that take as long as the given move does. */
  private int alike(long value, int move, boolean even) {
    if (even || pending == null) {
      return move < Timing.HIGH_OFF ? Signal.bits(value) : ~Signal.bits(value);
    }
    return switch (move) {
      case Timing.RISE -> Signal.high(value);
      case Timing.FALL -> Signal.low(value);
      case Timing.TO_X -> Signal.unknown(value);
      case Timing.HIGH_OFF -> Signal.high(level) & ~Signal.bits(value);
      case Timing.LOW_OFF -> Signal.low(level) & ~Signal.bits(value);
      default -> Signal.unknown(level) & ~Signal.bits(value);
    };
  }

  /** What it drives once the bits that are due now have moved. A cancelled change finds none. */
  long matured(long now) {
    if (pending == null) {
      return dueAt == now ? target : level;
    }
    long due = Signal.spread(pending.take(now));
    return (level & ~due) | (target & due);
  }

  /**
   * Drives a known value after the rise time of {@code arc}, counted from a clock edge at {@code
   * edge}. Unlike {@code drive} it cancels nothing, so a host can post a whole cycle ahead. An
   * output is either posted or driven, and its posts take effect in the order made.
   */
  public void post(int value, long edge, Arc arc) {
    if (watched) {
      postCode(value & mask, edge, arc);
    }
  }

  /** Like {@link #post}, but lets go of the pins. */
  public void postRelease(long edge, Arc arc) {
    if (watched) {
      postCode(Backlog.RELEASE, edge, arc);
    }
  }

  /** Like {@link #post}, but drives X. */
  public void postUnknown(long edge, Arc arc) {
    if (backlog != null) {
      backlog.forgetLast();
    }
    if (watched) {
      kernel.post(nextPost(edge, arc), Kernel.POST_ALL, id, mask);
      logPost(edge, arc);
    }
  }

  private void postCode(int value, long edge, Arc arc) {
    long due = nextPost(edge, arc);
    if (backlog == null || !backlog.offer(due, value)) {
      postEvent(value, edge, arc);
    }
  }

  /** When a post is due: never before the one made before it. */
  private long nextPost(long edge, Arc arc) {
    lastPosted = Math.max(edge + arc.rise, lastPosted + 1);
    return lastPosted;
  }

  private void postEvent(int value, long edge, Arc arc) {
    enqueue(lastPosted, value);
    if (!triedBacklog) {
      triedBacklog = true;
      boolean allowed = drivers.length == 1 && !kernel.plain && kernel.causes == null;
      backlog = allowed ? drivers[0].bus.openBacklog(drivers[0]) : null;
    }
    logPost(edge, arc);
  }

  private void logPost(long edge, Arc arc) {
    if (kernel.causes != null) {
      kernel.causes.scheduled(this, mask, lastPosted, arc, edge, Timing.RISE);
    }
  }

  /** Makes an event of a posted value, or of {@link Backlog#RELEASE}. */
  void enqueue(long due, int value) {
    kernel.post(due, value < 0 ? Kernel.POST_ALL : Kernel.POST, id, Math.max(value, 0));
  }

  void apply(long value, long now) {
    if (backlog != null) {
      drivers[0].bus.refresh(now); // Earlier posts come first.
    }
    if (value == level) {
      return;
    }
    if (kernel.causes != null) {
      kernel.causes.applied(this, Signal.bits(level ^ value), value);
    }
    took(value, now);
    if (direct != null) {
      direct.take(value & directMask);
    } else {
      publish();
    }
  }

  void took(long value, long time) {
    level = value;
    changedAt = time;
    settled = true;
  }

  /** Has its buses resolved in this step. */
  void publish() {
    for (Driver driver : drivers) {
      driver.level = driver.toBus(level);
      kernel.touch(driver.bus);
    }
  }

  /** Called once every bus knows its drivers. */
  void attach(List<Driver> all) {
    drivers = all.toArray(NO_DRIVERS);
    watched = drivers.length > 0;
    if (drivers.length == 1
        && drivers[0].aligned()
        && drivers[0].bus.hasSoleDriver()
        && !kernel.plain) {
      direct = drivers[0].bus;
      directMask = drivers[0].onBus;
    }
  }
}
