package org.gluesim.kernel;

import org.jspecify.annotations.Nullable;

/** The bits of one port that lie on one bus, and how to move a word between the two. */
final class Slice {
  final Port port;
  final Bus bus;
  final int busMask;
  final int portMask;

  /** How far the bits move from port to bus, when they all move alike. */
  private final int shift;

  /** Otherwise, the bus bit of each port bit. */
  private final int @Nullable [] scatter;

  /** Of an output: what it drives, in the bus's bit order. */
  long level;

  /** Of an input: the bus bits whose changes wake its owner. */
  int wakeMask;

  /** {@code busBits} gives the bus bit of each port bit in {@code portMask}. */
  Slice(Port port, Bus bus, int portMask, int[] busBits) {
    this.port = port;
    this.bus = bus;
    this.portMask = portMask;
    int first = Integer.numberOfTrailingZeros(portMask);
    shift = busBits[first] - first;
    int onBus = 0;
    boolean straight = true;
    for (int rest = portMask; rest != 0; rest &= rest - 1) {
      int bit = Integer.numberOfTrailingZeros(rest);
      onBus |= 1 << busBits[bit];
      straight &= busBits[bit] - bit == shift;
    }
    busMask = onBus;
    scatter = straight ? null : busBits;
  }

  long toBus(long signal) {
    int[] map = scatter;
    if (map == null) {
      return Long.rotateLeft(signal & Signal.spread(portMask), shift);
    }
    long moved = 0;
    for (int rest = portMask; rest != 0; rest &= rest - 1) {
      int bit = Integer.numberOfTrailingZeros(rest);
      moved |= Signal.bit(signal, bit) << map[bit];
    }
    return moved;
  }

  long toPort(long signal) {
    int[] map = scatter;
    if (map == null) {
      return Long.rotateRight(signal & Signal.spread(busMask), shift);
    }
    long moved = 0;
    for (int rest = portMask; rest != 0; rest &= rest - 1) {
      int bit = Integer.numberOfTrailingZeros(rest);
      moved |= Signal.bit(signal, map[bit]) << bit;
    }
    return moved;
  }

  int toBusMask(int portBits) {
    return (int) toBus(Integer.toUnsignedLong(portBits));
  }

  int toPortMask(int busBits) {
    return (int) toPort(Integer.toUnsignedLong(busBits));
  }
}
