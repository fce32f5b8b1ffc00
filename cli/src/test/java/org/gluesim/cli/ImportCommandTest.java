package org.gluesim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.gluesim.netlist.Value;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImportCommandTest {
  @TempDir private Path folder;

  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  /** An ISA card in the old netlist form: a '688 at 300h, and a jumper in its chip select. */
  @BeforeEach
  void copyCard() throws IOException {
    try (var card = Objects.requireNonNull(getClass().getResourceAsStream("format1/card.net"))) {
      Files.copy(card, folder.resolve("card.net"));
    }
  }

  /** Words that name files are taken to be in the folder. */
  private int gluesim(String line) {
    out.getBuffer().setLength(0);
    err.getBuffer().setLength(0);
    String[] args = line.split(" ", -1);
    for (int i = 0; i < args.length; i++) {
      args[i] = args[i].matches("\\w+\\.(net|json)") ? folder.resolve(args[i]).toString() : args[i];
    }
    return Main.execute(new PrintWriter(out), new PrintWriter(err), args);
  }

  @Test
  void twoCommandsGiveAVerdict() {
    assertThat(gluesim("import card.net -o card.json --join JP1:1-2")).isZero();
    assertThat(out.toString())
        .contains("ISA pinout", "300h-307h", "8-bit mode", "4.77MHz", "JP1 (SELECT): 2-3");
    assertThat(gluesim("run card.json")).isZero();
    assertThat(out.toString()).contains("data intact");
  }

  @Test
  void whenItCannotDecideItNamesTheOptionAndWritesNothing() {
    assertThat(gluesim("import card.net -o card.json")).isEqualTo(2);
    assertThat(err.toString()).contains("--join JP1:1-2 puts the drive at 300h-307h");
    assertThat(gluesim("import card.net -o card.json --high-byte far")).isEqualTo(2);
    assertThat(err.toString()).contains("--high-byte far");
    assertThat(folder.resolve("card.json")).doesNotExist();
  }

  @Test
  void standardOutputGetsOnlyTheNetlist() {
    assertThat(gluesim("import card.net -o - --join JP1:1-2 --type U1=74F521")).isZero();
    assertThat(Value.parse(out.toString(), "-").get("parts").get("U1").get("type").text())
        .isEqualTo("74F521");
    assertThat(err.toString()).contains("300h-307h");
  }

  @Test
  void aLinkRunsAndItsDesignIsNeverOverwritten() throws IOException {
    String design = Files.readString(folder.resolve("card.net"));
    assertThat(gluesim("import card.net -o ci.json --join JP1:1-2 --link")).isZero();
    assertThat(folder.resolve("ci.json"))
        .content()
        .contains("\"file\": \"card.net\"")
        .doesNotContain("parts");
    assertThat(gluesim("run ci.json")).isZero();
    assertThat(gluesim("run ci.json --json card.net")).isEqualTo(2);
    assertThat(gluesim("import card.net -o card.net --join JP1:1-2")).isEqualTo(2);
    assertThat(err.toString()).contains("is an input");
    assertThat(folder.resolve("card.net")).hasContent(design);
  }
}
