package org.gluesim.parts.host;

import java.util.List;
import org.gluesim.report.Check;
import org.gluesim.report.Report;
import org.gluesim.report.Verdict;

/** Reads a report's rows. */
public final class Rows {
  public static final long NS = 1000;
  public static final long US = 1000 * NS;

  private Rows() {}

  /** Every row that does not plainly pass, as in "HD t9 fail". */
  public static List<String> troubles(Report report) {
    return report.checks().stream()
        .filter(check -> check.verdict() != Verdict.PASS)
        .map(check -> check.part() + " " + check.rule() + " " + check.verdict())
        .toList();
  }

  public static long slack(Report report, String part, String rule) {
    return row(report, part, rule).own().orElseThrow().slack().orElseThrow();
  }

  /** A rule's findings, each as "message (what the host was doing)". */
  public static List<String> findings(Report report, String part, String rule) {
    return row(report, part, rule).aspects().stream()
        .flatMap(aspect -> aspect.decisive().findings().stream())
        .map(finding -> finding.message() + " (" + finding.during() + ")")
        .toList();
  }

  public static Check row(Report report, String part, String rule) {
    return report
        .find(part, rule)
        .orElseThrow(() -> new AssertionError("no " + rule + " row; " + troubles(report)));
  }

  /** The rule that fills a datasheet's gaps: typ = max / 1.6, and min = 0.4 x typ. */
  public static long delay(double maxNs, String corner) {
    long typ = Math.round(maxNs * NS / 1.6);
    return switch (corner) {
      case "max" -> Math.round(maxNs * NS);
      case "typ" -> typ;
      default -> Math.round(typ * 0.4);
    };
  }
}
