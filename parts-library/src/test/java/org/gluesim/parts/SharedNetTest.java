package org.gluesim.parts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.gluesim.parts.Breadboard.wave;

import java.util.List;
import org.gluesim.netlist.NetlistException;
import org.gluesim.report.Check;
import org.gluesim.report.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How the kernel treats a net that nobody drives, and one that two parts drive. */
class SharedNetTest {
  /** The net is let go at 100 ns. An edge captures what stood just before it. */
  @ParameterizedTest
  @CsvSource({
    "100ns, 199.999, 1",
    "100ns, 200, 1",
    "100ns, 200.001, x",
    "30ns, 130, 1",
    "30ns, 130.001, x"
  })
  void storedChargeLastsExactlyFloatHold(String floatHold, String edge, String captured) {
    Gluesim board =
        Breadboard.of(
            "set floatHold:" + floatHold + " until:1us",
            "drive S1 D 0:1 100:z",
            "drive S2 CLK 0:0 " + edge + ":1",
            "U1 74HC74 1D=D 1CLK=CLK /1PRE=VCC /1CLR=VCC 1Q=Q");
    assertThat(wave(board, "Q")).endsWith(":" + captured);
    assertThat(board.run().find("U1", "hold").map(Check::broken).orElse(false))
        .as("a value captured from charge has a negative hold")
        .isEqualTo(captured.equals("1"));
  }

  @Test
  void theWaveformShowsZWhileInputsReadChargeAndThenX() {
    Gluesim board = Breadboard.of("drive S A 0:1 50:z", "U1 7404 delay:1ns 1A=A 1Y=Y");
    assertThat(wave(board, "A")).isEqualTo("0:1 50:z");
    assertThat(wave(board, "Y")).isEqualTo("0:x 1:0 151:x");
  }

  @Test
  void eachBitOfABusKeepsItsOwnCharge() {
    Gluesim board =
        Breadboard.of(
            "drive S1 A0 0:1 50:z",
            "drive S2 A1 0:0 80:z",
            "U1 74244 delay:1ns /1OE=GND 1A{1..2}=A{0..1} 1Y{1..2}=Y{0..1}");
    assertThat(wave(board, "Y0")).endsWith("1:1 151:x");
    assertThat(wave(board, "Y1")).endsWith("1:0 181:x");
  }

  @Test
  void anUnknownSpreadsOnlyWhereItMatters() {
    Gluesim board =
        Breadboard.of("drive S1 A 0:1 100:0", "drive S2 B 0:x", "U1 7432 delay:1ns 1A=A 1B=B 1Y=Y");
    assertThat(wave(board, "Y")).isEqualTo("0:x 1:1 101:x");
  }

  @ParameterizedTest
  @CsvSource({"119.999, WARNING", "120, WARNING", "120.001, FAIL"})
  void aFightFailsFromOnePicosecondOverTheLimit(String end, Verdict verdict) {
    Gluesim board = Breadboard.of("drive S1 A 0:1 " + end + ":z", "drive S2 A 100:0");
    assertThat(wave(board, "A")).isEqualTo("0:1 100:x " + end + ":0");
    assertThat(fights(board)).singleElement().extracting(Check::verdict).isEqualTo(verdict);
  }

  /** The pulse on A is too short to come out of U1, so nothing is still to happen at the end. */
  @Test
  void aFightOnABoardAtRestFailsHoweverSoonTheRunEnds() {
    Gluesim board =
        Breadboard.of(
            "set until:2010ns",
            "drive S1 A 0:0 2000:1 2001:0",
            "U1 7404 delay:15ns 1A=A 1Y=Y",
            "drive S2 F 0:1",
            "drive S3 F 2000:0");
    assertThat(fights(board)).singleElement().extracting(Check::verdict).isEqualTo(Verdict.FAIL);
  }

  @Test
  void aHandoverInOneInstantAndAgreementAreNoFights() {
    assertThat(fights(Breadboard.of("drive S1 A 0:1 100:z", "drive S2 A 100:0"))).isEmpty();
    assertThat(fights(Breadboard.of("drive S1 A 0:1", "drive S2 A 100:1"))).isEmpty();
  }

  @Test
  void aFightOnEightBitsCountsOnce() {
    Gluesim board =
        Breadboard.of(
            "drive S /E 0:1 100:0 150:1",
            "U1 74541 delay:5ns /OE1=GND /OE2=GND A{1..8}=VCC Y{1..8}=D{0..7}",
            "U2 74541 delay:5ns /OE1=/E /OE2=GND A{1..8}=GND Y{1..8}=D{0..7}");
    assertThat(wave(board, "D7")).endsWith("105:x 155:1");
    assertThat(fights(board)).singleElement().extracting(Check::violations).isEqualTo(1L);
    assertThat(fights(board).get(0).summary()).contains("D0..7", "lasts 50 ns");
  }

  @Test
  void outputsThatAreUnknownAtPowerUpAreInNoFight() {
    Gluesim board =
        Breadboard.of(
            "drive S1 /E 0:1", "drive S2 Y 0:0", "U1 74125 delay:50ns /1OE=/E 1A=VCC 1Y=Y");
    assertThat(wave(board, "Y")).isEqualTo("0:x 50:0");
    assertThat(fights(board)).isEmpty();
  }

  @Test
  void twoConstantsOnOneNetFailWithNoOtherPart() {
    Gluesim board = Breadboard.of("drive S1 A 0:1", "drive S2 A 0:0");
    assertThat(board.run().verdict()).isEqualTo(Verdict.FAIL);
    assertThatThrownBy(() -> Breadboard.of("R1 resistor value:0 1=VCC 2=GND"))
        .isInstanceOf(NetlistException.class)
        .hasMessageContaining("R1 shorts VCC to GND");
  }

  private static List<Check> fights(Gluesim board) {
    return board.run().checks().stream().filter(row -> row.rule().equals("contention")).toList();
  }
}
