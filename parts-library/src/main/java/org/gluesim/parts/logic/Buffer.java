package org.gluesim.parts.logic;

import java.util.List;
import org.gluesim.kernel.Arc;
import org.gluesim.kernel.Input;
import org.gluesim.kernel.Output;
import org.gluesim.kernel.Signal;
import org.gluesim.kernel.Wiring;

/** A three-state buffer of any width, or one direction of a transceiver. */
final class Buffer extends Cell {
  private final Controls enables;
  private final Input in;
  private final Output out;
  private final Arc[] arcs;
  private final boolean inverting;

  private Buffer(Wiring wiring, List<Pins> controls, Pins from, Pins to, boolean inverting) {
    super(wiring);
    enables = controls(controls);
    in = input(from);
    out = output(to);
    arcs = arcs(enables, to, arc(in, from, to));
    this.inverting = inverting;
  }

  static void oneWay(Wiring wiring, Unit unit, boolean inverting) {
    new Buffer(wiring, unit.all(Role.ENABLE), unit.one(Role.DATA), unit.one(Role.OUT), inverting);
  }

  /** The direction pin is a second enable: high for the first side to drive the second. */
  static void bothWays(Wiring wiring, Unit unit) {
    List<Pins> controls = List.of(unit.one(Role.ENABLE), unit.one(Role.SELECT));
    List<Pins> sides = unit.all(Role.OUT);
    new Buffer(wiring, controls, sides.get(0), sides.get(1), false);
    new Buffer(wiring, controls, sides.get(1), sides.get(0), false).enables.invert(0b10);
  }

  @Override
  protected void evaluate() {
    enables.read();
    int off = enables.inactive;
    enables.wakeOn(off == 0 ? -1 : enables.quietest(off));
    in.wakeOn((off | enables.unknown) == 0 ? in.mask() : 0);
    long data = off == 0 ? in.read() : Signal.Z;
    gated(out, inverting ? Signal.not(data) : data, Signal.Z, arcs, off, enables.unknown);
  }
}
