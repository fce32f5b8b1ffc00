package org.gluesim.parts.logic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.gluesim.kernel.Wiring;
import org.jspecify.annotations.Nullable;

/** One independent gate or section of a chip, ready to be built. */
final class Unit {
  final Chip chip;
  private final Map<Role, List<Pins>> ports = new EnumMap<>(Role.class);

  /** The pins whose connection makes it worth building: outputs, and a clock for its checks. */
  private final String[] telling;

  private Unit(Chip chip, List<Pins> all) {
    this.chip = chip;
    List<String> names = new ArrayList<>();
    for (Role role : Role.values()) {
      ports.put(role, new ArrayList<>());
    }
    for (Pins pins : all) {
      all(pins.role).add(pins);
      if (pins.role.drives() || pins.role == Role.CLOCK) {
        Collections.addAll(names, pins.names);
      }
    }
    telling = names.toArray(new String[0]);
  }

  static List<Unit> of(Ratings ratings) {
    List<Group> groups = ratings.chip.groups;
    List<@Nullable Span[]> spans = new ArrayList<>();
    for (Group group : groups) {
      spans.add(ratings.spans(group));
    }
    List<Unit> units = new ArrayList<>();
    for (int unit = 0; unit < groups.get(0).units().size(); unit++) {
      List<Pins> all = new ArrayList<>();
      for (Group group : groups) {
        all.add(new Pins(ratings, group, unit, spans.get(group.index())));
      }
      units.add(new Unit(ratings.chip, all));
    }
    return units;
  }

  List<Pins> all(Role role) {
    return Objects.requireNonNull(ports.get(role));
  }

  Pins one(Role role) {
    return all(role).get(0);
  }

  void build(Wiring wiring) {
    if (wiring.connected(telling)) {
      chip.logic.build(wiring, this);
    }
  }
}
