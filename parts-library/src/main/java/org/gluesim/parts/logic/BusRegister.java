package org.gluesim.parts.logic;

import org.gluesim.kernel.Arc;
import org.gluesim.kernel.Wiring;

/** An edge-triggered register with three-state outputs. */
final class BusRegister extends ThreeStateStorage {
  private final Sampled data;
  private final Arc clocked;
  private final Arc[] arcs;

  BusRegister(Wiring wiring, Unit unit) {
    super(wiring, unit);
    data = sampledOnly(unit.one(Role.DATA));
    clocked = arc(clock.input, clock.pins, unit.one(Role.OUT));
    clocked.launch(0);
    arcs = arcs(enable, unit.one(Role.OUT), clocked);
  }

  @Override
  protected void evaluate() {
    data.capture().update();
    enable.read();
    Strobe.Move move = clock.read();
    if (move == Strobe.Move.BEGINS) {
      store(take(data, mayBeOn()));
      clocked.launch(now());
    } else if (move == Strobe.Move.MAY_BEGIN) {
      mayStore(data.input().before(), clock.input);
      clocked.launch(now());
    }
    if (mayBeOn()) {
      data.capture().use();
    }
    clock.measure(move, now(), data.capture());
    show(arcs);
  }
}
