package org.gluesim.netlist;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jgrapht.Graph;
import org.jgrapht.graph.Pseudograph;

/** Which parts meet on which nets: a bipartite graph with an edge per pin. Rails are nets too. */
public final class ConnectionGraph {
  /** A pin of a part, on its net. */
  public record Terminal(Part part, Connection connection) {}

  /** A part and a net may have the same name. */
  private record Vertex(boolean isNet, String name) {}

  /** Compared by identity, which keeps hashing cheap for parts with long scripts. */
  private static final class Edge {
    final Terminal terminal;

    Edge(Terminal terminal) {
      this.terminal = terminal;
    }
  }

  private final Graph<Vertex, Edge> graph = new Pseudograph<>(null, null, false);

  private ConnectionGraph(Board board) {
    for (Part part : board.parts()) {
      Vertex owner = new Vertex(false, part.ref());
      graph.addVertex(owner);
      for (Connection connection : part.connections()) {
        Vertex net = new Vertex(true, connection.net());
        graph.addVertex(net);
        graph.addEdge(owner, net, new Edge(new Terminal(part, connection)));
      }
    }
  }

  public static ConnectionGraph of(Board board) {
    return new ConnectionGraph(board);
  }

  /** Every pin on a net, in the order of the board's parts. Empty for an unknown net. */
  public List<Terminal> connections(String net) {
    return edges(new Vertex(true, net)).stream().map(edge -> edge.terminal).toList();
  }

  /** The parts on a net, each once. */
  public List<Part> partsOn(String net) {
    Set<String> seen = new HashSet<>();
    return connections(net).stream().map(Terminal::part).filter(p -> seen.add(p.ref())).toList();
  }

  /** The nets of a part, each once, in the order of its pins. */
  public List<String> netsOf(String ref) {
    return edges(new Vertex(false, ref)).stream()
        .map(edge -> edge.terminal.connection().net())
        .distinct()
        .toList();
  }

  private Set<Edge> edges(Vertex vertex) {
    return graph.containsVertex(vertex) ? graph.edgesOf(vertex) : Set.of();
  }
}
