package org.gluesim.parts.map;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.gluesim.kernel.Design;
import org.gluesim.parts.Gluesim;
import org.gluesim.parts.cycle.CycleKind;
import org.gluesim.parts.host.Script;
import org.gluesim.parts.map.PortMap.Effect;
import org.gluesim.parts.map.PortMap.Entry;
import org.gluesim.parts.map.PortMap.Register;
import org.gluesim.parts.map.PortMap.State;

/** Scans a board in each state with each kind of cycle, and folds the hits into ranges. */
final class Mapper {
  private final Design design;
  private final AddressBus bus;
  private final Set<String> notes = new LinkedHashSet<>();

  Mapper(Gluesim board) {
    // "until" is meant for the script, and would cut a scan short.
    design = (board.board().until().isPresent() ? board.with("until=1000s") : board).design();
    bus = AddressBus.of(design);
  }

  PortMap map(Predicate<CycleKind> wanted) {
    List<CycleKind> kinds = bus.kinds().stream().filter(wanted).toList();
    List<State> states = new ArrayList<>(List.of(state(kinds, false)));
    if (Script.hasSetUp(design.board().part(bus.host()).orElseThrow().parameters())) {
      State later = state(kinds, true);
      State first = states.get(0);
      if (!later.entries().equals(first.entries())
          || !later.registers().equals(first.registers())) {
        states.add(later);
      }
    }
    List<String> all = new ArrayList<>(List.of(aliases(states)));
    all.addAll(notes);
    return new PortMap(design.board().name(), states, all);
  }

  private String aliases(List<State> states) {
    boolean decoded =
        states.stream()
            .flatMap(state -> state.entries().stream())
            .anyMatch(entry -> entry.cycle().io() && !entry.within().isEmpty());
    if (bus.pc()) {
      return decoded
          ? "Lines above A9 are decoded: a port has no aliases but those shown."
          : "A10-A15 make no difference, so each port has an alias every 400h.";
    }
    return decoded
        ? "The high address byte matters: IN A,(n) puts A there, and IN r,(C) puts B."
        : "The high address byte makes no difference to a port.";
  }

  private State state(List<CycleKind> kinds, boolean setUp) {
    List<Entry> entries = new ArrayList<>();
    Map<Hit, Register> registers = new TreeMap<>();
    for (CycleKind kind : kinds) {
      Map<Hit, BitSet> anyRegister = new TreeMap<>();
      scan(kind, setUp)
          .forEach(
              (hit, addresses) -> {
                Hit whole = new Hit(hit.effect(), hit.part(), hit.pin(), 0);
                anyRegister.computeIfAbsent(whole, unused -> new BitSet()).or(addresses);
                addPorts(registers, kind, hit, addresses);
              });
      anyRegister.forEach((hit, addresses) -> addEntries(entries, kind, hit, addresses));
    }
    entries.sort(Comparator.comparing(Entry::effect));
    return new State(setUp, entries, List.copyOf(registers.values()));
  }

  /** A port can also change a board with no clock, through a preset or a loop of gates. */
  private Map<Hit, BitSet> scan(CycleKind kind, boolean setUp) {
    Map<Hit, BitSet> up = scan(kind, setUp, Scan.Order.UP);
    return !kind.io() || up.equals(scan(kind, setUp, Scan.Order.DOWN))
        ? up
        : scan(kind, setUp, Scan.Order.EACH_FROM_RESET);
  }

  private Map<Hit, BitSet> scan(CycleKind kind, boolean setUp, Scan.Order order) {
    return new Scan(design, kind, bus.lines(kind) & bus.wired(), setUp, order, notes).run();
  }

  private void addEntries(List<Entry> entries, CycleKind kind, Hit hit, BitSet addresses) {
    bus.pages(addresses, kind)
        .forEach(
            (inPage, pages) ->
                entries.add(
                    new Entry(
                        kind,
                        hit.effect(),
                        hit.part(),
                        hit.pin(),
                        AddressBus.ranges(inPage, 1, bus.pageSize()),
                        AddressBus.ranges(pages, bus.pageSize(), bus.lines(kind) + 1))));
  }

  private void addPorts(Map<Hit, Register> registers, CycleKind kind, Hit hit, BitSet addresses) {
    boolean in = kind == CycleKind.IN;
    Effect usual = in ? Effect.READS : Effect.WRITES;
    if (!kind.io() || (hit.effect() != usual && hit.effect() != Effect.CLOCKS)) {
      return;
    }
    int page = addresses.nextSetBit(0) & -bus.pageSize();
    List<Integer> ports = bus.inPage(addresses, page).stream().mapToObj(low -> page | low).toList();
    List<Integer> none = List.of();
    registers.merge(
        new Hit(Effect.READS, hit.part(), hit.pin(), hit.register()),
        new Register(hit.part(), hit.pin(), hit.register(), in ? ports : none, in ? none : ports),
        (read, written) ->
            new Register(hit.part(), hit.pin(), hit.register(), read.in(), written.out()));
  }
}
