package org.gluesim.parts.logic;

import org.gluesim.kernel.Arc;
import org.gluesim.kernel.Input;
import org.gluesim.kernel.Output;
import org.gluesim.kernel.Pin;
import org.gluesim.kernel.Signal;
import org.gluesim.kernel.Wiring;

/** AND, NAND, OR and NOR. With one input they are a buffer and an inverter. */
final class Gate extends Cell {
  private final Input in;
  private final Output out;
  private final Arc arc;
  private final boolean or;

  /** The output while some input is at the controlling level, and while none is. */
  private final long forced;

  private final long free;

  Gate(Wiring wiring, Unit unit, boolean or, boolean inverting) {
    super(wiring);
    Pins inputs = unit.one(Role.DATA);
    Pins output = unit.one(Role.OUT);
    in = input(inputs);
    out = output(output);
    arc = arc(in, inputs, output);
    this.or = or;
    long high = unit.chip.outputs == Pin.Kind.OPEN_COLLECTOR ? Signal.Z : Signal.ONE;
    forced = or != inverting ? high : Signal.ZERO;
    free = or != inverting ? Signal.ZERO : high;
  }

  @Override
  protected void evaluate() {
    long controlled = in.anyAt(or);
    out.driveNow(
        controlled == Signal.ONE ? forced : controlled == Signal.ZERO ? free : Signal.X, arc);
  }
}
