package org.gluesim.waveform.board;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.gluesim.kernel.Design;
import org.gluesim.kernel.Model;
import org.gluesim.kernel.Pin;
import org.gluesim.netlist.Board;
import org.gluesim.netlist.text.Names;
import org.gluesim.netlist.text.NetRun;

/** A board as boxes and wires: gates apart from their packages, buses merged, rails left out. */
final class Schematic {
  /** Datasheets number the pins of a package's sections: 1A, 2Y, /1CLR. */
  private static final Pattern SECTION = Pattern.compile("/?(\\d)/?[A-Z].*");

  /** A part, or one of its independent sections. */
  record Unit(String ref, String section, String type, Side side) {
    String title() {
      return section.isEmpty() ? ref : ref + ":" + section;
    }
  }

  /** Where a wire meets a unit, and which way the signal goes there. */
  record End(Unit unit, Flow flow) {}

  /** The way a signal goes through a pin. */
  enum Flow {
    OUT,
    EITHER,
    IN
  }

  /** Nets that run together, with the pins at each end. */
  record Wire(String name, List<String> nets, Map<End, List<String>> pins) {
    /** Such as "1D..8D". Pins in any other order than counting are listed, or only counted. */
    String pinsAt(End end) {
      List<String> names = pins.getOrDefault(end, List.of());
      List<Long> numbers =
          names.stream()
              .map(name -> new BigInteger("0" + name.replaceAll("\\D", "")).longValue())
              .toList();
      long step = names.size() > 1 ? numbers.get(1) - numbers.get(0) : 0;
      if (Math.abs(step) == 1
          && nets.size() > 1
          && IntStream.range(1, names.size())
              .allMatch(i -> numbers.get(i) - numbers.get(i - 1) == step)) {
        return names.get(0) + ".." + names.get(names.size() - 1);
      }
      return names.size() <= 3 ? String.join(",", names) : names.size() + " pins";
    }
  }

  final List<Wire> wires = new ArrayList<>();

  /** How many wires lie between each unit and the host. */
  private final Map<Unit, Integer> depth = new LinkedHashMap<>();

  Schematic(Design design) {
    Map<Set<End>, Map<String, Map<End, List<String>>>> alike = new LinkedHashMap<>();
    for (String net : design.board().nets()) {
      Map<End, List<String>> pins = pinsOn(design, net);
      if (pins.size() > 1) {
        alike.computeIfAbsent(pins.keySet(), key -> new LinkedHashMap<>()).put(net, pins);
      }
    }
    alike.values().forEach(this::merge);
    measureDepths();
  }

  private static Map<End, List<String>> pinsOn(Design design, String net) {
    Map<End, List<String>> pins = new LinkedHashMap<>();
    if (Board.isRail(net)) {
      return pins;
    }
    for (Design.Terminal terminal : design.terminals(net)) {
      Pin pin = terminal.pin();
      Model model = terminal.model();
      if (terminal.net().equals(net) && carriesSignal(pin)) {
        Unit unit =
            new Unit(terminal.part().ref(), section(model, pin), model.type(), Side.of(model));
        pins.computeIfAbsent(new End(unit, flow(pin)), end -> new ArrayList<>()).add(pin.name());
      }
    }
    return pins;
  }

  private static boolean carriesSignal(Pin pin) {
    return pin.kind() != Pin.Kind.POWER && pin.kind() != Pin.Kind.UNUSED;
  }

  /** Empty unless every pin of the part belongs to some section. */
  private static String section(Model model, Pin pin) {
    boolean split =
        model.pinout().pins().stream()
            .allMatch(other -> !carriesSignal(other) || SECTION.matcher(other.name()).matches());
    Matcher name = SECTION.matcher(pin.name());
    return split && name.matches() ? name.group(1) : "";
  }

  private static Flow flow(Pin pin) {
    return switch (pin.kind()) {
      case INPUT -> Flow.IN;
      case OUTPUT, THREE_STATE, OPEN_COLLECTOR -> Flow.OUT;
      case BIDIRECTIONAL, PASSIVE, POWER, UNUSED -> Flow.EITHER;
    };
  }

  /** Makes wires of nets that all have the same ends. */
  private void merge(Map<String, Map<End, List<String>>> nets) {
    for (NetRun run : NetRun.among(nets.keySet())) {
      Map<End, List<String>> pins = new LinkedHashMap<>();
      for (String net : run.nets()) {
        Objects.requireNonNull(nets.remove(net))
            .forEach(
                (end, names) -> pins.computeIfAbsent(end, e -> new ArrayList<>()).addAll(names));
      }
      wires.add(new Wire(run.stem() + run.low() + ".." + run.high(), run.nets(), pins));
    }
    nets.forEach((net, pins) -> wires.add(new Wire(net, List.of(net), pins)));
  }

  private void measureDepths() {
    Map<Unit, List<Unit>> next = new LinkedHashMap<>();
    for (Wire wire : wires) {
      List<Unit> units = wire.pins().keySet().stream().map(End::unit).toList();
      units.forEach(unit -> next.computeIfAbsent(unit, u -> new ArrayList<>()).addAll(units));
    }
    List<Unit> starts = new ArrayList<>(next.keySet());
    starts.sort(Comparator.comparing(Unit::side).thenComparing(Unit::title, Names.NATURAL));
    Deque<Unit> queue = new ArrayDeque<>();
    for (Unit start : starts) {
      if (depth.putIfAbsent(start, 0) == null) {
        queue.add(start);
      }
      while (!queue.isEmpty()) {
        Unit unit = queue.remove();
        for (Unit neighbour : next.getOrDefault(unit, List.of())) {
          if (depth.putIfAbsent(neighbour, depth(unit) + 1) == null) {
            queue.add(neighbour);
          }
        }
      }
    }
  }

  /** The units that a wire reaches, nearest to the host first. */
  List<Unit> units() {
    return List.copyOf(depth.keySet());
  }

  private int depth(Unit unit) {
    return depth.getOrDefault(unit, 0);
  }

  /** The end from which a wire is drawn: the host, or else what drives it, but never the drive. */
  End source(Wire wire) {
    return Collections.min(
        wire.pins().keySet(),
        Comparator.comparing((End end) -> end.unit().side())
            .thenComparing(end -> end.flow() == Flow.IN)
            .thenComparing(end -> wire.nets().size() > 1 ? depth(end.unit()) : 0)
            .thenComparing(End::flow));
  }
}
