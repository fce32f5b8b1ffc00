package org.gluesim.parts.inspect;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;

/** Adds up the TTL inputs on each line, and holds the sum against the line's weakest driver. */
final class FanoutRule {
  private static final Rows.Kind OVERLOAD =
      new Rows.Kind("fanout", "outputs carry their load", true);

  private record Rated(Lead lead, Dc dc) {}

  /** The bits of a bus that have the same sum make one finding. */
  private record Overload(Socket part, String arithmetic) {}

  private final Map<Overload, List<Lead>> found = new LinkedHashMap<>();

  private FanoutRule() {}

  static void report(Wires wires, Rows rows) {
    FanoutRule rule = new FanoutRule();
    Set<Node> done = new HashSet<>();
    for (Node start : wires.nodes()) {
      if (!start.isRail() && !done.contains(start)) {
        Set<Node> line = Wires.reach(List.of(start), Node.Way.RESISTOR);
        done.addAll(line);
        rule.check(line);
      }
    }
    rule.found.forEach(
        (overload, leads) ->
            rows.add(overload.part, OVERLOAD, Lead.labelWithNets(leads) + overload.arithmetic));
  }

  private void check(Set<Node> line) {
    List<Rated> pins = new ArrayList<>();
    for (Node node : line) {
      for (Lead lead : node.leads) {
        Dc.of(lead.part(), lead.pin()).ifPresent(dc -> pins.add(new Rated(lead, dc)));
      }
    }
    if (!check(pins, "sink", Lead::drives, Dc::sinks, Dc::drawsLow)) {
      check(pins, "source", Lead::drivesHigh, Dc::sources, Dc::drawsHigh);
    }
  }

  /** Returns whether a driver is overloaded in this direction. */
  private boolean check(
      List<Rated> pins,
      String verb,
      Predicate<Lead> drives,
      ToLongFunction<Dc> gives,
      ToLongFunction<Dc> draws) {
    ToLongFunction<Rated> load = pin -> pin.lead.reads() ? draws.applyAsLong(pin.dc) : 0;
    // A transceiver's pin is no load to itself.
    ToLongFunction<Rated> strength = pin -> gives.applyAsLong(pin.dc) + load.applyAsLong(pin);
    Rated weakest =
        pins.stream()
            .filter(pin -> drives.test(pin.lead))
            .min(Comparator.comparingLong(strength))
            .orElse(null);
    long total = pins.stream().mapToLong(load).sum();
    if (weakest == null || total <= strength.applyAsLong(weakest)) {
      return false;
    }
    Map<Long, Integer> counts = new TreeMap<>(Comparator.reverseOrder());
    for (Rated pin : pins) {
      if (!pin.equals(weakest) && load.applyAsLong(pin) > 0) {
        counts.merge(load.applyAsLong(pin), 1, Integer::sum);
      }
    }
    StringJoiner sum = new StringJoiner(" + ");
    counts.forEach((each, count) -> sum.add(count + " x " + milli(each)));
    String arithmetic =
        String.join(
            " ",
            " can",
            verb,
            milli(gives.applyAsLong(weakest.dc)) + ", but TTL inputs draw",
            sum.toString(),
            "=",
            milli(total - load.applyAsLong(weakest)));
    found
        .computeIfAbsent(new Overload(weakest.lead.part(), arithmetic), key -> new ArrayList<>())
        .add(weakest.lead);
    return true;
  }

  private static String milli(long microamperes) {
    return BigDecimal.valueOf(microamperes, 3).stripTrailingZeros().toPlainString() + " mA";
  }
}
