package org.gluesim.kernel;

/** An input's bits on one bus: when they last moved, and which of them wake its owner. */
final class Reader extends Slice {
  /** The id of the component to wake. */
  final int owner;

  /** The bus bits whose change of level wakes it. */
  int wakeMask;

  /** The bus bits where a driver coming or going wakes it, even if the level stays. */
  int watchMask;

  /** When the level as read last changed. */
  long changedAt;

  /** When a bit last changed its driven value or was let go. */
  long disturbedAt = Input.NEVER;

  /** When a driven value last arrived on a bit, and the instant before at which one did. */
  long validAt = Input.NEVER;

  long priorValidAt = Input.NEVER;

  Reader(Input input, Bus bus, int[] busBits) {
    super(bus, busBits);
    owner = input.owner.id;
  }
}
