package org.gluesim.netlist.kicad;

import java.util.List;
import java.util.Optional;
import org.gluesim.netlist.Place;

/** A list such as (pad 1 smd (net 2 GND)), or an XML element, whose attributes are children too. */
record Node(String name, List<String> atoms, List<Node> children, Place place) {
  /** The atom at this position after the name, or "". */
  String atom(int index) {
    return index < atoms.size() ? atoms.get(index) : "";
  }

  List<Node> all(String childName) {
    return children.stream().filter(child -> child.name.equals(childName)).toList();
  }

  /** The items of a section, such as each "comp" in "components". */
  List<Node> all(String section, String item) {
    return all(section).stream().flatMap(child -> child.all(item).stream()).toList();
  }

  Optional<Node> first(String childName) {
    return children.stream().filter(child -> child.name.equals(childName)).findFirst();
  }

  /** The first atom of the first such child, or "". */
  String text(String childName) {
    return first(childName).map(child -> child.atom(0)).orElse("");
  }
}
