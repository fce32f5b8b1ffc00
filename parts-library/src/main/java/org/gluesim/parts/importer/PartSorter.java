package org.gluesim.parts.importer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gluesim.kernel.Pin;
import org.gluesim.kernel.Pinout;
import org.gluesim.netlist.kicad.KicadDesign;
import org.gluesim.netlist.kicad.KicadDesign.Component;
import org.gluesim.netlist.kicad.KicadDesign.Pad;
import org.gluesim.parts.importer.Item.Kind;
import org.gluesim.parts.logic.PartNumber;

/** Tells what each component is, from its reference, value, symbol and footprint. */
final class PartSorter {
  private static final Pattern EMBEDDED = Pattern.compile("74[A-Z]{0,4}\\d{2,4}");
  private static final Pattern NUMBER = Pattern.compile("\\d{1,4}");
  private static final String CONNECTOR_REFS =
      "J|P|X|K|CN|CON|CONN|BUS|IDE|CF|SV|PL|SK|XS|XP|SLOT|EDGE|ISA|HDR|JP|SJ|LK|SW|S|DIP|DSW";
  private static final String CONNECTOR_WORDS =
      "CONN|HEADER|PINHD|EDGE|BUS|SLOT|CARTRIDGE|JUMPER|SW_|DIPS";

  private final Draft draft;
  private final Map<String, String> types;

  PartSorter(Draft draft, Map<String, String> types) {
    this.draft = draft;
    this.types = types;
  }

  void addAll(KicadDesign design) {
    NetNaming naming = new NetNaming(design.nets(), rails(design));
    List<Item> absent = new ArrayList<>();
    for (Component component : design.components()) {
      Item item = read(component, naming);
      draft.items.add(item);
      if (component.doNotPopulate() || item.value.matches("(?i)DN[PFI]|NOT FITTED")) {
        absent.add(item);
      }
    }
    types.forEach(
        (ref, type) -> {
          Item item = draft.named(ref, "--type");
          absent.remove(item);
          item.value = type;
          item.symbol = "";
        });
    draft.items.forEach(this::sort);
    types.keySet().forEach(this::checkGivenType);
    absent.removeIf(item -> item.kind == Kind.CONNECTOR);
    absent.removeIf(item -> item.pins.values().stream().noneMatch(Draft::isSignal));
    if (!absent.isEmpty()) {
      draft.assumptions.add("Marked as not fitted, and left out: " + Item.labels(absent) + ".");
    }
    absent.forEach(item -> item.pins.clear());
    chooseFamilies();
  }

  /** The nets on the supply pins of logic chips. */
  private static Map<String, String> rails(KicadDesign design) {
    Map<String, String> rails = new HashMap<>();
    for (Component component : design.components()) {
      Pinout pinout = partNumber(component.value()).map(n -> n.chip().pinout()).orElse(null);
      if (pinout == null || component.pads().size() != pinout.pins().size()) {
        continue;
      }
      for (Pad pad : component.pads()) {
        pinout
            .find(pad.number())
            .filter(pin -> pin.kind() == Pin.Kind.POWER)
            .ifPresent(pin -> pad.net().ifPresent(net -> rails.putIfAbsent(net, pin.name())));
      }
    }
    return rails;
  }

  private static Item read(Component component, NetNaming naming) {
    Item item = new Item(component.reference(), Kind.CHIP, "");
    item.value = component.value().strip();
    item.footprint = component.footprint().replaceFirst(".*:", "");
    item.symbol = component.libraryPart();
    for (Pad pad : component.pads()) {
      String number = padName(pad.number());
      item.pads.add(number);
      if (NUMBER.matcher(number).matches()) {
        item.highestPad = Math.max(item.highestPad, Integer.parseInt(number));
      }
      pad.function().ifPresent(function -> item.functions.put(number, function));
      pad.net().map(naming::of).filter(n -> !n.isEmpty()).ifPresent(n -> item.pins.put(number, n));
    }
    return item;
  }

  /** In upper case, and with 01 as 1. */
  static String padName(String written) {
    return written.strip().toUpperCase(Locale.ROOT).replaceFirst("^([A-Z]?)0+(?=\\d)", "$1");
  }

