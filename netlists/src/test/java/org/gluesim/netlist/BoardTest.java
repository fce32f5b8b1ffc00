package org.gluesim.netlist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.gluesim.netlist.text.Limits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BoardTest {
  private final Board board = Boards.parse(Boards.EXAMPLE);

  @Test
  void readsABoardWithItsDefaults() {
    assertThat(board.name()).isEqualTo("demo");
    assertThat(board.parts()).extracting(Part::ref).containsExactly("CPU", "U2", "U10", "io.S");
    assertThat(board.nets()).containsExactly("DD8", "DD9", "DD10", "DD11", "~{RD}");
    assertThat(board.until()).hasValue(2_000_000);
    assertThat(board.floatHold()).isEqualTo(100_000);
    assertThat(board.contentionLimit()).isEqualTo(20_000);
    assertThat(board.minFactor()).isEqualTo(0.4);
    assertThat(board.waivers())
        .containsExactly(
            new Waiver(
                "U10",
                "hold",
                OptionalLong.of(-14_000),
                "Measured",
                new Place("demo.json", 9, 15)));
    Part gate = board.part("U2").orElseThrow();
    assertThat(gate.place()).hasToString("demo.json:5:5");
    assertThat(gate.parameters().entries()).containsOnlyKeys("delay");
    assertThat(Boards.wiring(board, "io.S")).isEqualTo("DD8=DD8");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "{3..1}": "D{0..2}"            | 3=D0 2=D1 1=D2
          "Q{0..1}": "GND"               | Q0=GND Q1=GND
          "{1..3}": ["X", "A{9..10}"]    | 1=X 2=A9 3=A10
          "Q{A..B}": "~{CS{09..10}}"     | QA=~{CS09} QB=~{CS10}
          "{1..2}Y{0..1}": "N{0..3}"     | 1Y0=N0 1Y1=N1 2Y0=N2 2Y1=N3
          "~{RD}": "~{RD}", "note": "hi" | ~{RD}=~{RD}
          """)
  void expandsRanges(String pins, String wiring) {
    assertThat(Boards.wiring(Boards.withPins(pins), "U1")).isEqualTo(wiring);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "{1..8}": "D{0..6}"     | "{1..8}" is 8 pins, but goes to 7 nets
          "{1..2}": "D{0..0}"     | is 2 pins, but goes to 1 net
          "{1..2}": ["A"]         | is 2 pins, but goes to 1 net
          "1": "D{0..1}"          | is 1 pin, but goes to 2 nets
          "{1...8}": "A"          | is not a range
          "{1..B}": "A"           | is not a range
          "{1..2}": "A", "2": "B" | Pin "2" already goes to "A" on line 1
          "1": "vcc"              | The rail is spelt exactly "VCC"
          "1": "clk", "2": "CLK"  | "CLK" and "clk" (line 1) differ only in letter case
          "1": "A", "2": "A "     | differ only in spaces
          "1": ""                 | A net needs a name
          "1": null               | leave an unconnected pin out
          """)
  void refusesBadPins(String pins, String message) {
    assertThatThrownBy(() -> Boards.withPins(pins)).hasMessageContaining(message);
  }

  @Test
  void allErrorsComeInOneGoAndGoodPartsAreKept() {
    Problems problems = new Problems();
    String json =
        """
        {"gluesim": 1, "waivers": [{"part": "U11", "rule": "t9"}],
        "famly": "HC", "minFactor": 2, "parts": {
        "U1": {"type": "7400"},
        "u1": {"type": "7400"},
        "U2": {"typ": "7400"},
        "U1": {}}}
        """;
    Board partial = Board.parse(json, "f", Path.of(""), problems);
    assertThat(partial.parts()).extracting(Part::ref).containsExactly("U1");
    assertThatThrownBy(problems::throwIfAny)
        .hasMessage(
            """
            f:1:28: A waiver needs a "reason".
            f:1:37: There is no part "U11". Did you mean "U1"?
            f:2:1: Unknown key "famly". Did you mean "family"?
            f:2:29: Expected a number from 0 to 1, not 2.
            f:4:1: The parts "u1" and "U1" (line 3) differ only in letter case.
            f:5:1: The part "U2" has no "type". Is "typ" meant to be that?
            f:6:1: The key "U1" is given twice, on lines 3 and 6.""");
    assertThat(partial.with("U1.delay=1ns").parts()).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {"gluesim": 2, "future": 1} | needs a newer gluesim
          {"gluesim": 0, "parts": {}} | The format must be 1
          {"parts": {}}               | Add "gluesim": 1
          {"gluesim": 1}              | "parts" is missing
          []                          | not a gluesim netlist
          """)
  void checksTheFormat(String json, String message) {
    assertThatThrownBy(() -> Boards.parse(json))
        .hasMessageContaining(message)
        .hasMessageNotContaining("\n");
  }

  @Test
  void opensFilesAndBundledBoards(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("my board.json"), Boards.EXAMPLE);
    Board read = Board.read(file);
    assertThat(Board.open(file.toString()).root()).isEqualTo(read.root());
    assertThat(read.name()).isEqualTo("my board");
    assertThat(read.files()).containsExactly(file);
    assertThat(read.resolve(Value.of("a.img"))).isEqualTo(folder.resolve("a.img"));
    assertThatThrownBy(() -> Board.open("nothing"))
        .hasMessageStartingWith("nothing: There is no such file or bundled board.");
    for (String name : Board.bundledNames()) {
      assertThat(Board.open(name).name()).isEqualTo(name);
      assertThatThrownBy(() -> Board.open(name + "~")).hasMessageEndingWith("\"" + name + "\"?");
    }
  }

  @Test
  void writesTidyJson() {
    assertThat(
            Boards.withPins(
                    "\"9\":\"D0\",\"8\":\"D1\",\"7\":\"D2\",\"1\":\"GND\",\"2\":\"GND\",\"3\":\"GND\",\"4\":\"X\"")
                .toJson())
        .isEqualTo(
            """
            {
              "gluesim": 1,
              "parts": {"U1": {"type": "x", "pins": {"{9..7}": "D{0..2}", "{1..3}": "GND", "4": "X"}}}
            }
            """);
  }

  @Property(tries = 300, seed = "1")
  void collapsingPinsNeverChangesTheWiring(@ForAll long seed) {
    Random random = new Random(seed);
    List<String> shapes = List.of("#", "0#", "D#", "#Y#", "~{A#}", "#A", "GND");
    Map<String, String> pins = new LinkedHashMap<>();
    for (int run = 0; run < 4; run++) {
      String pin = shapes.get(random.nextInt(shapes.size()));
      String net = shapes.get(random.nextInt(shapes.size()));
      int first = random.nextInt(12);
      int step = random.nextInt(4) - 1;
      for (int i = 0; i < 5; i++) {
        pins.put(pin.replace("#", "" + (first + i)), net.replace("#", "" + (first + i * step)));
      }
    }
    Board original =
        Boards.withPins(
            pins.entrySet().stream()
                .map(e -> '"' + e.getKey() + "\":\"" + e.getValue() + '"')
                .collect(Collectors.joining(",")));
    assertThat(Boards.wiring(Boards.parse(original.toJson()), "U1"))
        .isEqualTo(Boards.wiring(original, "U1"));
  }

  @Property(tries = 3000, seed = "1")
  void aDamagedNetlistGivesABoardOrAClearError(@ForAll long seed) {
    Board damaged;
    try {
      damaged = Boards.parse(Mutations.of(Boards.EXAMPLE, seed));
    } catch (NetlistException e) {
      assertThat(e.getMessage().lines())
          .allMatch(line -> line.matches("demo\\.json:\\d+:\\d+: .+"));
      return;
    }
    assertThat(Boards.parse(damaged.toJson()).nets()).isEqualTo(damaged.nets());
  }

  @ParameterizedTest
  @ValueSource(strings = {"tr-TR", "de-DE", "ar-EG"})
  void theLocaleChangesNothing(String tag) {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag(tag));
    try {
      Board local = Boards.parse(Boards.EXAMPLE.replace("Stimulus", "STIMULUS"));
      assertThat(Boards.wiring(local, "io.S")).isEqualTo("DD8=DD8");
      assertThat(Units.time(Value.of("12.5NS").time())).isEqualTo("12.5 ns");
      assertThat(Limits.exceeded(4096, "x")).contains("4,096");
      assertThatThrownBy(() -> Boards.withPins("\"1\": \"ior\", \"2\": \"IOR\""))
          .hasMessageContaining("letter case");
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void theGraphJoinsPartsThroughNets() {
    ConnectionGraph graph = ConnectionGraph.of(board);
    assertThat(graph.connections("DD8"))
        .extracting(terminal -> terminal.part().ref() + "." + terminal.connection().pin())
        .containsExactly("U2.1", "U2.2", "U10.1D", "io.S.DD8");
    assertThat(graph.partsOn("DD8")).extracting(Part::ref).containsExactly("U2", "U10", "io.S");
    assertThat(graph.netsOf("U2")).containsExactly("DD8", "~{RD}");
    assertThat(graph.partsOn("U2")).isEmpty();
  }
}
