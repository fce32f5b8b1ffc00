package org.gluesim.parts.importer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Map;
import org.gluesim.netlist.Board;
import org.gluesim.netlist.NetlistException;
import org.gluesim.netlist.Value;
import org.gluesim.parts.Gluesim;
import org.gluesim.report.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What becomes of each kind of component. */
class ComponentsTest {
  private static final String ROM =
      "- - - - - - - - - - %1$s0 %1$s1 %1$s2 GND %1$s3 %1$s4 %1$s5 %1$s6 %1$s7 %2$s - - - - - - - +5V";

  @TempDir private Path folder;

  private KicadImport load(Sketch sketch) {
    return KicadImport.of(sketch.writeTo(folder), ImportOptions.NONE);
  }

  /** Four NAND gates: two invert /RD and /WR, and two gate those with IORQ. */
  private static Sketch withNands() {
    return Sketch.card()
        .part(
            "U2",
            "74HCT00",
            "/~{RD} /~{RD} /RD /~{WR} /~{WR} /WR GND /~{IOR} /RD /IORQ /~{IOW} /WR /IORQ +5V")
        .part("U3", "74HCT04", "/~{IORQ} /IORQ - - - - GND - - - - - - +5V");
  }

  @Test
  void aChipDrawnAsFourUnitsIsOnePackageAndSwappedNetsFail() {
    Board board = load(withNands()).board();
    assertThat(board.part("U2").orElseThrow().connections())
        .extracting(connection -> connection.pin() + "=" + connection.net())
        .containsExactly(
            "1=/RD", "2=/RD", "3=RD", "4=/WR", "5=/WR", "6=WR", "8=/IOR", "9=RD", "10=IORQ",
            "11=/IOW", "12=WR", "13=IORQ");
    assertThat(Imports.assertMovesSectors(board, "J1").verdict()).isEqualTo(Verdict.PASS);

    KicadImport swapped = load(withNands().wire("U2", 9, "/WR").wire("U2", 12, "/RD"));
    assertThat(swapped.warnings()).singleElement().asString().contains("not all eight registers");
    assertThat(Gluesim.of(swapped.board()).run().verdict()).isEqualTo(Verdict.FAIL);
  }

  @ParameterizedTest
  @CsvSource({
    "SN74LS32N, 74LS32",
    "74HC(T)32, 74HCT32",
    "74LS/HCT32, 74LS32",
    "HC32, 74HC32",
    "74xx32, 74HCT32",
    "7432, 74HCT32",
    "74 F 32, 74F32"
  })
  void valuesNameTheirChips(String value, String type) {
    Sketch sketch = Sketch.card().part("U3", value, "/A0 /A1 - - - - GND - - - - - - +5V");
    assertThat(Imports.part(load(sketch).board(), "U3").get("type").text()).isEqualTo(type);
  }

  @Test
  void aGivenTypeReplacesTheValue() {
    Path file =
        Sketch.card()
            .part(
                "U2",
                "CD4071",
                "/~{IORQ} /~{RD} /~{IOR} /~{IORQ} /~{WR} /~{IOW} GND - - - - - - +5V")
            .writeTo(folder);
    assertThatThrownBy(() -> KicadImport.of(file, ImportOptions.NONE))
        .hasMessageContainingAll("U2 (CD4071)", "--type U2=");
    Board board =
        KicadImport.of(file, Imports.typed(ImportOptions.NONE, Map.of("U2", "74F32"))).board();
    assertThat(Imports.part(board, "U2").get("type").text()).isEqualTo("74F32");
    assertThatThrownBy(
            () -> KicadImport.of(file, Imports.typed(ImportOptions.NONE, Map.of("U2", "74F999"))))
        .hasMessageContaining("U2 cannot be a \"74F999\"");
  }

  @Test
  void netsLoseTheirPathsButStayApart() {
    Sketch sketch =
        Sketch.card()
            .part(
                "U3",
                "74HCT04",
                "/A0 /io/sel /io/sel /rom/SEL /rom/SEL /io/~{X} GND /rom/~Y /io/~{X} Net-(U3-Pad10) /rom/~Y - Net-(U3-Pad10) +5volts")
            .part("R1", "1k", "/io/sel +12V");
    Board board = load(sketch).board();
    assertThat(board.part("U3").orElseThrow().connections())
        .extracting(connection -> connection.net())
        .containsExactly(
            "A0", "sel", "sel", "SEL_2", "SEL_2", "/X", "/Y", "/X", "U3.10", "/Y", "U3.10");
    assertThat(board.nets()).doesNotContain("+12V");
  }

  @ParameterizedTest
  @CsvSource({
    "8x4K7, +5V /D0 /D1 /D2 /D3 /D4 /D5 /D6 /D7, bussed, 4K7",
    "R_Network07, GND /D0 /D1 /D2 /D3 /D4 /D5 /D6, bussed, 10k",
    "5.6KΩ, /D0 /D1 /D2 /D3 +5V +5V +5V +5V, isolated, 5.6KΩ",
    "10k 5%, +5V +5V +5V +5V /D0 /D1 /D2 /D3, isolated, 10k",
    "22K, /D0 +5V /D1 +5V /D2 +5V /D3 +5V, adjacent, 22K"
  })
  void packsAreToldByTheirWiring(String value, String nets, String layout, String ohms) {
    Value pack = Imports.part(load(Sketch.card().part("RN1", value, nets)).board(), "RN1");
    assertThat(pack.get("layout").text()).isEqualTo(layout);
    assertThat(pack.get("value").text()).isEqualTo(ohms);
  }

