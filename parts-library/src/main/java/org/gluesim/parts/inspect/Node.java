package org.gluesim.parts.inspect;

import java.util.ArrayList;
import java.util.List;
import org.gluesim.netlist.Board;

/** A net, with all those that closed switches join to it. */
final class Node {
  final String name;
  final List<Lead> leads = new ArrayList<>();
  final List<Link> links = new ArrayList<>();

  /** What a passive part does from one node to another. */
  enum Way {
    RESISTOR,
    /** From anode to cathode, which passes a high. */
    DIODE_FORWARD,
    /** From cathode to anode, which passes a low. */
    DIODE_BACKWARD,
    TRANSISTOR_FORWARD,
    TRANSISTOR_BACKWARD,
    /** From the base of an NPN to its emitter, which follows it a diode drop lower. */
    FOLLOWER
  }

  record Link(Way way, Node to) {}

  Node(String name) {
    this.name = name;
  }

  boolean isRail() {
    return Board.isRail(name);
  }
}
