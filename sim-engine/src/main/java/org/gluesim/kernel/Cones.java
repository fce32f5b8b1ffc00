package org.gluesim.kernel;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleDirectedGraph;
import org.jgrapht.traverse.BreadthFirstIterator;

/** Finds the packages upstream of a limit's pins, gate by gate. */
final class Cones implements Function<AspectId, Set<String>> {
  private final Circuit circuit;
  private final int nodeCount;

  /** Nodes, then components, with edges that point against the flow of signals. */
  private final Graph<Integer, DefaultEdge> upstream = new SimpleDirectedGraph<>(DefaultEdge.class);

  Cones(Circuit circuit) {
    this.circuit = circuit;
    nodeCount = circuit.design.nodes.count();
    IntStream.range(0, nodeCount + circuit.components.size()).forEach(upstream::addVertex);
    for (Input input : circuit.inputs) {
      if (input.feedsOutputs) {
        nodes(input).forEach(node -> upstream.addEdge(nodeCount + input.owner.id, node));
      }
    }
    for (OutputPort output : circuit.outputs) {
      nodes(output).forEach(node -> upstream.addEdge(node, nodeCount + output.owner.id));
    }
  }

  private static List<Integer> nodes(Port port) {
    return IntStream.range(0, port.pins.length)
        .map(port::node)
        .filter(node -> node != Design.OPEN && !Nodes.isRail(node))
        .boxed()
        .toList();
  }

  /** Faults, and limits that only come to be during a run, can depend on any package. */
  @Override
  public Set<String> apply(AspectId id) {
    Set<String> cone = new LinkedHashSet<>(circuit.design.packages());
    if (circuit.rules.find(id).orElse(null) instanceof Limit limit) {
      List<Integer> starts = new ArrayList<>();
      for (Port port : limit.ports) {
        starts.addAll(port instanceof Input ? nodes(port) : List.of(nodeCount + port.owner.id));
      }
      Set<String> reached = new HashSet<>();
      if (!starts.isEmpty()) {
        new BreadthFirstIterator<>(upstream, starts)
            .forEachRemaining(
                vertex -> {
                  if (vertex >= nodeCount) {
                    reached.add(circuit.components.get(vertex - nodeCount).ref());
                  }
                });
      }
      cone.retainAll(reached);
    }
    return cone;
  }
}