  @Test
  void seriesResistorsCarryData() {
    Sketch sketch =
        Sketch.card()
            .header("J2", "/C", "/~{CS}")
            .part("RN1", "100R", Sketch.data("/D") + " " + Sketch.reversed("/C"));
    Imports.assertMovesSectors(load(sketch).board(), "J1");
  }

  @Test
  void anRcOnTheStrobesDelaysThem() {
    Sketch slowed =
        Sketch.card()
            .wire("U2", 3, "/R")
            .wire("U2", 6, "/W")
            .part("R1", "100", "/R /~{IOR}")
            .part("C2", "100p", "/~{IOR} GND")
            .part("R2", "100R", "/W /~{IOW}")
            .part("C3", ".1nf", "GND /~{IOW}");
    // 100 ohm x 100 pF x ln 2 = 6.931 ns more from the address to the strobe.
    assertThat(setUp(slowed) - setUp(Sketch.card())).isEqualTo(6931);
  }

  private long setUp(Sketch sketch) {
    return Imports.slack(Imports.assertMovesSectors(load(sketch).board(), "J1"), "J2", "t1");
  }

  @Test
  void transistorsPassTheReset() {
    // The BC548 is CBE and the 2N3904 EBC; R4 would beat R3 if a base were a logic input.
    Sketch sketch =
        Sketch.card()
            .wire("J2", 1, "/DRST")
            .part("R1", "10k", "/~{RESET} /B1")
            .part("Q1", "BC548", "/C1 /B1 GND")
            .part("R2", "1k", "/C1 +5V")
            .part("U3", "74HCT32", "/C1 GND /HIGH - - - GND - - - - - - +5V")
            .part("R3", "10k", "/HIGH /B2")
            .part("R4", "4k7", "/B2 GND")
            .part("Q2", "2N3904", "GND /B2 /DRST")
            .part("R5", "4k7", "/DRST +5V");
    Board board = load(sketch).board();
    assertThat(Imports.part(board, "Q1").get("pins").get("E").text()).isEqualTo("GND");
    assertThat(Imports.part(board, "Q2").get("pins").get("C").text()).isEqualTo("DRST");
    assertThat(board.part("R4")).isEmpty();
    Imports.assertMovesSectors(board, "J1");
  }

  @ParameterizedTest
  @CsvSource({"GAL16V8, equations", "82C55, 8255", "XC9536XL, equations"})
  void aChipOnThePathIsRefusedByName(String value, String why) {
    Sketch sketch =
        Sketch.card()
            .part("U1", value, "/A3 /A4 /A5 /A6 /A7 GND /~{CS} +5V")
            .part("R1", "10k", "/~{CS} +5V");
    assertThatThrownBy(() -> load(sketch))
        .isInstanceOf(NetlistException.class)
        .hasMessageContainingAll("U1 (" + value + ")", "/CS", why);
  }

  @Test
  void aRomWithItsBufferAndAUartRaiseNoAlarm() {
    Sketch sketch =
        Sketch.card()
            .part("U3", "27C256", ROM.formatted("/R", "/~{MREQ}"))
            .part(
                "U4",
                "74HCT245",
                "/~{RD} " + Sketch.data("/D") + " GND " + Sketch.reversed("/R") + " /~{MREQ} +5V")
            .part("U5", "16C550", Sketch.data("/D") + " /TX GND")
            .part("U6", "74HCT125", "/~{SLOT} /TX /D7 - - - GND - - - - - - +5V");
    Board board = load(sketch).board();
    assertThat(board.assumptions())
        .anyMatch(line -> line.contains("U3 (27C256), U4 (74HCT245), U5 (16C550)"))
        .anyMatch(line -> line.matches("Held inactive.*/SLOT, TX\\."));
    Imports.assertMovesSectors(board, "J1");
    assertThat(Imports.undriven(board)).isEmpty();
  }

  @Test
  void aRomBehindTheDrivesBufferDoesNotOpenIt() {
    Sketch sketch =
        Sketch.card()
            .header("J2", "/C", "/~{CS}")
            .part("U3", "27C256", ROM.formatted("/C", "/~{MREQ}"))
            .part(
                "U4",
                "74HCT245",
                "/~{RD} " + Sketch.data("/D") + " GND " + Sketch.reversed("/C") + " /~{OE} +5V")
            .part("U5", "74HCT08", "/~{IORQ} /~{MREQ} /~{OE} - - - GND - - - - - - +5V");
    Imports.assertMovesSectors(load(sketch).board(), "J1");
  }

  @Test
  void anUndrivenInputStaysUndrivenEvenBesideARomsInput() {
    KicadImport imported =
        load(Sketch.card().wire("U1", 4, "/BA6").part("U3", "28C64", ROM.formatted("/D", "/BA6")));
    assertThat(imported.warnings()).singleElement().asString().contains("U1 pin 4", "BA6");
    assertThat(Imports.undriven(imported.board())).singleElement().asString().contains("BA6");
    assertThat(Gluesim.of(imported.board()).run().verdict()).isEqualTo(Verdict.FAIL);
  }

  @Test
  void theComputerPullsUpItsWaitLine() {
    Board board =
        load(Sketch.card().rename("/~{SLOT}", "/~{WAIT}").wire("J2", 27, "/~{WAIT}")).board();
    assertThat(Imports.part(board, "PULL1").get("pins").toJson())
        .isEqualTo("{\"1\": \"/WAIT\", \"2\": \"VCC\"}");
    Imports.assertMovesSectors(board, "J1");
  }
}
