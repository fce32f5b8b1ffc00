package org.gluesim.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.gluesim.netlist.Units;
import org.gluesim.netlist.Waiver;
import org.gluesim.netlist.text.Names;
import org.gluesim.report.Check;
import org.gluesim.report.Report;
import org.gluesim.report.Speed;
import org.gluesim.report.Verdict;

/** The report for a terminal: the verdict, a line for each broken rule, and then the reasons. */
final class TextReport {
  /** With the verdict and the totals, this many lines fit one screen. */
  private static final int ROWS_SHOWN = 12;

  private final PrintWriter out;
  private final boolean verbose;
  private final Predicate<Check> explained;

  TextReport(PrintWriter out, boolean verbose, Predicate<Check> explained) {
    this.out = out;
    this.verbose = verbose;
    this.explained = explained;
  }

  void write(List<Report> reports, boolean strict) {
    if (reports.size() > 1) {
      long passed = reports.stream().filter(report -> report.passes(strict)).count();
      out.println(
          (passed == reports.size() ? "PASS" : "FAIL")
              + "  "
              + passed
              + " of "
              + reports.size()
              + " boards pass");
    }
    for (Report report : reports) {
      if (reports.size() > 1) {
        out.println();
      }
      write(report, strict);
    }
  }

  private void write(Report report, boolean strict) {
    line(upper(report.verdict()) + "  " + report.name() + ": " + headline(report, strict));
    List<Check> rows =
        report.worstFirst().stream().filter(c -> verbose || c.verdict() != Verdict.PASS).toList();
    List<Check> shown = verbose ? rows : rows.subList(0, Math.min(ROWS_SHOWN, rows.size()));
    Table table = new Table("");
    for (Check check : shown) {
      table.add(
          check.verdict().toString(),
          check.part() + " " + check.rule(),
          check.summary() + waiver(check));
    }
    if (shown.size() < rows.size()) {
      table.add("and " + (rows.size() - shown.size()) + " more; -v shows them all");
    }
    table.print(out, "  ");
    for (Waiver idle : report.idleWaivers()) {
      line(
          "  The waiver of "
              + idle.part()
              + " "
              + idle.rule()
              + " at "
              + idle.place()
              + (report.corners() > 0
                  ? " is no longer needed."
                  : " is not needed in this corner."));
    }
    line(totals(report));
    report.notes().forEach(note -> line("Note: " + note));
    List<Check> reasons = report.worstFirst().stream().filter(explained).toList();
    for (Check check :
        verbose ? reasons : reasons.subList(0, Math.min(ROWS_SHOWN, reasons.size()))) {
      new ExplanationText(out, verbose).write(check);
    }
  }

  private static String headline(Report report, boolean strict) {
    if (report.checks().isEmpty()) {
      return "no rule was measured" + (strict ? ", which --strict counts as a failure" : "");
    }
    long failed = count(report, Verdict.FAIL);
    long marginal = count(report, Verdict.MARGINAL);
    // Not equals: the first call of a record's costs a short run about 15 ms.
    String here =
        report.corner().rest() == Speed.TYP && report.corner().packages().isEmpty()
            ? "at typical delays"
            : "at corner " + report.corner();
    if (failed > 0) {
      return plural(failed, "rule")
          + " broken "
          + here
          + (marginal > 0 ? ", and " + marginal + " more in some corner" : "");
    } else if (marginal > 0) {
      return "works " + here + ", but some mix of chips breaks " + plural(marginal, "rule");
    }
    String rules =
        count(report, Verdict.WAIVED) > 0 ? "every rule that is not waived" : "every rule";
    return rules + " is met " + (report.corners() > 0 ? "in every corner tried" : here);
  }

  private static String totals(Report report) {
    StringBuilder text = new StringBuilder(plural(count(report, Verdict.PASS), "rule") + " met");
    for (Check check : report.checks()) {
      if (check.rule().equals("data") && check.violations() == 0 && check.measured() > 0) {
        text.append("; ").append(plural(check.measured(), "byte")).append(" compared, data intact");
        text.append(check.broken() ? " at typical delays" : "");
      }
    }
    text.append("; ").append(Units.time(report.simulated())).append(" simulated");
    if (report.corners() > 0) {
      long proven = report.checks().stream().filter(Check::exhaustive).count();
      text.append("; ").append(plural(report.corners(), "corner")).append(" searched.");
      if (proven < report.checks().size()) {
        text.append(" The worst case is exact for ")
            .append(proven)
            .append(" of ")
            .append(report.checks().size());
        text.append(" rules, and only the worst found for the rest.");
      }
      return text.toString();
    }
    return text + ".";
  }

  private static String waiver(Check check) {
    Waiver waiver = check.waiver();
    if (waiver == null || !check.broken()) {
      return "";
    } else if (check.verdict() == Verdict.WAIVED) {
      return "; waived: " + waiver.reason();
    }
    return "; worse than its waiver, which accepts a slack of "
        + Units.time(waiver.slack().orElse(0));
  }

  private static long count(Report report, Verdict verdict) {
    return report.checks().stream().filter(check -> check.verdict() == verdict).count();
  }

  static String plural(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  private static String upper(Verdict verdict) {
    return verdict.toString().toUpperCase(Locale.ROOT);
  }

  private void line(String text) {
    out.println(Names.printable(text));
  }
}
