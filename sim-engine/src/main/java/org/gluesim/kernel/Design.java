package org.gluesim.kernel;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.gluesim.netlist.Board;
import org.gluesim.netlist.NetlistException;
import org.gluesim.netlist.Part;
import org.gluesim.netlist.Place;
import org.gluesim.netlist.Problems;
import org.gluesim.netlist.text.Names;
import org.gluesim.report.Check;
import org.gluesim.report.Corner;
import org.gluesim.report.Explanation;
import org.gluesim.report.Observation;
import org.gluesim.report.Report;
import org.gluesim.run.RunOptions;

/** A board whose parts and pins have all been checked. Immutable; it runs any number of times. */
public final class Design {
  /** The node of a pin that is connected to nothing. */
  static final int OPEN = -1;

  final Board board;
  final Nodes nodes;
  final Map<String, Placed> parts = new LinkedHashMap<>();
  private final boolean sketch;
  private final Map<Integer, List<Terminal>> terminals = new HashMap<>();

  /** A connected pin. */
  public record Terminal(Part part, Model model, Pin pin, String net) {}

  /**
   * Binds every part to its model.
   *
   * @param problems those already found in the file, so that all are reported in one go
   * @throws NetlistException if there are any, old or new
   */
  public Design(Board board, PartLibrary library, Problems problems) {
    this.board = board;
    sketch = false;
    nodes = new Nodes(board.nets());
    for (Part part : board.parts()) {
      problems.attempt(
          () -> {
            parts.put(part.ref(), new Placed(part, library.model(part, board), problems));
          });
    }
    boolean allBound = parts.size() == board.parts().size();
    checkRoles(allBound, problems);
    problems.throwIfAny();
    nodes.freeze();
    for (Placed placed : parts.values()) {
      for (int pin = 0; pin < placed.nets.length; pin++) {
        String net = placed.nets[pin];
        placed.nodes[pin] = net == null ? OPEN : nodes.of(net);
      }
    }
  }

  private Design(Design whole) {
    board = whole.board;
    nodes = whole.nodes;
    parts.putAll(whole.parts);
    sketch = true;
  }

  /**
   * The same board with its host free to leave out repeats, such as most words of a sector. A
   * search scouts corners with it; no result comes from it.
   */
  public Design sketch() {
    return new Design(this);
  }

  public boolean isSketch() {
    return sketch;
  }

  private void checkRoles(boolean allBound, Problems problems) {
    Part host = null;
    Part endless = null;
    for (Placed placed : parts.values()) {
      Part part = placed.part;
      placed.model.joins().forEach(pins -> join(placed, pins, problems));
      switch (placed.model.role()) {
        case HOST -> {
          if (host != null) {
            problems.add(
                part.place(), part.ref() + " and " + host.ref() + " are both hosts; keep one.");
          }
          host = part;
        }
        case ENDLESS -> endless = part.connections().isEmpty() ? endless : part;
        case PLAIN -> {}
      }
    }
    if (allBound && endless != null && host == null && board.until().isEmpty()) {
      problems.add(
          endless.place(),
          endless.ref()
              + " drives "
              + endless.connections().get(0).net()
              + " for ever, so the run cannot end. Add \"until\": \"2us\" or a host to the board.");
    }
  }

  private void join(Placed placed, List<String> pins, Problems problems) {
    List<String> nets =
        pins.stream().map(pin -> placed.nets[placed.index(pin)]).filter(Objects::nonNull).toList();
    for (String net : nets) {
      if (!nodes.join(nets.get(0), net)) {
        problems.add(placed.part.place(), placed.part.ref() + " shorts VCC to GND.");
      }
    }
  }

  public Board board() {
    return board;
  }

  public Model model(String part) {
    return Objects.requireNonNull(parts.get(part), part).model;
  }

  /** The parts that a corner search must try at each speed. */
  public List<String> packages() {
    return parts.values().stream().filter(p -> p.model.varies()).map(p -> p.part.ref()).toList();
  }

  /** The one name of all the nets that closed switches join to {@code net}; a rail's if any. */
  public String node(String net) {
    return nodes.name(nodes.of(net));
  }

  /** The pins on a net and on the nets joined to it. */
  public synchronized List<Terminal> terminals(String net) {
    if (terminals.isEmpty()) {
      for (Placed placed : parts.values()) {
        List<Pin> pins = placed.model.pinout().pins();
        for (int i = 0; i < pins.size(); i++) {
          String on = placed.nets[i];
          if (on != null) {
            terminals
                .computeIfAbsent(placed.nodes[i], node -> new ArrayList<>())
                .add(new Terminal(placed.part, placed.model, pins.get(i), on));
          }
        }
      }
    }
    return Collections.unmodifiableList(terminals.getOrDefault(nodes.of(net), List.of()));
  }

  /**
   * Simulates once. The report has no waivers, notes or explanations yet.
   *
   * @throws NetlistException if the corner names a part that the board lacks
   */
  public Report run(RunOptions options) {
    for (String part : options.corner().packages().keySet()) {
      if (!parts.containsKey(part)) {
        throw new NetlistException(
            new Place("corner " + options.corner(), 0, 0),
            board.name()
                + " has no part \""
                + part
                + "\"."
                + Names.suggestion(part, parts.keySet()));
      }
    }
    Circuit circuit = new Circuit(this, options, null);
    circuit.run();
    Kernel kernel = circuit.kernel;
    List<Check> checks = circuit.rules.checks(options.corner());
    return new Report(
        board.name(), options.corner(), kernel.now, kernel.events, 0, checks, List.of(), List.of());
  }

  /**
   * Replays one corner to find why its observations came out as they did.
   *
   * @param observations by aspect, all from runs of this design at {@code corner}
   * @param traces whether waveforms are wanted too, which is slower than the paths alone
   * @return an explanation for each one that has an edge to explain
   */
  public Map<AspectId, Explanation> explain(
      Corner corner, Map<AspectId, Observation> observations, boolean traces) {
    return Explainer.replay(this, corner, observations, traces);
  }

  /** The packages whose speed can reach each aspect's edges through the board's connections. */
  public Function<AspectId, Set<String>> cones() {
    return new Cones(new Circuit(this, RunOptions.TYPICAL, null));
  }
}
