package org.gluesim.parts.logic;

import org.gluesim.kernel.Arc;
import org.gluesim.kernel.Input;
import org.gluesim.kernel.Output;
import org.gluesim.kernel.Signal;
import org.gluesim.kernel.Wiring;

/** High while an odd number of its inputs are. */
final class XorGate extends Cell {
  private final Input in;
  private final Output out;
  private final Arc arc;

  XorGate(Wiring wiring, Unit unit) {
    super(wiring);
    in = input(unit.one(Role.DATA));
    out = output(unit.one(Role.OUT));
    arc = arc(in, unit.one(Role.DATA), unit.one(Role.OUT));
  }

  @Override
  protected void evaluate() {
    long levels = in.read();
    boolean odd = (Integer.bitCount(Signal.high(levels)) & 1) != 0;
    out.driveNow(Signal.unknown(levels) == 0 ? Signal.of(odd) : Signal.X, arc);
  }
}
