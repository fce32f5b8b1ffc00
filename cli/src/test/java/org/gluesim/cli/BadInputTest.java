package org.gluesim.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.gluesim.netlist.Board;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BadInputTest {
  @TempDir Path folder;

  private static void assertRefused(Cli call, String... words) {
    assertThat(call.status()).isEqualTo(2);
    assertThat(call.err()).contains(words).doesNotContain("Exception", "\tat ");
  }

  private List<String> files() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }

  @Test
  void aBadNetlistGivesEveryFaultWithItsLineAndTheNearestName() throws IOException {
    Path board =
        Files.writeString(
            folder.resolve("bad.json"),
            """
            {"gluesim": 1, "famly": "HC", "parts": {
              "U1": {"type": "74HC668", "pins": {}},
              "U2": {"type": "74HC574", "pins": {"CLCK": "C"}},
              "HD": {"type": "ata-drive", "poi": 4, "pins": {}}}}
            """);
    Cli run = Cli.call("run", board);
    assertRefused(run, "bad.json");
    assertThat(run.err().lines())
        .satisfiesExactly(
            line -> assertThat(line).startsWith(board + ":1:").contains("\"family\""),
            line -> assertThat(line).startsWith(board + ":2:").contains("688"),
            line -> assertThat(line).startsWith(board + ":3:").contains("\"CLK\""),
            line -> assertThat(line).startsWith(board + ":4:").contains("\"pio\""));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "run z80-ide-68|z80-ide-688",
        "run missing.json|missing.json",
        "run|BOARD",
        "rnu|run",
        "run z80-ide-688 --corner U9=min|no part \"U9\"",
        "run z80-ide-688 --corner slow|min, typ or max",
        "run z80-ide-688 --set CPU.clock=fast|--set CPU.clock=fast",
        "run z80-ide-688 --bogus|--bogus",
        "run z80-ide-688 --save-image DH=x.img|no drive \"DH\"",
        "run z80-ide-688 --nets A0|need --vcd",
        "run z80-ide-688 --json no/such/folder.json|folder does not exist",
        "run z80-ide-688 --explain t99|no such rule",
        "check z80-ide-688 z80-ide-fixed --vcd x.vcd|one board",
        "sweep z80-ide-688 --family U9=LS|no logic chip",
        "sweep z80-ide-688 --clock 8MHz..4MHz|upward",
        "parts 74668|74688",
        "boards nope|nope"
      })
  void aBadCommandExitsWith2AndSaysWhy(String command, String words) {
    assertRefused(Cli.call((Object[]) command.split(" ", -1)), words);
  }

  @Test
  void noCommandShowsTheHelp() {
    assertRefused(Cli.call(), "Usage: gluesim", "Examples");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--json", "--junit", "--html", "--vcd", "--log"})
  void anOutputNeverOverwritesAnInputByAnyName(String option) throws IOException {
    String text = Board.bundledText("z80-ide-fixed");
    Path board = Files.writeString(folder.resolve("board.json"), text);
    for (Path name :
        List.of(
            board,
            Files.createSymbolicLink(folder.resolve("soft"), board),
            Files.createLink(folder.resolve("hard"), board))) {
      assertRefused(Cli.call("run", board, option, name), "is an input");
    }
    assertThat(board).hasContent(text);
  }

  @Test
  void aSavedImageNeverOverwritesTheImageAndOutputsNeverEachOther() throws IOException {
    Path image = Files.write(folder.resolve("disk.img"), new byte[8 * 512]);
    assertRefused(
        Cli.call(
            "run", "z80-ide-fixed", "--set", "HD.image=" + image, "--save-image", "HD=" + image),
        "is an input");
    assertRefused(
        Cli.call(
            "run", "z80-ide-fixed", "--json", folder.resolve("r"), "--junit", folder.resolve("r")),
        "two outputs");
    assertThat(image).hasBinaryContent(new byte[8 * 512]);
    assertThat(files()).containsExactly("disk.img");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--json", "--junit", "--html", "--vcd", "--log"})
  void aFullDiskIsAnErrorAndNoVerdict(String option) {
    assumeTrue(Files.exists(Path.of("/dev/full")), "this system has no /dev/full");
    assertRefused(
        Cli.call("run", "z80-ide-fixed", option, "/dev/full"), "/dev/full: cannot be written");
  }

  @Test
  void aWriteThatFailsHalfWayLeavesTheOldFileAndNothingElse() throws IOException {
    Path report = Files.writeString(folder.resolve("report.json"), "old");
    OutputFiles files = new OutputFiles(List.of(), new PrintWriter(Writer.nullWriter()));
    assertThatThrownBy(
            () ->
                files.writeText(
                    report,
                    writer -> {
                      writer.write("new".repeat(100_000));
                      throw new IOException("No space left on device");
                    }))
        .hasMessage(report + ": cannot be written: No space left on device.");
    assertThat(report).hasContent("old");
    assertThat(files()).containsExactly("report.json");
  }

  @Test
  void aBadNetNameLeavesTheOldWaveform() throws IOException {
    Path vcd = Files.writeString(folder.resolve("out.vcd"), "old");
    assertRefused(Cli.call("run", "z80-ide-688", "--vcd", vcd, "--nets", "/CSO"), "/CS0");
    assertThat(vcd).hasContent("old");
  }

  @Test
  void anInternalErrorHasItsOwnStatus() {
    PrintWriter broken =
        new PrintWriter(Writer.nullWriter()) {
          @Override
          public void println(String line) {
            throw new IllegalStateException("a bug");
          }
        };
    StringWriter err = new StringWriter();
    assertThat(Main.execute(broken, new PrintWriter(err), "run", "z80-ide-688")).isEqualTo(3);
    assertThat(err.toString()).contains("internal error, so there is no verdict");
  }
}
