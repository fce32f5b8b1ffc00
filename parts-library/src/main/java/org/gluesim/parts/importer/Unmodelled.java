package org.gluesim.parts.importer;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.gluesim.kernel.Pin;
import org.gluesim.netlist.Board;
import org.gluesim.netlist.text.Names;
import org.gluesim.parts.importer.Item.Kind;
import org.gluesim.parts.importer.Nets.End;

/** Refuses a board that needs a part with no model, and takes such parts off any other. */
final class Unmodelled {
  /** So many inputs that only unmodelled parts feed make a chip their buffer. */
  private static final int BUFFERED_LINES = 4;

  private Unmodelled() {}

  static void refuseIfOnPath(Draft draft) {
    DrivePath path = DrivePath.access(draft);
    Map<Item, Set<String>> culprits = culprits(path);
    for (String pin : List.of("DD0", "DD8")) {
      String net = draft.drive().net(pin);
      if (!DrivePath.reachesHost(path.nets, net)) {
        DrivePath.downstream(path.nets, net).forEach(on -> blame(path.nets, on, culprits));
      }
    }
    List<String> reasons = new ArrayList<>();
    culprits.forEach(
        (chip, nets) ->
            reasons.add(
                chip.label()
                    + " lies between the bus and the drive, on "
                    + String.join(", ", nets)
                    + ", and "
                    + why(chip)));
    if (!reasons.isEmpty()) {
      throw draft.refusal(reasons);
    }
  }

  /** The chips that must be what drives a net of the path, since no modelled part can. */
  private static Map<Item, Set<String>> culprits(DrivePath path) {
    Map<Item, Set<String>> culprits = new LinkedHashMap<>();
    for (String net : path.signals) {
      boolean setting =
          path.nets.has(net, end -> end.item().kind == Kind.SWITCH)
              && path.nets.cluster(net, true).stream().anyMatch(Board::isRail);
      if (!setting && !path.nets.near(net, true, End::drives)) {
        blame(path.nets, net, culprits);
      }
    }
    return culprits;
  }

  private static void blame(Nets nets, String net, Map<Item, Set<String>> culprits) {
    for (End end : nets.on(net)) {
      if (Draft.isSignal(net) && end.item().kind == Kind.CHIP && end.mayDrive()) {
        culprits.computeIfAbsent(end.item(), chip -> new TreeSet<>(Names.NATURAL)).add(net);
      }
    }
  }

  private static String why(Item chip) {
    if (chip.mentions("GAL|PAL|PLD|ATF|XC9|EPM|\\d\\dV(8|10)|FPGA|ICE40|LC4\\d")) {
      return "it is programmable logic, whose equations are not in a KiCad file.";
    } else if (chip.mentions("82C?55|71055")) {
      return "it is a parallel port, whose software makes the drive's timing. gluesim has no 8255.";
    }
    return "gluesim has no model of it. If a part in \"gluesim parts\" has the same pins and"
        + " logic, give --type "
        + chip.ref
        + "=TYPE.";
  }

  /**
   * Takes the unmodelled parts off, and leaves no input floating that they drove.
   *
   * @return the lines from outside that the drive depends on, and that are now held inactive
   */
  static List<String> remove(Draft draft) {
    detachReset(draft);
    detachBuffers(draft);
    hideMemoryReads(draft);
    List<Item> chips =
        draft.all(Kind.CHIP).stream()
            .filter(chip -> chip.pins.values().stream().anyMatch(Draft::isSignal))
            .toList();
    if (!chips.isEmpty()) {
      draft.assumptions.add(
          "Off the drive's path and not simulated, so they drive nothing: "
              + Item.labels(chips)
              + ".");
    }
    Tidying.dropIdleParts(draft);
    List<String> outside = new Pulls(draft).addAll();
    draft.items.removeIf(item -> !item.kind.modelled());
    Tidying.dropStubs(draft);
    return outside;
  }

  /** Which level of an unknown reset source is the inactive one cannot be told. */
  private static void detachReset(Draft draft) {
    DrivePath path = DrivePath.reset(draft);
    for (String net : path.signals) {
      if (!path.nets.near(net, true, End::drives) && path.nets.has(net, End::mayDrive)) {
        draft.drive().pins.remove("/RESET");
        draft.assumptions.add(
            "The drive's reset comes from " + net + ", which is not simulated, so it is inactive.");
        return;
      }
    }
  }

  /**
   * A ROM that shares the drive's buffer would open it in memory reads, against the host's own
   * memory, which on the real computer is not at that address.
   */
  private static void hideMemoryReads(Draft draft) {
    DrivePath path = DrivePath.access(draft);
    boolean shared =
        DrivePath.downstream(path.nets, draft.drive().net("DD0")).stream()
            .filter(net -> Draft.isSignal(net) && !path.nets.has(net, End::isHostOutput))
            .anyMatch(net -> path.nets.has(net, end -> Memories.isOne(end.item())));
    for (String strobe : List.of("/MREQ", "/MEMR")) {
      String net = draft.host().net(strobe);
      if (shared && path.signals.contains(net)) {
        draft.host().pins.remove(strobe);
        draft.all(Kind.BUS_LINES).get(0).pins.put(strobe, net);
      }
    }
  }

  /** A ROM's or a UART's buffer would put X on the data bus whenever it is enabled. */
  private static void detachBuffers(Draft draft) {
    Nets nets = new Nets(draft.items);
    for (Item item : draft.all(Kind.LOGIC)) {
      Set<String> fedFromOutside = new HashSet<>();
      for (String output : item.pins.keySet()) {
        if (nets.has(
            item.net(output),
            end ->
                end.item().kindOf(end.pin()) == Pin.Kind.BIDIRECTIONAL
                    && !end.item().equals(item))) {
          item.feeders(output).stream()
              .map(item::net)
              .filter(net -> Draft.isSignal(net) && nets.has(net, End::mayDrive))
              .filter(
                  net -> !nets.near(net, false, end -> end.drives() && !end.item().equals(item)))
              .forEach(fedFromOutside::add);
        }
      }
      if (fedFromOutside.size() >= BUFFERED_LINES) {
        item.become(Kind.CHIP, "");
        item.chip = null;
        item.pinout = null;
      }
    }
  }
}
