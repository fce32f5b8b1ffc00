package org.gluesim.parts.importer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.gluesim.netlist.Board;
import org.gluesim.netlist.NetlistException;
import org.gluesim.parts.Gluesim;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Finding the bus, the drive and the ports. */
class ConnectorsTest {
  @TempDir private Path folder;

  private KicadImport load(Sketch sketch, String... joins) {
    return KicadImport.of(sketch.writeTo(folder), Imports.joining(joins));
  }

  @Test
  void aZ80BusIsFoundByTheNamesOfItsNets() {
    Board board = load(Sketch.card()).board();
    assertThat(board.parts())
        .extracting(part -> part.ref())
        .containsExactly("J1", "J2", "U1", "U2");
    assertThat(Imports.part(board, "J1").get("clock").text()).isEqualTo("4MHz");
    assertThat(Imports.ports(board, "J1")).isEqualTo("{base: 0x10}");
    Imports.assertMovesSectors(Board.parse(board.toJson(), "card.json", folder), "J1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"*IORQ-BUS", "~IOREQ", "//IORQ", "nIORQ", "/BIORQ#", "Z80_IORQ_N"})
  void aLineMayBeSpeltInManyWays(String spelling) {
    assertThat(Imports.ports(load(Sketch.card().rename("/~{IORQ}", spelling)).board(), "J1"))
        .isEqualTo("{base: 0x10}");
  }

  @ParameterizedTest
  @CsvSource({"/~{SLTSL}, 3.579545MHz", "/~{IORQGE}, 3.5MHz"})
  void theComputerGivesTheClock(String telling, String clock) {
    Board board = load(Sketch.card().rename("/~{SLOT}", telling)).board();
    assertThat(Imports.part(board, "J1").get("clock").text()).isEqualTo(clock);
  }

  @Test
  void rc2014IsFoundByItsPinoutWithNoNames() {
    Sketch sketch =
        Sketch.card()
            .part(
                "J1",
                "Conn_01x39",
                "- - - - - - - - "
                    + Sketch.reversed("/A")
                    + " GND +5V /~{M1} /~{RESET} - - - /~{WR} /~{RD} /~{IORQ} "
                    + Sketch.data("/D")
                    + " - - - - -")
            .rename("/~{IORQ}", "Net-(J1-Pad26)");
    IntStream.range(0, 8).forEach(bit -> sketch.rename("/D" + bit, "/" + (bit + 2)));
    Board board = load(sketch).board();
    assertThat(Imports.part(board, "J1").get("clock").text()).isEqualTo("7.3728MHz");
    Imports.assertMovesSectors(board, "J1");
  }

  @Test
  void aBusOnTwoConnectorsTakesTheReferenceOfTheFirst() {
    Sketch sketch =
        Sketch.card()
            .part("J4", "Conn_02x03", "IRQ2 IRQ3 IRQ4 IRQ5 /A3 /A4")
            .part("J1", "Conn_01x10", "+5V GND " + Sketch.data("/A"))
            .part(
                "J3", "Conn_01x13", Sketch.data("/D") + " /~{IORQ} /~{RD} /~{WR} /~{M1} /~{RESET}");
    assertThat(load(sketch).guesses())
        .anyMatch(line -> line.contains("on J1 (Conn_01x10), J3 (Conn_01x13):"));
    ImportOptions given =
        new ImportOptions(
            List.of("j3", "J1"), Optional.empty(), List.of(), Map.of(), OptionalInt.empty());
    assertThat(Imports.ports(KicadImport.of(sketch.writeTo(folder), given).board(), "J3"))
        .isEqualTo("{base: 0x10}");
  }

  @Test
  void aBusConnectorMayHaveAChipsReference() {
    Sketch sketch =
        Sketch.card()
            .part("J1", "unused", "- -")
            .part(
                "U9",
                "Expansion",
                Sketch.data("/A")
                    + " "
                    + Sketch.data("/D")
                    + " /~{IORQ} /~{RD} /~{WR} /~{M1} /~{RESET}");
    assertThat(Imports.ports(load(sketch).board(), "U9")).isEqualTo("{base: 0x10}");
  }

  @Test
  void twoChannelsNeedDriveButParallelConnectorsDoNot() {
    assertThat(load(Sketch.card().header("J3", "/D", "/~{CS}")).guesses())
        .anyMatch(line -> line.contains("left empty: J3"));
    Sketch two = Sketch.card().wire("U1", 12, "/~{CSB}").header("J3", "/D", "/~{CSB}");
    assertThatThrownBy(() -> load(two)).hasMessageContainingAll("J2", "J3", "--drive");
    ImportOptions second =
        new ImportOptions(List.of(), Optional.of("J3"), List.of(), Map.of(), OptionalInt.empty());
    assertThat(Imports.ports(KicadImport.of(two.writeTo(folder), second).board(), "J1"))
        .isEqualTo("{base: 0x18}");
  }

  @Test
  void registersAreFoundOnWhateverAddressLinesTheyUse() {
    Board board = load(Sketch.card().wire("J2", 35, "/A2").wire("J2", 36, "/A0")).board();
    assertThat(Imports.ports(board, "J1"))
        .isEqualTo("{registers: [0x10, 0x14, 0x12, 0x16, 0x11, 0x15, 0x13, 0x17]}");
    Imports.assertMovesSectors(board, "J1");
  }

  @Test
  void registersMayBeOnTheHighAddressByte() {
    Sketch sketch = Sketch.card().wire("J1", 26, "/A8").wire("J2", 36, "/A8");
    Board board = load(sketch).board();
    assertThat(Imports.ports(board, "J1")).contains("0x8010, 0x8011, 0x8012, 0x8013, 0x8110");
    Imports.assertMovesSectors(board, "J1");
  }

  /** Two '574s at 18h: one takes the high byte before a write, the other keeps it from a read. */
  private static Sketch withHighByte() {
    Sketch sketch =
        Sketch.card()
            .wire("U1", 12, "/~{HI}")
            .part(
                "U3",
                "74HCT32",
                "/~{HI} /~{IOW} /WCLK /~{HI} /~{IOR} /~{ROE} GND /RCLK /~{CS} /~{IOR} /~{WOE} /~{CS} /~{IOW} +5V")
            .part(
                "U4",
                "74HCT574",
                "/~{WOE} " + Sketch.data("/D") + " GND /WCLK " + Sketch.reversed("/H") + " +5V")
            .part(
                "U5",
                "74HCT574",
                "/~{ROE} " + Sketch.data("/H") + " GND /RCLK " + Sketch.reversed("/D") + " +5V");
    IntStream.range(0, 8).forEach(bit -> sketch.wire("J2", 4 + 2 * bit, "/H" + bit));
    return sketch;
  }

  @Test
  void theHighByteIsFoundByProbingUnlessItIsGiven() {
    Board board = load(withHighByte()).board();
    assertThat(Imports.ports(board, "J1")).isEqualTo("{base: 0x10, high: 0x18}");
    Imports.assertMovesSectors(board, "J1");
    ImportOptions alias =
        new ImportOptions(List.of(), Optional.empty(), List.of(), Map.of(), OptionalInt.of(0x1F));
    assertThat(Imports.ports(KicadImport.of(withHighByte().writeTo(folder), alias).board(), "J1"))
        .isEqualTo("{base: 0x10, high: 0x1F}");
  }

  @Test
  void aMiswiredLatchFailsInsteadOfFallingBackToEightBits() {
    KicadImport imported = load(withHighByte().wire("U5", 2, "/H1").wire("U5", 3, "/H0"));
    assertThat(imported.warnings()).singleElement().asString().contains("18h", "--high-byte");
    assertThat(Imports.broken(Gluesim.of(imported.board()).run())).contains("J1 data");
  }

  private static Sketch withSwitch() {
    return Sketch.card()
        .wire("U1", 13, "/Y2")
        .wire("U1", 12, "/Y3")
        .part("SW1", "Address", "/Y2 /Y3 /~{CS} /~{CS}");
  }

  @Test
  void theJoinsThatWouldReachTheDriveAreNamed() {
    for (Sketch sketch : List.of(withSwitch(), withSwitch().part("R1", "10k", "/~{CS} +5V"))) {
      assertThatThrownBy(() -> load(sketch))
          .hasMessageContainingAll(
              "--join SW1:1-4 puts the drive at 10h-17h",
              "--join SW1:2-3 puts the drive at 18h-1Fh");
    }
  }

  @Test
  void aSwitchStaysInTheNetlistAndItsOpenContactsAreListed() {
    KicadImport imported = load(withSwitch(), "sw1:02-03");
    assertThat(imported.openSwitches()).containsExactly("SW1 (Address): 1-4");
    assertThat(Imports.part(imported.board(), "SW1").get("closed").toJson()).isEqualTo("[\"2-3\"]");
    assertThat(Imports.ports(imported.board(), "J1")).isEqualTo("{base: 0x18}");
  }

  @Test
  void twoDecoderOutputsJoinedAreLeftForTheRunToFail() {
    KicadImport imported = load(withSwitch(), "SW1:1-4,2-3");
    assertThat(imported.warnings()).isNotEmpty();
    assertThat(Imports.broken(Gluesim.of(imported.board()).run())).contains("U1 contention");
  }

  @ParameterizedTest
  @CsvSource({
    "SW1, expected REF:PAD-PAD",
    "SW2:1-4, there is no part \"SW2\". Did you mean \"SW1\"?",
    "SW1:1-9, expected two of SW1's pads",
    "U1:1-2, is not a switch"
  })
  void aBadJoinIsExplained(String join, String why) {
    assertThatThrownBy(() -> load(withSwitch(), join))
        .isInstanceOf(NetlistException.class)
        .hasMessageContainingAll("card.net", "--join " + join, why);
  }

  @Test
  void otherBusesAndBoardsAreRefused() {
    assertThatThrownBy(
            () -> load(Sketch.card().rename("/~{IORQ}", "PHI2").rename("/~{WR}", "R~{W}")))
        .hasMessageContainingAll("J1", "6502");
    assertThatThrownBy(() -> load(Sketch.card().rename("/~{IORQ}", "/X1")))
        .hasMessageContainingAll("/IORQ", "--bus");
    assertThatThrownBy(() -> load(Sketch.card().part("J2", "Conn_01x02", "/D0 GND")))
        .hasMessageContaining("--drive");
    assertThatThrownBy(
            () -> load(Sketch.card().wire("U2", 1, "/~{MREQ}").wire("U2", 4, "/~{MREQ}")))
        .hasMessageContaining("mapped into memory");
  }
}
