package org.gluesim.parts.host;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.gluesim.parts.Gluesim;
import org.gluesim.report.Check;
import org.gluesim.report.Corner;
import org.gluesim.report.Report;
import org.gluesim.report.Speed;
import org.gluesim.run.RunOptions;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** At seeded corners, clocks and modes, neither the kernel's shortcuts nor a probe show. */
class HostShortcutsTest {
  private static final int SEEDS = Integer.getInteger("gluesim.seeds", 6);

  /** Every kind of access, and few enough for the plain path to be quick. */
  private static final String SCRIPT =
      """
      CPU.script=[{"out": "BASE3", "data": 5}, {"in": "BASE3", "expect": 5},
        {"out": "BASE7", "data": "0xEC"}, {"wait": "60us"}, {"in": "BASE7", "expect": "0x58"},
        {"in": "BASE0", "expect": "0x40"}, {"in": "HIGH", "expect": 0}, {"in": "BASE0"},
        {"out": "BASE7", "data": "0x30"}, {"wait": "60us"}, {"out": "HIGH", "data": "0xA5"},
        {"out": "BASE0", "data": "0x3C"}, {"in": "BASE7"}, {"in": "HIGH"}]
      """;

  @ParameterizedTest
  @ValueSource(strings = {"z80-ide-688", "z80-ide-fixed", "z80-ide-retroleum"})
  void theFastPathEqualsThePlainPath(String name) {
    boolean at40 = name.endsWith("retroleum");
    String script =
        SCRIPT.replace("BASE", at40 ? "0x4" : "0xF").replace("HIGH", at40 ? "0x48" : "0xEF");
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(name.hashCode() + 7919L * seed);
      Gluesim board =
          Gluesim.open(
              name,
              seed == 0 ? "CPU.script=[{\"write\": {}}, {\"read\": {}}]" : script,
              "CPU.clock=" + (1000 + random.nextInt(seed == 0 ? 4000 : 19_000)) + "kHz",
              "CPU.timeout=200us",
              "HD.pio=" + random.nextInt(7));
      Map<String, Speed> speeds = new HashMap<>();
      board
          .design()
          .packages()
          .forEach(part -> speeds.put(part, List.of(Speed.values()).get(random.nextInt(3))));
      assertSame(board, RunOptions.at(new Corner(Speed.TYP, speeds)), "seed " + seed);
    }
  }

  private static void assertSame(Gluesim board, RunOptions options, String which) {
    Waves plainWaves = new Waves();
    Waves fastWaves = new Waves();
    Report plain = board.run(options.watchedBy(plainWaves).withoutShortcuts());
    assertThat(plain.checks()).map(Check::rule).contains("t1", "t2", "t9");
    for (RunOptions other :
        List.of(options, options.watchedBy(fastWaves), options.withoutShortcuts())) {
      Report report = board.run(other);
      assertThat(report.checks()).as(which).containsExactlyElementsOf(plain.checks());
      assertThat(report.simulated()).as(which).isEqualTo(plain.simulated());
    }
    plainWaves.nets.forEach(
        (net, wave) ->
            assertThat(fastWaves.nets.get(net).equals(wave)).as("%s, net %s", which, net).isTrue());
  }
}
