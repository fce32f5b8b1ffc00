package org.gluesim.parts.passive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.gluesim.parts.Breadboard;
import org.gluesim.parts.Gluesim;

class NetworkTest {
  private static final int NODES = 6;

  @Property(tries = 200, seed = "1")
  void theSolutionObeysKirchhoffsCurrentLaw(@ForAll long seed) {
    Random random = new Random(seed);
    int[] from = new int[2 * NODES];
    int[] to = new int[from.length];
    for (int i = 0; i < from.length; i++) {
      from[i] = i % NODES;
      to[i] = (i + 1 + (i < NODES ? 0 : random.nextInt(NODES - 1))) % NODES;
    }
    double[] branches = random.doubles(from.length, 0.01, 1).toArray();
    double[] sources = random.doubles(NODES, 0.01, 1).toArray();
    double[] inflows = random.doubles(NODES).toArray();
    double[] volts = new double[NODES];
    new StarMesh(NODES, from, to).solve(branches, sources, inflows, volts);
    for (int i = 0; i < from.length; i++) {
      double current = branches[i] * (volts[from[i]] - volts[to[i]]);
      inflows[from[i]] -= current;
      inflows[to[i]] += current;
    }
    for (int node = 0; node < NODES; node++) {
      assertThat(inflows[node]).isCloseTo(sources[node] * volts[node], within(1e-9));
    }
  }

  /** Each waveform is also compared with that of a run without shortcuts. */
  @Property(tries = 60, seed = "2")
  void anyTangleFloatsOnceItsDriversLetGoInWhateverOrderItIsWritten(@ForAll long seed) {
    Random random = new Random(seed);
    List<String> parts = new ArrayList<>();
    for (int n = 0; n < 9; n++) {
      String one = "N" + random.nextInt(NODES);
      String other = "N" + random.nextInt(NODES);
      parts.add(
          switch (random.nextInt(6)) {
            case 0, 1 -> "D" + n + " diode A=" + one + " K=" + other;
            case 2 -> "C" + n + " capacitor value:10pF 1=" + one + " 2=GND";
            default ->
                "R%d resistor value:%d 1=%s 2=%s"
                    .formatted(n, 10 + random.nextInt(5000), one, other);
          });
    }
    for (int n = 0; n < 2; n++) {
      StringBuilder stimulus = new StringBuilder("drive S" + n + " N" + n);
      for (int time = 0; time < 1000; time += 50) {
        stimulus.append(" " + time + ":" + "0101xz".charAt(random.nextInt(6)));
      }
      parts.add(stimulus + " 1000:z");
    }
    parts.add("U1 74HC244 /1OE=GND /2OE=GND 1A{1..4}=N{2..5}");
    Gluesim board = Breadboard.of(String.join("\n", parts));
    Collections.shuffle(parts, random);
    Gluesim shuffled = Breadboard.of(String.join("\n", parts));
    String net = "N" + random.nextInt(NODES);
    assertThat(Breadboard.wave(board, net))
        .endsWith(":z")
        .isEqualTo(Breadboard.wave(shuffled, net));
  }
}
