package org.gluesim.kernel;

import org.gluesim.report.Corner;
import org.gluesim.report.Observation;
import org.jspecify.annotations.Nullable;

/** The running tally of one aspect of a rule. */
abstract sealed class Gauge permits Limit, Fault {
  final Rules.Rule rule;
  final Kernel kernel;
  final String what;
  boolean detail;

  long measured;
  long violations;
  long warnings;
  long firstAt;

  /** The edges of the case to explain. A fault has at most the first. */
  @Nullable Port from;

  @Nullable Port to;
  long fromAt;
  long toAt;

  Gauge(Rules.Rule rule, String what) {
    this.rule = rule;
    this.kernel = rule.kernel;
    this.what = what;
    rule.gauges.add(this);
  }

  final void count(boolean harmless, long at) {
    if (violations + warnings == 0) {
      firstAt = at;
    }
    if (harmless) {
      warnings++;
    } else {
      violations++;
    }
  }

  abstract Observation observe(Corner corner);
}
