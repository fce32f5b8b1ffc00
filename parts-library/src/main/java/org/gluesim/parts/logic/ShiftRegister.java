package org.gluesim.parts.logic;

import org.gluesim.kernel.Arc;
import org.gluesim.kernel.Output;
import org.gluesim.kernel.Signal;
import org.gluesim.kernel.Wiring;

/** Shifts the AND of two serial inputs in at its first output. */
final class ShiftRegister extends Register {
  private final Sampled a;
  private final Sampled b;
  private final Output out;
  private final Arc[] arcs;

  ShiftRegister(Wiring wiring, Unit unit) {
    super(wiring, unit, false, unit.one(Role.OUT).names.length);
    a = sampledOnly(unit.all(Role.DATA).get(0));
    b = sampledOnly(unit.all(Role.DATA).get(1));
    out = output(unit.one(Role.OUT));
    arcs = arcsTo(unit.one(Role.OUT));
  }

  @Override
  long next() {
    return ((state << 1) & Signal.spread(out.mask())) | sampleBoth(a, b);
  }

  @Override
  void show(int causes) {
    out.driveFirst(state, arcs, causes);
  }
}
