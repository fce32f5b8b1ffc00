package org.gluesim.kernel;

import org.jspecify.annotations.Nullable;

/** An input's bits on one bus. */
final class Reader extends Slice {
  private static final long WATCHING = -1L << Integer.SIZE;

  final Stamps stamps;
  private final Kernel kernel;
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

  Reader(Component owner, Bus bus, int[] busBits) {
    super(bus, busBits);
    stamps = bus.stampsOf(busMask);
    component = owner.id;
    componentBit = Agenda.firstBit(component);
    kernel = owner.kernel;
  }

  Bus fresh() {
    bus.refresh(kernel.now);
    return bus;
  }

  /** Its bits now, in the bus's order. */
  long level() {
    return fresh().level & onBus;
  }

  Stamps stamps() {
    fresh();
    return stamps;
  }

  /** Takes bits of the bus. */
  void wakeOn(int bits) {
    listen((interest & WATCHING) | bits);
  }

  void watch(boolean drivers) {
    listen((interest & ~WATCHING) | (drivers ? onBus & WATCHING : 0));
  }

  private void listen(long wanted) {
    if (wanted != interest) {
      bus.listen(this, wanted);
    }
  }
}
