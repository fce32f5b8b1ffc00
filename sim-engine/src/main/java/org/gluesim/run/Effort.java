package org.gluesim.run;

/**
 * How much a corner search may simulate. It counts events and not seconds, so that a result is the
 * same on every machine.
 */
public enum Effort {
  /** Follows the causes of each rule and little more. */
  QUICK,
  /** A few seconds. */
  NORMAL,
  /** Every corner of up to twelve packages, however long that takes. */
  EXHAUSTIVE
}
