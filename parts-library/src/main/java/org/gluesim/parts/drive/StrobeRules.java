package org.gluesim.parts.drive;

import org.gluesim.kernel.Input;
import org.gluesim.kernel.Limit;
import org.jspecify.annotations.Nullable;

/** Checks the width and spacing of the strobes of successive accesses. */
final class StrobeRules {
  private final Limit dataPulse;
  private final Limit registerPulse;
  private final @Nullable Limit cycle;
  private final @Nullable Limit recovery;
  private @Nullable Input last;
  private long lastRoseAt;

  StrobeRules(
      Limit dataPulse, Limit registerPulse, @Nullable Limit cycle, @Nullable Limit recovery) {
    this.dataPulse = dataPulse;
    this.registerPulse = registerPulse;
    this.cycle = cycle;
    this.recovery = recovery;
  }

  void begin(Input strobe, long fellAt) {
    if (last != null && recovery != null) {
      recovery.measure(last, lastRoseAt, strobe, fellAt);
    }
  }

  void end(Input strobe, long fellAt, long roseAt, boolean dataTiming) {
    (dataTiming ? dataPulse : registerPulse).measure(strobe, fellAt, strobe, roseAt);
    if (last != null && cycle != null) {
      cycle.measure(last, lastRoseAt, strobe, roseAt);
    }
    last = strobe;
    lastRoseAt = roseAt;
  }
}
