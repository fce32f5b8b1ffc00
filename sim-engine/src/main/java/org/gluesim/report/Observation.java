package org.gluesim.report;

import java.util.List;
import java.util.OptionalLong;
import org.gluesim.netlist.Internal;
import org.jspecify.annotations.Nullable;

/**
 * What one corner showed of one aspect of a rule.
 *
 * @param violations how many measurements broke the rule
 * @param warnings how many were suspect but harmless
 * @param firstAt when the first violation or warning came; 0 if none did
 * @param at when the simulation recorded {@code measurement}, or else the first finding
 * @param during what the host was doing at {@code measurement}; empty without a host
 * @param measurement the one with the least slack; null for a rule that is not about time
 * @param findings the first few distinct faults of a rule that is not about time
 * @param explanation null until the report is explained, and for most aspects that pass
 */
public record Observation(
    Corner corner,
    long measured,
    long violations,
    long warnings,
    long firstAt,
    long at,
    String during,
    @Nullable Measurement measurement,
    List<Finding> findings,
    @Nullable Explanation explanation) {

  public Observation {
    findings = List.copyOf(findings);
  }

  public OptionalLong slack() {
    return measurement == null ? OptionalLong.empty() : OptionalLong.of(measurement.slack());
  }

  /** Whether this has less slack than {@code other}, or a fault where that has none. */
  @Internal
  public boolean worseThan(Observation other) {
    if (measurement != null && other.measurement != null) {
      return measurement.slack() < other.measurement.slack();
    }
    return other.violations == 0 && (violations > 0 || (warnings > 0 && other.warnings == 0));
  }

  @Internal
  public Observation with(Explanation why) {
    return new Observation(
        corner, measured, violations, warnings, firstAt, at, during, measurement, findings, why);
  }
}
