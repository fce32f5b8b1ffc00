package org.gluesim.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gluesim.report.Corner;
import org.gluesim.report.Finding;
import org.gluesim.report.Observation;

/** A rule that is not a matter of time. Only its first few distinct cases are put into words. */
public final class Fault extends Gauge {
  private static final int KEPT = 8;

  private final List<Finding> findings = new ArrayList<>();
  private int[] sites = {};
  private boolean harmless;
  private long context;

  Fault(Rules.Rule rule, String what) {
    super(rule, what);
  }

  /** Makes each case a warning. */
  public Fault harmless() {
    harmless = true;
    return this;
  }

  /** Counts a time that the fault was looked for and not found. */
  public void absent() {
    measured++;
  }

  /**
   * Counts a case. Returns true, for the first at each instruction, to ask for {@link #describe}.
   */
  public boolean occurs() {
    return occursIn(kernel.cycles.at(kernel.now));
  }

  /** Like {@link #occurs}, but blames an earlier bus cycle, given as its context. */
  public boolean occursIn(long cycle) {
    measured++;
    count(harmless, kernel.now);
    rule.mark();
    if (sites.length == KEPT) {
      return false;
    }
    for (int site : sites) {
      if (site == (int) cycle) {
        return false;
      }
    }
    sites = Arrays.copyOf(sites, sites.length + 1);
    sites[sites.length - 1] = (int) cycle;
    context = cycle;
    return true;
  }

  /** Says what went wrong, as a clause with no full stop. */
  public void describe(String message) {
    findings.add(new Finding(kernel.now, kernel.cycles.describe(context), message));
  }

  /** Also names the pins to draw, and to trace back from their last change. */
  public void describe(String message, Port where) {
    if (findings.isEmpty()) {
      from = where;
      fromAt = where instanceof Input input ? input.disturbedAt() : where.changedAt();
    }
    describe(message);
  }

  @Override
  Observation observe(Corner corner) {
    String during = findings.isEmpty() ? "" : findings.get(0).during();
    return new Observation(
        corner, measured, violations, warnings, firstAt, firstAt, during, null, findings, null);
  }
}
