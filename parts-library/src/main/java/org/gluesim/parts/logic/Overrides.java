package org.gluesim.parts.logic;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.gluesim.kernel.Delay;
import org.gluesim.kernel.Pin;
import org.gluesim.kernel.Pinout;
import org.gluesim.netlist.NetlistException;
import org.gluesim.netlist.Problems;
import org.gluesim.netlist.Value;
import org.gluesim.netlist.text.Names;

/** Reads the parameters that replace a part's datasheet figures. */
final class Overrides {
  private static final Map<String, List<Figure.Edge>> MOVES = new LinkedHashMap<>();

  static {
    MOVES.put("rise", List.of(Figure.Edge.LH));
    MOVES.put("fall", List.of(Figure.Edge.HL));
    MOVES.put("enable", List.of(Figure.Edge.ZH, Figure.Edge.ZL));
    MOVES.put("disable", List.of(Figure.Edge.HZ, Figure.Edge.LZ));
  }

  private final Ratings ratings;
  private final Problems problems;

  Overrides(Ratings ratings, Problems problems) {
    this.ratings = ratings;
    this.problems = problems;
  }

  void apply(Value parameters) {
    parameters.find("delay").ifPresent(value -> problems.attempt(() -> replaceAll(delay(value))));
    parameters.find("arcs").ifPresent(list -> each(list, this::arc));
    parameters.find("limits").ifPresent(list -> each(list, this::limit));
  }

  private void replaceAll(Delay delay) {
    ratings.delays.forEach(row -> row.replace(delay));
  }

  private void each(Value list, Consumer<Value> reader) {
    for (Value entry : problems.attempt(list::list, List.<Value>of())) {
      problems.attempt(() -> reader.accept(entry));
    }
  }

  private void arc(Value entry) {
    problems.attempt(() -> entry.allowOnly("from", "to", "rise", "fall", "enable", "disable"));
    List<Group> from = groups(entry, "from");
    List<Group> to = groups(entry, "to");
    if (MOVES.keySet().stream().noneMatch(entry.entries()::containsKey)) {
      throw entry.error("An arc needs a time for \"rise\", \"fall\", \"enable\" or \"disable\".");
    }
    for (String move : MOVES.keySet()) {
      entry.find(move).ifPresent(time -> problems.attempt(() -> replace(from, to, move, time)));
    }
  }

  private void replace(List<Group> from, List<Group> to, String move, Value time) {
    Delay delay = delay(time);
    List<Figure.Edge> edges = Objects.requireNonNull(MOVES.get(move));
    List<Ratings.PortDelay> rows =
        ratings.delays.stream()
            .filter(
                row -> from.contains(row.from) && to.contains(row.to) && edges.contains(row.edge))
            .toList();
    if (rows.isEmpty()) {
      throw noSuch(time, "\"" + move + "\" delay between those pins");
    }
    rows.forEach(row -> row.replace(delay));
  }

  private void limit(Value entry) {
    problems.attempt(() -> entry.allowOnly("rule", "pin", "of", "min"));
    long min = problems.attempt(() -> entry.get("min").time(), 0L);
    List<Group> pins = groups(entry, "pin");
    String rule = entry.get("rule").choice(List.of("setup", "hold", "width", "recovery"));
    Optional<String> span = entry.find("of").map(of -> of.choice(List.of("high", "low", "period")));
    List<Ratings.PortLimit> rows =
        ratings.limits.stream()
            .filter(row -> Table.word(row.kind).equals(rule) && pins.contains(row.on))
            .filter(
                row ->
                    span.map(Table.word(row.edge)::equals).orElse(row.edge != Figure.Edge.PERIOD))
            .toList();
    if (rows.isEmpty()) {
      throw noSuch(entry, "such " + rule + " limit");
    }
    for (Ratings.PortLimit row : rows) {
      row.min = min;
      row.assumed = false;
    }
  }

  private NetlistException noSuch(Value place, String what) {
    String number = ratings.chip.number();
    return place.error(
        "The "
            + number
            + " has no "
            + what
            + ". \"gluesim parts "
            + number
            + "\" lists its figures.");
  }

  /** The ports that a key names: all if it is left out, or if it is wrong, which is reported. */
  private List<Group> groups(Value entry, String key) {
    List<Group> all = ratings.chip.groups;
    return entry
        .find(key)
        .map(value -> problems.attempt(() -> ratings.groups(ratings.chip, pins(value)), all))
        .orElse(all);
  }

  private List<String> pins(Value value) {
    List<String> pins = new ArrayList<>();
    for (Value item : value.isList() ? value.list() : List.of(value)) {
      for (String written : item.text().strip().split(" +", -1)) {
        pins.addAll(named(written, item));
      }
    }
    return pins;
  }

  /** A datasheet writes D for 1D to 8D, so a name without its digits stands for them all. */
  private List<String> named(String written, Value place) {
    Pinout pinout = ratings.chip.pinout();
    Optional<Pin> pin = pinout.find(written);
    if (pin.isPresent()) {
      return List.of(pin.get().name());
    }
    List<String> names = pinout.pins().stream().map(Pin::name).toList();
    for (String wanted : List.of(written, "/" + written)) {
      List<String> alike =
          names.stream()
              .filter(name -> name.replaceAll("[0-9]", "").equalsIgnoreCase(wanted))
              .toList();
      if (!alike.isEmpty()) {
        return alike;
      }
    }
    throw place.error(
        "The "
            + ratings.chip.number()
            + " has no pin \""
            + written
            + "\"."
            + Names.suggestion(written, names));
  }

  private static Delay delay(Value value) {
    if (!value.isList()) {
      return Delay.exactly(value.time());
    }
    long[] times = value.list().stream().mapToLong(Value::time).toArray();
    if (times.length == 1) {
      return Delay.exactly(times[0]);
    } else if (times.length != 3) {
      throw value.error("A delay is one time, or three: [min, typ, max].");
    } else if (times[0] > times[1] || times[1] > times[2]) {
      throw value.error("The three times of a delay must be in the order min, typ, max.");
    }
    return new Delay(times[0], times[1], times[2], Set.of());
  }
}
