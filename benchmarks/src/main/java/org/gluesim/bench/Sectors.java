package org.gluesim.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.gluesim.netlist.Board;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "sectors",
    description = "JMH: sector reads and writes on the bundled boards, with and without a VCD.")
final class Sectors implements Callable<Integer> {
  @Parameters(paramLabel = "BOARD", arity = "0..*", description = "Default: all.")
  private List<String> boards = new ArrayList<>();

  @Override
  public Integer call() throws RunnerException {
    Benchmarks.print(
        "%-18s %-6s %-4s %16s %12s %10s %13s",
        "board", "", "VCD", "sectors/s", "events/s", "real time", "bytes/sector");
    for (String board : boards.isEmpty() ? Board.bundledNames() : boards) {
      new Runner(
              new OptionsBuilder()
                  .include(SectorBenchmark.class.getName())
                  .param("board", board)
                  .addProfiler(GCProfiler.class)
                  .shouldFailOnError(true)
                  .verbosity(VerboseMode.SILENT)
                  .build())
          .run()
          .forEach(Sectors::print);
    }
    return 0;
  }

  private static void print(RunResult result) {
    BenchmarkParams params = result.getParams();
    Benchmarks.print(
        "%-18s %-6s %-4s %8.0f +- %4.0f %10.1f M %9.2fx %13.0f",
        params.getParam("board"),
        params.getParam("direction"),
        params.getParam("vcd").equals("true") ? "yes" : "no",
        result.getPrimaryResult().getScore(),
        result.getPrimaryResult().getScoreError(),
        score(result, "events") / 1e6,
        score(result, "simulatedNanos") / 1e9,
        score(result, "gc.alloc.rate.norm"));
  }

  private static double score(RunResult result, String name) {
    return Objects.requireNonNull(result.getSecondaryResults().get(name), name).getScore();
  }
}
