package org.gluesim.report;

import java.util.Locale;

/** How a rule or a board came out, mildest first. A board passes, is marginal or fails. */
public enum Verdict {
  PASS,
  /** Worth knowing, but harmless in every corner tried. */
  WARNING,
  /** Broken by no more than a waiver in the netlist accepts. */
  WAIVED,
  /** Broken only in a corner other than the run's own. */
  MARGINAL,
  /** Broken in the run's own corner. */
  FAIL;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
