package org.gluesim.netlist;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import org.gluesim.netlist.LinkReader.Linked;

/** Expands a netlist that points at a KiCad file. */
final class Links {
  private static final String SET = "set";
  private static final String ASSUMPTIONS = "assumptions";

  private Links() {}

  /** The imported netlist, with the other keys of {@code root} and then its "set" applied. */
  static Linked expand(Value root, Path folder) {
    Value link = root.get(LinkReader.KEY);
    if (root.find("parts").isPresent()) {
      throw link.error("A netlist has \"kicad\" or \"parts\", not both.");
    }
    Linked linked =
        ServiceLoader.load(LinkReader.class, Links.class.getClassLoader())
            .findFirst()
            .orElseThrow(() -> link.error("Reading a KiCad design needs the parts-library module."))
            .read(link, folder);
    Value netlist = linked.netlist().without("gluesim").without("name").at(root.place());
    for (Map.Entry<String, Value> entry :
        root.without(LinkReader.KEY).without(SET).entries().entrySet()) {
      Value value = entry.getValue();
      if (entry.getKey().equals(ASSUMPTIONS)) {
        List<Value> both = new ArrayList<>(value.isList() ? value.list() : List.of(value));
        netlist.find(ASSUMPTIONS).ifPresent(own -> both.addAll(own.list()));
        value = Value.ofList(both).at(value.place());
      }
      netlist = netlist.with(entry.getKey(), value);
    }
    for (Value setting : root.find(SET).map(Value::list).orElse(List.of())) {
      netlist = Setting.apply(netlist, setting.text(), setting.place());
    }
    return new Linked(netlist, linked.file());
  }
}
