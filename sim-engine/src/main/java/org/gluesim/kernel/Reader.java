package org.gluesim.kernel;

import org.jspecify.annotations.Nullable;

/** An input's bits on one bus. */
final class Reader extends Slice {
  final Stamps stamps;
  final int component;

  /** See {@link Agenda#firstBit}. */
  final long componentBit;

  /**
   * What wakes the component. The low half has the bits whose level it is awake to, and the high
   * half those where it watches drivers come and go.
   */
  long interest;

  /** The same input's bits on another bus. */
  @Nullable Reader next;

  /** Another reader of the same bus. */
  @Nullable Reader neighbour;

  Reader(Input input, Bus bus, int[] busBits) {
    super(bus, busBits);
    stamps = bus.stampsOf(busMask);
    component = input.owner.id;
    componentBit = Agenda.firstBit(component);
  }
}
