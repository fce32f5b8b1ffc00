package org.gluesim.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.gluesim.parts.Gluesim;
import org.gluesim.report.Report;
import org.gluesim.run.Effort;
import org.gluesim.run.RunOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "check",
    description =
        "Run boards at typical delays, then find and explain the worst corner of every rule.",
    footer = {
      "%nExamples:",
      "  gluesim check z80-ide-688 --html report.html",
      "  gluesim check boards/*.json --strict --junit timing.xml"
    })
@SuppressWarnings("NullAway.Init") // picocli sets the fields
final class CheckCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "BOARD", arity = "1..*", description = BoardOptions.BOARD)
  private List<String> names;

  @Option(names = "--strict", description = "Fail a marginal board too.")
  private boolean strict;

  @Option(
      names = "--effort",
      paramLabel = "EFFORT",
      description = "How far to search: quick, normal (the default) or exhaustive.")
  private Effort effort = Effort.NORMAL;

  @Mixin private BoardOptions loading;
  @Mixin private ReportOptions reports;
  @Mixin private WaveformOptions waveform;

  @Override
  public Integer call() {
    PrintWriter out = spec.commandLine().getOut();
    List<Gluesim> boards = loading.open(names);
    OutputFiles files =
        new OutputFiles(boards.stream().flatMap(b -> b.inputs().stream()).toList(), out);
    reports.claim(files);
    waveform.claim(files, boards.size());
    List<Report> found = new ArrayList<>();
    for (Gluesim board : boards) {
      try (ProgressLine progress =
          new ProgressLine(spec.commandLine().getErr(), board.board().name(), "corners")) {
        found.add(
            waveform.record(
                board,
                RunOptions.TYPICAL,
                files,
                options -> board.check(options, effort, progress)));
      }
    }
    return reports.write(boards, found, true, strict, files, out);
  }
}
