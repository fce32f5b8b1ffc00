package org.gluesim.parts.importer;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.gluesim.kernel.Pin;
import org.gluesim.kernel.Pinout;
import org.gluesim.netlist.Value;
import org.gluesim.parts.logic.Chip;
import org.gluesim.parts.logic.PartNumber;
import org.jspecify.annotations.Nullable;

/** A component on its way to becoming a part. */
final class Item {
  enum Kind {
    HOST,
    LOGIC,
    /** One resistor or a pack. */
    RESISTOR,
    CAPACITOR,
    DIODE,
    LED,
    TRANSISTOR,
    SWITCH,
    DRIVE,
    /** A connector whose other side is unknown. */
    CONNECTOR,
    /** The lines of the bus that the host does not have. */
    BUS_LINES,
    /** Anything else, which has no model. */
    CHIP;

    boolean modelled() {
      return compareTo(DRIVE) <= 0;
    }

    boolean active() {
      return this == HOST || this == LOGIC || this == DRIVE;
    }
  }

  /** Two pins that a resistor, a diode or a contact connects. */
  record Pair(String one, String other) {
    static Pair of(int one, int other) {
      return new Pair(Integer.toString(one), Integer.toString(other));
    }

    boolean has(String pin) {
      return one.equals(pin) || other.equals(pin);
    }

    String opposite(String pin) {
      return one.equals(pin) ? other : one;
    }

    @Override
    public String toString() {
      return one + "-" + other;
    }
  }

  final String ref;
  Kind kind;
  String type;

  /** What the KiCad file says of it; empty for a part that the import added. */
  String value = "";

  String footprint = "";
  String symbol = "";
  int highestPad;
  final Set<String> pads = new LinkedHashSet<>();
  final Map<String, String> functions = new HashMap<>();

  final Map<String, Value> parameters = new LinkedHashMap<>();

  /** The net of each connected pin. */
  final Map<String, String> pins = new LinkedHashMap<>();

  /** What conducts: its resistors, or its closed contacts. */
  final List<Pair> links = new ArrayList<>();

  /** A switch's contacts, open or closed. */
  final List<Pair> contacts = new ArrayList<>();

  @Nullable Pinout pinout;
  @Nullable Chip chip;

  Item(String ref, Kind kind, String type) {
    this.ref = ref;
    this.kind = kind;
    this.type = type;
  }

  void become(Kind newKind, String newType) {
    kind = newKind;
    type = newType;
  }

  void becomeLogic(PartNumber number) {
    become(Kind.LOGIC, number.toString());
    chip = number.chip();
    pinout = chip.pinout();
  }

  /** Gives pads the names of the model's pins, and disconnects the rest. */
  void rename(Map<String, String> padsByPin) {
    Map<String, String> before = new HashMap<>(pins);
    pins.clear();
    padsByPin.forEach(
        (pin, pad) -> Optional.ofNullable(before.get(pad)).ifPresent(net -> pins.put(pin, net)));
  }

  /** The pin's net, or "" if it has none. */
  String net(String pin) {
    return pins.getOrDefault(pin, "");
  }

  String net(int pad) {
    return net(Integer.toString(pad));
  }

  Pin.Kind kindOf(String pin) {
    return pinout == null
        ? Pin.Kind.PASSIVE
        : pinout.find(pin).map(Pin::kind).orElse(Pin.Kind.UNUSED);
  }

  /** Whether the chip itself pulls this input high. */
  boolean pullsUp(String pin) {
    return chip != null && chip.pinout().find(pin).filter(chip::isPulledUp).isPresent();
  }

  /** The pins of a logic part that decide this one; none unless it is an output. */
  List<String> feeders(String pin) {
    Chip logic = chip;
    if (logic == null) {
      return List.of();
    }
    return logic.pinout().find(pin).stream()
        .flatMap(output -> logic.feeders(output).stream())
        .map(Pin::number)
        .toList();
  }

  /** The letters of its reference, in upper case. */
  String prefix() {
    return ref.toUpperCase(Locale.ROOT).replaceFirst("[^A-Z].*", "");
  }

  /** Whether its value, symbol or footprint contains the pattern, which is in upper case. */
  boolean mentions(String pattern) {
    String all = value + " " + symbol + " " + footprint;
    return Pattern.compile(pattern).matcher(all.toUpperCase(Locale.ROOT)).find();
  }

  /** Such as "U3 (GAL22V10)". */
  String label() {
    return value.isBlank() || value.equals(ref) ? ref : ref + " (" + value + ")";
  }

  static String labels(Collection<Item> items) {
    return items.stream().map(Item::label).collect(Collectors.joining(", "));
  }

  Value toValue() {
    Map<String, Value> entries = new LinkedHashMap<>();
    entries.put("type", Value.of(type));
    entries.putAll(parameters);
    if (kind == Kind.SWITCH) {
      entries.put(
          "closed", Value.ofList(links.stream().map(pair -> Value.of(pair.toString())).toList()));
    }
    Map<String, Value> nets = new LinkedHashMap<>();
    pins.forEach((pin, net) -> nets.put(pin, Value.of(net)));
    entries.put("pins", Value.ofObject(nets));
    return Value.ofObject(entries);
  }
}
