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

  final Bench bench = new Bench();
  final List<Placed> parts = new ArrayList<>();

  private final Random random;
  private final List<String> sources = new ArrayList<>();
  private final List<String> signals = new ArrayList<>();

  /** {@code delays} gives a part's override, if any. */
  RandomCircuit(long seed, List<PartNumber> types, Function<Random, Long> delays) {
    this(seed, types, delays, false);
  }

  /**
   * A {@code hosted} one has a Z80 and a drive in place of stimuli, and few enough parts to sleep.
   */
  RandomCircuit(long seed, List<PartNumber> types, Function<Random, Long> delays, boolean hosted) {
    random = new Random(seed);
    sources.addAll(Bench.expand("S{0..11}"));
    if (hosted) {
      addHost();
    } else {
      addStimuli();
    }
    signals.addAll(sources);
    for (int i = 0; i < (hosted ? 1 + seed % 4 : 14); i++) {
      PartNumber type = types.get(random.nextInt(types.size()));
      parts.add(new Placed(type, wire("U" + i, type.chip()), delays.apply(random)));
    }
    for (int i = 0; i < parts.size(); i++) {
      add("U" + i, parts.get(i));
    }
  }

  private void addStimuli() {
    bench.with("'until': '" + END + "ps'");
    for (int i = 0; i < sources.size(); i++) {
      wave(List.of("S" + i), i < 3 ? "0101010101xz" : i < 6 ? "1111110" : "01");
    }
    for (int bus = 0; bus < BUSES; bus++) {
      wave(Bench.expand("B" + bus + "_{0..7}"), bus == 0 ? "01" : "z");
    }
  }

  private void addHost() {
    bench.with("'floatHold': '" + pick(List.of("0ns", "30ns", "100ns", "100ns", "2us")) + "'");
    StringJoiner script = new StringJoiner(", ", "'script': [", "]");
    for (int step = 0; step < 16; step++) {
      int port = random.nextInt(0x10000);
      int data = pick(List.of(0, 0xFF, 0xD3, random.nextInt(256)));
      script.add(
          pick(
              List.of(
                  "{'in': " + port + "}",
                  "{'out': " + port + ", 'data': " + data + "}",
                  "{'wait': '" + random.nextInt(6000) + "ns'}")));
    }
    String strobes = "/RD:S0 /WR:S1 /IORQ:S2 /MREQ:S3 /M1:S4 /RFSH:S5 CLK:S6 A{8..12}:S{7..11}";
    String clock = "'clock': '" + (2000 + random.nextInt(18_000)) + "kHz'";
    bench.part(
        "CPU", "z80", "A{0..7}:B0_{0..7} D{0..7}:B1_{0..7} " + strobes, clock, script.toString());
    if (random.nextBoolean()) {
      String select = "/CS0:" + pick(List.of("S2", "S9", "S11"));
      String data = "DD{0..7}:B1_{0..7} DD{8..15}:B2_{0..7} DA{0..2}:B0_{0..2}";
      bench.part("HD", "ata-drive", data + " /DIOR:S0 /DIOW:S1 " + select);
    }
    for (int bit = Math.max(0, random.nextInt(16) - 3); bit < 8; bit++) {
      bench.part("R" + bit, "resistor", "1:B1_" + bit + " 2:VCC", "'value': '10k'");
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

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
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
