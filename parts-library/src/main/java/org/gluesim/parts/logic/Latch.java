package org.gluesim.parts.logic;

import org.gluesim.kernel.Arc;
import org.gluesim.kernel.Input;
import org.gluesim.kernel.Signal;
import org.gluesim.kernel.Wiring;
import org.jspecify.annotations.Nullable;

/** A transparent latch with three-state outputs. It follows its data while its clock is high. */
final class Latch extends ThreeStateStorage {
  private final Sampled data;
  private final Arc opened;
  private final Arc through;
  private final Arc[] arcs;

  Latch(Wiring wiring, Unit unit) {
    super(wiring, unit);
    Pins to = unit.one(Role.OUT);
    data = sampled(unit.one(Role.DATA));
    opened = arc(clock.input, clock.pins, to);
    through = arc(data.input(), unit.one(Role.DATA), to);
    opened.launch(0);
    through.launch(0);
    arcs = arcs(enable, to, opened, through);
  }

  @Override
  protected void evaluate() {
    updateHolds();
    enable.read();
    Input in = data.input();
    boolean wasOpen = clock.active == Signal.ONE;
    Strobe.Move move = clock.read();
    if (move == Strobe.Move.ENDS) {
      store(take(data, mayBeOn()));
    } else if (wasOpen && move != Strobe.Move.NONE) {
      state = in.before();
    } else if (move == Strobe.Move.BEGINS || move == Strobe.Move.MAY_BEGIN) {
      data.capture().finish();
      opened.launch(now());
    }
    if (clock.active == Signal.ONE) {
      state = in.read();
    } else if (clock.active == Signal.X) {
      mayStore(in.read(), clock.input);
    }
    if (wasOpen || clock.active != Signal.ZERO) {
      through.launch(in.changedAt());
    }
    if (mayBeOn()) {
      data.capture().use();
    }
    clock.measure(move, now(), data.capture());
    boolean following = clock.active == Signal.X || (clock.active == Signal.ONE && mayBeOn());
    in.wakeOn(following ? in.mask() : 0);
    show(arcs);
  }

  @Override
  protected @Nullable String whyUnknown() {
    return clock.active == Signal.ONE ? null : super.whyUnknown();
  }
}
