package org.gluesim.bench;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.List;
import org.gluesim.netlist.Board;
import org.gluesim.parts.Gluesim;
import org.gluesim.run.RunOptions;
import org.gluesim.testing.Outside;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The benchmarks' own checks of their results. Nothing here is timed. */
class BenchmarksTest {
  static List<String> boards() {
    return Board.bundledNames();
  }

  @ParameterizedTest
  @MethodSource("boards")
  void everyBundledBoardMovesItsSectorsBothWays(String board) {
    for (String direction : List.of("read", "write")) {
      assertThat(new Transfer(board, direction, 2).run(true).events()).isGreaterThan(2 * 512);
    }
  }

  @ParameterizedTest
  @MethodSource("boards")
  void aLongerRunAllocatesNothingMoreForItsEvents(String board) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long[] bytes = new long[3];
    int[] sectors = {2, 2, 22};
    for (int i = 0; i < sectors.length; i++) {
      Transfer transfer = new Transfer(board, "read", sectors[i]);
      long before = threads.getCurrentThreadAllocatedBytes();
      transfer.run(false);
      bytes[i] = threads.getCurrentThreadAllocatedBytes() - before;
    }
    // One object for each access would already be 4 KB a sector.
    assertThat((bytes[2] - bytes[1]) / 20).isLessThan(1024);
  }

  @Test
  void aLongerRunOfALargeCircuitAllocatesNothingMore() {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long[] bytes = new long[3];
    int[] cycles = {20, 20, 1020};
    for (int i = 0; i < cycles.length; i++) {
      String netlist = new Exercise(GateCircuit.generate(500, 1), cycles[i]).netlist();
      Gluesim board = Gluesim.of(Board.parse(netlist, "circuit", Path.of("")));
      long before = threads.getCurrentThreadAllocatedBytes();
      board.run();
      bytes[i] = threads.getCurrentThreadAllocatedBytes() - before;
    }
    // One object for each of its 50 flip-flops would already be 800 bytes a cycle.
    assertThat((bytes[2] - bytes[1]) / 1000).isLessThan(200);
  }

  private static OutputSampler simulate(Exercise exercise) {
    OutputSampler sampler = new OutputSampler(exercise);
    Gluesim.of(Board.parse(exercise.netlist(), "circuit", Path.of("")))
        .run(RunOptions.TYPICAL.watchedBy(sampler));
    return sampler;
  }

  private static GateCircuit iscas(String name) {
    return GateCircuit.read(Outside.corpus("iscas").resolve(name + ".bench"));
  }

  @Test
  void c6288Multiplies() {
    assertThat(simulate(new Exercise(iscas("c6288"), 50)).checkProducts()).isEqualTo(50);
  }

  @ParameterizedTest
  @ValueSource(strings = {"generated", "c432", "c7552", "s5378"})
  void outputsEqualIcarusVerilogs(String name) throws Exception {
    Outside.locate("iverilog");
    Exercise exercise =
        new Exercise(name.equals("generated") ? GateCircuit.generate(500, 1) : iscas(name), 20);
    assertThat(Scale.icarus(exercise).output()).contains(simulate(exercise).checksum());
  }
}
