package org.gluesim.bench;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.gluesim.netlist.Board;
import picocli.CommandLine.Command;

@Command(
    name = "endurance",
    description = "Time a short run, and long ones in a 128 MB heap. Needs pasmo.")
final class Endurance implements Callable<Integer> {
  private static final String BOARD = "z80-ide-688";
  private static final int ROUNDS = 9;

  @Override
  public Integer call() throws IOException, InterruptedException {
    try (Workshop shop = new Workshop()) {
      String gluesim = Workshop.ROOT.resolve("gluesim").toString();
      shop.run(gluesim, "--version"); // Builds it if need be.
      double[] seconds = new double[ROUNDS];
      for (int i = 0; i < ROUNDS; i++) {
        seconds[i] = shop.run(gluesim, "run", BOARD).require("data intact");
      }
      Benchmarks.print("run %s: %.2f s, median of %d", BOARD, Benchmarks.median(seconds), ROUNDS);
      for (String board : Board.bundledNames()) {
        seconds = new double[3];
        for (int i = 0; i < seconds.length; i++) {
          seconds[i] = shop.run(gluesim, "check", board).require("corners");
        }
        Benchmarks.print(
            "check %s: %.1f s, median of %d", board, Benchmarks.median(seconds), seconds.length);
      }
      ReadLoop loop = new ReadLoop(shop);
      for (int sectors : new int[] {6400, 64_000, 65_536}) {
        Benchmarks.print(
            "%d sectors in a 128 MB heap: %.1f s", sectors, loop.run(BOARD, sectors, "-Xmx128m"));
      }
    }
    return 0;
  }
}
