package org.gluesim.cli;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.gluesim.cli.html.HtmlReport;
import org.gluesim.parts.Gluesim;
import org.gluesim.report.Check;
import org.gluesim.report.Report;
import org.gluesim.report.Verdict;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The report options that {@code run} and {@code check} share. */
final class ReportOptions {
  @Option(
      names = "--json",
      paramLabel = "FILE",
      description = "Write the report as JSON; - is standard output.")
  private @Nullable Path json;

  @Option(
      names = "--junit",
      paramLabel = "FILE",
      description = "Write the report as JUnit XML, for CI.")
  private @Nullable Path junit;

  @Option(
      names = "--html",
      paramLabel = "FILE",
      description = "Write the report as one page with timing diagrams.")
  private @Nullable Path html;

  @Option(
      names = "--svg",
      paramLabel = "FOLDER",
      description = "Write each timing diagram as an SVG file.")
  private @Nullable Path svg;

  @Option(
      names = {"-v", "--verbose"},
      description = "Show every rule, and gate paths and a waveform under each finding.")
  private boolean verbose;

  @Option(
      names = "--explain",
      split = ",",
      paramLabel = "RULE",
      description =
          "Show the gate paths of these rules, such as t9 or RREG.hold, even if they pass.")
  private List<String> explain = new ArrayList<>();

  void claim(OutputFiles files) {
    files.claimText(json);
    files.claimText(junit);
    files.claimText(html);
    if (svg != null && Files.exists(svg) && !Files.isDirectory(svg)) {
      throw Main.error("--svg " + svg, "this is a file. Name a folder for the diagrams.");
    }
  }

  /**
   * Writes every report asked for, and returns the exit status.
   *
   * @param paths whether the text shows the gate paths of broken rules unasked
   */
  int write(
      List<Gluesim> boards,
      List<Report> bare,
      boolean paths,
      boolean strict,
      OutputFiles files,
      PrintWriter out) {
    boolean drawn = verbose || html != null || svg != null;
    List<Report> reports = new ArrayList<>();
    for (int i = 0; i < bare.size(); i++) {
      reports.add(
          boards
              .get(i)
              .explain(
                  bare.get(i),
                  c ->
                      asked(c) || (drawn && c.verdict() != Verdict.PASS) || (paths && c.broken())));
    }
    for (String rule : explain) {
      if (reports.stream().flatMap(r -> r.checks().stream()).noneMatch(c -> names(rule, c))) {
        throw Main.error(
            "--explain " + rule, "no such rule was measured. -v lists those that were.");
      }
    }
    if (!files.usesStandardOutput()) {
      Predicate<Check> shown =
          c ->
              asked(c)
                  || (verbose
                      ? c.verdict() != Verdict.PASS
                      : paths && c.broken() && c.verdict() != Verdict.WAIVED);
      new TextReport(out, verbose, shown).write(reports, strict);
    }
    if (json != null) {
      files.writeText(json, writer -> JsonReport.write(reports, writer));
    }
    if (junit != null) {
      files.writeText(junit, writer -> JunitReport.write(reports, strict, writer));
    }
    if (html != null) {
      List<HtmlReport.Entry> entries =
          IntStream.range(0, reports.size())
              .mapToObj(i -> new HtmlReport.Entry(boards.get(i).design(), reports.get(i)))
              .toList();
      files.writeText(html, writer -> HtmlReport.write(entries, writer));
    }
    if (svg != null) {
      DiagramFiles.write(reports, svg, files);
    }
    return reports.stream().allMatch(report -> report.passes(strict)) ? Main.PASS : Main.FAIL;
  }

  private boolean asked(Check check) {
    return explain.stream().anyMatch(rule -> names(rule, check));
  }

  private static boolean names(String rule, Check check) {
    return rule.equalsIgnoreCase(check.rule())
        || rule.equalsIgnoreCase(check.part() + "." + check.rule());
  }
}
