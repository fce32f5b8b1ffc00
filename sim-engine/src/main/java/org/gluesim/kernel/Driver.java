package org.gluesim.kernel;

/** An output's bits on one bus. */
final class Driver extends Slice {
  final OutputPort output;

  /** What it drives, in the bus's bit order. Not kept up on a bus with nothing to resolve. */
  long level;

  Driver(OutputPort output, Bus bus, int[] busBits) {
    super(bus, busBits);
    this.output = output;
  }
}
