package org.gluesim.netlist;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gluesim.netlist.text.Limits;
import org.gluesim.netlist.text.Names;
import org.jspecify.annotations.Nullable;

/** One change to a netlist from outside its file, such as U1.delay=3ns. */
final class Setting {
  private static final String PREFIX = "--set ";

  /** A host runs one of the two, so setting one displaces the other. */
  private static final Map<String, String> DISPLACES =
      Map.of("program", "script", "script", "program");

  private final Place place;

  /** Null to remove the key. */
  private final @Nullable Value value;

  private Setting(Place place, @Nullable Value value) {
    this.place = place;
    this.value = value;
  }

  static boolean isSourceOf(Value value) {
    return value.place().line() == 0 && value.place().file().startsWith(PREFIX);
  }

  static Value apply(Value root, String text) {
    return apply(root, text, new Place(PREFIX + text, 0, 0));
  }

  static Value apply(Value root, String text, Place place) {
    int equals = text.indexOf('=');
    if (equals <= 0) {
      throw new NetlistException(place, "Expected PART.PARAMETER=VALUE, such as U1.delay=3ns.");
    }
    String target = text.substring(0, equals).strip();
    Setting setting = new Setting(place, value(text.substring(equals + 1).strip(), place));
    Set<String> refs = refs(root);
    if (refs.contains(target) && !BoardReader.KEYS.contains(target)) {
      throw new NetlistException(
          place, "Say which parameter to set: " + target + ".PARAMETER=VALUE.");
    }
    if (!target.contains(".")) {
      return setting.set(root, List.of(target));
    }
    // References may contain dots, so the longest one that fits is meant.
    int dot = target.lastIndexOf('.');
    while (dot > target.indexOf('.') && !refs.contains(target.substring(0, dot))) {
      dot = target.lastIndexOf('.', dot - 1);
    }
    return setting.onPart(root, target.substring(0, dot), target.substring(dot + 1));
  }

  static Value apply(Value root, String ref, String parameter, Value value) {
    Place place = new Place(PREFIX + ref + "." + parameter, 0, 0);
    return new Setting(place, value.orAt(place)).onPart(root, ref, parameter);
  }

  private static Set<String> refs(Value root) {
    return root.find("parts")
        .filter(Value::isObject)
        .map(p -> p.entries().keySet())
        .orElse(Set.of());
  }

  private static @Nullable Value value(String text, Place place) {
    if (!text.startsWith("[") && !text.startsWith("{")) {
      return text.isEmpty() ? null : Value.of(text).at(place);
    }
    Problems problems = new Problems();
    Value json = JsonReader.read(text, place, problems);
    problems.throwIfAny();
    return json;
  }

  private Value onPart(Value root, String ref, String parameter) {
    if (!refs(root).contains(ref)) {
      throw new NetlistException(
          place, "There is no part " + Names.quote(ref) + "." + Names.suggestion(ref, refs(root)));
    }
    Value parts = root.get("parts");
    Value part = parts.get(ref);
    // The names of pins and nets may contain dots.
    boolean named = parameter.startsWith("pins.") || parameter.startsWith("drive.");
    List<String> path = Arrays.asList(parameter.split("\\.", named ? 2 : -1));
    if (path.contains("") || path.size() > Limits.NESTING) {
      throw new NetlistException(place, Names.quote(parameter) + " is not a parameter's name.");
    }
    if (value != null && DISPLACES.containsKey(parameter)) {
      part = part.without(DISPLACES.get(parameter));
    }
    if (parameter.startsWith("pins.") && part.find("pins").isPresent()) {
      Value pins = disconnect(part.get("pins"), Ranges.expand(path.get(1), place));
      if (value == null && pins.equals(part.get("pins"))) {
        throw new NetlistException(
            place, "The netlist names no pin " + Names.quote(path.get(1)) + " on " + ref + ".");
      }
      part = part.with("pins", pins);
    }
    boolean disconnected = value == null && parameter.startsWith("pins.");
    return root.with("parts", parts.with(ref, disconnected ? part : set(part, path)));
  }

  /** Takes pins off their nets, also where they are only part of a range. */
  private static Value disconnect(Value pins, List<String> pinNames) {
    Set<String> unwanted = Set.copyOf(pinNames);
    Map<String, Value> kept = new LinkedHashMap<>();
    for (Map.Entry<String, Value> entry : pins.entries().entrySet()) {
      Value target = entry.getValue();
      List<String> names = Ranges.expand(entry.getKey(), target.keyPlace());
      if (names.stream().noneMatch(unwanted::contains)) {
        kept.put(entry.getKey(), target);
        continue;
      }
      List<String> nets = Ranges.nets(entry.getKey(), names.size(), target);
      for (int i = 0; i < names.size(); i++) {
        if (!unwanted.contains(names.get(i))) {
          kept.put(names.get(i), Value.of(nets.get(i)).at(target.keyPlace()));
        }
      }
    }
    return pins.withEntries(kept);
  }

  private Value set(Value parent, List<String> path) {
    String key = path.get(0);
    List<String> rest = path.subList(1, path.size());
    if (parent.isList()) {
      List<Value> items = new ArrayList<>(parent.list());
      int index = (int) Value.of(key).at(place).integer(0, items.size() - 1L);
      Value item = rest.isEmpty() ? value : set(items.get(index), rest);
      if (item == null) {
        items.remove(index);
      } else {
        items.set(index, item);
      }
      return Value.ofList(items).at(parent.place());
    }
    if (!parent.isObject()) {
      throw new NetlistException(place, "A plain value has no " + Names.quote(key) + " inside it.");
    }
    if (value == null && parent.find(key).isEmpty()) {
      // Removing what is not there is harmless, unless a misspelling leaves the real key in force.
      String hint = Names.suggestion(key, parent.entries().keySet());
      if (!hint.isEmpty()) {
        throw new NetlistException(place, "There is no " + Names.quote(key) + " to remove." + hint);
      }
      return parent;
    }
    if (rest.isEmpty()) {
      return value == null ? parent.without(key) : parent.with(key, value);
    }
    return parent.with(key, set(parent.find(key).orElse(Value.ofObject(Map.of()).at(place)), rest));
  }
}
