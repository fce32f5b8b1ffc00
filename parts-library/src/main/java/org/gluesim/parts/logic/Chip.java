package org.gluesim.parts.logic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.gluesim.kernel.Pin;
import org.gluesim.kernel.Pinout;
import org.jspecify.annotations.Nullable;

/** One part number of the catalogue, in all its families. Read-only, and loaded on first use. */
public final class Chip {
  private static final List<String> NUMBERS = new ArrayList<>();
  private static final Map<String, Chip> LOADED = new ConcurrentHashMap<>();

  static {
    for (List<String> row : Table.read("index.txt")) {
      NUMBERS.add(row.get(0));
    }
  }

  final Logic logic;
  final List<Group> groups;
  final Pin.Kind outputs;

  /** A part with the same ports, which lends the families that this one lacks. */
  final @Nullable String twin;

  /** The resistance of built-in pull-ups, by pin. */
  final Map<String, Double> pullUps;

  private final String number;
  private final String description;
  private final Pinout pinout;
  private final Map<String, List<Figure>> figures;

  private Chip(String number) {
    PartFile file = new PartFile(number + ".part");
    this.number = number;
    description = file.text("description");
    logic = Table.constant(Logic.class, file.text("logic"));
    groups = file.groups;
    outputs = file.outputs();
    twin = file.twin();
    pullUps = file.pullUps;
    pinout = file.pinout();
    figures = file.figures;
  }

  /** The whole catalogue, in the order of its numbers. */
  public static List<Chip> all() {
    return NUMBERS.stream().map(Chip::of).toList();
  }

  static List<String> numbers() {
    return NUMBERS;
  }

  static Chip of(String number) {
    return LOADED.computeIfAbsent(number, Chip::new);
  }

  public String number() {
    return number;
  }

  public String description() {
    return description;
  }

  /** The families that have figures of their own. */
  public List<String> families() {
    return List.copyOf(figures.keySet());
  }

  public Pinout pinout() {
    return pinout;
  }

  /** Empty for a family that borrows; see {@link PartNumber#lender}. */
  public List<Figure> figures(String family) {
    return Collections.unmodifiableList(figures.getOrDefault(family, List.of()));
  }

  /** Empty for a family whose levels the catalogue lacks. */
  public Optional<Levels> levels(String family) {
    boolean bus = outputs == Pin.Kind.THREE_STATE || outputs == Pin.Kind.BIDIRECTIONAL;
    return Levels.find(family, number, bus ? "three-state" : "*", "*");
  }

  /** Whether the pin is a clock or a latch enable. */
  boolean isClock(Pin pin) {
    for (Group group : groups) {
      if (group.role() == Role.CLOCK && group.has(pin.name())) {
        return true;
      }
    }
    return false;
  }

  /** Whether the chip itself pulls this input high, so that it may be left open. */
  public boolean isPulledUp(Pin pin) {
    return pullUps.containsKey(pin.name());
  }

  /** The pins that can affect {@code output}, at once or through a clock; none for other pins. */
  public List<Pin> feeders(Pin output) {
    List<Pin> feeders = new ArrayList<>();
    for (Group driven : groups) {
      for (int unit = 0; driven.role().drives() && unit < driven.units().size(); unit++) {
        int bit = driven.units().get(unit).indexOf(output.name());
        for (Group group : groups) {
          boolean read = !group.role().drives() || outputs == Pin.Kind.BIDIRECTIONAL;
          if (bit >= 0 && read && group.index() != driven.index()) {
            List<String> pins = group.units().get(unit);
            for (String pin :
                logic.bitwise() && pins.size() > 1 ? pins.subList(bit, bit + 1) : pins) {
              feeders.add(pinout.find(pin).orElseThrow());
            }
          }
        }
      }
    }
    return feeders;
  }
}
