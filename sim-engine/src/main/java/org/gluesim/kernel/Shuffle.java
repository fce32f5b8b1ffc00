package org.gluesim.kernel;

import java.util.Arrays;

/** Moves words between a port and a bus whose bits are in different orders, a byte a look-up. */
final class Shuffle {
  private final int[] toBus;
  private final int[] toPort;

  /** {@code busBits} gives the bus bit of each port bit, or -1 for those that lie elsewhere. */
  Shuffle(int[] busBits) {
    int[] portBits = new int[Arrays.stream(busBits).max().orElseThrow() + 1];
    Arrays.fill(portBits, -1);
    for (int bit = 0; bit < busBits.length; bit++) {
      if (busBits[bit] >= 0) {
        portBits[busBits[bit]] = bit;
      }
    }
    toBus = table(busBits);
    toPort = table(portBits);
  }

  /** A row of 256 for each byte of a word. */
  private static int[] table(int[] targets) {
    int[] table = new int[(targets.length + 7) / 8 * 256];
    for (int at = 0; at < table.length; at++) {
      int bit = at / 256 * 8 + Integer.numberOfTrailingZeros(at);
      if (at % 256 != 0) {
        int moved = bit < targets.length && targets[bit] >= 0 ? 1 << targets[bit] : 0;
        table[at] = table[at & (at - 1)] | moved;
      }
    }
    return table;
  }

  /** The bits must all be the port's. */
  int toBus(int bits) {
    return move(toBus, bits);
  }

  /** The bits must all be the slice's. */
  int toPort(int bits) {
    return move(toPort, bits);
  }

  private static int move(int[] table, int bits) {
    int moved = table[bits & 0xFF];
    int row = 0;
    for (int rest = bits >>> 8; rest != 0; rest >>>= 8) {
      row += 256;
      moved |= table[row + (rest & 0xFF)];
    }
    return moved;
  }
}
