package org.gluesim.parts.importer;

import java.util.Collections;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.gluesim.kernel.Pin;
import org.gluesim.netlist.Board;
import org.gluesim.netlist.Value;
import org.gluesim.parts.importer.Item.Kind;
import org.gluesim.parts.importer.Nets.End;

/** Drops what has no effect on logic levels, or would be misread as having one. */
final class Tidying {
  /** A larger capacitor on a signal is a filter or a power-on timer, not a delay. */
  private static final double LARGEST_DELAY_FARADS = 4.7e-9;

  private Tidying() {}

  static void dropIdleParts(Draft draft) {
    Nets nets = new Nets(draft.items);
    Set<String> live =
        Nets.flood(
            nets.signals().stream().filter(net -> nets.has(net, Tidying::isOnBoardLogic)).toList(),
            net -> nets.on(net).stream().flatMap(Tidying::beyond));
    live.removeIf(Board::isRail);
    draft.items.removeIf(
        item ->
            item.kind != Kind.HOST
                && item.kind != Kind.DRIVE
                && item.kind.modelled()
                && Collections.disjoint(live, item.pins.values()));
    draft.items.removeIf(item -> item.kind == Kind.CAPACITOR && !keepsCapacitor(item, draft));
    draft.items.removeIf(item -> biasesBase(item, nets));
    Item host = draft.host();
    // An input that nothing on the board drives is left out, which makes it inactive.
    host.pins
        .entrySet()
        .removeIf(
            pin -> !new End(host, pin.getKey()).isHostOutput() && !live.contains(pin.getValue()));
  }

  /** Disconnects outputs and resistors from unlabelled nets that now lead nowhere. */
  static void dropStubs(Draft draft) {
    Nets nets = new Nets(draft.items);
    for (String net : nets.signals()) {
      End end = nets.on(net).get(0);
      boolean harmless =
          end.item().kind == Kind.RESISTOR || (end.item().kind == Kind.LOGIC && end.drives());
      if (harmless && nets.on(net).size() == 1 && NetNaming.isAutomatic(net)) {
        end.item().pins.remove(end.pin());
      }
    }
  }

  private static boolean isOnBoardLogic(End end) {
    return end.item().kind == Kind.LOGIC || end.item().kind == Kind.DRIVE;
  }

  private static Stream<String> beyond(End end) {
    Kind kind = end.item().kind;
    return kind == Kind.LED || kind == Kind.TRANSISTOR
        ? end.item().pins.values().stream()
        : end.across(true);
  }

  private static boolean keepsCapacitor(Item item, Draft draft) {
    Optional<String> farads = Resistors.amount(item.value, Value::farads);
    if (farads.isEmpty()) {
      draft.warnings.add(
          item.label()
              + " is on a signal but gives no capacitance, so it is left out. If it makes"
              + " a delay, give its value, as in --type "
              + item.ref
              + "=100pF.");
      return false;
    } else if (Value.of(farads.get()).farads() > LARGEST_DELAY_FARADS) {
      draft.assumptions.add(item.label() + " is too large for a logic delay, and is left out.");
      return false;
    }
    item.parameters.put("value", Value.of(farads.get()));
    return true;
  }

  /**
   * Whether this is the lower half of a divider at a transistor's base. A base turns on at 0.7 V,
   * but as logic levels the smaller resistor would win.
   */
  private static boolean biasesBase(Item item, Nets nets) {
    if (!item.type.equals("resistor")) {
      return false;
    }
    String rail = Board.isRail(item.net(1)) ? item.net(1) : item.net(2);
    String base = Board.isRail(item.net(1)) ? item.net(2) : item.net(1);
    return Board.isRail(rail)
        && Draft.isSignal(base)
        && nets.has(base, end -> end.pin().equals("B") && end.item().net("E").equals(rail))
        && nets.near(
            base,
            false,
            end -> end.item().kindOf(end.pin()) == Pin.Kind.OUTPUT || end.isHostOutput());
  }
}
