package org.gluesim.report;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One limit or one kind of fault under a rule: t2 has one for data and one for registers.
 *
 * @param what plain words for it, unique within the rule
 * @param detail whether it singles out some of what another aspect counts, and so adds no counts
 * @param own what the run's own corner showed; null if only other corners met it
 * @param worst the worst that a corner search found; null without a search
 * @param exhaustive whether the search tried every corner that can matter
 */
public record Aspect(
    String what,
    boolean detail,
    @Nullable Observation own,
    @Nullable Observation worst,
    boolean exhaustive) {

  /** The verdict before waivers. */
  public Verdict verdict() {
    if (own != null && own.violations() > 0) {
      return Verdict.FAIL;
    }
    Observation decisive = decisive();
    if (decisive.violations() > 0) {
      return Verdict.MARGINAL;
    }
    return decisive.warnings() > 0 ? Verdict.WARNING : Verdict.PASS;
  }

  /** The worst case if there was a search, or else the run's own. */
  public Observation decisive() {
    return worst != null ? worst : Objects.requireNonNull(own);
  }
}
