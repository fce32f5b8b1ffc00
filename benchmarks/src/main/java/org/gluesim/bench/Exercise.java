package org.gluesim.bench;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A circuit with seeded random vectors, as a netlist for gluesim and as Verilog for Icarus. Both
 * have the same inertial delays, and both fold the outputs of every cycle into one checksum.
 */
final class Exercise {
  /**
   * Long enough for the deepest ISCAS circuit. The clock rises half way, and outputs are read at
   * the end.
   */
  static final long CYCLE = 10_000_000;

  private static final long CLEAR_ENDS = CYCLE / 4;

  private static final Map<GateCircuit.Kind, Chip> CHIPS =
      Map.of(
          GateCircuit.Kind.AND, new Chip("74HC08", 4, 10),
          GateCircuit.Kind.NAND, new Chip("74HC00", 4, 9),
          GateCircuit.Kind.OR, new Chip("74HC32", 4, 10),
          GateCircuit.Kind.NOR, new Chip("74HC02", 4, 9),
          GateCircuit.Kind.XOR, new Chip("74HC86", 4, 12),
          GateCircuit.Kind.NOT, new Chip("74HC04", 6, 9),
          GateCircuit.Kind.DFF, new Chip("74HC74", 2, 20));

  /** {@code delay} is the datasheet's typical one, in ns, for the Verilog twin. */
  private record Chip(String type, int gates, int delay) {}

  final GateCircuit circuit;

  /** By cycle, the level of each input. */
  final List<BitSet> vectors = new ArrayList<>();

  Exercise(GateCircuit written, int cycles) {
    circuit = written.narrowed();
    Random random = new Random(1985);
    for (int cycle = 0; cycle < cycles; cycle++) {
      BitSet vector = new BitSet();
      IntStream.range(0, circuit.inputs().size()).forEach(i -> vector.set(i, random.nextBoolean()));
      vectors.add(vector);
    }
  }

  static String net(String name) {
    return "n" + name.replaceAll("\\W", "_");
  }

  String netlist() {
    StringBuilder json = new StringBuilder("{\"gluesim\": 1, \"parts\": {\n");
    Map<GateCircuit.Kind, List<String>> filling = new EnumMap<>(GateCircuit.Kind.class);
    int chips = 0;
    for (GateCircuit.Gate gate : circuit.gates()) {
      List<String> pins = filling.computeIfAbsent(gate.kind(), kind -> new ArrayList<>());
      pins.add(pins(gate, pins.size() + 1));
      if (pins.size() == chip(gate.kind()).gates) {
        addChip(json, ++chips, gate.kind(), pins);
      }
    }
    for (Map.Entry<GateCircuit.Kind, List<String>> rest : filling.entrySet()) {
      addChip(json, ++chips, rest.getKey(), rest.getValue());
    }
    StringJoiner drive = new StringJoiner(",\n");
    for (int input = 0; input < circuit.inputs().size(); input++) {
      StringJoiner points = new StringJoiner(",");
      for (int cycle = 0; cycle < vectors.size(); cycle++) {
        boolean level = vectors.get(cycle).get(input);
        if (cycle == 0 || level != vectors.get(cycle - 1).get(input)) {
          points.add("[\"" + cycle * CYCLE + "ps\"," + (level ? 1 : 0) + "]");
        }
      }
      drive.add("\"" + net(circuit.inputs().get(input)) + "\": [" + points + "]");
    }
    drive.add("\"clear\": [[\"0ns\",0],[\"" + CLEAR_ENDS + "ps\",1]]");
    return json
        + "\"IN\": {\"type\": \"stimulus\", \"drive\": {"
        + drive
        + "}},\n"
        + "\"OSC\": {\"type\": \"clock\", \"frequency\": \""
        + 1_000_000_000_000L / CYCLE
        + "Hz\", \"pins\": {\"OUT\": \"clock\"}}},\n"
        + "\"until\": \""
        + (vectors.size() * CYCLE - 1)
        + "ps\"}\n";
  }

