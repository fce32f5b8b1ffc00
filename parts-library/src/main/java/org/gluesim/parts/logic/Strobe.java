package org.gluesim.parts.logic;

import org.gluesim.kernel.Capture;
import org.gluesim.kernel.Input;
import org.gluesim.kernel.Limit;
import org.gluesim.kernel.Signal;
import org.jspecify.annotations.Nullable;

/** A clock, latch enable, clear or preset: finds its edges and measures its pulses. */
final class Strobe {
  private static final long NEVER = -1;

  /** What it has just done. A change to or from X may or may not have been an edge. */
  enum Move {
    NONE,
    BEGINS,
    ENDS,
    MAY_BEGIN,
    MAY_END
  }

  final Pins pins;
  final Input input;

  /** One while it is active, whatever level that is on the pin. */
  long active = Signal.X;

  private final boolean activeLow;
  final @Nullable Limit activeWidth;
  final @Nullable Limit idleWidth;
  final @Nullable Limit period;
  long beganAt = NEVER;
  long endedAt = NEVER;

  Strobe(Cell cell, Pins pins, boolean activeLow) {
    this.pins = pins;
    this.activeLow = activeLow;
    input = cell.input(pins);
    Limit high = cell.limit(pins.bound(Figure.Kind.WIDTH, Figure.Edge.HIGH), input);
    Limit low = cell.limit(pins.bound(Figure.Kind.WIDTH, Figure.Edge.LOW), input);
    activeWidth = activeLow ? low : high;
    idleWidth = activeLow ? high : low;
    period = cell.limit(pins.bound(Figure.Kind.WIDTH, Figure.Edge.PERIOD), input);
  }

  Move read() {
    long was = active;
    active = activeLow ? Signal.not(input.read()) : input.read();
    if (active == was) {
      return Move.NONE;
    } else if (active != Signal.X && was != Signal.X) {
      return active == Signal.ONE ? Move.BEGINS : Move.ENDS;
    }
    forget();
    return active == Signal.ONE || was == Signal.ZERO ? Move.MAY_BEGIN : Move.MAY_END;
  }

  /** Nothing is measured from the edges so far. */
  void forget() {
    beganAt = NEVER;
    endedAt = NEVER;
  }

  /**
   * Measures the pulse that {@code move} ends.
   *
   * @param value the capture whose use decides whether a violation matters; null if it always does
   */
  void measure(Move move, long now, @Nullable Capture value) {
    if (move == Move.BEGINS) {
      measure(idleWidth, endedAt, now, value);
      measure(period, beganAt, now, value);
      beganAt = now;
    } else if (move == Move.ENDS) {
      measure(activeWidth, beganAt, now, value);
      endedAt = now;
    }
  }

  private void measure(@Nullable Limit limit, long since, long now, @Nullable Capture value) {
    if (limit == null || since == NEVER) {
      return;
    }
    if (value == null) {
      limit.measure(input, since, input, now);
    } else {
      value.measure(limit, input, since, input, now);
    }
  }

  /** Whether it is inactive, and {@link #recover} has nothing to measure. */
  boolean recovered(@Nullable Limit recovery) {
    return active == Signal.ZERO && (recovery == null || endedAt == NEVER);
  }

  /** Measures from its release to an edge of {@code clock}, for the first edge only. */
  void recover(@Nullable Limit recovery, Input clock, long now) {
    if (recovery != null && endedAt != NEVER) {
      recovery.measure(input, endedAt, clock, now);
      endedAt = NEVER;
    }
  }
}
