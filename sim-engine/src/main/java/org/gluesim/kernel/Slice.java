package org.gluesim.kernel;

import org.jspecify.annotations.Nullable;

/** The bits of one port that lie on one bus, and how to move a word between the two. */
abstract sealed class Slice permits Reader, Driver {
  final Bus bus;
  final int busMask;

  /** {@link #busMask} as a signal mask. */
  final long onBus;

  /** How far the bits move from port to bus, when they all move alike. */
  private final int shift;

  /** Null when they do. */
  private final @Nullable Shuffle shuffle;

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
    shuffle = straight ? null : new Shuffle(busBits);
  }

  /** Whether each port bit is the same bit of the bus. */
  final boolean aligned() {
    return shuffle == null && shift == 0;
  }

  final long toBus(long signal) {
    return shuffle == null
        ? Long.rotateLeft(signal, shift) & onBus
        : Signal.pack(shuffle.toBus((int) signal), shuffle.toBus((int) (signal >>> 32)));
  }

  final long toPort(long signal) {
    long own = signal & onBus;
    return shuffle == null
        ? Long.rotateRight(own, shift)
        : Signal.pack(shuffle.toPort((int) own), shuffle.toPort((int) (own >>> 32)));
  }

  final int toBusMask(int portBits) {
    return shuffle == null
        ? Integer.rotateLeft(portBits, shift) & busMask
        : shuffle.toBus(portBits);
  }

  final int toPortMask(int busBits) {
    int own = busBits & busMask;
    return shuffle == null ? Integer.rotateRight(own, shift) : shuffle.toPort(own);
  }
}
