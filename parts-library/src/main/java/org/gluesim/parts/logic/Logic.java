package org.gluesim.parts.logic;

import org.gluesim.kernel.Gate;
import org.gluesim.kernel.Pin;
import org.gluesim.kernel.Signal;
import org.gluesim.kernel.Wiring;

/** The kinds of behaviour that a part's data file can name. */
enum Logic {
  AND,
  NAND,
  OR,
  NOR,
  XOR,
  BUFFER,
  INVERTING_BUFFER,
  TRANSCEIVER,
  MULTIPLEXER,
  DECODER,
  COMPARATOR,
  FLIP_FLOP,
  REGISTER,
  LATCH,
  COUNTER,
  RIPPLE_COUNTER,
  SHIFT_REGISTER;

  /** Whether each data bit reaches only the output bit of the same rank. */
  boolean bitwise() {
    return switch (this) {
      case BUFFER, INVERTING_BUFFER, TRANSCEIVER, MULTIPLEXER, FLIP_FLOP, REGISTER, LATCH -> true;
      default -> false;
    };
  }

  void build(Wiring wiring, Unit unit) {
    switch (this) {
      case AND -> gate(wiring, unit, Gate.Test.ANY_LOW, false);
      case NAND -> gate(wiring, unit, Gate.Test.ANY_LOW, true);
      case OR -> gate(wiring, unit, Gate.Test.ANY_HIGH, true);
      case NOR -> gate(wiring, unit, Gate.Test.ANY_HIGH, false);
      case XOR -> gate(wiring, unit, Gate.Test.ODD_HIGH, true);
      case BUFFER, INVERTING_BUFFER -> Buffer.oneWay(wiring, unit, this == INVERTING_BUFFER);
      case TRANSCEIVER -> Buffer.bothWays(wiring, unit);
      case MULTIPLEXER -> new Multiplexer(wiring, unit);
      case DECODER -> new Decoder(wiring, unit);
      case COMPARATOR -> new EqualityComparator(wiring, unit);
      case FLIP_FLOP -> new FlipFlop(wiring, unit);
      case REGISTER -> new BusRegister(wiring, unit);
      case LATCH -> new Latch(wiring, unit);
      case COUNTER -> new Counter(wiring, unit);
      case RIPPLE_COUNTER -> new RippleCounter(wiring, unit);
      case SHIFT_REGISTER -> new ShiftRegister(wiring, unit);
    }
  }

  /** With one input, a gate is a buffer or an inverter. */
  private static void gate(Wiring wiring, Unit unit, Gate.Test test, boolean highIfSo) {
    Pins in = unit.one(Role.DATA);
    Pins out = unit.one(Role.OUT);
    long high = unit.chip.outputs == Pin.Kind.OPEN_COLLECTOR ? Signal.Z : Signal.ONE;
    long ifSo = highIfSo ? high : Signal.ZERO;
    long ifNot = highIfSo ? Signal.ZERO : high;
    new Gate(wiring, test, in.names, out.names[0], in.to(out).timing(), ifSo, ifNot);
  }
}
