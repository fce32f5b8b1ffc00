package org.gluesim.bench;

import org.gluesim.report.Report;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Sector transfers on the bundled boards, with every check on. An operation is one sector. */
@State(Scope.Benchmark)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@SuppressWarnings("NullAway.Init") // JMH sets the fields
public class SectorBenchmark {
  /** Enough that building the circuit for each run counts for little. */
  static final int SECTORS = 128;

  @Param({"z80-ide-688", "z80-ide-fixed", "z80-ide-retroleum", "xta-model30"})
  public String board;

  @Param({"read", "write"})
  public String direction;

  @Param({"false", "true"})
  public boolean vcd;

  private Transfer transfer;

  /** JMH reports each of these as a rate. */
  @State(Scope.Thread)
  @AuxCounters(AuxCounters.Type.OPERATIONS)
  public static class Counters {
    public long events;
    public long simulatedNanos;

    @Setup(Level.Iteration)
    public void clear() {
      events = 0;
      simulatedNanos = 0;
    }
  }

  @Setup
  public void load() {
    transfer = new Transfer(board, direction, SECTORS);
  }

  @Benchmark
  @OperationsPerInvocation(SECTORS)
  public void sectors(Counters counters) {
    Report report = transfer.run(vcd);
    counters.events += report.events();
    counters.simulatedNanos += report.simulated() / 1000;
  }
}
