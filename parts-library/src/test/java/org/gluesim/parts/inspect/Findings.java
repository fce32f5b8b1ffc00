package org.gluesim.parts.inspect;

import java.util.ArrayList;
import java.util.List;
import org.gluesim.parts.Breadboard;
import org.gluesim.parts.Gluesim;
import org.gluesim.report.Aspect;
import org.gluesim.report.Check;
import org.gluesim.report.Finding;

/** The findings of one static rule, each as "verdict PART: message". */
final class Findings {
  private Findings() {}

  static List<String> of(String rule, String... lines) {
    return of(rule, Breadboard.of(lines));
  }

  static List<String> of(String rule, Gluesim board) {
    List<String> found = new ArrayList<>();
    for (Check check : Inspection.of(board.design())) {
      for (Aspect aspect : check.rule().equals(rule) ? check.aspects() : List.<Aspect>of()) {
        for (Finding finding : aspect.decisive().findings()) {
          found.add(aspect.verdict() + " " + check.part() + ": " + finding.message());
        }
      }
    }
    return found;
  }
}
