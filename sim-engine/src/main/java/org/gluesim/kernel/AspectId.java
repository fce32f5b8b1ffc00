package org.gluesim.kernel;

import org.gluesim.report.Aspect;
import org.gluesim.report.Check;

/** Names one aspect of one rule at one part, the same in every run of a design. */
public record AspectId(String part, String rule, String what) {
  public static AspectId of(Check check, Aspect aspect) {
    return new AspectId(check.part(), check.rule(), aspect.what());
  }
}
