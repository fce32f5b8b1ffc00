package org.gluesim.parts.logic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.gluesim.parts.Gluesim;
import org.gluesim.report.Check;
import org.gluesim.report.Corner;
import org.gluesim.report.Observation;
import org.gluesim.report.Report;
import org.gluesim.run.RunOptions;
import org.junit.jupiter.api.Test;

/** A circuit large enough for the kernel's gate array behaves as it does on the plain path. */
class GateArrayTest {
  private static final int CIRCUITS = Integer.getInteger("gluesim.circuits", 100);
  private static final long CYCLE = 200 * Bench.NS;
  private static final long END = 50 * CYCLE;
  private static final int CHIPS = 110;

  /** A type, its inputs, and its output. */
  private static final List<List<String>> GATES =
      List.of(
          List.of("74HC00", "1A 1B", "1Y"),
          List.of("74LS02", "1A 1B", "1Y"),
          List.of("74HC04", "1A", "1Y"),
          List.of("74HC08", "1A 1B", "1Y"),
          List.of("74HC20", "1A 1B 1C 1D", "1Y"),
          List.of("74LS32", "1A 1B", "1Y"),
          List.of("74HC86", "1A 1B", "1Y"),
          List.of("74LS86", "1A 1B", "1Y"),
          List.of("74HC125", "/1OE 1A", "1Y"));

  @Test
  void waveformsAndFindingsEqualThePlainPaths() {
    Map<String, Long> violations = new TreeMap<>();
    Map<String, Long> measured = new TreeMap<>();
    for (int seed = 0; seed < CIRCUITS; seed++) {
      Gluesim board = circuit(new Random(seed), seed % 2 == 0).load();
      RunOptions options = RunOptions.at(Corner.parse(List.of("min", "typ", "max").get(seed % 3)));
      Bench.Run plain = Bench.run(board, options.withoutShortcuts());
      Bench.Run watched = Bench.run(board, options);
      assertThat(watched.waves()).as("seed %d", seed).isEqualTo(plain.waves());
      // With no probe, the array's nets reach their buses only on demand.
      for (Report report : List.of(watched.report(), board.run(options))) {
        assertThat(report.checks()).as("seed %d", seed).isEqualTo(plain.report().checks());
        assertThat(report.simulated()).as("seed %d", seed).isEqualTo(plain.report().simulated());
      }
      for (Check check : plain.report().checks()) {
        Observation seen = check.own().orElseThrow();
        violations.merge(check.rule(), seen.violations(), Long::sum);
        measured.merge(check.rule(), seen.measured(), Long::sum);
      }
    }
    for (String rule : List.of("setup", "hold", "width", "recovery")) {
      assertThat(violations.get(rule)).as(rule).isPositive().isLessThan(measured.get(rule) / 2);
    }
  }

  @Test
  void aLoopInsideItIsNamed() {
    Bench bench = chain().drive("N0", "0@0").drive("GO", "0@0 1@100");
    bench.part("RING", "74HC00", "1A:GO 1B:LOOP 1Y:LOOP");
    Check loop = bench.load().run().find("board", "oscillation").orElseThrow();
    assertThat(loop.own().orElseThrow().findings().get(0).message()).endsWith("changing LOOP");
  }

  @Test
  void aRunWithNoEndStopsAtItsLastChange() {
    assertThat(chain().drive("N0", "0@0 1@5000").load().run().simulated())
        .isEqualTo((5000 + CHIPS * 7) * Bench.NS);
  }

  @Test
  void anUnknownIsTracedBackThroughIt() {
    Bench bench = chain().part("FF", "74HC74", "1CLK:GND 1D:GND /1CLR:VCC /1PRE:VCC 1Q:X0");
    bench.part("G1", "74HC08", "1A:N" + CHIPS + " 1B:X0 1Y:X1").drive("N0", "1@0");
    bench.part("G2", "74HC08", "1A:N" + CHIPS + " 1B:X1 1Y:X2");
    bench.part("CPU", "z80", "D0:X2", "'clock': '1MHz', 'script': [{'in': 0, 'expect': 0}]");
    Check unknown = bench.load().run().find("CPU", "unknown").orElseThrow();
    assertThat(unknown.own().orElseThrow().findings().get(0).message())
        .isEqualTo("CPU read an X on X2: FF was never clocked");
  }

