package org.gluesim.kernel;

import java.util.Arrays;

/** Disjoint groups of bits, each with a time. There is nearly always one group or none. */
final class Deadlines {
  private long firstTime;
  private int firstBits;

  /** Further groups as time and bits in turn. Grows to at most one group a bit. */
  private long[] more = NONE;

  private int used;

  private static final long[] NONE = {};

  void add(long time, int bits) {
    if (firstBits != 0 && firstTime == time) {
      firstBits |= bits;
      return;
    }
    for (int i = 0; i < used; i += 2) {
      if (more[i] == time) {
        more[i + 1] |= Integer.toUnsignedLong(bits);
        return;
      }
    }
    if (firstBits == 0) {
      firstTime = time;
      firstBits = bits;
    } else {
      if (used == more.length) {
        more = Arrays.copyOf(more, used + 4);
      }
      more[used++] = time;
      more[used++] = Integer.toUnsignedLong(bits);
    }
  }

  void cancel(int bits) {
    firstBits &= ~bits;
    for (int i = used - 2; i >= 0; i -= 2) {
      more[i + 1] &= Integer.toUnsignedLong(~bits);
      if (more[i + 1] == 0) {
        used -= 2;
        more[i] = more[used];
        more[i + 1] = more[used + 1];
      }
    }
  }

  /** Removes and returns the bits whose deadline is {@code time}. */
  int take(long time) {
    int bits = firstTime == time ? firstBits : 0;
    for (int i = 0; i < used; i += 2) {
      bits |= more[i] == time ? (int) more[i + 1] : 0;
    }
    cancel(bits);
    return bits;
  }

  /** The earliest deadline of any of {@code bits}, or {@link Long#MAX_VALUE}. */
  long earliest(int bits) {
    long earliest = (firstBits & bits) != 0 ? firstTime : Long.MAX_VALUE;
    for (int i = 0; i < used; i += 2) {
      if (((int) more[i + 1] & bits) != 0) {
        earliest = Math.min(earliest, more[i]);
      }
    }
    return earliest;
  }
}
