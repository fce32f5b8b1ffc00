package org.gluesim.cli;

import static org.gluesim.cli.JsonOutput.objects;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.gluesim.netlist.text.Names;
import org.gluesim.parts.host.Hex;
import org.gluesim.parts.map.PortMap;
import org.gluesim.parts.map.PortMap.Effect;
import org.gluesim.parts.map.PortMap.Entry;
import org.gluesim.parts.map.PortMap.Range;
import org.gluesim.parts.map.PortMap.Register;
import org.gluesim.parts.map.PortMap.State;
import tools.jackson.core.JsonGenerator;

/** A port map as text and as JSON. */
final class MapReport {
  private static final int RANGES_SHOWN = 16;

  private MapReport() {}

  static void text(PortMap map, PrintWriter out) {
    out.println(Names.printable(map.name()) + ": what each bus cycle reaches, at typical delays");
    for (State state : map.states()) {
      out.println();
      if (map.states().size() > 1) {
        out.println(state.afterSetUp() ? "After the script's set-up writes:" : "After reset:");
      }
      if (state.entries().stream().noneMatch(MapReport::portReachesDrive)) {
        out.println("  No port selects the drive.");
      }
      // Cycles that do the same at the same addresses share a line.
      Map<List<String>, List<String>> lines = new LinkedHashMap<>();
      for (Entry entry : state.entries()) {
        lines
            .computeIfAbsent(List.of(what(entry), where(entry)), unused -> new ArrayList<>())
            .add(entry.cycle().toString());
      }
      Table table = new Table("");
      lines.forEach((key, cycles) -> table.add(key.get(0), key.get(1), String.join(", ", cycles)));
      table.print(out, "  ");
    }
    out.println();
    map.notes().forEach(note -> out.println(Names.printable(note)));
  }

  private static boolean portReachesDrive(Entry entry) {
    return entry.cycle().io() && entry.effect() != Effect.CLOCKS;
  }

  private static String what(Entry entry) {
    return switch (entry.effect()) {
      case READS -> "reads " + entry.part() + " under " + entry.pin();
      case WRITES -> "writes " + entry.part() + " under " + entry.pin();
      case UNKNOWN -> "may reach " + entry.part() + " (X on its pins)";
      case CLOCKS -> "clocks " + entry.part();
      case SELECTS -> "lowers " + entry.part() + " " + entry.pin() + ", no access";
    };
  }

  private static String where(Entry entry) {
    if (entry.within().isEmpty()) {
      return entry.addresses().isEmpty() ? "any address" : ranges(entry.addresses());
    }
    return (entry.addresses().isEmpty() ? "any address" : ranges(entry.addresses()))
        + " within "
        + ranges(entry.within());
  }

  private static String ranges(List<Range> ranges) {
    int more = ranges.size() - RANGES_SHOWN;
    return ranges.stream()
            .limit(RANGES_SHOWN)
            .map(Range::toString)
            .collect(Collectors.joining(", "))
        + (more > 0 ? " and " + more + " more" : "");
  }

  static void json(PortMap map, Writer writer) throws IOException {
    JsonOutput.write(
        writer,
        json -> {
          json.writeStringProperty("name", map.name());
          objects(
              json,
              "states",
              map.states(),
              state -> {
                json.writeStringProperty("after", state.afterSetUp() ? "set-up" : "reset");
                objects(json, "entries", state.entries(), entry -> entry(json, entry));
                objects(json, "registers", state.registers(), one -> register(json, one));
              });
          strings(json, "notes", map.notes());
        });
  }

  private static void entry(JsonGenerator json, Entry entry) {
    json.writeStringProperty("cycle", entry.cycle().toString());
    json.writeStringProperty("effect", entry.effect().name().toLowerCase(Locale.ROOT));
    json.writeStringProperty("part", entry.part());
    if (!entry.pin().isEmpty()) {
      json.writeStringProperty("pin", entry.pin());
    }
    if (!entry.addresses().isEmpty()) {
      strings(json, "addresses", entry.addresses());
    }
    if (!entry.within().isEmpty()) {
      strings(json, "within", entry.within());
    }
  }

  private static void register(JsonGenerator json, Register register) {
    json.writeStringProperty("part", register.part());
    if (!register.pin().isEmpty()) {
      json.writeStringProperty("pin", register.pin());
      json.writeNumberProperty("number", register.number());
    }
    strings(json, "in", register.in().stream().map(Hex::of).toList());
    strings(json, "out", register.out().stream().map(Hex::of).toList());
  }

  private static void strings(JsonGenerator json, String name, List<?> items) {
    json.writeArrayPropertyStart(name);
    items.forEach(item -> json.writeString(item.toString()));
    json.writeEndArray();
  }
}