  private static Bench chain() {
    Bench bench = new Bench();
    for (int i = 1; i <= CHIPS; i++) {
      bench.part("U" + i, "74HC04", "1A:N" + (i - 1) + " 1Y:N" + i, "'delay': '7ns'");
    }
    return bench;
  }

  /** Mostly clean and synchronous, so that flip-flops pass in and out of the array's care. */
  private static Bench circuit(Random random, boolean endsByItself) {
    Bench bench = endsByItself ? new Bench() : new Bench().with("'until': '" + END + "ps'");
    stimulate(bench, random);
    List<String> nets = new ArrayList<>(Bench.expand("S{0..5}"));
    for (int i = 0; i < CHIPS; i += 4) {
      nets.add("Q" + i);
    }
    for (int i = 0; i < CHIPS; i++) {
      String delay = random.nextInt(12) == 0 ? "'delay': '0ns'" : "'note': ''";
      if (i % 4 == 0) {
        String clock = pick(random, List.of("CLK", "CLK", "LATE", "WILD"));
        String clear = pick(random, List.of("CLR", "CLR", "CLR", "VCC"));
        String preset = pick(random, List.of("VCC", "VCC", "VCC", "PRE"));
        String data = random.nextInt(8) == 0 ? "S" + random.nextInt(6) : pick(random, nets);
        String pins =
            "1CLK:%s /1CLR:%s /1PRE:%s 1D:%s 1Q:Q%d".formatted(clock, clear, preset, data, i);
        boolean both = random.nextBoolean();
        String type = random.nextBoolean() ? "74HC74" : "74LS74";
        bench.part("U" + i, type, pins + (both ? " /1Q:N" + i : ""), delay);
        nets.addAll(both ? List.of("N" + i) : List.of());
      } else {
        List<String> gate = pick(random, GATES);
        StringJoiner pins = new StringJoiner(" ").add(gate.get(2) + ":N" + i);
        for (String pin : Table.words(gate.get(1))) {
          boolean tied = random.nextInt(pin.endsWith("OE") ? 1 + i % 2 : 20) == 0;
          pins.add(pin + ":" + (tied ? "GND" : pick(random, nets)));
        }
        bench.part("U" + i, gate.get(0), pins.toString(), delay);
        nets.add("N" + i);
      }
    }
    return bench.part("SKEW", "74HC32", "1A:CLK 1B:GND 1Y:LATE", "'delay': '12ns'");
  }

  private static void stimulate(Bench bench, Random random) {
    for (long start = 0; start < END; start += CYCLE) {
      bench.drive("CLK", start, '0').drive("CLK", start + CYCLE / 2, '1');
      long high = random.nextInt(6) == 0 ? 1 + random.nextInt(30_000) : CYCLE / 4;
      bench.drive("WILD", start + CYCLE / 2, level(random, '1'));
      bench.drive("WILD", start + CYCLE / 2 + high, level(random, '0'));
      for (String net : List.of("CLR", "PRE")) {
        boolean pulses = start == 0 ? net.equals("CLR") : random.nextInt(12) == 0;
        bench.drive(net, start, pulses ? level(random, '0') : '1');
        bench.drive(net, start + 1 + random.nextInt((int) CYCLE / 2), '1');
      }
      for (int i = 0; i < 6; i++) {
        long near = CYCLE / 2 + Bench.NS * (random.nextInt(9) - 4);
        long offset = start > 0 && random.nextInt(4) == 0 ? near : 0;
        bench.drive("S" + i, start + offset, level(random, random.nextBoolean() ? '1' : '0'));
      }
    }
  }

  private static char level(Random random, char usual) {
    return random.nextInt(60) == 0 ? pick(random, List.of('x', 'z')) : usual;
  }

  private static <T> T pick(Random random, List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
