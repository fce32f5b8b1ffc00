package org.gluesim.report;

import org.gluesim.netlist.Units;

/** Puts a row into one line of plain words. */
final class Summaries {
  private Summaries() {}

  static String of(Check check) {
    Aspect aspect = check.lead();
    Observation own = aspect.own();
    Observation worst = aspect.worst();
    boolean ownShows =
        own != null && (own.violations() + own.warnings() > 0 || aspect.verdict() == Verdict.PASS);
    Observation shown = own != null && ownShows ? own : aspect.decisive();
    StringBuilder line = new StringBuilder(describe(aspect.what(), shown));
    if (!ownShows) {
      line.append(" at ").append(shown.corner());
    }
    long count = shown.violations() + shown.warnings();
    if (count > 0 && shown.firstAt() > 0) {
      line.append("; ").append(count);
      boolean share = shown.measurement() != null && !shown.measurement().atMost();
      if (share) {
        line.append(" of ").append(shown.measured());
      }
      line.append((share ? shown.measured() : count) == 1 ? " time" : " times");
      line.append(", first at ").append(Units.time(shown.firstAt()));
    }
    if (ownShows && worst != null && worst.measurement() != null && worst.worseThan(shown)) {
      line.append(worst.measurement().atMost() ? "; at worst it lasts " : "; at worst it gets ");
      line.append(Units.time(worst.measurement().seen()));
    }
    return line.toString();
  }

  private static String describe(String what, Observation seen) {
    Measurement time = seen.measurement();
    if (time != null) {
      return what
          + (time.atMost() ? ": allows " : ": needs ")
          + Units.time(time.limit())
          + (time.assumed() ? " (assumed)" : "")
          + (time.atMost() ? ", lasts " : ", gets ")
          + Units.time(time.seen());
    } else if (seen.findings().isEmpty()) {
      return what;
    }
    Finding first = seen.findings().get(0);
    return first.message() + (first.during().isEmpty() ? "" : " (" + first.during() + ")");
  }
}
