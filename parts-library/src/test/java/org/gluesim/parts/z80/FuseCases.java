package org.gluesim.parts.z80;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gluesim.parts.z80.Access.Kind;

/** Reads tests.in and tests.expected of the Fuse emulator. */
final class FuseCases {
  private static final List<String> WORDS =
      List.of("af", "bc", "de", "hl", "af_", "bc_", "de_", "hl_", "ix", "iy", "sp", "pc", "wz");
  private static final List<String> OTHERS = List.of("i", "r", "iff1", "iff2", "im", "halted");

  private FuseCases() {}

  static Map<String, CorpusCase> read(Path folder) throws IOException {
    byte[] background = new byte[65_536];
    for (int i = 0; i < background.length; i++) {
      background[i] = (byte) (0xDEADBEEF >> (24 - 8 * (i % 4)));
    }
    Map<String, CorpusCase> cases = new LinkedHashMap<>();
    for (Iterator<String> lines : paragraphs(folder.resolve("tests.in"))) {
      CorpusCase test = new CorpusCase(lines.next());
      test.background = background;
      test.runFor = registers(lines.next(), lines.next(), test.registers);
      lines.forEachRemaining(line -> memory(line, test.memory));
      cases.put(test.name, test);
    }
    for (Iterator<String> lines : paragraphs(folder.resolve("tests.expected"))) {
      CorpusCase test = cases.get(lines.next());
      String line = events(lines, test.expectedAccesses);
      test.expectedStates = registers(line, lines.next(), test.expectedRegisters);
      lines.forEachRemaining(changed -> memory(changed, test.expectedChanges));
    }
    return cases;
  }

  private static List<Iterator<String>> paragraphs(Path file) throws IOException {
    return List.of(Files.readString(file).strip().split("\n\\s*\n", -1)).stream()
        .map(paragraph -> paragraph.lines().iterator())
        .toList();
  }

  /**
   * Reads the indented lines and returns the one after them. A memory event is stamped with the end
   * of its cycle, and the MC event before it with the start; a port event is one T-state in.
   */
  private static String events(Iterator<String> lines, List<Access> into) {
    int start = 0;
    String line = lines.next();
    for (; line.startsWith(" "); line = lines.next()) {
      String[] fields = fields(line);
      int time = Integer.parseInt(fields[0]);
      switch (fields[1]) {
        case "MC" -> start = time;
        case "MR" -> into.add(access(start, time - start == 4 ? Kind.FETCH : Kind.READ, fields));
        case "MW" -> into.add(access(start, Kind.WRITE, fields));
        case "PR" -> into.add(access(time - 1, Kind.IN, fields));
        case "PW" -> into.add(access(time - 1, Kind.OUT, fields));
        default -> {} // PC, which concerns the ZX Spectrum only
      }
    }
    return line;
  }

  private static Access access(int start, Kind kind, String[] fields) {
    return new Access(start, kind, hex(fields[2]), hex(fields[3]));
  }

  /** Returns the count of T-states that ends the second line. */
  private static int registers(String first, String second, Map<String, Integer> into) {
    String[] fields = fields(first + " " + second);
    int next = 0;
    for (List<String> names : List.of(WORDS, OTHERS)) {
      for (String name : names) {
        into.put(name, hex(fields[next++]));
      }
    }
    return Integer.parseInt(fields[next]);
  }

  private static void memory(String line, Map<Integer, Integer> into) {
    String[] fields = fields(line);
    for (int i = 1; i < fields.length - 1; i++) {
      into.put((hex(fields[0]) + i - 1) & 0xFFFF, hex(fields[i]));
    }
  }

  private static String[] fields(String line) {
    return line.strip().split(" +", -1);
  }

  private static int hex(String digits) {
    return Integer.parseInt(digits, 16);
  }
}
