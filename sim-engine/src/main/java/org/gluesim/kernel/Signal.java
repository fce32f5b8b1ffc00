package org.gluesim.kernel;

/**
 * Up to 32 four-state bits in one {@code long}.
 *
 * <p>The low half has a bit set where the signal may be 1, the high half where it may be 0. So Z is
 * neither, X is both, and drivers resolve by OR.
 */
public final class Signal {
  public static final long Z = 0;
  public static final long ONE = 1;
  public static final long ZERO = 1L << 32;
  public static final long X = ONE | ZERO;

  private static final int LETTERS = 'z' | '1' << 8 | '0' << 16 | 'x' << 24;

  private Signal() {}

  /** The known {@code value} on the bits of {@code mask}, and Z elsewhere. */
  public static long of(int value, int mask) {
    return pack(value & mask, ~value & mask);
  }

  public static long of(boolean high) {
    return high ? ONE : ZERO;
  }

  /** One bit, from what {@link #letter} gives. */
  public static long ofLetter(char letter) {
    return letter == 'z' ? Z : letter == 'x' ? X : of(letter == '1');
  }

  /** From the bits that may be 1 and the bits that may be 0. */
  static long pack(int mayBeHigh, int mayBeLow) {
    return Integer.toUnsignedLong(mayBeHigh) | (long) mayBeLow << 32;
  }

  /** X on the bits of {@code mask}. ANDed with a signal, it selects those bits. */
  public static long spread(int mask) {
    return pack(mask, mask);
  }

  /** The bits known to be 1. */
  public static int high(long signal) {
    return (int) (signal & ~(signal >>> 32));
  }

  /** The bits known to be 0. */
  public static int low(long signal) {
    return (int) (~signal & (signal >>> 32));
  }

  /** The bits that are X. */
  public static int unknown(long signal) {
    return (int) (signal & (signal >>> 32));
  }

  /** The bits that are not Z. Of {@code a ^ b}, the bits where the two differ. */
  static int bits(long signal) {
    return (int) (signal | signal >>> 32);
  }

  public static long not(long signal) {
    return Long.rotateLeft(signal, 32);
  }

  /** One bit, as a one-bit signal. */
  public static long bit(long signal, int index) {
    return signal >>> index & X;
  }

  /** One bit as {@code 0}, {@code 1}, {@code x} or {@code z}. */
  public static char letter(long signal, int index) {
    long bits = signal >>> index;
    return (char) ((LETTERS >> ((((int) bits << 3) & 8) | ((int) (bits >>> 28) & 16))) & 0xFF);
  }
}