  private void sort(Item item) {
    String prefix = item.prefix();
    int pads = item.pads.size();
    // The symbol may be a look-alike's, so it counts only if the value is no part number at all.
    Optional<PartNumber> logic =
        partNumber(item.value)
            .or(
                () ->
                    item.value.matches(".*\\d\\d.*") ? Optional.empty() : partNumber(item.symbol));
    if (logic.isPresent() && pads > 2) {
      sortLogic(item, logic.get());
    } else if (prefix.matches("TP|H|MH|HOLE|FID") && pads <= 2) {
      item.pins.clear();
    } else if (prefix.matches("R[NPRAM]?|RNET") || item.mentions("R_NETWORK|R_PACK|R_ARRAY")) {
      Resistors.read(item, draft);
    } else if (pads == 2 && (prefix.matches("L|FB|F|NT") || item.mentions("NET.?TIE"))) {
      item.value = "0";
      Resistors.read(item, draft);
    } else if (pads == 2 && (prefix.matches("CP?") || item.mentions(" CP?_(DISC|RADIAL|\\d)"))) {
      sortCapacitor(item);
    } else if (pads == 2 && prefix.matches("D|VD|LED|LD|CR")) {
      Semiconductors.readDiode(item);
    } else if (pads == 3 && prefix.matches("Q|T|TR|VT")) {
      Semiconductors.readTransistor(item);
    } else if (!item.mentions("CRYSTAL|OSCILLATOR|\\d ?[KM]HZ")
        && (prefix.matches(CONNECTOR_REFS) || item.mentions(CONNECTOR_WORDS))) {
      item.kind = Kind.CONNECTOR;
    }
    if (pads == 1) {
      item.pins.clear();
    }
  }

  private void sortLogic(Item item, PartNumber number) {
    int size = number.chip().pinout().pins().size();
    // One more may be a heat slug. Any other package numbers its pins differently.
    if (item.highestPad > size + 1) {
      item.value += " in a package of " + item.highestPad + " pins";
      return;
    }
    item.becomeLogic(number);
    Map<String, String> signals = new LinkedHashMap<>();
    for (Pin pin : number.chip().pinout().pins()) {
      String net = item.net(pin.number());
      if (pin.kind() != Pin.Kind.POWER) {
        signals.put(pin.number(), pin.number());
      } else if (item.pads.contains(pin.number()) && !net.equals(pin.name())) {
        draft.warnings.add(
            item.label() + " pin " + pin.number() + " is not on " + pin.name() + ", its supply.");
      }
    }
    item.rename(signals);
  }

  /** One between two signals has no model; {@link Unmodelled} sees to those. */
  private static void sortCapacitor(Item item) {
    long signals = item.pins.values().stream().filter(Draft::isSignal).count();
    if (signals == 1 && item.pins.size() == 2) {
      item.become(Kind.CAPACITOR, "capacitor");
      Iterator<String> pads = item.pads.iterator();
      item.rename(new TreeMap<>(Map.of("1", pads.next(), "2", pads.next())));
    } else if (signals < 2) {
      item.pins.clear();
    }
  }

  /** Reads 74HCT32N, HCT32, 74HC(T)32, 74LS/HCT32, 74*32 and the like. */
  private static Optional<PartNumber> partNumber(String value) {
    String plain =
        value
            .toUpperCase(Locale.ROOT)
            .replaceFirst("^74[-?*_.]+", "74X")
            .replaceFirst("^(74[A-Z]+)/[A-Z/]+(?=\\d)", "$1")
            .replaceAll("[() ]", "");
    Matcher embedded = EMBEDDED.matcher(plain);
    return PartNumber.parse(value)
        .or(() -> PartNumber.parse(plain))
        .or(() -> plain.matches("[A-Z]+\\d+") ? PartNumber.parse("74" + plain) : Optional.empty())
        .or(() -> embedded.lookingAt() ? PartNumber.parse(embedded.group()) : Optional.empty());
  }

  private void checkGivenType(String ref) {
    Item item = draft.named(ref, "--type");
    if (!item.kind.modelled()) {
      throw draft.refusal(
          "--type: "
              + item.ref
              + " cannot be a \""
              + types.get(ref)
              + "\". Give a 74-series type that has its "
              + item.pads.size()
              + " pins (\"gluesim parts\" lists them), npn or pnp, or a passive's value.");
    }
  }

  /** A chip whose value names no family takes the one that is commonest on the board. */
  private void chooseFamilies() {
    Map<String, Integer> counts = new TreeMap<>();
    Map<Item, PartNumber> nameless = new LinkedHashMap<>();
    for (Item item : draft.all(Kind.LOGIC)) {
      PartNumber number = PartNumber.parse(item.type).orElseThrow();
      if (!number.family().isEmpty()) {
        counts.merge(number.family(), 1, Integer::sum);
      } else if (!number.chip().families().contains("TTL")) {
        nameless.put(item, number);
      }
    }
    String family =
        counts.entrySet().stream()
            .max(Map.Entry.comparingByValue())
            .map(Map.Entry::getKey)
            .orElse("HCT");
    nameless.forEach((item, number) -> item.becomeLogic(new PartNumber(number.number(), family)));
    if (!nameless.isEmpty()) {
      draft.assumptions.add(
          "No family is named for "
              + Item.labels(nameless.keySet())
              + ", so "
              + family
              + " is assumed; --type says otherwise.");
    }
  }
}
