package org.gluesim.parts.importer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.gluesim.netlist.NetlistException;
import org.gluesim.netlist.Value;
import org.gluesim.parts.Gluesim;
import org.gluesim.report.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KicadLinkTest {
  @TempDir private Path folder;

  private String link(String rest) throws IOException {
    Sketch.card().writeTo(folder);
    return Files.writeString(folder.resolve("ci.json"), "{\"gluesim\": 1,\n" + rest + "}")
        .toString();
  }

  @Test
  void itFollowsTheLiveDesign() throws IOException {
    Path design = Sketch.card().writeTo(folder);
    Path elsewhere = Files.createDirectory(folder.resolve("ci"));
    Value link =
        KicadLink.to(design, elsewhere, Imports.typed(ImportOptions.NONE, Map.of("U2", "74F32")));
    assertThat(link.get("kicad").get("file").text()).isEqualTo("../card.net");
    Path file = Files.writeString(elsewhere.resolve("live.json"), link.toJson());

    Gluesim before = Gluesim.open(file.toString());
    assertThat(before.board().name()).isEqualTo("live");
    assertThat(before.design().model("U2").type()).isEqualTo("74F32");
    assertThat(Imports.ports(before.board(), "J1")).isEqualTo("{base: 0x10}");
    assertThat(before.with("J2.pio=1").inputs())
        .extracting(Path::normalize)
        .containsExactly(file, design);

    Sketch.card().wire("U1", 13, "-").wire("U1", 15, "/~{CS}").writeTo(folder);
    assertThat(Imports.ports(Gluesim.open(file.toString()).board(), "J1"))
        .isEqualTo("{base: 0x00}");
  }

  @Test
  void itHoldsSettingsAndWaivers() throws IOException {
    Path image = Files.write(folder.resolve("disk.img"), new byte[512 * 1024]);
    Gluesim board =
        Gluesim.open(
            link(
                """
        "kicad": {"file": "card.net"}, "name": "mine", "assumptions": ["Ours."],
        "set": ["J1.clock=10MHz", "J2.image=disk.img"],
        "waivers": [{"part": "J2", "rule": "t2", "reason": "fast cards only"}]
        """));
    assertThat(board.board().name()).isEqualTo("mine");
    assertThat(board.board().assumptions()).startsWith("Ours.").hasSizeGreaterThan(1);
    assertThat(board.inputs()).contains(image);
    // At 10 MHz the strobe lasts 2.5 x 100 ns, and mode 0 wants 290.
    assertThat(board.run().find("J2", "t2").orElseThrow().verdict()).isEqualTo(Verdict.WAIVED);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "\"kicad\": {\"file\": \"gone.net\"} | gone.net: There is no such file",
        "\"kicad\": {\"file\": \"card.net\", \"joins\": []} | Did you mean \"join\"",
        "\"kicad\": {\"file\": \"card.net\"}, \"parts\": {} | not both",
        "\"kicad\": {\"file\": \"card.net\"}, \"set\": [\"CPU.clock=8MHz\"] | ci.json:2:40: There is no part \"CPU\"",
        "\"kicad\": {\"file\": \"card.net\"}, \"set\": [\"J1.clock=fast\"] | ci.json:2:40: Expected a frequency"
      })
  void mistakesAreNamed(String text, String message) {
    assertThatThrownBy(() -> Gluesim.open(link(text)))
        .isInstanceOf(NetlistException.class)
        .hasMessageContaining(message);
  }
}
