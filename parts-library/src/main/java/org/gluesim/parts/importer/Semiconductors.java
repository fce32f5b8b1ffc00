package org.gluesim.parts.importer;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.gluesim.netlist.Board;
import org.gluesim.netlist.Value;
import org.gluesim.parts.importer.Item.Kind;
import org.gluesim.parts.importer.Item.Pair;

/** Finds the polarity and the pins of diodes and transistors. */
final class Semiconductors {
  private static final String PNP =
      "PNP|PMOS|BC(17[789]|21[234]|30[789]|32[78]|55[6-9]|560|80[78]|85[6-9])|390[56]|290[57]|440[23]"
          + "|2S[AB]|8550|901[25]|BS250|BSS84";
  private static final String NPN =
      "NPN|NMOS|BC\\d|390[34]|222[12]|2369|440[01]|2S[CD]|8050|901[34]|2N700[02]|BS170|BSS138";
  private static final Pattern SYMBOL_ORDER = Pattern.compile("_([BCE]{3}|[GDS]{3})\\b");

  private Semiconductors() {}

  /** KiCad's diodes have the cathode on pad 1, unless their pins say otherwise. */
  static void readDiode(Item item) {
    boolean led = item.prefix().startsWith("L") || item.mentions("LED");
    item.become(led ? Kind.LED : Kind.DIODE, led ? "led" : "diode");
    List<String> pads = new ArrayList<>(item.pads);
    if (function(item, pads.get(0)).equals("A")) {
      Collections.reverse(pads);
    }
    item.rename(new TreeMap<>(Map.of("K", pads.get(0), "A", pads.get(1))));
    if (!led) {
      item.links.add(new Pair("A", "K"));
    }
  }

  /** A small MOSFET switches as its bipolar counterpart does. An unknown type stays unmodelled. */
  static void readTransistor(Item item) {
    boolean pnp = item.mentions(PNP);
    if (!pnp && !item.mentions(NPN)) {
      return;
    }
    item.become(Kind.TRANSISTOR, pnp ? "pnp" : "npn");
    List<String> pads = List.copyOf(item.pads);
    String order = bipolar(pads.stream().map(p -> function(item, p)).collect(Collectors.joining()));
    if (!isOrder(order)) {
      order = byWiring(usualOrder(item), pads.stream().map(item::net).toList(), pnp);
    }
    Map<String, String> padsByPin = new TreeMap<>();
    for (int i = 0; i < pads.size(); i++) {
      padsByPin.put(order.substring(i, i + 1), pads.get(i));
    }
    item.parameters.put("value", Value.of(item.value));
    item.rename(padsByPin);
  }

  private static String function(Item item, String pad) {
    String name = item.functions.getOrDefault(pad, pad).toUpperCase(Locale.ROOT);
    return name.isEmpty() ? pad : name.substring(0, 1);
  }

  private static String bipolar(String order) {
    return order.replace('G', 'B').replace('D', 'C').replace('S', 'E');
  }

  private static boolean isOrder(String order) {
    return order.contains("B") && order.contains("C") && order.contains("E");
  }

  private static String usualOrder(Item item) {
    Matcher named = SYMBOL_ORDER.matcher(item.symbol + " " + item.value);
    if (named.find() && isOrder(bipolar(named.group(1)))) {
      return bipolar(named.group(1));
    } else if (item.mentions("SOT-?3?23|SC-?70|MMBT|BC8|2N7002|BSS")) {
      return "BEC";
    }
    return item.mentions("2S[A-D]") ? "ECB" : item.mentions("BC\\d|BS\\d") ? "CBE" : "EBC";
  }

  /** Old symbols number their pins in other ways, so a pin on a rail has the last word. */
  private static String byWiring(String usual, List<String> nets, boolean pnp) {
    for (String order : List.of(usual, "EBC", "CBE", "ECB", "BEC", "BCE", "CEB")) {
      String emitter = nets.get(order.indexOf('E'));
      String collector = nets.get(order.indexOf('C'));
      if (!Board.isRail(nets.get(order.indexOf('B')))
          && !emitter.equals(pnp ? Board.GND : Board.VCC)
          && !collector.equals(pnp ? Board.VCC : Board.GND)) {
        return order;
      }
    }
    return usual;
  }
}
