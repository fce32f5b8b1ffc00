package org.gluesim.parts.importer;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.gluesim.kernel.Pin;
import org.gluesim.netlist.Board;
import org.gluesim.netlist.Value;
import org.gluesim.parts.importer.Item.Kind;
import org.gluesim.parts.importer.Item.Pair;
import org.gluesim.parts.importer.Nets.End;

/** Adds the resistors that stand for what is not on the board, or not simulated. */
final class Pulls {
  private static final Predicate<String> ACTIVE_HIGH =
      Pattern.compile("(?i)[^/]*(IRQ|DRE?Q|AEN|ROMDIS|RAMDIS).*").asMatchPredicate();

  private final Draft draft;
  private final DrivePath path;
  private final Nets nets;

  Pulls(Draft draft) {
    this.draft = draft;
    path = DrivePath.whole(draft);
    nets = path.nets;
  }

  /** Returns the nets on the drive's path that had to be held inactive. */
  List<String> addAll() {
    List<String> held = new ArrayList<>();
    List<String> pulled = new ArrayList<>();
    for (String net : nets.signals()) {
      if (isUnset(net)) {
        held.add(net);
        pull(net, "Holds a line that is not simulated");
      } else if (isPulledUpOutside(net)) {
        pulled.add(net);
        pull(net, "In the computer or the drive");
      }
    }
    if (!held.isEmpty()) {
      draft.assumptions.add(
          "Held inactive, since what sets them is not simulated: " + String.join(", ", held) + ".");
    }
    if (!pulled.isEmpty()) {
      draft.assumptions.add(
          "Pulled up in the computer or the drive: " + String.join(", ", pulled) + ".");
    }
    return held.stream().filter(path.signals::contains).toList();
  }

  /** An input whose source is not simulated, or is an open switch that the drive does not need. */
  private boolean isUnset(String net) {
    return nets.has(net, Pulls::isInput)
        && nets.floats(net)
        && (nets.near(net, false, end -> end.mayDrive() && !isProbe(end, net))
            || (!path.signals.contains(net)
                && nets.has(net, end -> end.item().kind == Kind.SWITCH)));
  }

  /** A plain header on a net that a switch should drive is no source. */
  private boolean isProbe(End end, String net) {
    return end.item().kind == Kind.CONNECTOR && nets.near(net, true, End::drives);
  }

  private static boolean isInput(End end) {
    return end.item().kind == Kind.TRANSISTOR
        ? end.pin().equals("B")
        : end.item().kind != Kind.HOST && end.item().kindOf(end.pin()) == Pin.Kind.INPUT;
  }

  /** An open-collector line of the bus, or /DASP, which has a 10k pull-up in the drive. */
  private boolean isPulledUpOutside(String net) {
    boolean shared =
        nets.has(net, Pulls::isSharedBusLine)
            ? nets.has(net, end -> end.item().kind.modelled() && end.item().kind != Kind.HOST)
            : net.equals(draft.drive().net("/DASP")) && nets.near(net, false, Pulls::isInput);
    return shared
        && !ACTIVE_HIGH.test(net)
        && !nets.has(
            net, end -> end.item().kindOf(end.pin()) == Pin.Kind.OUTPUT || end.isHostOutput())
        && !nets.has(
            net,
            end -> end.item().kind == Kind.RESISTOR && end.across(false).anyMatch(Board::isRail));
  }

  private static boolean isSharedBusLine(End end) {
    return end.item().kind == Kind.BUS_LINES
        || (end.item().kind == Kind.HOST && end.pin().matches("/WAIT|/INT|/NMI|IOCHRDY|/IOCHCK"));
  }

  private void pull(String net, String note) {
    Item resistor = draft.add("PULL", Kind.RESISTOR, "resistor", note);
    resistor.parameters.put("value", Value.of("10k"));
    resistor.pins.put("1", net);
    resistor.pins.put("2", ACTIVE_HIGH.test(net) ? Board.GND : Board.VCC);
    resistor.links.add(Pair.of(1, 2));
  }
}
