package org.gluesim.netlist.kicad;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** Reads the footprints of a .kicad_pcb file. Pads name their nets, so the copper is not needed. */
final class PcbReader {
  static final Set<String> NODES =
      Set.of("net", "module", "footprint", "fp_text", "property", "attr", "pad", "pinfunction");

  private final Map<String, String> netsByCode = new HashMap<>();

  private PcbReader(Node board) {
    for (Node net : board.all("net")) {
      if (net.atoms().size() > 1) {
        netsByCode.put(net.atom(0), NetNames.orNumbered(net.atom(1), net.atom(0)));
      }
    }
  }

  static void read(Node board, DesignBuilder design) {
    PcbReader reader = new PcbReader(board);
    for (Node child : board.children()) {
      // "module" until KiCad 5.
      if (child.name().equals("module") || child.name().equals("footprint")) {
        reader.footprint(child, design);
      }
    }
  }

  private void footprint(Node footprint, DesignBuilder design) {
    DesignBuilder.Draft component = design.add(field(footprint, "reference"), footprint.place());
    component.value = field(footprint, "value");
    component.footprint = footprint.atom(0);
    component.doNotPopulate =
        footprint.all("attr").stream().anyMatch(attr -> attr.atoms().contains("dnp"));
    for (Node pad : footprint.all("pad")) {
      String net = pad.first("net").map(this::netName).orElse("");
      design.connect(component, pad.atom(0), net, pad.text("pinfunction"), pad.place());
    }
  }

  /** An "fp_text" until KiCad 7, and a "property" since. */
  private static String field(Node footprint, String name) {
    return footprint.children().stream()
        .filter(child -> child.name().equals("fp_text") || child.name().equals("property"))
        .filter(child -> child.atom(0).equalsIgnoreCase(name))
        .map(child -> child.atom(1))
        .findFirst()
        .orElse("");
  }

  /** A pad gives its net's code and name, or only one of them. */
  private String netName(Node net) {
    return net.atoms().size() > 1
        ? NetNames.orNumbered(net.atom(1), net.atom(0))
        : netsByCode.getOrDefault(net.atom(0), net.atom(0));
  }
}
