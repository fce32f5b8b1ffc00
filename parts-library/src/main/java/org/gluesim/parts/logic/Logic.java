package org.gluesim.parts.logic;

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
      case AND, NAND, OR, NOR ->
          new Gate(wiring, unit, this == OR || this == NOR, this == NAND || this == NOR);
      case XOR -> new XorGate(wiring, unit);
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
}
