package org.gluesim.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.gluesim.cli.html.HtmlReport;
import org.gluesim.parts.Gluesim;
import org.gluesim.parts.SweepPlan;
import org.gluesim.report.Sweep;
import org.gluesim.run.Effort;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "sweep",
    description = "Give a board's verdict across clocks, logic families and PIO modes.",
    footer = {
      "%nExamples:",
      "  gluesim sweep z80-ide-fixed",
      "  gluesim sweep z80-ide-retroleum --clock 4MHz..8MHz/500kHz --family HC --pio 0,4",
      "  gluesim sweep z80-ide-688 --family U3=LS,U3=HC,U3=ALS --html sweep.html"
    })
@SuppressWarnings("NullAway.Init") // picocli sets the fields
final class SweepCommand implements Runnable {
  private static final Pattern RANGE = Pattern.compile("(.+?)\\.\\.(.+?)(?:/(.+))?");
  private static final int MAX_CLOCKS = 200;

  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "BOARD", description = BoardOptions.BOARD)
  private String name;

  @Option(
      names = "--clock",
      split = ",",
      paramLabel = "CLOCK",
      description = "Clocks, or ranges such as 2MHz..8MHz/500kHz. Default: 1 to 12 MHz.")
  private List<String> clocks = new ArrayList<>();

  @Option(
      names = "--family",
      split = ",",
      paramLabel = "[CHIP=]FAMILY",
      description = "Families for the whole board or for one chip. Default: LS, HC and HCT.")
  private List<String> families = new ArrayList<>();

  @Option(
      names = "--pio",
      split = ",",
      paramLabel = "MODE",
      description = "PIO modes. Default: 0 to 4.")
  private List<String> modes = new ArrayList<>();

  @Option(
      names = "--effort",
      paramLabel = "EFFORT",
      description = "How far to search in each cell: quick (the default), normal or exhaustive.")
  private Effort effort = Effort.QUICK;

  @Option(names = "--typical", description = "Run typical delays only, with no corner search.")
  private boolean typical;

  @Option(
      names = "--json",
      paramLabel = "FILE",
      description = "Write the sweep as JSON; - is standard output.")
  private @Nullable Path json;

  @Option(
      names = "--html",
      paramLabel = "FILE",
      description = "Write the sweep as a page with a coloured grid.")
  private @Nullable Path html;

  @Mixin private BoardOptions loading;

  @Override
  public void run() {
    PrintWriter out = spec.commandLine().getOut();
    Gluesim board = loading.open(name);
    OutputFiles files = new OutputFiles(board.inputs(), out);
    files.claimText(json);
    files.claimText(html);
    SweepPlan plan =
        new SweepPlan(
            clocks.stream().flatMap(text -> clocks(text).stream()).toList(),
            families,
            modes.stream().map(mode -> (int) Main.value("--pio", mode).integer(0, 6)).toList(),
            typical ? null : effort);
    Sweep sweep;
    try (ProgressLine progress =
        new ProgressLine(spec.commandLine().getErr(), board.board().name(), "cells")) {
      sweep = board.sweep(plan, progress);
    }
    if (!files.usesStandardOutput()) {
      SweepReport.text(sweep, out);
    }
    if (json != null) {
      files.writeText(json, writer -> SweepReport.json(sweep, writer));
    }
    if (html != null) {
      files.writeText(html, writer -> HtmlReport.write(sweep, writer));
    }
  }

  private static List<Double> clocks(String text) {
    Matcher range = RANGE.matcher(text);
    if (!range.matches()) {
      return List.of(hertz(text));
    }
    double lowest = hertz(range.group(1));
    double step = range.group(3) == null ? 1e6 : hertz(range.group(3));
    double steps = Math.floor((hertz(range.group(2)) - lowest) / step + 1e-9);
    if (steps < 0 || steps >= MAX_CLOCKS) {
      throw Main.error(
          "--clock " + text, "a range must go upward, in at most " + MAX_CLOCKS + " steps.");
    }
    return IntStream.rangeClosed(0, (int) steps).mapToObj(i -> lowest + i * step).toList();
  }

  private static double hertz(String text) {
    return Main.value("--clock", text).hertz();
  }
}
