package org.gluesim.netlist;

import java.util.List;

/**
 * A part as the netlist gives it. Its type, pin names and parameters are not checked yet.
 *
 * @param connections with ranges expanded, in the order written
 * @param parameters the part's object without "type" and "pins"
 */
public record Part(String ref, Value type, List<Connection> connections, Value parameters) {
  public Part {
    connections = List.copyOf(connections);
  }

  public Place place() {
    return parameters.keyPlace();
  }
}
