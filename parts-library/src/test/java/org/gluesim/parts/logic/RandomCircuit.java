package org.gluesim.parts.logic;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.StringJoiner;
import java.util.function.Function;
import org.gluesim.kernel.Delay;
import org.gluesim.kernel.Pin;
import org.gluesim.netlist.Board;

/**
 * A seeded circuit with shared buses and some feedback. Its stimuli have Z, X, edges that coincide
 * and pulses shorter than any delay.
 */
final class RandomCircuit {
  static final long END = 4000 * Bench.NS;
  private static final int BUSES = 3;

  /** {@code delay} is in picoseconds, or {@link Delay#BLANK} for the datasheet's arcs. */
  record Placed(PartNumber type, Map<String, String> nets, long delay) {}

  final Bench bench = new Bench().with("'until': '" + END + "ps'");
  final List<Placed> parts = new ArrayList<>();

  private final Random random;
  private final List<String> sources = new ArrayList<>();
  private final List<String> signals = new ArrayList<>();

  /** {@code delays} gives a part's override, if any. */
  RandomCircuit(long seed, List<PartNumber> types, Function<Random, Long> delays) {
    random = new Random(seed);
    for (int i = 0; i < 12; i++) {
      sources.add("S" + i);
      wave(List.of("S" + i), i < 3 ? "0101010101xz" : i < 6 ? "1111110" : "01");
    }
    for (int bus = 0; bus < BUSES; bus++) {
      wave(Bench.expand("B" + bus + "_{0..7}"), bus == 0 ? "01" : "z");
    }
    signals.addAll(sources);
    for (int i = 0; i < 14; i++) {
      PartNumber type = types.get(random.nextInt(types.size()));
      parts.add(new Placed(type, wire("U" + i, type.chip()), delays.apply(random)));
    }
    for (int i = 0; i < parts.size(); i++) {
      add("U" + i, parts.get(i));
    }
  }

  private void add(String ref, Placed part) {
    part.nets.replaceAll((pin, net) -> net.isEmpty() ? pick(signals) : net);
    StringJoiner pins = new StringJoiner(" ");
    part.nets.forEach((pin, net) -> pins.add(pin + ":" + net));
    String delay = part.delay == Delay.BLANK ? "'note': ''" : "'delay': '" + part.delay + "ps'";
    bench.part(ref, part.type.toString(), pins.toString(), delay);
  }

  private void wave(List<String> nets, String levels) {
    for (long time = 0; time < END; ) {
      String now = levels.equals("z") && random.nextInt(4) == 0 ? "01" : levels;
      for (String net : nets) {
        bench.drive(net, time, now.charAt(random.nextInt(now.length())));
      }
      time +=
          switch (random.nextInt(4)) {
            case 0 -> 1 + random.nextInt(12_000);
            case 1 -> 50_000 - time % 50_000;
            default -> 1 + random.nextInt(150_000);
          };
    }
  }

  private Map<String, String> wire(String ref, Chip chip) {
    Map<String, String> nets = new LinkedHashMap<>();
    List<String> made = new ArrayList<>();
    for (Group group : chip.groups) {
      for (List<String> pins : group.units()) {
        boolean drives = group.role().drives();
        boolean shared = !drives || chip.outputs != Pin.Kind.OUTPUT;
        boolean onBus = shared && (drives || pins.size() > 3) && random.nextInt(3) > 0;
        String bus = "B" + (drives ? 1 + random.nextInt(BUSES - 1) : random.nextInt(BUSES)) + "_";
        int twist = random.nextInt(4) == 0 ? random.nextInt(8) : 0;
        for (int bit = 0; bit < pins.size(); bit++) {
          String pin = pins.get(bit);
          if (chip.logic == Logic.COMPARATOR && pin.startsWith("Q") && bit > 1) {
            nets.put(pin, nets.get("P" + bit)); // Or the words would hardly ever be equal.
          } else if (onBus) {
            nets.put(pin, bus + (bit ^ twist));
          } else if (drives) {
            made.add(ref + "_" + made.size());
            nets.put(pin, made.get(made.size() - 1));
          } else {
            nets.put(pin, input(group.role()));
          }
        }
      }
    }
    signals.addAll(made);
    return nets;
  }

  /** Empty for any net of the finished circuit, which makes feedback. */
  private String input(Role role) {
    int choice = random.nextInt(20);
    if ((role == Role.CLEAR || role == Role.PRESET) && choice > 5) {
      return choice > 14 ? Board.VCC : pick(sources.subList(3, 6));
    }
    return switch (choice) {
      case 0 -> random.nextBoolean() ? Board.VCC : Board.GND;
      case 1 -> "";
      default -> pick(choice < 11 ? sources : signals);
    };
  }

  private String pick(List<String> nets) {
    return nets.get(random.nextInt(nets.size()));
  }

  /** The changes to each of 0, 1, x and z that parts made on nets of their own. */
  static void countEdges(Bench.Run run, Map<Character, Integer> counts) {
    run.waves()
        .forEach(
            (net, wave) -> {
              if (net.startsWith("U")) {
                wave.values().forEach(level -> counts.merge(level, 1, Integer::sum));
              }
            });
  }
}
