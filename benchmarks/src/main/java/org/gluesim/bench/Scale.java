package org.gluesim.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.gluesim.netlist.Board;
import org.gluesim.parts.Gluesim;
import org.gluesim.run.RunOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "scale",
    description =
        "Time generated circuits of 100 to 100,000 gates, or ISCAS .bench files, beside Icarus Verilog.")
final class Scale implements Callable<Integer> {
  private static final int ROUNDS = 3;

  @Parameters(
      paramLabel = "FILE",
      arity = "0..*",
      description = "ISCAS .bench files, in place of generated circuits.")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = "--gates",
      split = ",",
      description = "Sizes to generate. Default: ${DEFAULT-VALUE}.")
  private List<Integer> sizes = List.of(100, 1000, 10_000, 100_000);

  @Option(
      names = "--work",
      description = "Gates times cycles for each circuit. Default: ${DEFAULT-VALUE}.")
  private int work = 10_000_000;

  @Option(
      names = "--no-icarus",
      description = "Leave Icarus out, and with it the check of the outputs.")
  private boolean noIcarus;

  @Override
  public Integer call() throws IOException, InterruptedException {
    // The first circuit would otherwise pay for compiling the simulator.
    Gluesim.of(
            Board.parse(
                new Exercise(GateCircuit.generate(5000, 0), 400).netlist(), "warm-up", Path.of("")))
        .run();
    Benchmarks.print(
        "%-14s %7s %7s %10s %8s %8s %7s %9s %9s",
        "circuit",
        "gates",
        "cycles",
        "events",
        "load s",
        "us/gate",
        "run s",
        "ns/event",
        "Icarus s");
    for (Path file : files) {
      measure(GateCircuit.read(file));
    }
    for (int gates : files.isEmpty() ? sizes : List.<Integer>of()) {
      measure(GateCircuit.generate(gates, gates));
    }
    return 0;
  }

  private void measure(GateCircuit circuit) throws IOException, InterruptedException {
    int gates = circuit.gates().size();
    Exercise exercise =
        new Exercise(circuit, Math.max(10, Math.min(20_000, work / Math.max(1, gates))));
    String netlist = exercise.netlist();
    // Loading is timed with few vectors, or a small circuit's long stimulus would be all there is
    // to see.
    String brief =
        new Exercise(circuit, 1)
            .netlist()
            .replaceFirst("\"until\": \"\\d+ps\"", "\"until\": \"1ps\"");
    Gluesim board = Gluesim.of(Board.parse(netlist, circuit.name(), Path.of("")));
    double[] loads = new double[ROUNDS];
    double[] runs = new double[ROUNDS];
    OutputSampler sampler = new OutputSampler(exercise);
    long events = 0;
    for (int round = 0; round < ROUNDS; round++) {
      long start = System.nanoTime();
      Gluesim.of(Board.parse(brief, circuit.name(), Path.of(""))).run();
      loads[round] = (System.nanoTime() - start) / 1e9;
      sampler = new OutputSampler(exercise);
      events = board.run(RunOptions.TYPICAL.watchedBy(sampler)).events();
      runs[round] = sampler.seconds();
    }
    int products = sampler.checkProducts();
    double load = Benchmarks.median(loads);
    double run = Benchmarks.median(runs);
    Benchmarks.print(
        "%-14s %7d %7d %10d %8.3f %8.1f %7.2f %9.1f %9s%s",
        circuit.name(),
        gates,
        exercise.vectors.size(),
        events,
        load,
        load * 1e6 / gates,
        run,
        run * 1e9 / events,
        noIcarus
            ? ""
            : String.format(Locale.ROOT, "%.2f", icarus(exercise).require(sampler.checksum())),
        products == 0 ? "" : "  " + products + " products right");
  }

  /** What vvp prints and how long it takes, compile time left out. */
  static Workshop.Result icarus(Exercise exercise) throws IOException, InterruptedException {
    try (Workshop shop = new Workshop()) {
      Files.writeString(shop.file("bench.v"), exercise.verilog());
      Files.writeString(shop.file("vectors.txt"), exercise.vectorFile());
      shop.run("iverilog", "-o", "bench.vvp", "bench.v");
      return shop.run("vvp", "-n", "bench.vvp");
    }
  }
}
