package org.gluesim.parts.passive;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.gluesim.kernel.Signal;
import org.gluesim.netlist.Board;

/** The passive parts of one run, split into the networks that they form. */
final class Networks {
  private final Map<String, Junction> byNode = new HashMap<>();
  private final List<Junction> all = new ArrayList<>();
  private boolean started;

  /** Each pin on a rail gets a junction of its own, so that rails join no networks. */
  Junction junction(String node) {
    Junction junction = byNode.get(node);
    if (junction == null) {
      boolean rail = Board.isRail(node);
      junction = new Junction(rail ? Signal.of(node.equals(Board.VCC)) : Signal.Z);
      all.add(junction);
      if (!rail) {
        byNode.put(node, junction);
      }
    }
    return junction;
  }

  Network of(Junction junction) {
    return Objects.requireNonNull(junction.network);
  }

  void start() {
    if (started) {
      return;
    }
    started = true;
    for (Junction first : all) {
      if (first.network == null && !first.ends.isEmpty()) {
        List<Junction> junctions = walk(List.of(first), false);
        chooseHolders(junctions);
        new Network(junctions).start();
      }
    }
  }

  /** Explanations name the holder of a net, so it is the part that a signal arrives through. */
  private static void chooseHolders(List<Junction> junctions) {
    walk(junctions.stream().filter(j -> j.holder().pull().hasDrivers()).toList(), true);
    for (Junction junction : junctions) {
      for (Element.End end : List.copyOf(junction.ends)) {
        boolean passes = end.element() instanceof Transistor && !end.pull().hasDrivers();
        if (junction.charge != null ? end.element() == junction.charge.owner : passes) {
          junction.holdBy(end);
        }
      }
    }
  }

  /** The junctions that {@code starts} lead to, nearest first. */
  private static List<Junction> walk(List<Junction> starts, boolean hold) {
    Set<Junction> seen = new LinkedHashSet<>(starts);
    List<Junction> order = new ArrayList<>(starts);
    for (int i = 0; i < order.size(); i++) {
      for (Element.End near : order.get(i).ends) {
        for (Element.End far : near.element().ends) {
          if (seen.add(far.junction())) {
            order.add(far.junction());
            if (hold) {
              far.junction().holdBy(far);
            }
          }
        }
      }
    }
    return order;
  }
}
