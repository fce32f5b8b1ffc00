package org.gluesim.netlist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gluesim.netlist.kicad.KicadDesign;
import org.gluesim.netlist.text.Limits;
import org.gluesim.testing.Outside;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LimitsTest {
  @TempDir Path folder;

  /** Prints the last line of the refusal of each file. */
  static final class Child {
    private Child() {}

    public static void main(String[] files) {
      for (String file : files) {
        try {
          int parts =
              file.endsWith(".json")
                  ? Board.open(file).parts().size()
                  : KicadDesign.read(Path.of(file)).components().size();
          System.out.println("Read " + parts + " parts");
        } catch (NetlistException e) {
          System.out.println(e.problems().get(e.problems().size() - 1).message());
        }
      }
    }
  }

  @Test
  void nestingRangesAndNamesAreReadUpToTheirLimits() {
    assertThat(Value.parse("[".repeat(64) + "]".repeat(64), "f").isList()).isTrue();
    assertThatThrownBy(() -> Value.parse("[".repeat(65) + "]".repeat(65), "f"))
        .hasMessageStartingWith("f:1:65: More than 64 levels");
    assertThat(Boards.withPins("\"{1..4096}\": \"N{1..64}_{1..64}\"").nets()).hasSize(4096);
    assertThatThrownBy(() -> Boards.withPins("\"{0..4096}\": \"N\""))
        .hasMessageContaining("4,096 names");
    assertThatThrownBy(() -> Boards.withPins("\"{1..64}_{0..64}\": \"N\""))
        .hasMessageContaining("4,096 names");
    assertThatThrownBy(() -> Boards.withPins("\"{0..99999999999}\": \"N\""))
        .hasMessageContaining("range");
    assertThat(Boards.withPins("\"1\": \"" + "N".repeat(256) + "\"").nets()).hasSize(1);
    assertThatThrownBy(() -> Boards.withPins("\"1\": \"" + "N".repeat(257) + "\""))
        .hasMessageContaining("256 characters");
  }

  @Test
  void aFileFullOfErrorsGetsAShortMessage() {
    assertThatThrownBy(() -> Boards.withParts(join(1000, i -> "\"U" + i + "\": {}")))
        .hasMessageEndingWith("\"U49\" has no \"type\".\nand 950 more");
  }

  @Test
  void oversizedInputIsRefusedInASmallHeap() throws IOException, InterruptedException {
    Map<Path, String> refusals = new LinkedHashMap<>();
    Path large = folder.resolve("large.json");
    try (RandomAccessFile file = new RandomAccessFile(large.toFile(), "rw")) {
      file.setLength(Limits.FILE_BYTES + 1L);
    }
    refusals.put(large, "67,108,864 bytes in the file");
    refusals.put(write("deep.json", "[".repeat(1_000_000)), "64 levels of nesting");
    refusals.put(
        write("values.json", "[" + "0,".repeat(Limits.VALUES) + "]"),
        "4,000,000 values in the file");
    refusals.put(board("parts", 260_000, i -> "{\"type\": \"7400\"}"), "250,000 parts");
    refusals.put(
        board(
            "nets",
            245,
            i -> "{\"type\": \"x\", \"pins\": {\"{1..4096}\": \"N" + i + "_{1..4096}\"}}"),
        "1,000,000 nets");
    refusals.put(
        board("pins", 10_000, i -> "{\"type\": \"x\", \"pins\": {\"{1..4096}\": \"GND\"}}"),
        "2,000,000 connections");
    refusals.put(write("deep.net", "(export" + "(a".repeat(1_000_000)), "64 levels of nesting");
    refusals.put(write("deep.xml", "<export>" + "<a>".repeat(1_000_000)), "64 levels of nesting");
    refusals.put(
        write("values.kicad_pcb", "(kicad_pcb" + "(net 1)".repeat(Limits.VALUES / 2) + ")"),
        "4,000,000 values in the file");
    refusals.put(
        write("parts.kicad_pcb", "(kicad_pcb" + "(module)".repeat(Limits.PARTS + 1) + ")"),
        "250,000 parts");

    List<String> command = Outside.java(Child.class, "-Xmx256m", "-XX:+UseSerialGC");
    refusals.keySet().forEach(file -> command.add(file.toString()));
    Path output = folder.resolve("output");
    Process child =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(output.toFile())
            .start();
    try {
      assertThat(child.waitFor(3, TimeUnit.MINUTES)).as("the reader hangs").isTrue();
    } finally {
      child.destroyForcibly();
    }
    assertThat(Files.readAllLines(output))
        .containsSequence(
            refusals.values().stream()
                .map(what -> "More than " + what + ", which is the limit.")
                .toList());
  }

  private Path board(String name, int parts, IntFunction<String> part) throws IOException {
    return write(
        name + ".json",
        "{\"gluesim\": 1, \"parts\": {"
            + join(parts, i -> "\"U" + i + "\": " + part.apply(i))
            + "}}");
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private static String join(int count, IntFunction<String> item) {
    return IntStream.range(0, count).mapToObj(item).collect(Collectors.joining(",\n"));
  }
}
