package org.gluesim.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.gluesim.parts.Gluesim;
import org.gluesim.parts.bus.BusLog;
import org.gluesim.parts.bus.Results;
import org.gluesim.report.Corner;
import org.gluesim.report.Report;
import org.gluesim.run.RunOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "run",
    description = "Simulate a board once, with every check on.",
    footer = {
      "%nExamples:",
      "  gluesim run z80-ide-688 --vcd out.vcd",
      "  gluesim run z80-ide-688 --corner HD=min -v",
      "  gluesim run z80-ide-fixed --set CPU.program=driver.bin --set HD.image=disk.img --log -"
    })
@SuppressWarnings("NullAway.Init") // picocli sets the fields
final class RunCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "BOARD", description = BoardOptions.BOARD)
  private String name;

  @Option(
      names = "--corner",
      paramLabel = "CORNER",
      description =
          "typ (the default), min, max, or a list such as U1=min,HD=max with the rest typical.")
  private String corner = "typ";

  @Mixin private BoardOptions loading;
  @Mixin private ReportOptions reports;
  @Mixin private WaveformOptions waveform;

  @Option(
      names = "--save-image",
      paramLabel = "PART=FILE",
      description = "Write a copy of a drive's disk as the run left it.")
  private List<String> images = new ArrayList<>();

  @Option(
      names = "--dump-memory",
      paramLabel = "FILE",
      description = "Write a Z80 program's 64 KB as the run left it.")
  private @Nullable Path memory;

  @Option(
      names = "--log",
      paramLabel = "FILE",
      description = "Write a line for each drive access and command; - is standard output.")
  private @Nullable Path logFile;

  @Override
  public Integer call() {
    PrintWriter out = spec.commandLine().getOut();
    Gluesim board = loading.open(name);
    OutputFiles files = new OutputFiles(board.inputs(), out);
    reports.claim(files);
    waveform.claim(files, 1);
    RunProducts products =
        new RunProducts(
            board,
            images,
            memory,
            files,
            files.usesStandardOutput() ? spec.commandLine().getErr() : out);
    RunOptions options = RunOptions.at(Corner.parse(corner)).with(Results.class, products);
    List<Report> report = new ArrayList<>();
    Path log = logFile;
    if (log == null) {
      report.add(waveform.record(board, options, files, board::run));
    } else {
      // The log on standard output shares it with the text report, and with nothing else.
      if (files.usesStandardOutput() || !log.toString().equals("-")) {
        files.claimText(log);
      }
      files.writeText(
          log,
          writer -> {
            try (LogWriter lines = new LogWriter(writer, log)) {
              report.add(
                  waveform.record(board, options.with(BusLog.class, lines), files, board::run));
            }
          });
    }
    products.endConsole();
    int status = reports.write(List.of(board), report, false, false, files, out);
    products.save();
    return status;
  }
}
