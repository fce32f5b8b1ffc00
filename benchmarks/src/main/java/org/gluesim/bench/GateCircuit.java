package org.gluesim.bench;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.gluesim.netlist.NetlistException;
import org.gluesim.netlist.Place;
import org.gluesim.netlist.TextFiles;
import org.gluesim.netlist.text.Limits;

/** A circuit of plain gates and flip-flops on one clock, as the ISCAS benchmarks describe them. */
record GateCircuit(String name, List<String> inputs, List<String> outputs, List<Gate> gates) {
  private static final Pattern PORT = Pattern.compile("(INPUT|OUTPUT)\\s*\\(\\s*(\\S+?)\\s*\\)");
  private static final Pattern GATE =
      Pattern.compile("(\\S+)\\s*=\\s*(AND|NAND|OR|NOR|XOR|NOT|BUFF|DFF)\\s*\\((.+)\\)");

  private static final int DEPTH = 9;

  /** How far along the layer before a gate may reach for its inputs. */
  private static final int REACH = 32;

  enum Kind {
    AND,
    NAND,
    OR,
    NOR,
    XOR,
    NOT,
    BUFF,
    DFF
  }

  record Gate(String output, Kind kind, List<String> inputs) {}

  /** Reads a {@code .bench} file. */
  static GateCircuit read(Path file) {
    GateCircuit circuit =
        new GateCircuit(
            String.valueOf(file.getFileName()),
            new ArrayList<>(),
            new ArrayList<>(),
            new ArrayList<>());
    int number = 0;
    for (String raw : TextFiles.read(file, Limits.FILE_BYTES).lines().toList()) {
      number++;
      String line = raw.replaceFirst("#.*", "").strip();
      Matcher port = PORT.matcher(line);
      Matcher gate = GATE.matcher(line);
      if (port.matches()) {
        (port.group(1).equals("INPUT") ? circuit.inputs : circuit.outputs).add(port.group(2));
      } else if (gate.matches()) {
        List<String> from = List.of(gate.group(3).strip().split("\\s*,\\s*", -1));
        circuit.gates.add(new Gate(gate.group(1), Kind.valueOf(gate.group(2)), from));
      } else if (!line.isEmpty()) {
        throw new NetlistException(
            new Place(file.toString(), number, 1), "this is not an INPUT, an OUTPUT or a gate.");
      }
    }
    return circuit;
  }

  /**
   * Nine layers of random two-input gates and one of flip-flops, which feeds the first. Wires are
   * short, as in a real circuit, and the share of gates that switch does not depend on the size.
   */
  static GateCircuit generate(int gates, long seed) {
    Random random = new Random(seed);
    Kind[] kinds = {Kind.XOR, Kind.XOR, Kind.NAND, Kind.NOR};
    int width = Math.max(2, gates / (DEPTH + 1));
    GateCircuit circuit =
        new GateCircuit("generated", new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    IntStream.range(0, Math.min(width, REACH)).forEach(i -> circuit.inputs.add("in" + i));
    for (int column = 0; column < width; column++) {
      circuit.gates.add(
          new Gate(
              net(column, 1),
              Kind.XOR,
              List.of(net(column, 0), circuit.inputs.get(column % REACH))));
      for (int layer = 2; layer <= DEPTH; layer++) {
        String other =
            net((column + 1 + random.nextInt(Math.min(width - 1, REACH))) % width, layer - 1);
        circuit.gates.add(
            new Gate(
                net(column, layer),
                kinds[random.nextInt(kinds.length)],
                List.of(net(column, layer - 1), other)));
      }
      circuit.gates.add(new Gate(net(column, 0), Kind.DFF, List.of(net(column, DEPTH))));
      if (column % Math.max(1, width / REACH) == 0) {
        circuit.outputs.add(net(column, 0));
      }
    }
    return circuit;
  }

  private static String net(int column, int layer) {
    return column + "_" + layer;
  }

  /**
   * The same logic with no gate of more than two inputs, and no buffer, as 74-series chips have it.
   */
  GateCircuit narrowed() {
    List<Gate> narrow = new ArrayList<>();
    for (Gate gate : gates) {
      Deque<String> from = new ArrayDeque<>(gate.inputs);
      Kind inner = gate.kind == Kind.NAND ? Kind.AND : gate.kind == Kind.NOR ? Kind.OR : gate.kind;
      while (from.size() > 2) {
        String net = gate.output + "_part" + from.size();
        narrow.add(new Gate(net, inner, List.of(from.remove(), from.remove())));
        from.add(net);
      }
      narrow.add(
          gate.kind == Kind.BUFF
              ? new Gate(gate.output, Kind.AND, List.of(from.element(), from.element()))
              : new Gate(gate.output, gate.kind, List.copyOf(from)));
    }
    return new GateCircuit(name, inputs, outputs, narrow);
  }
}
