package org.gluesim.parts.importer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.gluesim.kernel.Pinout;
import org.gluesim.netlist.Value;
import org.gluesim.parts.importer.Item.Kind;
import org.gluesim.parts.pc.PcModel;
import org.gluesim.parts.z80.Z80Model;

/** Finds the connectors that carry the bus, and puts a host in their place. */
final class BusConnector {
  /** A connector with fewer recognised lines is not taken for half a bus. */
  private static final int FEWEST_LINES = 4;

  private final Draft draft;
  private final BusWiring bus;
  private final Item host;

  /** A kind of computer, and the clock that it usually has. */
  private record Machine(String name, String clock) {}

  private BusConnector(Draft draft, BusWiring bus) {
    this.draft = draft;
    this.bus = bus;
    host =
        new Item(
            bus.connectors().get(0).ref, Kind.HOST, bus.isZ80() ? Z80Model.TYPE : PcModel.TYPE);
  }

  static BusConnector attach(Draft draft, List<String> refs) {
    List<BusWiring> candidates = candidates(draft);
    List<BusWiring> chosen = refs.isEmpty() ? choose(draft, candidates) : given(draft, refs);
    BusWiring bus = chosen.stream().reduce(BusWiring::plus).orElse(null);
    if (bus == null) {
      throw draft.refusal(
          "No connector has the pinout of RC2014 or ISA, or nets named like those of a Z80 or PC"
              + " bus. Name the connector with --bus REF, and label its nets.");
    }
    for (BusWiring rest : candidates) {
      if (!bus.isComplete() && bus.plus(rest).missing().size() < bus.missing().size()) {
        bus = bus.plus(rest);
      }
    }
    if (!bus.isComplete()) {
      throw draft.refusal(whyNot(bus));
    }
    BusConnector connector = new BusConnector(draft, bus);
    connector.plugIn();
    return connector;
  }

  /** A connector can look like a chip, but many a chip has a whole bus on its pins. */
  private static List<BusWiring> candidates(Draft draft) {
    List<BusWiring> all =
        draft.items.stream()
            .filter(item -> !item.kind.modelled())
            .map(BusWiring::of)
            .filter(wiring -> wiring.lines().size() >= FEWEST_LINES)
            .toList();
    List<BusWiring> likely =
        all.stream()
            .filter(
                bus -> bus.connectors().get(0).kind == Kind.CONNECTOR || !bus.pinout().isEmpty())
            .toList();
    return likely.isEmpty() ? all.stream().filter(BusWiring::isComplete).toList() : likely;
  }

  private static boolean isCpu(Item item) {
    return item.kind == Kind.CHIP && !BusPinouts.cpu(item).isEmpty();
  }

  private static List<BusWiring> given(Draft draft, List<String> refs) {
    List<BusWiring> given = new ArrayList<>();
    for (String ref : refs) {
      Item item = draft.named(ref, "--bus");
      if (item.kind.modelled()) {
        throw draft.refusal("--bus: " + item.label() + " is not a bus connector.");
      }
      given.add(BusWiring.of(item));
    }
    return given;
  }

  /** One whole bus, or else the pieces of one. A CPU on the board goes before its connectors. */
  private static List<BusWiring> choose(Draft draft, List<BusWiring> candidates) {
    List<BusWiring> whole =
        candidates.stream()
            .filter(BusWiring::isComplete)
            .sorted(
                Comparator.comparing((BusWiring bus) -> !isCpu(bus.connectors().get(0)))
                    .thenComparing(bus -> -bus.lines().size()))
            .toList();
    if (whole.isEmpty()) {
      return candidates.stream().filter(BusWiring::isPiece).toList();
    }
    BusWiring first = whole.get(0);
    if (!isCpu(first.connectors().get(0))
        && whole.stream().anyMatch(other -> !other.net("D0").equals(first.net("D0")))) {
      List<Item> all = whole.stream().map(bus -> bus.connectors().get(0)).toList();
      throw draft.refusal(
          "More than one connector looks like a bus: "
              + Item.labels(all)
              + ". Choose with --bus REF.");
    }
    return List.of(first);
  }

  private static String whyNot(BusWiring bus) {
    String on = "The bus on " + Item.labels(bus.connectors());
    List<String> telling =
        bus.connectors().stream().flatMap(item -> BusNames.ofSixFiveFamily(item).stream()).toList();
    if (!telling.isEmpty()) {
      return on
          + " has "
          + String.join(" and ", telling)
          + ", so it is a 6502 or 6800 bus, whose cycles are timed from the clock."
          + " gluesim has hosts only for the Z80 and the PC bus.";
    }
    return on
        + " is neither a Z80's nor a PC's as far as its names tell: it lacks "
        + String.join(" and ", bus.missing())
        + ". Give --bus REF for each connector of the bus, and label their nets.";
  }

  private void plugIn() {
    Pinout pinout = bus.isZ80() ? Z80Model.PINOUT : PcModel.PINOUT;
    host.pinout = pinout;
    Machine machine = machine();
    List<String> lines = new ArrayList<>(bus.lines().keySet());
    lines.sort(Comparator.comparing(line -> !line.matches("[AD]\\d+")));
    for (String line : lines) {
      pinout.find(line).ifPresent(pin -> host.pins.putIfAbsent(pin.name(), bus.net(line)));
    }
    host.parameters.put("clock", Value.of(machine.clock));
    for (Item connector : bus.connectors()) {
      connector.kind = Kind.BUS_LINES;
      connector.pins.values().removeIf(host.pins::containsValue);
    }
    draft.items.add(0, host);
    draft.guesses.add(
        "The bus is on "
            + Item.labels(bus.connectors())
            + ": "
            + machine.name
            + ", by "
            + (bus.pinout().isEmpty()
                ? "the names of its lines."
                : "the " + bus.pinout() + " pinout."));
    draft.assumptions.add(
        "The clock is "
            + machine.clock
            + ", as is usual for "
            + machine.name
            + "; "
            + host.ref
            + ".clock sets it.");
  }

  private Machine machine() {
    if (!bus.isZ80()) {
      return new Machine("a PC bus", "4.77MHz");
    } else if (bus.pinout().equals(BusWiring.RC2014) || shows("RC2014|RCBUS")) {
      return new Machine("an RC2014", "7.3728MHz");
    } else if (shows("MSX|SLTSL|BUSDIR")) {
      return new Machine("an MSX", "3.579545MHz");
    } else if (shows("SPECTRUM|SPECCY|ZX|IORQGE|IORQ.?ULA")
        || (shows("ROMCS") && hasSpectrumPads())) {
      return new Machine("a ZX Spectrum", "3.5MHz");
    }
    return new Machine("a Z80 bus", "4MHz");
  }

  private boolean hasSpectrumPads() {
    return bus.connectors().get(0).pads.stream().anyMatch(pad -> pad.matches("28[AB]|[AB]28"));
  }

  private boolean shows(String pattern) {
    Predicate<String> found = Pattern.compile(pattern, Pattern.CASE_INSENSITIVE).asPredicate();
    return bus.connectors().stream()
        .anyMatch(
            item ->
                item.mentions(pattern)
                    || item.pins.values().stream().anyMatch(found)
                    || item.functions.values().stream().anyMatch(found));
  }

  /** Only a PC-like bus of no known pinout leaves the sense of its reset in doubt. */
  void settleReset() {
    if (!bus.isZ80() && bus.pinout().isEmpty()) {
      ResetPolarity.settle(draft, host);
    }
  }
}
