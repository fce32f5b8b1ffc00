package org.gluesim.parts.logic;

import org.gluesim.kernel.Signal;

/** Logic on signals whose bits are 0, 1 or X. A result is X only where the X can change it. */
final class Ternary {
  private Ternary() {}

  static boolean mayBeHigh(long bit) {
    return (bit & Signal.ONE) != 0;
  }

  static boolean mayBeLow(long bit) {
    return (bit & Signal.ZERO) != 0;
  }

  /** One of two words, as the bit {@code select} says; what they agree on if it is X. */
  private static long choose(long select, long ifHigh, long ifLow) {
    return (mayBeHigh(select) ? ifHigh : 0) | (mayBeLow(select) ? ifLow : 0);
  }

  static long and(long a, long b) {
    return choose(a, b, Signal.ZERO);
  }

  /** Adds the bit {@code carry} to a word of {@code width} bits, and drops the overflow. */
  static long add(long word, long carry, int width) {
    long sum = 0;
    for (int i = 0; i < width; i++) {
      long bit = Signal.bit(word, i);
      sum |= choose(carry, Signal.not(bit), bit) << i;
      carry = and(carry, bit);
    }
    return sum;
  }
}
