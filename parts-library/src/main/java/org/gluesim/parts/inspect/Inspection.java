package org.gluesim.parts.inspect;

import java.util.List;
import org.gluesim.kernel.Design;
import org.gluesim.report.Check;

/** The static rules: {@code undriven}, {@code short}, {@code fanout} and {@code level}. */
public final class Inspection {
  private Inspection() {}

  /** A row for each part and rule with a finding. The work grows with the number of pins. */
  public static List<Check> of(Design design) {
    Wires wires = new Wires(design);
    Rows rows = new Rows();
    new UndrivenRule(wires).report(rows);
    ShortRule.report(wires, rows);
    FanoutRule.report(wires, rows);
    LevelRule.report(wires, rows);
    return rows.checks();
  }
}
