package org.gluesim.kernel;

/** Moves words between a port and a bus whose bits are in different orders, four bits a look-up. */
final class Shuffle {
  private final int[] toBus = new int[8 * 16];
  private final int[] toPort = new int[8 * 16];

  /** {@code busBits} gives the bus bit of each port bit, or -1 for those that lie elsewhere. */
  Shuffle(int[] busBits) {
    for (int bit = 0; bit < busBits.length; bit++) {
      if (busBits[bit] >= 0) {
        route(toBus, bit, busBits[bit]);
        route(toPort, busBits[bit], bit);
      }
    }
  }

  private static void route(int[] table, int from, int to) {
    for (int nibble = 0; nibble < 16; nibble++) {
      table[from / 4 * 16 + nibble] |= (nibble >> (from % 4) & 1) << to;
    }
  }

  long toBus(long signal) {
    return move(toBus, signal);
  }

  long toPort(long signal) {
    return move(toPort, signal);
  }

  private static long move(int[] table, long signal) {
    int high = 0;
    int low = 0;
    int mayBeHigh = (int) signal;
    int mayBeLow = (int) (signal >>> 32);
    for (int row = 0; (mayBeHigh | mayBeLow) != 0; row += 16, mayBeHigh >>>= 4, mayBeLow >>>= 4) {
      high |= table[row + (mayBeHigh & 15)];
      low |= table[row + (mayBeLow & 15)];
    }
    return Signal.pack(high, low);
  }
}
