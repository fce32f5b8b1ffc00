package org.gluesim.kernel;

/** When some bits of a bus last moved. Inputs that read the same bits share one. */
sealed class Stamps permits Audience {
  final int mask;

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

  /**
   * Stamps the last of a run of known values, after {@code old}, that changes any of {@code bits}.
   */
  final void stampLast(int bits, int old, long[] times, int[] values, int count) {
    int own = bits & mask;
    for (int i = own == 0 ? -1 : count - 1; i >= 0; i--) {
      if (((values[i] ^ (i == 0 ? old : values[i - 1])) & own) != 0) {
        changedAt = Math.max(changedAt, times[i]);
        disturbedAt = times[i];
        validAt = times[i];
        return;
      }
    }
  }

  final void stamp(int disturbed, int changed, int arrived, long time) {
    disturbedAt = (disturbed & mask) != 0 ? time : disturbedAt;
    changedAt = (changed & mask) != 0 ? time : changedAt;
    if ((arrived & mask) != 0 && validAt != time) {
      priorValidAt = validAt;
      validAt = time;
    }
  }
}
