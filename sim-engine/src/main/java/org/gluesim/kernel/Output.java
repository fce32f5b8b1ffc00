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
    if (value == target) {
      return;
    }
    if (pending != null) {
      for (int moving = retarget(pending, value); moving != 0; ) {
        int move = move(value, moving);
        moving &= ~schedule(pending, alike(value, move, arc.even) & moving, move, arc);
      }
    } else if (retargetPin(value)) {
      schedulePin(move(value), arc, arc.since());
    }
  }

  /** For a one-pin output whose change, if any, is caused now. */
  void driveNow(long value, Arc arc) {
    if (value != target && retargetPin(value)) {
      schedulePin(move(value), arc, kernel.now);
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
    if (value == target) {
      return;
    }
    if (Integer.bitCount(causes) == 1) {
      drive(value, arcs[Integer.numberOfTrailingZeros(causes)]);
    } else {
      drive(value, arcs, causes, false);
    }
  }

  private void drive(long value, Arc[] arcs, int chosen, boolean latest) {
    if (pending != null) {
      for (int moving = retarget(pending, value); moving != 0; ) {
        int move = move(value, moving);
        int bits = alike(value, move, Arc.allEven(arcs, chosen)) & moving;
        moving &= ~schedule(pending, bits, move, Arc.choose(arcs, chosen, move, latest));
      }
    } else if (retargetPin(value)) {
      int move = move(value);
      Arc arc = Arc.choose(arcs, chosen, move, latest);
      schedulePin(move, arc, arc.since());
    }
  }

  /** Takes back one pin from a {@link GateArray}, which keeps any change that is pending. */
  void resume(long levelNow, long targetNow) {
    level = levelNow;
    target = targetNow;
  }

  /** Cancels its change, and returns when that was due. */
  long handOver() {
    long due = change.due;
    kernel.queue.cancel(change);
    return due;
  }

  /** Returns whether the pin must now move. */
  private boolean retargetPin(long value) {
    target = value;
    kernel.queue.cancel(change);
    return watched && value != level;
  }

  private int move(long value) {
    return value == Signal.Z ? Timing.releaseFrom(level) : Timing.moveTo(value);
  }

  private void schedulePin(int move, Arc arc, long since) {
    kernel.queue.add(change, Math.max(kernel.now, since + arc.delays[move]));
    if (kernel.causes != null) {
      kernel.causes.scheduled(this, 1, change.due, arc, since, move);
    }
  }

  /** Returns the bits that must now move. */
  private int retarget(Deadlines deadlines, long value) {
    int changed = Signal.bits(target ^ value);
    target = value;
    if (change.due != Event.NEVER) {
      deadlines.cancel(changed);
      kernel.queue.set(change, deadlines.earliest(-1));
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
  private int schedule(Deadlines deadlines, int bits, int move, Arc arc) {
    long since = arc.since();
    long due = Math.max(kernel.now, since + arc.delays[move]);
    deadlines.add(due, bits);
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
    if (even) {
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
