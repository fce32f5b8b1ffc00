package org.gluesim.waveform.board;

import static org.gluesim.waveform.markup.Svg.op;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.LayeredMetaDataProvider;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.NodePlacementStrategy;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.math.ElkMargin;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.options.PortAlignment;
import org.eclipse.elk.core.options.PortConstraints;
import org.eclipse.elk.core.options.PortSide;
import org.eclipse.elk.core.util.NullElkProgressMonitor;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkEdgeSection;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.ElkPort;
import org.eclipse.elk.graph.util.ElkGraphUtil;
import org.gluesim.waveform.board.Schematic.End;
import org.gluesim.waveform.board.Schematic.Flow;
import org.gluesim.waveform.board.Schematic.Unit;
import org.gluesim.waveform.board.Schematic.Wire;
import org.gluesim.waveform.markup.Svg;

/** Where everything in a schematic goes, by ELK's layered algorithm. Only this class loads ELK. */
final class Placement {
  private static final double PITCH = 19;
  private static final double HEADING = 42;
  private static final double LEAD = 10;
  private static final int LONGEST_LABEL = 20;

  /** A unit on the sheet. */
  record Box(double x, double y, double width, double height) {
    String outline() {
      return Svg.box(x, y, x + width, y + height);
    }
  }

  /**
   * A wire's end on the edge of its box.
   *
   * @param outward 1 on the right edge and -1 on the left
   * @param name the wire's name, where this end shows it
   * @param route the path from the wire's source to here; for the source, its lead
   */
  record Lead(
      Wire wire,
      End end,
      double x,
      double y,
      int outward,
      String pins,
      String name,
      String route) {}

  private record Port(Wire wire, End end, ElkPort elk, boolean east, String pins, String name) {}

  static {
    LayoutMetaDataService.getInstance()
        .registerLayoutMetaDataProviders(new LayeredMetaDataProvider());
  }

  final Map<Unit, Box> boxes = new LinkedHashMap<>();
  final List<Lead> leads = new ArrayList<>();

  /** A move to each point where a wire branches. */
  final List<String> junctions = new ArrayList<>();

  private final ElkNode graph = ElkGraphUtil.createGraph();
  private final Map<Unit, ElkNode> nodes = new HashMap<>();
  private final List<Port> ports = new ArrayList<>();

  Placement(Schematic schematic) {
    graph.setProperty(LayeredOptions.DIRECTION, Direction.RIGHT);
    graph.setProperty(LayeredOptions.EDGE_ROUTING, EdgeRouting.ORTHOGONAL);
    graph.setProperty(
        LayeredOptions.NODE_PLACEMENT_STRATEGY, NodePlacementStrategy.NETWORK_SIMPLEX);
    graph.setProperty(LayeredOptions.SPACING_PORT_PORT, PITCH);
    graph.setProperty(LayeredOptions.SPACING_PORTS_SURROUNDING, new ElkMargin(HEADING, 0, 0, 0));
    graph.setProperty(LayeredOptions.SPACING_EDGE_EDGE, 12.0);
    graph.setProperty(LayeredOptions.SPACING_EDGE_NODE, 14.0);
    graph.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, 10.0);
    graph.setProperty(LayeredOptions.SPACING_EDGE_NODE_BETWEEN_LAYERS, 6.0);
    schematic.units().forEach(unit -> nodes.put(unit, ElkGraphUtil.createNode(graph)));
    for (Wire wire : schematic.wires) {
      End source = schematic.source(wire);
      ElkPort from = port(wire, source, true);
      for (End end : wire.pins().keySet()) {
        if (!end.equals(source)) {
          ElkGraphUtil.createSimpleEdge(from, port(wire, end, false));
        }
      }
    }
    schematic.units().forEach(this::size);
    new LayeredLayoutProvider().layout(graph, new NullElkProgressMonitor());
    for (Unit unit : schematic.units()) {
      ElkNode node = node(unit);
      boxes.put(unit, new Box(node.getX(), node.getY(), node.getWidth(), node.getHeight()));
    }
    ports.forEach(this::read);
  }

  double width() {
    return Math.ceil(graph.getWidth());
  }

  double height() {
    return Math.ceil(graph.getHeight());
  }

  static String label(String text) {
    return Svg.shorten(text, LONGEST_LABEL);
  }

  private ElkNode node(Unit unit) {
    return Objects.requireNonNull(nodes.get(unit));
  }

  /** The source's port is as long as the wire's name, which keeps other wires off the name. */
  private ElkPort port(Wire wire, End end, boolean source) {
    Side side = end.unit().side();
    boolean east =
        side == Side.GLUE
            ? end.flow() == Flow.OUT || (end.flow() == Flow.EITHER && source)
            : side == Side.HOST;

    String name = source ? label(wire.name()) : "";
    ElkPort port = ElkGraphUtil.createPort(node(end.unit()));
    port.setDimensions(LEAD + Math.ceil(0.88 * Svg.width(name)), 0);
    port.setProperty(LayeredOptions.PORT_SIDE, east ? PortSide.EAST : PortSide.WEST);
    ports.add(new Port(wire, end, port, east, label(wire.pinsAt(end)), name));
    return port;
  }

  private void size(Unit unit) {
    double across = 16;
    long rows = 0;
    for (boolean east : new boolean[] {false, true}) {
      List<Port> side =
          ports.stream().filter(p -> p.east() == east && p.end().unit().equals(unit)).toList();
      across += 0.88 * side.stream().mapToDouble(p -> Svg.width(p.pins())).max().orElse(0);
      rows = Math.max(rows, side.size());
    }
    double heading = Math.max(Svg.width(label(unit.title())), 0.88 * Svg.width(label(unit.type())));
    ElkNode node = node(unit);
    node.setDimensions(Math.ceil(Math.max(across, heading + 12)), HEADING + rows * PITCH - 8);
    node.setProperty(LayeredOptions.PORT_CONSTRAINTS, PortConstraints.FIXED_SIDE);
    node.setProperty(LayeredOptions.PORT_ALIGNMENT_DEFAULT, PortAlignment.BEGIN);
  }

  private void read(Port port) {
    ElkPort elk = port.elk();
    double x = edgeX(elk);
    double y = elk.getParent().getY() + elk.getY();
    int outward = port.east() ? 1 : -1;
    StringBuilder route = new StringBuilder();
    if (elk.getIncomingEdges().isEmpty()) {
      route.append(op('M', x, y)).append(op('h', outward * elk.getWidth()));
    }
    for (ElkEdge edge : elk.getIncomingEdges()) {
      ElkEdgeSection section = edge.getSections().get(0);
      route.append(op('M', edgeX((ElkPort) edge.getSources().get(0)), section.getStartY()));
      section.getBendPoints().forEach(bend -> route.append(op('L', bend.getX(), bend.getY())));
      route.append(op('L', x, y));
      edge.getProperty(LayeredOptions.JUNCTION_POINTS)
          .forEach(point -> junctions.add(op('M', point.x, point.y)));
    }
    leads.add(
        new Lead(
            port.wire(), port.end(), x, y, outward, port.pins(), port.name(), route.toString()));
  }

  private static double edgeX(ElkPort port) {
    return port.getParent().getX() + (port.getX() > 0 ? port.getParent().getWidth() : 0);
  }
}
