package org.gluesim.kernel;

import org.jspecify.annotations.Nullable;

/** An output that follows its component's inputs, with inertial delay. */
public final class Output extends OutputPort {
  /** What the pins will drive once every pending change is due. */
  private long target;

  /** When each bit of a word is due to move. A single pin makes do with {@link #change}. */
  private final @Nullable Deadlines pending;

  private final Event change =
      new Event() {
        @Override
        void fire(long now) {
          apply(pending == null ? target : matured(pending, now), now);
        }
      };

  Output(Component owner, String[] names) {
    super(owner, names);
    target = level;
    pending = names.length == 1 ? null : new Deadlines();
  }

  @Override
  public void initially(long value) {
    super.initially(value);
    target = value;
  }

  /** The value last given to {@code drive}. */
  public long target() {
    return target;
  }

  @Override
  public long changedAt() {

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
        moving &= ~schedule(alike(value, move, arc.even) & moving, move, arc, arc.since());
      }
    }
  }

  /** For a one-pin output whose change, if any, is caused now. Quicker than the general case. */
  public void driveNow(long value, Arc arc) {
    if (value == target) {
      return;
    }
    target = value;
    kernel.queue.cancel(change);
    if (watched && value != level) {
      int move = value == Signal.Z ? Timing.releaseFrom(level) : Timing.moveTo(value);
      kernel.queue.add(change, kernel.now + arc.delays[move]);
      if (kernel.causes != null) {
        kernel.causes.scheduled(this, 1, change.due, arc, kernel.now, move);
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
      long since = best.since();
      boolean even = best.even;
      for (int rest = chosen & (chosen - 1); rest != 0; rest &= rest - 1) {
        Arc arc = arcs[Integer.numberOfTrailingZeros(rest)];
        long from = arc.since();
        long later = from + arc.delays[move] - (since + best.delays[move]);
        even &= arc.even;
        if (latest ? later > 0 : later < 0) {
          best = arc;
          since = from;
        }
      }
      moving &= ~schedule(alike(value, move, even) & moving, move, best, since);
    }
  }

  /** Returns the bits that must now move. */
  private int retarget(long value) {
    int changed = Signal.bits(target ^ value);
    target = value;
    if (change.due != Event.NEVER) {
      forget(changed);
    }
    return watched ? changed & Signal.bits(level ^ value) : 0;
  }

  private void forget(int bits) {
    if (pending != null) {
      pending.cancel(bits);
    }
    kernel.queue.set(change, pending == null ? Event.NEVER : pending.earliest(-1));
  }

  /** How the lowest of {@code moving} moves. */
  private int move(long value, int moving) {
    int bit = Integer.numberOfTrailingZeros(moving);
    long to = Signal.bit(value, bit);
    return to == Signal.Z ? Timing.releaseFrom(Signal.bit(level, bit)) : Timing.moveTo(to);
  }

  /** Returns {@code bits}. */
  private int schedule(int bits, int move, Arc arc, long since) {
    long due = Math.max(kernel.now, since + arc.delays[move]);
    if (pending != null) {
      pending.add(due, bits);
    }
    if (due < change.due) {
      kernel.queue.set(change, due);
    }
    if (kernel.causes != null) {
      kernel.causes.scheduled(this, bits, due, arc, since, move);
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

  /** What a word drives once the bits that are due now have moved. */
  private long matured(Deadlines deadlines, long now) {
    long due = Signal.spread(deadlines.take(now));
    kernel.queue.set(change, deadlines.earliest(-1));
    return (level & ~due) | (target & due);
  }
}
