package org.gluesim.netlist.kicad;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gluesim.netlist.Problems;
import org.gluesim.netlist.kicad.DesignBuilder.Draft;

/** Reads the schematic editor's netlist export, whose S-expression and XML forms have one shape. */
final class ExportReader {
  static final Set<String> NODES =
      Set.of(
          "components",
          "comp",
          "ref",
          "value",
          "footprint",
          "libsource",
          "lib",
          "part",
          "property",
          "libparts",
          "libpart",
          "aliases",
          "alias",
          "pins",
          "pin",
          "num",
          "name",
          "nets",
          "net",
          "code",
          "node",
          "pinfunction");

  private final DesignBuilder design;
  private final Problems problems = new Problems();
  private final Map<List<String>, List<Node>> pinsBySymbol = new HashMap<>();
  private final Map<String, List<Draft>> componentsByRef = new HashMap<>();

  private ExportReader(DesignBuilder design) {
    this.design = design;
  }

  static void read(Node export, DesignBuilder design) {
    ExportReader reader = new ExportReader(design);
    export.all("libparts", "libpart").forEach(reader::symbol);
    export.all("components", "comp").forEach(reader::component);
    List<Node> nets = export.all("nets", "net");
    for (int i = 0; i < nets.size(); i++) {
      Node net = nets.get(i);
      String name = NetNames.orNumbered(net.text("name"), Integer.toString(i + 1));
      net.all("node").forEach(node -> reader.connect(node, name));
    }
    reader.problems.throwIfAny();
  }

  private void symbol(Node symbol) {
    List<Node> pins = symbol.all("pins", "pin");
    String library = symbol.text("lib");
    pinsBySymbol.put(List.of(library, symbol.text("part")), pins);
    for (Node alias : symbol.all("aliases", "alias")) {
      pinsBySymbol.putIfAbsent(List.of(library, alias.atom(0)), pins);
    }
  }

  private void component(Node comp) {
    Draft component = design.add(comp.text("ref"), comp.place());
    componentsByRef.computeIfAbsent(comp.text("ref"), ref -> new ArrayList<>()).add(component);
    component.value = comp.text("value");
    component.footprint = comp.text("footprint");
    component.libraryPart = comp.first("libsource").map(source -> source.text("part")).orElse("");
    component.doNotPopulate =
        comp.all("property").stream().anyMatch(property -> property.text("name").equals("dnp"));
    // Only the symbol lists the pins that are on no net and, before KiCad 6, the pins' names.
    String library = comp.first("libsource").map(source -> source.text("lib")).orElse("");
    for (Node pin : pinsBySymbol.getOrDefault(List.of(library, component.libraryPart), List.of())) {
      design.connect(component, pin.text("num"), "", pin.text("name"), pin.place());
    }
  }

  private void connect(Node node, String net) {
    String ref = node.text("ref");
    List<Draft> owners = componentsByRef.getOrDefault(ref, List.of());
    if (owners.size() > 1) {
      problems.add(
          owners.get(1).place,
          "Several components are called \""
              + ref
              + "\", so their pins cannot be told apart."
              + " Annotate the schematic and export it again.");
    } else if (node.text("pin").isEmpty()) {
      problems.add(node.place(), "This node names no pin.");
    } else if (owners.size() == 1) {
      design.connect(owners.get(0), node.text("pin"), net, node.text("pinfunction"), node.place());
    } else if (!isPowerSymbol(ref)) {
      problems.add(node.place(), "There is no component \"" + ref + "\" in the file.");
    }
  }

  private static boolean isPowerSymbol(String ref) {
    return ref.startsWith("#");
  }
}
