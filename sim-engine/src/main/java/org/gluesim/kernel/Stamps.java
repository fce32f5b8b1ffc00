package org.gluesim.kernel;

import org.jspecify.annotations.Nullable;

/** When some bits of a bus last moved. Inputs that read the same bits share one. */
sealed class Stamps permits Audience {
  final int mask;

  /** The stamps of other bits of the same bus. The bus's own come first. */
  @Nullable Stamps others;

  /** When the level as read last changed. */
  long changedAt;

  /** When a bit last changed its driven value or was let go. */
  long disturbedAt;

  /** When a driven value last arrived on a bit, and the instant before at which one did. */
  long validAt = Input.NEVER;

  long priorValidAt = Input.NEVER;

  Stamps(int mask) {
    this.mask = mask;
  }

  final void stamp(int disturbed, int changed, int arrived, long time) {
    if ((disturbed & mask) != 0) {
      disturbedAt = time;
    }
    if ((changed & mask) != 0) {
      changedAt = time;
    }
    if ((arrived & mask) != 0 && validAt != time) {
      priorValidAt = validAt;
      validAt = time;
    }
  }

  /** Some of its bits went from one driven value to another, for the first time in an instant. */
  final void stampSwing(long time) {
    disturbedAt = time;
    changedAt = time;
    priorValidAt = validAt;
    validAt = time;
  }

  /** Stamps a change that is in the past, where another bit's charge may have faded since. */
  final void stampPast(long arrived, long disturbed, long changed) {
    validAt = arrived;
    disturbedAt = disturbed;
    changedAt = Math.max(changedAt, changed);
  }
}
