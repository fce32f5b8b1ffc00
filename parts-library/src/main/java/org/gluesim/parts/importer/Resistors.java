package org.gluesim.parts.importer;

import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.gluesim.netlist.Board;
import org.gluesim.netlist.Problems;
import org.gluesim.netlist.Value;
import org.gluesim.parts.importer.Item.Kind;
import org.gluesim.parts.importer.Item.Pair;
import org.gluesim.parts.passive.ResistorModel;

/** Reads resistors, resistor packs, and the values of passives. */
final class Resistors {
  private static final String USUAL = "10k";
  private static final int LARGEST_PACK = 32;

  private Resistors() {}

  static void read(Item item, Draft draft) {
    int size = Math.max(item.highestPad, item.pads.size());
    if (size <= 2) {
      item.become(Kind.RESISTOR, "resistor");
      item.links.add(Pair.of(1, 2));
    } else if (item.highestPad == size && size <= LARGEST_PACK) {
      item.become(Kind.RESISTOR, "resistor-pack");
    } else {
      return;
    }
    Optional<String> ohms = amount(item.value, Value::ohms);
    item.parameters.put("value", Value.of(ohms.orElse(USUAL)));
    if (ohms.isEmpty() && item.pins.values().stream().anyMatch(Draft::isSignal)) {
      draft.assumptions.add(item.label() + " gives no resistance, so " + USUAL + " is assumed.");
    }
    if (size > 2) {
      String layout = layout(item, size);
      item.parameters.put("layout", Value.of(layout));
      item.parameters.put("size", Value.of(size));
      item.links.addAll(
          ResistorModel.elements(layout, size).stream()
              .map(p -> new Pair(p.get(0), p.get(1)))
              .toList());
    }
    item.pins.keySet().removeIf(pad -> item.links.stream().noneMatch(pair -> pair.has(pad)));
  }

  /** The first word of a value that is a quantity, as in "8x4K7 1%" or "4,7k". */
  static Optional<String> amount(String value, ToDoubleFunction<Value> reader) {
    String plain =
        value
            .replaceAll("(?<=\\d),(?=\\d)", ".")
            .replaceAll("(?i)(?<=\\d) (?=[kmpnuµ]f?\\b)", "")
            .replaceAll("(?i)\\b\\d ?[x×*] ?(?=\\d)|[x×*] ?\\d$", "");
    for (String word : plain.split("[\\s/,;_()]+", -1)) {
      if (new Problems().attempt(() -> reader.applyAsDouble(Value.of(word)), -1.0) >= 0) {
        return Optional.of(word);
      }
    }
    return Optional.empty();
  }

  /** The wiring goes first, since a board file and its netlist must agree. */
  private static String layout(Item item, int size) {
    boolean common = Board.isRail(item.net(1));
    long onRails = item.pins.values().stream().filter(Board::isRail).count();
    if (size % 2 == 1 || (common && onRails == 1) || item.mentions("R_NETWORK")) {
      return "bussed";
    } else if (item.mentions("CONVEX|CONCAVE|DIP|SOIC|SOP|R_PACK\\d+ ")) {
      return "isolated";
    } else if (item.mentions("R_PACK\\d+_SIP")) {
      return "adjacent";
    }
    int half = size / 2;
    if (allOnRails(item, half, n -> n) || allOnRails(item, half, n -> half + n)) {
      return "isolated";
    } else if (allOnRails(item, half, n -> 2 * n) || allOnRails(item, half, n -> 2 * n - 1)) {
      return "adjacent";
    }
    return common ? "bussed" : item.mentions("SI[PL]") ? "adjacent" : "isolated";
  }

  private static boolean allOnRails(Item item, int count, IntUnaryOperator pad) {
    return IntStream.rangeClosed(1, count).map(pad).allMatch(n -> Board.isRail(item.net(n)));
  }
}
