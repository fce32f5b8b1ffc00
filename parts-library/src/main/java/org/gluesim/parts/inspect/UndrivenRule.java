package org.gluesim.parts.inspect;

import static org.gluesim.parts.inspect.Node.Way.DIODE_BACKWARD;
import static org.gluesim.parts.inspect.Node.Way.DIODE_FORWARD;
import static org.gluesim.parts.inspect.Node.Way.FOLLOWER;
import static org.gluesim.parts.inspect.Node.Way.RESISTOR;
import static org.gluesim.parts.inspect.Node.Way.TRANSISTOR_BACKWARD;
import static org.gluesim.parts.inspect.Node.Way.TRANSISTOR_FORWARD;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.gluesim.kernel.Pin;
import org.gluesim.netlist.Board;
import org.jspecify.annotations.Nullable;

/** Finds the inputs that nothing can drive or pull. */
final class UndrivenRule {
  private static final Rows.Kind FAULT = new Rows.Kind("undriven", "inputs are driven", false);
  private static final Rows.Kind UNTIDY = new Rows.Kind("undriven", "spare inputs are tied", true);

  private final Wires wires;

  /** The nodes that something can take high or low. */
  private final Set<Node> high;

  private final Set<Node> low;

  /** The nodes that have a level while every output is off. */
  private final Set<Node> held = new HashSet<>();

  /** The inputs whose level can reach the host or a drive. */
  private final Set<Input> used = new HashSet<>();

  private record Input(Socket part, String pin) {}

  UndrivenRule(Wires wires) {
    this.wires = wires;
    // A passive pin of a host has the machine's own reset circuit or resistor behind it.
    Predicate<Lead> hosted = lead -> lead.part().isEnd() && lead.kind() == Pin.Kind.PASSIVE;
    Predicate<Lead> up = lead -> lead.drivesHigh() || lead.part().pullsUp(lead.pin());
    high =
        Wires.reach(
            wires.sources(Board.VCC, up.or(hosted)), RESISTOR, DIODE_FORWARD, TRANSISTOR_FORWARD);
    low =
        Wires.reach(
            wires.sources(Board.GND, hosted.or(Lead::drives)),
            RESISTOR,
            DIODE_BACKWARD,
            TRANSISTOR_BACKWARD);
    held.addAll(Wires.reach(wires.pulledUp(), RESISTOR, DIODE_FORWARD));
    held.addAll(Wires.reach(wires.sources(Board.GND, lead -> false), RESISTOR, DIODE_BACKWARD));
    held.removeIf(node -> !node.isRail() && !high.contains(node) && hasOpenCollector(node));
    findUsed();
  }

  private static boolean hasOpenCollector(Node node) {
    return node.leads.stream().anyMatch(lead -> lead.kind() == Pin.Kind.OPEN_COLLECTOR);
  }

  /** On a board with no host and no drive, every net that a part drives is a result. */
  private void findUsed() {
    boolean bench = wires.parts.stream().noneMatch(Socket::isEnd);
    Predicate<Lead> result =
        lead -> lead.part().isEnd() && (lead.reads() || lead.kind() == Pin.Kind.PASSIVE);
    Deque<Node> queue = new ArrayDeque<>(wires.sources("", lead -> bench || result.test(lead)));
    Set<Node> seen = new HashSet<>();
    while (!queue.isEmpty()) {
      Node node = queue.remove();
      if (node.isRail() || !seen.add(node)) {
        continue;
      }
      node.links.stream().filter(link -> link.way() != FOLLOWER).forEach(l -> queue.add(l.to()));
      for (Lead lead : node.leads) {
        for (Pin feeder : lead.part().feeders(lead.pin())) {
          used.add(new Input(lead.part(), feeder.name()));
          Lead source = lead.part().lead(feeder.name());
          if (source != null) {
            queue.add(source.node());
          }
        }
      }
    }
  }

  void report(Rows rows) {
    for (Socket part : wires.parts) {
      for (Pin pin : part.pins()) {
        if (part.kind(pin) == Pin.Kind.INPUT && !part.pullsUp(pin)) {
          check(part, pin, rows);
        }
      }
    }
  }

  private void check(Socket part, Pin pin, Rows rows) {
    Lead lead = part.lead(pin.name());
    boolean matters = part.isEnd() || used.contains(new Input(part, pin.name()));
    if (lead == null) {
      if (matters && !part.isEnd()) {
        String message = part.label(pin) + " is not connected, but decides " + outputs(part, pin);
        reportOpen(part, pin, message, rows);
      }
      return;
    }
    String lack = lack(lead);
    if (lack == null) {
      return;
    }
    String message = lead.label() + " is on " + lead.net() + ", which " + lack;
    if (!matters) {
      rows.add(part, UNTIDY, message + "; nothing that is simulated depends on it");
    } else if (behindOpenSwitch(lead)) {
      reportOpen(part, pin, message, rows);
    } else {
      rows.add(part, FAULT, message);
    }
  }

  private static void reportOpen(Socket part, Pin pin, String message, Rows rows) {
    if (part.logic != null && Dc.of(part, pin).map(Dc::loads).orElse(false)) {
      rows.add(part, UNTIDY, message + "; an open TTL input drifts high, but is simulated as X");
    } else {
      rows.add(part, FAULT, message);
    }
  }

  private static boolean behindOpenSwitch(Lead lead) {
    List<Lead> leads = lead.node().leads;
    return leads.size() == 2
        && leads.stream().anyMatch(other -> other.part().model.type().equals("switch"));
  }

  /** What the lead's net lacks, as a clause; null if it is sound. */
  private @Nullable String lack(Lead lead) {
    boolean up = high.contains(lead.node());
    boolean down = low.contains(lead.node());
    if (!up && !down) {
      return "nothing drives or pulls";
    } else if ((up && down) || held.contains(lead.node()) || lead.part().isTransistor()) {
      return null;
    }
    return up
        ? "can only be driven high, and has no pull-down"
        : "can only be driven low, and has no pull-up";
  }

  /** The nets that an input feeds. */
  private static String outputs(Socket part, Pin input) {
    Set<String> nets = new LinkedHashSet<>();
    for (Pin pin : part.pins()) {
      Lead lead = part.lead(pin.name());
      if (lead != null && !lead.node().isRail() && part.feeders(pin).contains(input)) {
        nets.add(lead.net());
      }
    }
    return String.join(", ", nets);
  }
}
