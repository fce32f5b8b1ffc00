package org.gluesim.parts.inspect;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.gluesim.kernel.Pin;
import org.gluesim.parts.inspect.Node.Way;

/** Finds TTL and NMOS highs that reach an input which needs a CMOS high, with no pull-up. */
final class LevelRule {
  private static final Rows.Kind TOO_LOW = new Rows.Kind("level", "highs are high enough", true);
  private static final Set<Way> PASSES_HIGH =
      EnumSet.of(Way.RESISTOR, Way.DIODE_FORWARD, Way.FOLLOWER);

  /** More drivers on one net say nothing new, and would make the work grow with their square. */
  private static final int MOST_DRIVERS = 16;

  private final Set<Node> pulledUp;

  /** For each node, the parts whose TTL highs reach it, and how high those are. */
  private final Map<Node, Map<Socket, Double>> highs = new HashMap<>();

  private record Pair(Socket driver, double gives, double needs) {}

  private LevelRule(Wires wires) {
    pulledUp = wires.pulledUp();
  }

  static void report(Wires wires, Rows rows) {
    LevelRule rule = new LevelRule(wires);
    for (Node node : wires.nodes()) {
      for (Lead lead : node.leads) {
        if (lead.drivesHigh() && !node.isRail()) {
          Dc.of(lead.part(), lead.pin())
              .filter(dc -> dc.gives() < Dc.RAIL)
              .ifPresent(dc -> rule.spread(lead, dc.gives()));
        }
      }
    }
    wires.parts.forEach(part -> rule.check(part, rows));
  }

  private void spread(Lead driver, double volts) {
    Deque<Node> queue = new ArrayDeque<>(List.of(driver.node()));
    while (!queue.isEmpty()) {
      Node node = queue.remove();
      Map<Socket, Double> here = highs.computeIfAbsent(node, n -> new LinkedHashMap<>());
      if (!pulledUp.contains(node)
          && here.size() < MOST_DRIVERS
          && here.putIfAbsent(driver.part(), volts) == null) {
        for (Node.Link link : node.links) {
          if (PASSES_HIGH.contains(link.way())) {
            queue.add(link.to());
          }
        }
      }
    }
  }

  private void check(Socket receiver, Rows rows) {
    Map<Pair, Set<Lead>> pairs = new LinkedHashMap<>();
    for (Pin pin : receiver.pins()) {
      Lead lead = receiver.lead(pin.name());
      Map<Socket, Double> drivers = lead == null ? null : highs.get(lead.node());
      if (lead == null || drivers == null || !lead.reads()) {
        continue;
      }
      Dc dc = Dc.of(receiver, pin).filter(Dc::needsCmosHigh).orElse(null);
      if (dc != null) {
        drivers.forEach(
            (driver, volts) ->
                pairs
                    .computeIfAbsent(
                        new Pair(driver, volts, dc.needs()), p -> new LinkedHashSet<>())
                    .add(lead));
      }
    }
    pairs.forEach(
        (pair, leads) ->
            rows.add(
                receiver,
                TOO_LOW,
                String.format(
                    Locale.ROOT,
                    "%s %s %s V for a high, but %s (%s) promises only %s V and there is no pull-up",
                    Lead.labelWithNets(leads),
                    leads.size() == 1 ? "needs" : "need",
                    pair.needs,
                    pair.driver.ref,
                    pair.driver.model.type(),
                    pair.gives)));
  }
}
