package org.gluesim.parts.importer;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gluesim.netlist.text.Names;

/**
 * The lines of a bus as they are found on one connector or more.
 *
 * @param lines the net of each line, by the name of a host's pin
 * @param pinout the standard by which they were found; empty if by their names
 */
record BusWiring(List<Item> connectors, Map<String, String> lines, String pinout) {
  static final String RC2014 = "RC2014";

  static BusWiring of(Item connector) {
    BusWiring named = of(connector, BusNames.read(connector), "");
    return Stream.of(
            of(connector, BusPinouts.rc2014(connector), RC2014),
            of(connector, BusPinouts.isa(connector), "ISA"),
            of(connector, BusPinouts.cpu(connector), "Z80"))
        .filter(known -> known.isComplete() && !known.contradicts(named))
        .filter(known -> named.hasStrobes() || BusNames.ofSixFiveFamily(connector).isEmpty())
        .findFirst()
        .map(known -> known.pinout.equals(RC2014) ? known.plus(named) : known)
        .orElse(named);
  }

  private static BusWiring of(Item connector, Map<String, String> pads, String pinout) {
    Map<String, String> lines = new TreeMap<>(Names.NATURAL);
    pads.forEach((line, pad) -> lines.put(line, connector.net(pad)));
    lines.values().removeIf(net -> !Draft.isSignal(net));
    return new BusWiring(List.of(connector), lines, pinout);
  }

  /** Whether a complete set of names says that the supply pins matched only by chance. */
  private boolean contradicts(BusWiring named) {
    long agreed = lines.keySet().stream().filter(l -> net(l).equals(named.net(l))).count();
    return named.isComplete() && 2 * agreed < named.lines.size();
  }

  /** With the lines of another that add something new. */
  BusWiring plus(BusWiring other) {
    Map<String, String> all = new TreeMap<>(Names.NATURAL);
    other.lines.forEach(
        (line, net) -> {
          if (!lines.containsValue(net)) {
            all.put(line, net);
          }
        });
    all.putAll(lines);
    return new BusWiring(
        Stream.concat(connectors.stream(), other.connectors.stream()).distinct().toList(),
        all,
        pinout.isEmpty() ? other.pinout : pinout);
  }

  String net(String line) {
    return lines.getOrDefault(line, "");
  }

  boolean isZ80() {
    return lines.containsKey("/IORQ") && (lines.containsKey("/RD") || lines.containsKey("/WR"));
  }

  private boolean hasStrobes() {
    return isZ80() || (lines.containsKey("/IOR") && lines.containsKey("/IOW"));
  }

  /** Whether it has a whole group of lines, unlike a jumper block that picks among a few. */
  boolean isPiece() {
    return hasStrobes() || Stream.of("D", "A").anyMatch(this::hasLowByte);
  }

  private boolean hasLowByte(String stem) {
    return IntStream.range(0, 8).allMatch(bit -> lines.containsKey(stem + bit));
  }

  boolean isComplete() {
    return missing().isEmpty();
  }

  /** What no interface can do without, and this lacks. */
  List<String> missing() {
    List<String> missing = new ArrayList<>();
    if (!hasLowByte("D")) {
      missing.add("D0-D7");
    }
    if (lines.keySet().stream().filter(line -> line.matches("A\\d+")).count() < 3) {
      missing.add("address lines");
    }
    if (!hasStrobes()) {
      missing.add("the I/O strobes (/IORQ with /RD and /WR, or /IOR and /IOW)");
    }
    return missing;
  }
}
