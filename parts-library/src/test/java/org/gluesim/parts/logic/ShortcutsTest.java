package org.gluesim.parts.logic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.gluesim.kernel.Delay;
import org.gluesim.parts.Gluesim;
import org.gluesim.report.Check;
import org.gluesim.report.Corner;
import org.gluesim.report.Report;
import org.gluesim.report.Verdict;
import org.gluesim.run.RunOptions;
import org.junit.jupiter.api.Test;

/** On random circuits of all parts, neither the kernel's shortcuts nor the file's order show. */
class ShortcutsTest {
  private static final int CIRCUITS = Integer.getInteger("gluesim.circuits", 45);

  @Test
  void theFastPathEqualsThePlainPathInAnyOrder() {
    List<PartNumber> types =
        VectorsTest.types().filter(type -> !type.family().equals("TTL")).toList();
    Map<Character, Integer> edges = new TreeMap<>();
    Set<String> broken = new TreeSet<>();
    for (int seed = 0; seed < CIRCUITS; seed++) {
      Bench bench = new RandomCircuit(seed, types, ShortcutsTest::delay).bench;
      RunOptions options = RunOptions.at(Corner.parse(List.of("min", "typ", "max").get(seed % 3)));
      Gluesim board = bench.load();
      Bench.Run fast = Bench.run(board, options);
      assertSame(Bench.run(board, options.withoutShortcuts()), fast, "plain, seed " + seed);

      List<String> refs = new ArrayList<>(bench.parts.keySet());
      Collections.shuffle(refs, new Random(seed));
      refs.forEach(ref -> bench.parts.put(ref, bench.parts.remove(ref)));
      assertSame(Bench.run(bench.load(), options), fast, "shuffled, seed " + seed);

      RandomCircuit.countEdges(fast, edges);
      fast.report().checks().stream()
          .filter(c -> c.verdict() != Verdict.PASS)
          .forEach(c -> broken.add(c.rule()));
    }
    assertThat(edges)
        .hasSize(4)
        .allSatisfy((level, count) -> assertThat(count).isGreaterThan(1000));
    assertThat(broken).contains("setup", "hold", "width", "recovery", "contention");
  }

  @Test
  void aHostsUnheardEdgesChangeNothing() {
    List<PartNumber> types =
        VectorsTest.types().filter(type -> !type.family().equals("TTL")).toList();
    long fastEvents = 0;
    long plainEvents = 0;
    for (int seed = 0; seed < 3 * CIRCUITS; seed++) {
      Gluesim board = new RandomCircuit(seed, types, ShortcutsTest::delay, true).bench.load();
      RunOptions options = RunOptions.at(Corner.parse(List.of("min", "typ", "max").get(seed % 3)));
      Bench.Run plain = Bench.run(board, options.withoutShortcuts());
      assertSame(Bench.run(board, options), plain, "watched, seed " + seed);
      Report unwatched = board.run(options);
      // A loop's finding names only the nets that are simulated, and unread ones are not.
      if (unwatched.find("board", "oscillation").isEmpty()) {
        assertSame(new Bench.Run(unwatched, plain.waves()), plain, "unwatched, seed " + seed);
      }
      fastEvents += unwatched.events();
      plainEvents += plain.report().events();
    }
    assertThat(fastEvents).isLessThan(plainEvents * 3 / 4);
  }

  private static long delay(Random random) {
    return switch (random.nextInt(12)) {
      case 0 -> 0;
      case 1 -> 50 * Bench.NS;
      default -> Delay.BLANK;
    };
  }

  private static void assertSame(Bench.Run actual, Bench.Run expected, String which) {
    expected
        .waves()
        .forEach(
            (net, wave) ->
                assertThat(actual.edges(net, 0))
                    .as("%s, net %s", which, net)
                    .isEqualTo(expected.edges(net, 0)));
    Map<String, Check> rows = actual.rows();
    assertThat(rows.keySet()).as(which).isEqualTo(expected.rows().keySet());
    expected.rows().forEach((key, row) -> assertThat(rows.get(key)).as(which).isEqualTo(row));
  }
}
