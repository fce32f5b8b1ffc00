package org.gluesim.parts.z80;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gluesim.parts.z80.Access.Kind;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Reads the JSON files of SingleStepTests/z80. */
final class SingleStepCases {
  private SingleStepCases() {}

  static List<CorpusCase> read(Path folder) throws IOException {
    List<CorpusCase> cases = new ArrayList<>();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(f -> f.toString().endsWith(".json")).sorted().toList()) {
        JsonMapper.shared().readTree(file).forEach(node -> cases.add(parse(node)));
      }
    }
    return cases;
  }

  private static CorpusCase parse(JsonNode node) {
    CorpusCase test = new CorpusCase(node.get("name").asString());
    state(node.get("initial"), test.registers, test.memory);
    state(node.get("final"), test.expectedRegisters, test.expectedChanges);
    test.ports = port -> node.get("ports").get(0).get(1).asInt();
    JsonNode cycles = node.get("cycles");
    test.expectedStates = cycles.size();
    for (int t = 0; t < cycles.size(); t++) {
      test.expectedAddresses.add(cycles.get(t).get(0).asInt());
      // A strobe is drawn for one T-state: the second of a memory cycle, the third of an I/O one.
      switch (cycles.get(t).get(2).asString()) {
        case "r-m-" -> add(test, cycles, t - 1, isFetch(test) ? Kind.FETCH : Kind.READ, t + 1);
        case "-wm-" -> add(test, cycles, t - 1, Kind.WRITE, t);
        case "r--i" -> add(test, cycles, t - 2, Kind.IN, t + 1);
        case "-w-i" -> add(test, cycles, t - 2, Kind.OUT, t);
        default -> {}
      }
    }
    return test;
  }

  /** The set does not show M1, but R counts the fetches, and they come first. */
  private static boolean isFetch(CorpusCase test) {
    int counted = (test.expectedRegisters.get("r") - test.registers.get("r")) & 0x7F;
    return test.expectedAccesses.size() < (test.name.startsWith("ED 4F") ? 2 : counted); // LD R,A
  }

  private static void add(CorpusCase test, JsonNode cycles, int start, Kind kind, int dataAt) {
    int address = cycles.get(start).get(0).asInt();
    test.expectedAccesses.add(new Access(start, kind, address, cycles.get(dataAt).get(1).asInt()));
  }

  private static void state(
      JsonNode node, Map<String, Integer> registers, Map<Integer, Integer> memory) {
    for (Map.Entry<String, JsonNode> field : node.properties()) {
      if (field.getValue().isNumber()) {
        registers.put(field.getKey(), field.getValue().asInt());
      }
    }
    for (String pair : List.of("af", "bc", "de", "hl")) {
      int high = registers.remove(pair.substring(0, 1));
      registers.put(pair, high << 8 | registers.remove(pair.substring(1)));
    }
    // Marks LD A,I and LD A,R, after which an interrupt clears P/V on NMOS parts. Not modelled.
    registers.remove("p");
    node.get("ram").forEach(cell -> memory.put(cell.get(0).asInt(), cell.get(1).asInt()));
  }
}
