package org.gluesim.parts.importer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gluesim.netlist.Board;
import org.gluesim.netlist.Value;
import org.gluesim.parts.Gluesim;
import org.gluesim.parts.host.Hex;
import org.gluesim.parts.importer.Nets.End;
import org.gluesim.parts.map.PortMap;
import org.gluesim.parts.map.PortMap.Effect;
import org.gluesim.parts.z80.Z80Model;

/**
 * Where a draft, with its switches as they stand, puts the drive's registers.
 *
 * @param registers the ports of registers 0 to 7; empty unless each can be read and written
 * @param latches the ports at which an OUT clocks a latch
 * @param touched a port that reads or writes the drive at all, or may
 */
record Survey(List<Integer> registers, List<Integer> latches, OptionalInt touched) {
  private static final int REGISTERS = 8;

  /** Levels are tried for this many undriven inputs, and the rest are high. */
  private static final int MOST_GUESSES = 3;

  /** An input that nothing drives is tried both ways, to find the ports that were meant. */
  static Survey of(Draft draft) {
    DrivePath path = DrivePath.access(draft);
    List<List<End>> undriven = new ArrayList<>();
    path.floating().stream()
        .filter(net -> !path.nets.near(net, false, end -> !end.item().contacts.isEmpty()))
        .forEach(net -> undriven.add(path.inputs(net)));
    path.openPins.forEach(pin -> undriven.add(List.of(pin)));
    Survey survey = probe(draft, path, undriven, 0);
    int tries = 1 << Math.min(undriven.size(), MOST_GUESSES);
    for (int low = 1; low < tries && survey.registers.isEmpty(); low++) {
      Survey next = probe(draft, path, undriven, low);
      survey = next.touched.isPresent() ? next : survey;
    }
    return survey;
  }

  /** Maps only the drive's path, since each address line that is left out halves the work. */
  private static Survey probe(Draft draft, DrivePath path, List<List<End>> undriven, int low) {
    Item host = draft.host();
    String drive = draft.drive().ref;
    Set<Item> items = new LinkedHashSet<>(List.of(host, draft.drive()));
    items.addAll(path.items);
    Board board = draft.board(items);
    for (Map.Entry<String, String> pin : host.pins.entrySet()) {
      if (pin.getKey().matches("A\\d+") && !path.signals.contains(pin.getValue())) {
        board = board.with(host.ref + ".pins." + pin.getKey() + "=");
      }
    }
    for (int i = 0; i < undriven.size(); i++) {
      Value rail = Value.of(i < MOST_GUESSES && (low >> i & 1) == 1 ? Board.GND : Board.VCC);
      for (End end : undriven.get(i)) {
        if (items.contains(end.item())) {
          board = board.with(end.item().ref, "pins." + end.pin(), rail);
        }
      }
    }
    PortMap.State map = PortMap.ofPorts(Gluesim.of(board)).working();
    int page = page(map, host, path);
    return new Survey(
        registers(map, drive).stream().map(port -> port | page).toList(),
        map.latches().stream()
            .flatMap(latch -> latch.out().stream())
            .map(port -> port | page)
            .distinct()
            .toList(),
        Stream.of(Effect.READS, Effect.WRITES, Effect.UNKNOWN)
            .flatMap(effect -> map.entries().stream().filter(entry -> entry.effect() == effect))
            .mapToInt(entry -> entry.addresses().isEmpty() ? 0 : entry.addresses().get(0).first())
            .findFirst());
  }

  /**
   * A Z80 script reaches a port below 100h with IN A,(n), which puts anything on A8-A15. If the
   * board decodes some of those lines, one that it ignores is set, so that IN A,(C) is used.
   */
  private static int page(PortMap.State map, Item host, DrivePath path) {
    boolean decoded =
        map.entries().stream().anyMatch(entry -> !entry.within().isEmpty())
            || map.registers().stream().flatMap(r -> r.in().stream()).anyMatch(port -> port > 0xFF);
    return IntStream.iterate(15, bit -> bit >= 8, bit -> bit - 1)
        .filter(bit -> decoded && host.type.equals(Z80Model.TYPE))
        .filter(bit -> !path.signals.contains(host.net("A" + bit)))
        .map(bit -> 1 << bit)
        .findFirst()
        .orElse(0);
  }

  /** Of a register's aliases, the one nearest the data register's lowest port. */
  private static List<Integer> registers(PortMap.State map, String drive) {
    List<Integer> ports = new ArrayList<>();
    for (int number = 0; number < REGISTERS; number++) {
      int base = number == 0 ? 0 : ports.get(0);
      Optional<Integer> port =
          map.register(drive, "/CS0", number).stream()
              .flatMap(register -> register.in().stream().filter(register.out()::contains))
              .min(Comparator.comparingInt(alias -> alias ^ base));
      if (port.isEmpty()) {
        return List.of();
      }
      ports.add(port.get());
    }
    return ports;
  }

  /** The step from one register's port to the next, if it is always the same. */
  static OptionalInt stride(List<Integer> ports) {
    int stride = ports.get(1) - ports.get(0);
    boolean even =
        IntStream.range(0, REGISTERS).allMatch(n -> ports.get(n) == ports.get(0) + n * stride);
    return even && stride > 0 ? OptionalInt.of(stride) : OptionalInt.empty();
  }

  static String describe(List<Integer> ports) {
    return stride(ports).orElse(0) == 1
        ? Hex.of(ports.get(0)) + "-" + Hex.of(ports.get(REGISTERS - 1))
        : ports.stream().map(Hex::of).collect(Collectors.joining(" "));
  }
}
