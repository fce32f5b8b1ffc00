package org.gluesim.parts.importer;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.gluesim.kernel.Pin;
import org.gluesim.kernel.Pinout;
import org.gluesim.netlist.Board;
import org.gluesim.parts.pc.PcModel;
import org.gluesim.parts.z80.Z80Model;

/** The buses that are known by their pinouts, whatever their nets are called. */
final class BusPinouts {
  private static final List<String> RC2014_CONTROLS =
      List.of("/M1", "/RESET", "CLK", "/INT", "/MREQ", "/WR", "/RD", "/IORQ");
  private static final int ISA_ROW = 31;

  private BusPinouts() {}

  /** The pad of each Z80 pin; empty if this is no RC2014 connector. */
  static Map<String, String> rc2014(Item item) {
    Map<String, String> pads = new HashMap<>();
    for (int bit = 0; bit < 16; bit++) {
      pads.put("A" + bit, Integer.toString(16 - bit));
    }
    for (int i = 0; i < 8; i++) {
      pads.put(RC2014_CONTROLS.get(i), Integer.toString(19 + i));
      pads.put("D" + i, Integer.toString(27 + i));
    }
    boolean powered = item.net(17).equals(Board.GND) && item.net(18).equals(Board.VCC);
    return powered && carries(item, pads) ? pads : Map.of();
  }

  /** The pad of each pin of the PC bus, numbered 1 to 62 or B1 to A31; empty for another bus. */
  static Map<String, String> isa(Item item) {
    boolean lettered = item.pads.contains("B1") || item.pads.contains("1B");
    return byPinout(
        item,
        PcModel.PINOUT,
        number -> {
          String row = number > ISA_ROW ? "A" : "B";
          int place = (number - 1) % ISA_ROW + 1;
          return !lettered ? "" + number : item.pads.contains("B1") ? row + place : place + row;
        });
  }

  /** The pad of each pin of a Z80 that is on the board, or whose socket the board plugs into. */
  static Map<String, String> cpu(Item item) {
    return item.highestPad == 40 ? byPinout(item, Z80Model.PINOUT, Integer::toString) : Map.of();
  }

  private static Map<String, String> byPinout(Item item, Pinout pinout, IntFunction<String> padOf) {
    Map<String, String> pads = new HashMap<>();
    Set<String> rails = new HashSet<>();
    for (Pin pin : pinout.pins()) {
      String pad = padOf.apply(Integer.parseInt(pin.number()));
      if (pin.kind() == Pin.Kind.POWER && item.net(pad).equals(pin.name())) {
        rails.add(pin.name());
      } else if (pin.kind() != Pin.Kind.POWER && pin.kind() != Pin.Kind.UNUSED) {
        pads.put(pin.name(), pad);
      }
    }
    return rails.size() == 2 && carries(item, pads) ? pads : Map.of();
  }

  /** Whether the data lines are wired, and no address line is on a rail. */
  private static boolean carries(Item item, Map<String, String> pads) {
    return IntStream.range(0, 8)
        .allMatch(
            bit ->
                Draft.isSignal(item.net(pads.getOrDefault("D" + bit, "")))
                    && !Board.isRail(item.net(pads.getOrDefault("A" + bit, ""))));
  }
}
