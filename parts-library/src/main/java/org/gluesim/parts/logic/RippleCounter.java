package org.gluesim.parts.logic;

import java.util.List;
import org.gluesim.kernel.Arc;
import org.gluesim.kernel.Output;
import org.gluesim.kernel.Signal;
import org.gluesim.kernel.Wiring;

/** A binary counter on the falling edge, with its own delay to each output. */
final class RippleCounter extends Register {
  private final Output[] outs;
  private final Arc[][] arcs;

  RippleCounter(Wiring wiring, Unit unit) {
    super(wiring, unit, true, unit.all(Role.OUT).size());
    List<Pins> stages = unit.all(Role.OUT);
    outs = new Output[stages.size()];
    arcs = new Arc[stages.size()][];
    for (int i = 0; i < outs.length; i++) {
      outs[i] = output(stages.get(i));
      arcs[i] = arcsTo(stages.get(i));
    }
  }

  @Override
  long next() {
    return Ternary.add(state, Signal.ONE, outs.length);
  }

  @Override
  void show(int causes) {
    for (int i = 0; i < outs.length; i++) {
      outs[i].driveFirst(Signal.bit(state, i), arcs[i], causes);
    }
  }
}