  private static Chip chip(GateCircuit.Kind kind) {
    return Objects.requireNonNull(CHIPS.get(kind));
  }

  private static void addChip(
      StringBuilder json, int number, GateCircuit.Kind kind, List<String> pins) {
    if (!pins.isEmpty()) {
      json.append(
          "\"U"
              + number
              + "\": {\"type\": \""
              + chip(kind).type
              + "\", \"pins\": {"
              + String.join(",", pins)
              + "}},\n");
      pins.clear();
    }
  }

  private static String pins(GateCircuit.Gate gate, int unit) {
    String a = net(gate.inputs().get(0));
    String y = net(gate.output());
    String pins =
        switch (gate.kind()) {
          case NOT -> "'#A':'" + a + "','#Y':'" + y + "'";
          case DFF ->
              "'#D':'" + a + "','#Q':'" + y + "','#CLK':'clock','/#CLR':'clear','/#PRE':'VCC'";
          default -> "'#A':'" + a + "','#B':'" + net(gate.inputs().get(1)) + "','#Y':'" + y + "'";
        };
    return pins.replace('\'', '"').replace("#", Integer.toString(unit));
  }

  /** The test bench reads its vectors from {@code vectors.txt}; see {@link #vectorFile}. */
  String verilog() {
    StringBuilder text = new StringBuilder("`timescale 1ns / 1ps\nmodule bench;\n");
    String inputs = concatenation(circuit.inputs());
    text.append("reg clock = 0;\nreg " + inputs + ";\n");
    for (GateCircuit.Gate gate : circuit.gates()) {
      text.append(
          gate.kind() == GateCircuit.Kind.DFF
              ? "reg " + net(gate.output()) + " = 0;\n"
              : "wire " + net(gate.output()) + ";\n");
    }
    for (GateCircuit.Gate gate : circuit.gates()) {
      String delay = " #" + chip(gate.kind()).delay + " ";
      String from = concatenation(gate.inputs());
      text.append(
          gate.kind() == GateCircuit.Kind.DFF
              ? "always @(posedge clock) " + net(gate.output()) + " <=" + delay + from + ";\n"
              : gate.kind().name().toLowerCase(Locale.ROOT)
                  + delay
                  + "("
                  + net(gate.output())
                  + ", "
                  + from
                  + ");\n");
    }
    String half = "#" + CYCLE / 2000;
    return text
        + "reg ["
        + (circuit.inputs().size() - 1)
        + ":0] vectors [0:"
        + (vectors.size() - 1)
        + "];\n"
        + "reg [0:"
        + (circuit.outputs().size() - 1)
        + "] seen;\nreg [31:0] sum = 0;\ninteger cycle, i;\n"
        + "initial begin\n$readmemb(\"vectors.txt\", vectors);\n"
        + "for (cycle = 0; cycle < "
        + vectors.size()
        + "; cycle = cycle + 1) begin\n"
        + "{"
        + inputs
        + "} = vectors[cycle]; clock = 0; "
        + half
        + " clock = 1; "
        + half
        + ";\n"
        + "seen = {"
        + concatenation(circuit.outputs())
        + "};\n"
        + "for (i = 0; i < "
        + circuit.outputs().size()
        + "; i = i + 1) sum = sum * 31 + seen[i];\nend\n"
        + "$display(\"checksum %0d.\", sum);\n$finish;\nend\nendmodule\n";
  }

  String vectorFile() {
    StringBuilder text = new StringBuilder();
    for (BitSet vector : vectors) {
      IntStream.range(0, circuit.inputs().size())
          .forEach(i -> text.append(vector.get(i) ? '1' : '0'));
      text.append('\n');
    }
    return text.toString();
  }

  private static String concatenation(List<String> nets) {
    return nets.stream().map(Exercise::net).collect(Collectors.joining(", "));
  }
}
