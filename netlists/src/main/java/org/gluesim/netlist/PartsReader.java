package org.gluesim.netlist;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gluesim.netlist.text.Limits;
import org.gluesim.netlist.text.Names;

/** Reads the "parts" of a netlist, leaving out what is broken. */
final class PartsReader {
  private final NameTable refs = new NameTable("part");
  private final NameTable nets = new NameTable("net");
  private final List<Part> parts = new ArrayList<>();

  PartsReader(Map<String, Value> entries, Problems problems) {
    checkSize(entries.values(), problems);
    for (Map.Entry<String, Value> entry : entries.entrySet()) {
      Value part = entry.getValue();
      if (isNote(entry)) {
        continue;
      }
      problems.attempt(() -> read(entry.getKey(), part));
      if (refs.size() > Limits.PARTS) {
        throw problems.fatal(part.keyPlace(), Limits.exceeded(Limits.PARTS, "parts"));
      }
      if (nets.size() > Limits.NETS) {
        throw problems.fatal(part.keyPlace(), Limits.exceeded(Limits.NETS, "nets"));
      }
    }
    parts.sort((a, b) -> Names.NATURAL.compare(a.ref(), b.ref()));
  }

  List<Part> parts() {
    return List.copyOf(parts);
  }

  List<String> nets() {
    return nets.sorted();
  }

  /** A few bytes of ranges can stand for gigabytes, so they are counted before any is expanded. */
  private static void checkSize(Collection<Value> parts, Problems problems) {
    long connections = 0;
    for (Value part : parts) {
      connections += countNames(part, "pins") + countNames(part, "drive");
      if (connections > Limits.CONNECTIONS) {
        throw problems.fatal(part.keyPlace(), Limits.exceeded(Limits.CONNECTIONS, "connections"));
      }
    }
  }

  private static long countNames(Value part, String member) {
    Optional<Value> names = part.isObject() ? part.find(member) : Optional.empty();
    long count = 0;
    for (String key : names.filter(Value::isObject).map(Value::entries).orElse(Map.of()).keySet()) {
      count += Ranges.size(key);
    }
    return count;
  }

  private static boolean isNote(Map.Entry<String, Value> entry) {
    return entry.getKey().equals(Value.NOTE) && entry.getValue().isText();
  }

  private boolean withinLimits() {
    return nets.size() <= Limits.NETS;
  }

  private void read(String ref, Value part) {
    Problems own = new Problems();
    own.attempt(() -> refs.enter(ref, part.keyPlace()), ref);
    // A part with a bad pin keeps the others, so that its type and parameters are checked too.
    boolean named = own.isEmpty();
    Map<String, Value> parameters = new LinkedHashMap<>(part.entries());
    Value type = parameters.remove("type");
    Value pins = parameters.remove("pins");
    Map<String, Connection> connections = new LinkedHashMap<>();
    if (pins != null) {
      own.attempt(() -> readPins(pins, connections, own));
    }
    if (type == null) {
      String hint =
          Names.nearest("type", parameters.keySet())
              .map(key -> " Is " + Names.quote(key) + " meant to be that?")
              .orElse("");
      throw own.fatal(part.keyPlace(), "The part " + Names.quote(ref) + " has no \"type\"." + hint);
    }
    Value drive = parameters.get("drive");
    if (own.attempt(type::text, "").strip().equalsIgnoreCase("stimulus") && drive != null) {
      parameters.put("drive", own.attempt(() -> readDriven(drive, connections, own), drive));
    }
    if (named && type.isScalar()) {
      Value rest = part.withEntries(parameters.isEmpty() ? Map.of() : parameters);
      parts.add(new Part(ref, type, List.copyOf(connections.values()), rest));
    }
    own.throwIfAny();
  }

  private void readPins(Value pins, Map<String, Connection> connections, Problems own) {
    for (Map.Entry<String, Value> entry : pins.entries().entrySet()) {
      if (!isNote(entry) && withinLimits()) {
        own.attempt(() -> connectAll(entry.getKey(), entry.getValue(), connections));
      }
    }
  }

  /** Connects a stimulus to its nets, and returns its "drive" with one net to each key. */
  private Value readDriven(Value drive, Map<String, Connection> connections, Problems own) {
    Map<String, Value> waves = new LinkedHashMap<>();
    for (Map.Entry<String, Value> entry : drive.entries().entrySet()) {
      if (!isNote(entry) && withinLimits()) {
        Value wave = entry.getValue();
        own.attempt(
            () -> {
              for (String net : Ranges.expand(entry.getKey(), wave.keyPlace())) {
                waves.put(net, wave);
                connect(net, net, wave.keyPlace(), connections);
              }
            });
      }
    }
    return drive.withEntries(waves);
  }

  private void connectAll(String key, Value target, Map<String, Connection> connections) {
    List<String> pins = Ranges.expand(key, target.keyPlace());
    List<String> names = Ranges.nets(key, pins.size(), target);
    for (int i = 0; i < pins.size(); i++) {
      connect(pins.get(i), names.get(i), target.keyPlace(), connections);
    }
  }

  private void connect(String pin, String net, Place place, Map<String, Connection> connections) {
    Connection first = connections.putIfAbsent(pin, new Connection(pin, net(net, place), place));
    if (first != null) {
      String line = first.place().line() == 0 ? "" : " on line " + first.place().line();
      throw new NetlistException(
          place,
          "Pin " + Names.quote(pin) + " already goes to " + Names.quote(first.net()) + line + ".");
    }
  }

  private String net(String name, Place place) {
    for (String rail : List.of(Board.VCC, Board.GND)) {
      if (name.equals(rail)) {
        return rail;
      }
      if (name.strip().equalsIgnoreCase(rail)) {
        throw new NetlistException(
            place, "The rail is spelt exactly \"" + rail + "\", not " + Names.quote(name) + ".");
      }
    }
    return nets.enter(name, place);
  }
}
