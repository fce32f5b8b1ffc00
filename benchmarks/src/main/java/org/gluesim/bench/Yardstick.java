package org.gluesim.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "yardstick",
    description =
        "Time gluesim, Icarus Verilog and Verilator in turn on one read loop. Needs iverilog, verilator, g++ and pasmo.")
final class Yardstick implements Callable<Integer> {
  /** The peers' rates do not depend on the length of a run, so they read less. */
  private static final int PEER_SECTORS = 256;

  private static final int PEER_VCD_SECTORS = 64;

  @Option(
      names = "--board",
      description = "A board with its ports at F0h and EFh. Default: ${DEFAULT-VALUE}.")
  private String board = "z80-ide-688";

  @Option(names = "--sectors", description = "How many gluesim reads. Default: ${DEFAULT-VALUE}.")
  private int sectors = 4096;

  @Option(
      names = "--vcd-sectors",
      description = "How many it reads with a full VCD. Default: ${DEFAULT-VALUE}.")
  private int vcdSectors = 1024;

  @Option(
      names = "--rounds",
      description = "Rounds to take the median of. Default: ${DEFAULT-VALUE}.")
  private int rounds = 5;

  @Override
  public Integer call() throws IOException, InterruptedException {
    String netlist =
        Files.exists(Path.of(board)) ? Path.of(board).toAbsolutePath().toString() : board;
    try (Workshop shop = new Workshop()) {
      String twin = ReadLoop.SOURCES.resolve("z80_ide_688.v").toString();
      shop.run("iverilog", "-g2012", "-o", "twin.vvp", twin);
      shop.run(
          "verilator",
          "--binary",
          "--timing",
          "-O3",
          "-Wno-fatal",
          "-MAKEFLAGS",
          "OPT_FAST=-O2 OPT_GLOBAL=-O2",
          "--top-module",
          "board",
          twin);
      ReadLoop loop = new ReadLoop(shop);
      loop.run(netlist, ReadLoop.SECTORS_PER_COMMAND, ""); // Builds gluesim if need be.
      String verilated = shop.file("obj_dir/Vboard").toString();
      double[][] rates = new double[5][rounds];
      for (int i = 0; i < rounds; i++) {
        rates[0][i] = sectors / loop.run(netlist, sectors, "");
        rates[1][i] = peer(shop, PEER_SECTORS, "vvp", "-n", "twin.vvp");
        rates[2][i] = peer(shop, PEER_SECTORS, verilated);
        rates[3][i] = vcdSectors / loop.run(netlist, vcdSectors, "", "--vcd", "gluesim.vcd");
        Files.delete(shop.file("gluesim.vcd"));
        rates[4][i] = peer(shop, PEER_VCD_SECTORS, "vvp", "-n", "twin.vvp", "+vcd");
        Files.delete(shop.file("board.vcd"));
      }
      print(Arrays.stream(rates).mapToDouble(Benchmarks::median).toArray());
    }
    return 0;
  }

  private static double peer(Workshop shop, int count, String... command)
      throws IOException, InterruptedException {
    String[] full =
        Stream.concat(Stream.of(command), Stream.of("+sectors=" + count)).toArray(String[]::new);
    return count / shop.run(full).require(count + " sectors, 0 wrong words");
  }

  private void print(double[] rate) {
    Benchmarks.print("Sectors a second, whole process, median of %d rounds", rounds);
    Benchmarks.print("  gluesim, every check on  %8.0f", rate[0]);
    Benchmarks.print(
        "  Icarus Verilog           %8.1f   gluesim is %.1f times as fast",
        rate[1], rate[0] / rate[1]);
    Benchmarks.print(
        "  Verilator                %8.1f   gluesim is %.1f times as fast",
        rate[2], rate[0] / rate[2]);
    Benchmarks.print("  gluesim, full VCD        %8.0f", rate[3]);
    Benchmarks.print(
        "  Icarus Verilog, its VCD  %8.1f   gluesim is %.1f times as fast",
        rate[4], rate[3] / rate[4]);
  }
}
