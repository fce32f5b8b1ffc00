package org.gluesim.kernel;

import org.jspecify.annotations.Nullable;

/** The bits of one port that lie on one bus, and how to move a word between the two. */
abstract sealed class Slice permits Reader, Driver {
  final Bus bus;
  final int busMask;

  /** How far the bits move from port to bus, when they all move alike. */
  private final int shift;

  /** Otherwise, the bus bit of each port bit, or -1. */
  private final int @Nullable [] scatter;

  /** {@link #busMask} as a signal mask. */
  private final long onBus;

  /** {@code busBits} gives the bus bit of each port bit, or -1 for those that lie elsewhere. */
  Slice(Bus bus, int[] busBits) {
    this.bus = bus;
    int mask = 0;
    int moved = 0;
    boolean straight = true;
    for (int bit = 0; bit < busBits.length; bit++) {
      if (busBits[bit] >= 0) {
        straight &= mask == 0 || busBits[bit] - bit == moved;
        moved = busBits[bit] - bit;
        mask |= 1 << busBits[bit];
      }
    }
    busMask = mask;
    onBus = Signal.spread(mask);
    shift = moved;
    scatter = straight ? null : busBits;
  }

  final long toBus(long signal) {
    return scatter == null ? Long.rotateLeft(signal, shift) & onBus : scatter(scatter, signal);
  }

  final long toPort(long signal) {
    return scatter == null ? Long.rotateRight(signal & onBus, shift) : gather(scatter, signal);
  }

  private static long scatter(int[] busBits, long signal) {
    long moved = 0;
    for (int bit = 0; bit < busBits.length; bit++) {
      moved |= busBits[bit] < 0 ? 0 : Signal.bit(signal, bit) << busBits[bit];
    }
    return moved;
  }

  private static long gather(int[] busBits, long signal) {
    long moved = 0;
    for (int bit = 0; bit < busBits.length; bit++) {
      moved |= busBits[bit] < 0 ? 0 : Signal.bit(signal, busBits[bit]) << bit;
    }
    return moved;
  }

  final int toBusMask(int portBits) {
    return (int) toBus(Integer.toUnsignedLong(portBits));
  }

  final int toPortMask(int busBits) {
    return (int) toPort(Integer.toUnsignedLong(busBits));
  }
}
