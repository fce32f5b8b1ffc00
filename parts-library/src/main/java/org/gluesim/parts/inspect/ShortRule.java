package org.gluesim.parts.inspect;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.gluesim.kernel.Pin;
import org.gluesim.parts.source.StimulusModel;

/** Finds outputs that are always on and share a node with a rail or with another output. */
final class ShortRule {
  private static final Rows.Kind FAULT = new Rows.Kind("short", "outputs are kept apart", false);
  private static final Rows.Kind PARALLEL = new Rows.Kind("short", "gates work alone", true);

  private ShortRule() {}

  static void report(Wires wires, Rows rows) {
    for (Node node : wires.nodes()) {
      // A stimulus may force any net for a while, and the run then measures the fight.
      List<Lead> drivers =
          node.leads.stream()
              .filter(lead -> lead.drives() && !(lead.part().model instanceof StimulusModel))
              .toList();
      for (Lead lead : drivers) {
        if (lead.kind() != Pin.Kind.OUTPUT) {
          continue;
        }
        String output = lead.label() + " always drives " + lead.net();
        if (node.isRail()) {
          String joined = lead.net().equals(node.name) ? "" : ", which is joined to " + node.name;
          rows.add(lead.part(), FAULT, output + joined + ", a supply rail");
        } else if (drivers.size() > 1) {
          reportShared(lead, drivers, output, rows);
        }
      }
    }
  }

  private static void reportShared(Lead lead, List<Lead> drivers, String output, Rows rows) {
    for (Lead other : drivers) {
      if (!other.equals(lead) && !parallel(lead, other)) {
        String where = other.net().equals(lead.net()) ? "" : " through " + other.net();
        String how = other.kind() == Pin.Kind.OUTPUT ? ", and so does " : ", and so can ";
        rows.add(lead.part(), FAULT, output + how + other.label() + where);
        return;
      }
    }
    if (lead.equals(drivers.get(0))) {
      String twin = drivers.get(1).label();
      rows.add(
          lead.part(), PARALLEL, output + " in parallel with " + twin + ", from the same inputs");
    }
  }

  /** Whether they are the like outputs of two gates of one package that have the same inputs. */
  private static boolean parallel(Lead one, Lead other) {
    Socket part = one.part();
    return part.equals(other.part())
        && part.logic != null
        && rank(one) == rank(other)
        && inputs(one).equals(inputs(other));
  }

  /** Tells apart the outputs of one section, such as Q and /Q, or a decoder's. */
  private static long rank(Lead output) {
    Socket part = output.part();
    List<Pin> feeders = part.feeders(output.pin());
    return part.pins().stream()
        .filter(pin -> pin.name().compareTo(output.pin().name()) < 0)
        .filter(pin -> part.feeders(pin).equals(feeders))
        .count();
  }

  private static List<String> inputs(Lead output) {
    List<String> nodes = new ArrayList<>();
    boolean plainGate = true;
    for (Pin pin : output.part().feeders(output.pin())) {
      Lead lead = output.part().lead(pin.name());
      nodes.add(lead == null ? "" : lead.node().name);
      plainGate &= pin.name().matches("\\d[A-D]");
    }
    if (plainGate) {
      Collections.sort(nodes);
    }
    return nodes;
  }
}
