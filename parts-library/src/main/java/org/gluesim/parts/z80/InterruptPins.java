package org.gluesim.parts.z80;

import org.gluesim.kernel.Input;
import org.gluesim.kernel.Signal;

/** Remembers /INT and /NMI, which the CPU samples a state before it knows that it needs them. */
final class InterruptPins {
  private static final int HISTORY = 8;

  private final Input maskable;
  private final Input nonMaskable;

  /** When /INT last changed, newest at {@link #changes}; the odd-numbered changes are falls. */
  private final long[] changedAt = new long[HISTORY];

  private int changes;
  private long nmiLevel = Signal.ZERO;
  private long nmiFellAt = Long.MAX_VALUE;

  InterruptPins(Input maskable, Input nonMaskable) {
    this.maskable = maskable;
    this.nonMaskable = nonMaskable;
  }

  /** Whether either pin can ever ask for an interrupt. */
  boolean wired() {
    return !maskable.fixed() || !nonMaskable.fixed() || maskable.read() == Signal.ZERO;
  }

  /** Only a clean low counts. While the board powers up, a fall from X is no edge. */
  void update(long now, boolean poweringUp) {
    if ((maskable.read() == Signal.ZERO) != (changes % 2 == 1)) {
      changedAt[++changes % HISTORY] = now;
    }
    long nmi = nonMaskable.read();
    if (nmi == Signal.ZERO && (poweringUp ? nmiLevel == Signal.ONE : nmiLevel != Signal.ZERO)) {
      nmiFellAt = Math.min(nmiFellAt, now);
    }
    nmiLevel = nmi;
  }

  /** Whether /INT was low just before {@code time}. */
  boolean requested(long time) {
    int change = changes;
    while (change > 0 && changes - change < HISTORY && changedAt[change % HISTORY] >= time) {
      change--;
    }
    return change % 2 == 1;
  }

  /** Whether /NMI fell before {@code time}. Each fall is given once. */
  boolean takeNmi(long time) {
    boolean fell = nmiFellAt < time;
    if (fell) {
      nmiFellAt = Long.MAX_VALUE;
    }
    return fell;
  }
}
