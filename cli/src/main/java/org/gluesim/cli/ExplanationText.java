package org.gluesim.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.gluesim.netlist.Units;
import org.gluesim.netlist.text.Names;
import org.gluesim.report.Aspect;
import org.gluesim.report.Check;
import org.gluesim.report.Explanation;
import org.gluesim.report.Finding;
import org.gluesim.report.Measurement;
import org.gluesim.report.Observation;
import org.gluesim.report.Step;
import org.gluesim.report.Verdict;
import org.gluesim.waveform.TextWaveform;

/** Prints why a rule came out as it did, as two paths that add up by hand. */
final class ExplanationText {
  private static final int WAVEFORM_COLUMNS = 92;

  /** A longer path shows its two ends. */
  private static final int STEPS_SHOWN = 24;

  private final PrintWriter out;
  private final boolean waveforms;

  ExplanationText(PrintWriter out, boolean waveforms) {
    this.out = out;
    this.waveforms = waveforms;
  }

  void write(Check check) {
    Aspect lead = check.lead();
    List<List<String>> told = new ArrayList<>();
    write(check, lead, told);
    for (Aspect aspect : check.aspects()) {
      boolean notable =
          aspect.detail()
              || aspect.verdict().compareTo(waveforms ? Verdict.WARNING : Verdict.MARGINAL) >= 0;
      if (!aspect.equals(lead) && notable) {
        write(check, aspect, told);
      }
    }
  }

  /** Tells the worst case, and the typical one too where that runs through other gates. */
  private void write(Check check, Aspect aspect, List<List<String>> told) {
    for (Observation seen : Arrays.asList(aspect.worst(), aspect.own())) {
      if (seen != null && !told.contains(story(seen)) && !story(seen).isEmpty()) {
        told.add(story(seen));
        out.println();
        out.println(
            Names.printable(
                check.part() + " " + check.rule() + ": " + aspect.what() + where(aspect, seen)));
        write(seen);
      }
    }
  }

  private static List<String> story(Observation seen) {
    Explanation why = seen.explanation();
    if (seen.measurement() == null) {
      return seen.findings().stream().map(Finding::message).toList();
    }
    return why == null
        ? List.of()
        : Stream.concat(why.first().stream(), why.second().stream())
            .map(s -> s.part() + " " + s.pin().replaceAll("\\d+$", ""))
            .toList();
  }

  private static String where(Aspect aspect, Observation seen) {
    if (seen.measurement() == null && seen.at() == 0) {
      return "";
    } else if (!seen.equals(aspect.worst())) {
      return ", at corner " + seen.corner();
    }
    String claim =
        seen.measurement() == null
            ? ""
            : aspect.exhaustive() ? " (the worst there is)" : " (the worst found)";
    return ", at corner " + seen.corner() + claim;
  }

  private void write(Observation seen) {
    for (Finding finding : seen.findings()) {
      String when =
          finding.at() == 0
              ? ""
              : "At "
                  + Units.time(finding.at())
                  + (finding.during().isEmpty() ? "" : ", " + finding.during())
                  + ": ";
      out.println("  " + Names.printable(when + finding.message()) + ".");
    }
    Measurement measurement = seen.measurement();
    Explanation why = seen.explanation();
    if (measurement != null && why != null) {
      write(measurement, why, seen.during());
    }
    if (waveforms && why != null) {
      TextWaveform.draw(seen, WAVEFORM_COLUMNS)
          .lines()
          .forEach(line -> out.println(("    " + line).stripTrailing()));
    }
  }

  private void write(Measurement measurement, Explanation why, String during) {
    long origin = why.origin();
    out.println(
        "  In ns from "
            + Units.time(origin)
            + (during.isEmpty() ? "" : ", during " + Names.printable(during))
            + ":");
    Table table = new Table("rr");
    table.add("delay ", "time");
    add(table, why.first(), origin);
    table.add("");
    add(table, why.second(), origin);
    table.add("");
    String sum =
        Units.nanos(measurement.to() - origin) + " - " + Units.nanos(measurement.from() - origin);
    table.add("", Units.nanos(measurement.seen()), "seen", sum);
    table.add(
        "",
        Units.nanos(measurement.limit()),
        measurement.atMost() ? "allowed" : "needed",
        measurement.assumed() ? "an assumption" : "");
    boolean estimated =
        Stream.concat(why.first().stream().skip(1), why.second().stream().skip(1))
            .anyMatch(Step::estimated);
    table.add(
        "", Units.nanos(measurement.slack()), "slack", estimated ? "* is an estimated delay" : "");
    table.print(out, "    ");
    if (!why.remedy().isEmpty()) {
      out.println("  " + Names.printable(why.remedy()) + ".");
    }
  }

  private static void add(Table table, List<Step> path, long origin) {
    for (int i = 0; i < path.size(); i++) {
      Step step = path.get(i);
      if (i >= STEPS_SHOWN / 2 && i < path.size() - STEPS_SHOWN / 2) {
        int last = path.size() - STEPS_SHOWN / 2 - 1;
        String skipped = Units.nanos(path.get(last).at() - path.get(i - 1).at()) + " ";
        table.add(
            skipped,
            Units.nanos(path.get(last).at() - origin),
            "...",
            TextReport.plural(last - i + 1, "more gate"));
        i = last;
        continue;
      }
      String delay = i == 0 ? "" : Units.nanos(step.delay()) + (step.estimated() ? "*" : " ");
      String through = i == 0 ? step.pin() : step.input() + " > " + step.pin();
      table.add(
          delay,
          Units.nanos(step.at() - origin),
          step.signal() + " " + step.move() + "s",
          step.part() + " " + through,
          i == 0 ? "" : step.type() + " " + step.speed());
    }
  }
}
