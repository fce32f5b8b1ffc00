package org.gluesim.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gluesim.testing.Outside.tool;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.gluesim.testing.Outside;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExampleDriverTest {
  private static final Path EXAMPLES = Outside.ROOT.resolve("examples/ide-driver");
  private static final Path DEMO = EXAMPLES.resolve("ports-f0.hex");
  private static final String INTACT = "Sectors changed and read back intact.\n";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"ports-f0", "ports-40"})
  void theHexFileIsItsSourceAssembled(String name) throws Exception {
    Path built = folder.resolve("built.hex");
    tool(EXAMPLES, "pasmo", "--hex", name + ".asm", built.toString());
    assertThat(Files.readAllLines(EXAMPLES.resolve(name + ".hex")))
        .isEqualTo(Files.readAllLines(built));
  }

  @Test
  void itPrintsTheModelAndGetsNoWarningOnTheFixedBoard() {
    Cli run = Programs.run("z80-ide-fixed", DEMO);
    assertThat(run.out())
        .containsPattern("^Model: GLUESIM ATA DRIVE *\n" + INTACT + "PASS")
        .doesNotContain("warning");
    assertThat(run.status()).isZero();
  }

  @Test
  void itTellsOfAnErrorFromTheDrive() {
    Cli run = Programs.run("z80-ide-fixed", DEMO, "HD.errors=[{\"lba\": 1, \"error\": \"UNC\"}]");
    assertThat(run.out()).contains("The drive reported an error.\nPASS");
  }

  @ParameterizedTest
  @CsvSource({
    "z80-ide-fixed, ports-f0.hex, 12",
    "z80-ide-688, ports-f0.hex, 16",
    "z80-ide-retroleum, ports-40.hex, 16"
  })
  void itChangesAFileOnAFatImageThroughTheGates(String board, String program, String fat)
      throws Exception {
    String text = "The quick brown fox jumps over the lazy dog.\n".repeat(20);
    Files.writeString(folder.resolve("gone.txt"), text);
    Files.writeString(folder.resolve("note.txt"), text);
    tool(
        folder,
        "mkfs.fat",
        "-C",
        "-F",
        fat,
        "-s",
        "2",
        "-n",
        "LABEL",
        "in.img",
        fat.equals("12") ? "1440" : "8192");
    tool(folder, "mcopy", "-i", "in.img", "gone.txt", "note.txt", "::");
    tool(folder, "mcopy", "-i", "in.img", "note.txt", "::other.txt");
    tool(folder, "mdel", "-i", "in.img", "::gone.txt");
    Path image = folder.resolve("in.img");
    byte[] before = Files.readAllBytes(image);

    Cli run =
        Programs.run(
            board,
            EXAMPLES.resolve(program),
            "HD.image=" + image,
            "--save-image",
            "HD=" + folder.resolve("out.img"));

    assertThat(run.out()).contains(INTACT).doesNotContain("protocol");
    assertThat(tool(folder, "mtype", "-i", "out.img", "::note.txt"))
        .isEqualTo(text.toUpperCase(Locale.ROOT));
    assertThat(tool(folder, "mtype", "-i", "out.img", "::other.txt")).isEqualTo(text);
    assertThat(tool(folder, "fsck.fat", "-n", "out.img")).contains("3 files");
    assertThat(Files.readAllBytes(image)).isEqualTo(before);
  }

  @Test
  void hdparmDecodesTheBlockThatReachedMemory() throws Exception {
    Path dump = folder.resolve("memory.bin");
    Programs.run(
        "z80-ide-688",
        DEMO,
        "HD.model=ACME 250",
        "HD.sectors=512000",
        "--dump-memory",
        dump.toString());
    ByteBuffer memory = ByteBuffer.wrap(Files.readAllBytes(dump)).order(ByteOrder.LITTLE_ENDIAN);
    assertThat(memory.capacity()).isEqualTo(65_536);
    StringBuilder words = new StringBuilder();
    for (int i = 0; i < 256; i++) {
      words.append(
          String.format(
              Locale.ROOT, i % 8 == 7 ? "%04x\n" : "%04x ", memory.getShort(0x8000 + 2 * i)));
    }
    assertThat(Outside.pipe(words.toString(), folder, "hdparm", "--Istdin").replaceAll("\\s+", " "))
        .contains(
            "Model Number: ACME 250 ",
            "LBA user addressable sectors: 512000",
            "1024*1024: 250 MBytes");
  }

  @Test
  void theLogFoldsPollsAndData() throws Exception {
    Path log = folder.resolve("bus.log");
    Programs.run("z80-ide-fixed", DEMO, "--log", log.toString());
    assertThat(Files.readAllLines(log)).hasSizeLessThan(70);
    assertThat(Files.readString(log).replaceAll(" +", " "))
        .containsSubsequence(
            "us HD write Command ECh (OUT to port F7h, instruction at ",
            "us HD IDENTIFY DEVICE (ECh)\n",
            "us HD read Status 80h, 5 times (IN from port F7h",
            "us HD read Data 0040h 0082h 0000h 0010h ... 256 words (IN from port F0h",
            "us HD WRITE SECTORS (30h), 1 sector from LBA 1\n",
            "us HD write Data ");
  }

  @Test
  void aSecondDriveAddsNothingToTheLog() throws Exception {
    String second =
        """
        "HD1": {"type": "ata-drive", "device": 1, "pins": {"DD{0..7}": "D{0..7}",
          "DD{8..15}": "DD{8..15}", "DA{0..2}": "A{0..2}", "/CS0": "/CS0", "/DIOR": "/DIOR", "/DIOW": "/IOW"}}
        """;
    String board = Programs.boardWith(folder, "z80-ide-fixed", second);
    assertThat(Programs.run(board, DEMO, "--log", "-").out())
        .contains(INTACT, "PASS")
        .doesNotContain("HD1");
  }
}
