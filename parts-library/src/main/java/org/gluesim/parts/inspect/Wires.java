package org.gluesim.parts.inspect;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.gluesim.kernel.Design;
import org.gluesim.kernel.Model;
import org.gluesim.kernel.Pin;
import org.gluesim.netlist.Board;
import org.gluesim.netlist.Connection;
import org.gluesim.netlist.Part;
import org.gluesim.netlist.text.Names;
import org.gluesim.parts.drive.DriveModel;
import org.gluesim.parts.inspect.Node.Way;
import org.gluesim.parts.passive.ResistorModel;

/** A board as a graph: nodes, the pins on each, and the passive parts between them. */
final class Wires {
  final List<Socket> parts = new ArrayList<>();
  private final Map<String, Node> nodes = new LinkedHashMap<>();

  Wires(Design design) {
    List<Part> sorted = new ArrayList<>(design.board().parts());
    sorted.sort(Comparator.comparing(Part::ref, Names.NATURAL));
    for (Part part : sorted) {
      Model model = design.model(part.ref());
      if (model instanceof DriveModel drive && !drive.present()) {
        continue;
      }
      Socket socket = new Socket(part.ref(), model);
      parts.add(socket);
      for (Connection connection : part.connections()) {
        Pin pin = model.pinout().find(connection.pin()).orElseThrow();
        Node node = nodes.computeIfAbsent(design.node(connection.net()), Node::new);
        Lead lead = new Lead(socket, pin, connection.net(), node);
        socket.connect(lead);
        node.leads.add(lead);
      }
      addLinks(socket);
    }
  }

  private static void addLinks(Socket part) {
    if (part.model instanceof ResistorModel resistors) {
      for (List<String> ends : resistors.elements()) {
        link(part, ends.get(0), ends.get(1), Way.RESISTOR);
        link(part, ends.get(1), ends.get(0), Way.RESISTOR);
      }
    } else if (part.model.type().equals("diode")) {
      link(part, "A", "K", Way.DIODE_FORWARD);
      link(part, "K", "A", Way.DIODE_BACKWARD);
    } else if (part.isTransistor()) {
      boolean npn = part.model.type().equals("npn");
      link(part, "C", "E", npn ? Way.TRANSISTOR_FORWARD : Way.TRANSISTOR_BACKWARD);
      link(part, "E", "C", npn ? Way.TRANSISTOR_BACKWARD : Way.TRANSISTOR_FORWARD);
      if (npn) {
        link(part, "B", "E", Way.FOLLOWER);
      }
    }
  }

  /** Nothing moves a rail, so no link leads to one. */
  private static void link(Socket part, String fromPin, String toPin, Way way) {
    Lead from = part.lead(fromPin);
    Lead to = part.lead(toPin);
    if (from != null && to != null && !to.node().isRail()) {
      from.node().links.add(new Node.Link(way, to.node()));
    }
  }

  Collection<Node> nodes() {
    return nodes.values();
  }

  /** The nodes with a pin that passes the test, after {@code rail} if the board has it. */
  List<Node> sources(String rail, Predicate<Lead> test) {
    List<Node> found = new ArrayList<>();
    for (Node node : nodes.values()) {
      if (node.isRail() ? node.name.equals(rail) : node.leads.stream().anyMatch(test)) {
        found.add(node);
      }
    }
    return found;
  }

  /** The nodes that VCC or a chip's own pull-up reaches through resistors. */
  Set<Node> pulledUp() {
    return reach(sources(Board.VCC, lead -> lead.part().pullsUp(lead.pin())), Way.RESISTOR);
  }

  /** {@code starts} and every node that they lead to in the given ways. */
  static Set<Node> reach(Collection<Node> starts, Way... ways) {
    Set<Way> open = Set.of(ways);
    Set<Node> reached = new LinkedHashSet<>(starts);
    Deque<Node> queue = new ArrayDeque<>(reached);
    while (!queue.isEmpty()) {
      for (Node.Link link : queue.remove().links) {
        if (open.contains(link.way()) && reached.add(link.to())) {
          queue.add(link.to());
        }
      }
    }
    return reached;
  }
}
