package org.gluesim.parts.logic;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.gluesim.kernel.Delay;
import org.gluesim.kernel.Pin;
import org.gluesim.kernel.Pinout;
import org.gluesim.netlist.Value;
import org.gluesim.report.Speed;
import org.jspecify.annotations.Nullable;

/** Reads the data file of one part number. docs/parts.md describes the format. */
final class PartFile {
  private static final List<Speed> COLUMNS = List.of(Speed.MIN, Speed.TYP, Speed.MAX);

  final List<Group> groups = new ArrayList<>();
  final Map<String, List<Figure>> figures = new LinkedHashMap<>();
  final Map<String, Double> pullUps = new HashMap<>();

  private final String resource;

  /** The latest row of each other key. Those of a family, source and conditions head figures. */
  private final Map<String, String> texts = new HashMap<>();

  PartFile(String resource) {
    this.resource = resource;
    for (List<String> row : Table.read(resource)) {
      switch (row.get(0)) {
        case "description", "logic", "pins", "outputs", "twin", "source", "conditions" ->
            texts.put(row.get(0), row.get(1));
        case "family" -> {
          texts.remove("source");
          texts.remove("conditions");
          texts.put("family", row.get(1));
          figures.put(row.get(1), new ArrayList<>());
        }
        case "port" -> addPort(row);
        case "pull-ups" -> {
          for (String pin : Table.words(row.get(2))) {
            pullUps.put(pin, Value.of(row.get(1)).ohms());
          }
        }
        default -> Objects.requireNonNull(figures.get(text("family"))).add(figure(row));
      }
    }
  }

  String text(String key) {
    String text = texts.get(key);
    if (text == null) {
      throw new IllegalStateException(resource + " lacks a row for " + key);
    }
    return text;
  }

  @Nullable String twin() {
    return texts.get("twin");
  }

  Pin.Kind outputs() {
    String kind = text("outputs");
    return kind.equals("push-pull") ? Pin.Kind.OUTPUT : Table.constant(Pin.Kind.class, kind);
  }

  Pinout pinout() {
    List<Pin> pins = new ArrayList<>();
    for (String name : Table.words(text("pins"))) {
      pins.add(Pin.of(pins.size() + 1, name, kind(name)));
    }
    return new Pinout(pins);
  }

  private Pin.Kind kind(String pin) {
    for (Group group : groups) {
      if (group.has(pin)) {
        return group.role().drives() ? outputs() : Pin.Kind.INPUT;
      }
    }
    return switch (pin) {
      case "VCC", "GND" -> Pin.Kind.POWER;
      case "NC" -> Pin.Kind.UNUSED;
      default -> throw new IllegalStateException(resource + " has pin " + pin + " in no port");
    };
  }

  private void addPort(List<String> row) {
    List<List<String>> units = new ArrayList<>();
    for (String cell : row.subList(2, row.size())) {
      units.add(Table.words(cell));
    }
    groups.add(new Group(groups.size(), Table.constant(Role.class, row.get(1)), units));
  }

  private Figure figure(List<String> row) {
    long[] times = {Delay.BLANK, Delay.BLANK, Delay.BLANK};
    Set<Speed> estimated = EnumSet.noneOf(Speed.class);
    for (int i = 0; i + 4 < row.size(); i++) {
      String cell = row.get(i + 4);
      if (cell.startsWith("~")) {
        estimated.add(COLUMNS.get(i));
        cell = cell.substring(1);
      }
      if (!cell.equals("-")) {
        times[i] = Math.round(Double.parseDouble(cell) * 1000);
      }
    }
    return new Figure(
        Table.constant(Figure.Kind.class, row.get(0)),
        Table.words(row.get(1)),
        Table.words(row.get(2)),
        Table.constant(Figure.Edge.class, row.get(3)),
        times[0],
        times[1],
        times[2],
        estimated,
        text("conditions"),
        text("source"));
  }
}
