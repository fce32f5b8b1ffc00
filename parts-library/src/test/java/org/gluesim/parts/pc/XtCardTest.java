package org.gluesim.parts.pc;

import static org.assertj.core.api.Assertions.assertThat;

import org.gluesim.parts.Breadboard;
import org.gluesim.parts.Gluesim;
import org.gluesim.report.Check;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** An 8-bit CompactFlash card at 300h, with the drive's data pins straight on the bus. */
class XtCardTest {
  private static Gluesim card(String enable, String script) {
    String json =
        """
        {"gluesim": 1, "name": "card", "family": "LS", "parts": {
          "CPU": {"type": "pc-bus", "ports": {"base": "0x300"}, "script": [%s],
            "pins": {"{62..43}": "A{0..19}", "{40..33}": "D{0..7}", "14": "/IOR", "13": "/IOW",
                     "42": "AEN", "2": "RESET", "41": "READY"}},
          "U1": {"type": "74688", "pins": {"/G": "%s", "/P=Q": "/CS0", "P{0..6}": "A{3..9}",
                 "P7": "GND", "Q{0..7}": ["GND", "GND", "GND", "GND", "GND", "VCC", "VCC", "GND"]}},
          "U2": {"type": "7404", "pins": {"1": "RESET", "2": "/RESET"}},
          "HD": {"type": "ata-drive", "pins": {"DD{0..7}": "D{0..7}", "DA{0..2}": "A{0..2}",
                 "/CS0": "/CS0", "/DIOR": "/IOR", "/DIOW": "/IOW", "/RESET": "/RESET",
                 "IORDY": "READY"}}}}
        """
            .formatted(script, enable);
    return Breadboard.parse(json, "card.json");
  }

  @ParameterizedTest
  @ValueSource(strings = {"4.77MHz", "8MHz"})
  void movesSectorsAtEveryCorner(String clock) {
    card("AEN", "{\"identify\": {}}, {\"write\": {}}, {\"dma\": {}}, {\"read\": {}}")
        .with("CPU.clock=" + clock)
        .check()
        .assertPassesStrictly();
  }

  @ParameterizedTest
  @CsvSource({"0x122FC, 4, memory, 0", "0x122FC, 5, memory, 1", "0x12307, 9, device, 1"})
  void withoutAenAnotherCardsDmaReachesTheDrive(String at, int count, String to, int hits) {
    String step =
        "{\"dma\": {\"address\": \""
            + at
            + "\", \"count\": "
            + count
            + ", \"to\": \""
            + to
            + "\"}}";

    assertThat(card("GND", step).run().find("HD", "aen").orElseThrow().violations())
        .isEqualTo(hits);
    assertThat(card("AEN", step).run().find("HD", "aen").orElseThrow().violations()).isZero();
  }

  @Test
  void withoutAenRefreshReachesTheDrive() {
    Check aen = card("GND", "{\"wait\": \"1ms\"}").run().find("HD", "aen").orElseThrow();

    assertThat(aen.violations()).isEqualTo(8);
    assertThat(aen.summary()).contains("AEN");
    assertThat(aen.own().orElseThrow().during()).startsWith("refresh of 00300h");
  }
}
