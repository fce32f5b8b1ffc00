package org.gluesim.kernel;

import org.jspecify.annotations.Nullable;

/** An input's bits on one bus. */
final class Reader extends Slice {
  final Stamps stamps;

  /** Its place among the bus's listeners. */
  final int slot;

  /** The same input's bits on another bus. */
  @Nullable Reader next;

  Reader(Input input, Bus bus, int[] busBits) {
    super(bus, busBits);
    stamps = bus.stampsOf(busMask);
    slot = bus.addListener(input.owner.id);
  }
}
