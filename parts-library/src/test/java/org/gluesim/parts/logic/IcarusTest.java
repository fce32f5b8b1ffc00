package org.gluesim.parts.logic;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.gluesim.kernel.Delay;
import org.gluesim.netlist.Board;
import org.gluesim.parts.host.Waves;
import org.gluesim.report.Speed;
import org.gluesim.testing.Outside;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** On random circuits of seven part types, every edge equals Icarus Verilog's to the picosecond. */
class IcarusTest {
  private static final int CIRCUITS = Integer.getInteger("gluesim.circuits", 6);

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void everyEdgeIsTheSame(boolean datasheetArcs) throws IOException, InterruptedException {
    Outside.locate("iverilog");
    List<PartNumber> types =
        Stream.of("74245", "74574", "74139", "74688", "7432", "7474", "7408")
            .flatMap(
                number ->
                    Stream.of("LS", "HC", "HCT").map(family -> new PartNumber(number, family)))
            .toList();
    Map<Character, Integer> edges = new TreeMap<>();
    for (int seed = 0; seed < CIRCUITS; seed++) {
      RandomCircuit circuit =
          new RandomCircuit(seed, types, random -> datasheetArcs ? Delay.BLANK : delay(random));
      Speed speed = List.of(Speed.MIN, Speed.TYP, Speed.MAX).get(seed % 3);
      Bench.Run ours = circuit.bench.run(speed.toString());
      Set<String> nets = new TreeSet<>(ours.waves().keySet());
      nets.addAll(List.of(Board.VCC, Board.GND));
      Bench.Run theirs =
          new Bench.Run(ours.report(), simulate(new VerilogTwin(circuit, nets, speed)));
      for (String net : ours.waves().keySet()) {
        assertThat(ours.edges(net, 0))
            .as("seed %d, net %s", seed, net)
            .isEqualTo(theirs.edges(net, 0));
      }
      RandomCircuit.countEdges(ours, edges);
    }
    assertThat(edges).hasSize(4).allSatisfy((level, count) -> assertThat(count).isGreaterThan(200));
  }

  /** Round figures make edges coincide. */
  private static long delay(Random random) {
    return random.nextBoolean() ? 5000L * (1 + random.nextInt(5)) : 1 + random.nextInt(40_000);
  }

  private Map<String, NavigableMap<Long, Character>> simulate(VerilogTwin twin)
      throws IOException, InterruptedException {
    Files.writeString(folder.resolve("twin.v"), twin.toString());
    Outside.tool(folder, "iverilog", "-o", "twin", "twin.v");
    Map<String, NavigableMap<Long, Character>> waves = new TreeMap<>();
    for (String line : Outside.tool(folder, "vvp", "-n", "twin").lines().toList()) {
      List<String> words = Table.words(line);
      if (words.size() == 3) {
        long femtoseconds = Long.parseLong(words.get(1));
        assertThat(femtoseconds % 1000).as(line).isZero();
        Waves.note(
            waves.computeIfAbsent(words.get(0), net -> new TreeMap<>()),
            femtoseconds / 1000,
            words.get(2).charAt(0));
      }
    }
    return waves;
  }
}
