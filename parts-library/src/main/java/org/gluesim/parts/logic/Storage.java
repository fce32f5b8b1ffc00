package org.gluesim.parts.logic;

import java.util.Arrays;
import java.util.Objects;
import org.gluesim.kernel.Capture;
import org.gluesim.kernel.Input;
import org.gluesim.kernel.Limit;
import org.gluesim.kernel.Signal;
import org.gluesim.kernel.Wiring;
import org.gluesim.netlist.Units;
import org.gluesim.parts.bus.Activity;
import org.jspecify.annotations.Nullable;

/** What latches, flip-flops and counters share: a clock, a state, and the reason for an X in it. */
abstract class Storage extends Cell {
  final Strobe clock;

  /** X on every bit at first. */
  long state;

  private final Activity activity;
  private Capture[] captures = {};
  private boolean everClocked;

  /** What last put an X in the state: the data of a capture, or else an X on a control pin. */
  private @Nullable Capture blamedData;

  private @Nullable Input blamedControl;
  private long blamedAt;

  /** A data input with its setup and hold checks. */
  record Sampled(Input input, Capture capture) {}

  Storage(Wiring wiring, Unit unit, boolean falling, int width) {
    super(wiring);
    clock = new Strobe(this, unit.one(Role.CLOCK), falling);
    state = Signal.spread((1 << width) - 1);
    activity = wiring.service(Activity.class).orElse(Activity.IGNORED);
  }

  /** An input that matters only at the clock's edge. */
  final Sampled sampledOnly(Pins pins) {
    Sampled sampled = sampled(pins);
    sampled.input.wakeOn(0);
    return sampled;
  }

  final Sampled sampled(Pins pins) {
    Input input = input(pins);
    Limit setup = limit(pins.bound(Figure.Kind.SETUP, null), input, clock.input);
    Limit hold = limit(pins.bound(Figure.Kind.HOLD, null), input, clock.input);
    Capture capture = new Capture(input, setup, hold == null ? null : hold.hold());
    captures = Arrays.copyOf(captures, captures.length + 1);
    captures[captures.length - 1] = capture;
    return new Sampled(input, capture);
  }

  /** Ends the hold times that are running. Comes first in every evaluation. */
  final void updateHolds() {
    for (Capture capture : captures) {
      capture.update();
    }
  }

  /** Samples an input at the clock's edge, with its checks. */
  final long take(Sampled data, boolean inUse) {
    long value = data.capture.sample(clock.input, inUse);
    if (Signal.unknown(value) != 0) {
      blamedData = data.capture;
      blamedControl = null;
    }
    return value;
  }

  /** Whether someone is told of each edge that it stores on. */
  final boolean announces() {
    return activity != Activity.IGNORED;
  }

  final void store(long value) {
    state = value;
    everClocked = true;
    activity.clocked(ref());
  }

  /** An X on {@code control} may have stored {@code value}, or may have done nothing. */
  final void mayStore(long value, Input control) {
    if ((value & ~state) != 0) {
      state |= value;
      blamedData = null;
      blamedControl = control;
      blamedAt = now();
    }
  }

  @Override
  protected void finish() {
    for (Capture capture : captures) {
      capture.finish();
    }
  }

  @Override
  protected @Nullable String whyUnknown() {
    if (Signal.unknown(state) == 0) {
      return null;
    } else if (blamedControl != null) {
      return ref()
          + " lost its value at "
          + Units.time(blamedAt)
          + ", when "
          + blamedControl.name(0)
          + " was unknown";
    } else if (blamedData != null) {
      return Objects.requireNonNullElse(
          blamedData.whyUnknown(), ref() + " took in an unknown value");
    } else if (everClocked) {
      return ref() + " was never cleared";
    }
    String never = ref() + " was never clocked";
    return clock.active == Signal.X
        ? never + " cleanly: " + clock.input.name(0) + " is unknown"
        : never;
  }
}
