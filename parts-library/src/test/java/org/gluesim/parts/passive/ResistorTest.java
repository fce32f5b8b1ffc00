package org.gluesim.parts.passive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gluesim.parts.Breadboard.wave;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gluesim.parts.Breadboard;
import org.gluesim.parts.Gluesim;
import org.gluesim.report.Check;
import org.gluesim.report.Report;
import org.gluesim.report.Step;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ResistorTest {
  private static final String EVERY_LEVEL = "0:0 10:1 20:z 30:0 40:x 50:1 60:0 70:z";

  @ParameterizedTest
  @CsvSource({"1=A 2=VCC, 0:1 10:0 20:1", "1=VCC 2=A, 0:1 10:0 20:1", "1=A 2=GND, 0:0 30:1 40:0"})
  void aPullGivesItsLevelWhileNothingDrives(String pins, String expected) {
    Gluesim board = Breadboard.of("drive S A 10:0 20:z 30:1 40:z", "R1 resistor value:10k " + pins);
    assertThat(wave(board, "A")).isEqualTo(expected);
    assertThat(board.run().checks()).isEmpty();
  }

  @Test
  void twoOpenCollectorsAndAPullUpMakeAnAndWithNoFight() {
    Gluesim board =
        Breadboard.of(
            "drive S1 A 0:1 100:0 200:1 300:0",
            "drive S2 B 0:1 200:0",
            "U1 7407 delay:10ns 1A=A 1Y=Y 2A=B 2Y=Y",
            "R1 resistor value:1k 1=Y 2=VCC");
    assertThat(wave(board, "Y")).isEqualTo("0:x 10:1 110:0");
    assertThat(board.check().checks()).isEmpty();
  }

  /** A level needs 70% of the conductance, which 3k has against 7k. */
  @ParameterizedTest
  @CsvSource({"3000, 7000, 1", "3001, 7000, x", "1k, 1k, x", "7000, 3001, x", "7000, 3000, 0"})
  void resistorAgainstResistor(String up, String down, String level) {
    String lower = "R2 resistor value:" + down + " 1=Y 2=GND";
    Gluesim toRails = Breadboard.of("R1 resistor value:" + up + " 1=Y 2=VCC", lower);
    Gluesim driven = Breadboard.of("drive S A 0:1", "R1 resistor value:" + up + " 1=Y 2=A", lower);
    assertThat(wave(toRails, "Y")).isEqualTo("0:" + level);
    assertThat(wave(driven, "Y")).isEqualTo("0:" + level);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "R1 resistor value:100 1=A 2=Y",
        "R1 resistor value:100 2=A 1=Y",
        "R1 resistor value:0 1=A 2=Y",
        "R1 resistor value:1M 1=A 2=M; R2 resistor value:1 1=N 2=M; R3 resistor value:1k 1=N 2=Y",
        "R1 resistor value:100 1=A 2=Y; R2 resistor value:100 1=A 2=Y",
        "R1 resistor value:100 1=A 2=Y; R2 resistor value:100 1=Y 2=Y",
        "R1 resistor value:10k 1=A 2=M; R2 resistor value:100 1=M 2=N;"
            + "R3 resistor value:100 1=N 2=Y; R4 resistor value:100 1=Y 2=M",
        "R1 resistor value:10k 1=A 2=Y; D1 diode A=Y K=A",
        "RN resistor-pack value:33 layout:isolated size:8 2=A 7=Y",
        "RN resistor-pack value:33 layout:adjacent size:8 3=A 4=Y",
        "RN resistor-pack value:10k layout:bussed size:9 1=COMMON 4=A 9=Y",
        "SW switch closed:1-4 1=A 4=Y 2=A 3=GND"
      })
  void passesEveryLevelAndKeepsNone(String lines) {
    Gluesim board = Breadboard.of("drive S A " + EVERY_LEVEL, lines.replace(';', '\n'));
    assertThat(wave(board, "Y")).isEqualTo(EVERY_LEVEL);
    assertThat(wave(board, "A")).isEqualTo(EVERY_LEVEL);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "RN resistor-pack value:33 layout:isolated size:8 1=A 2=Y",
        "RN resistor-pack value:33 layout:adjacent size:8 2=A 3=Y",
        "SW switch 1=A 2=Y",
        "SW switch closed:1-4 1=A 4=M 2=A 3=Y",
        "L1 led A=A K=Y"
      })
  void passesNothing(String line) {
    assertThat(wave(Breadboard.of("drive S A " + EVERY_LEVEL, line), "Y")).isEqualTo("0:z");
  }

  @Test
  void aLongChainPassesLevelsWithNoDelay() {
    String chain =
        IntStream.range(0, 1500)
            .mapToObj(n -> "R" + n + " resistor value:10 1=N" + n + " 2=N" + (n + 1))
            .collect(Collectors.joining("\n"));
    assertThat(wave(Breadboard.of("drive S N0 " + EVERY_LEVEL, chain), "N1500"))
        .isEqualTo(EVERY_LEVEL);
  }

  @Test
  void eachEndKeepsItsOwnDriverAndThereIsNoFight() {
    Gluesim board =
        Breadboard.of(
            "drive S1 A 0:1 200:z", "drive S2 B 100:0 300:z", "R1 resistor value:100 1=A 2=B");
    assertThat(wave(board, "A")).isEqualTo("0:1 200:0 300:z");
    assertThat(wave(board, "B")).isEqualTo("0:1 100:0 300:z");
    assertThat(board.run().checks()).isEmpty();
  }

  /** Two 6k in parallel behind 1k are 4k, and against 10k give 71%; one alone gives 59%. */
  @Test
  void seriesAndParallelResistancesAddUp() {
    String divider =
        """
        drive S A 0:1
        R1 resistor value:1k 1=A 2=M
        R2 resistor value:6k 1=M 2=Y
        R4 resistor value:10k 1=Y 2=GND
        """;
    assertThat(wave(Breadboard.of(divider), "Y")).isEqualTo("0:x");
    assertThat(wave(Breadboard.of(divider, "R3 resistor value:6k 1=M 2=Y"), "Y")).isEqualTo("0:1");
  }

  @Test
  void aHandoverAcrossAResistorLetsNoPullUpIn() {
    Gluesim board =
        Breadboard.of(
            "drive S1 A 0:0 100:z",
            "drive S2 B 0:0",
            "drive S3 /CLR 0:0 50:1",
            "R1 resistor value:100 1=A 2=B",
            "R2 resistor value:10k 1=A 2=VCC",
            "U1 74HC74 delay:5ns 1CLK=A 1D=VCC /1PRE=VCC /1CLR=/CLR 1Q=Q");
    assertThat(wave(board, "Q")).isEqualTo("0:x 5:0");
  }

  @Test
  void chargeBehindAResistorLastsOneFloatHold() {
    Gluesim board =
        Breadboard.of(
            "drive S A 0:1 50:z", "R1 resistor value:100 1=A 2=B", "U1 7404 delay:1ns 1A=B 1Y=Y");
    assertThat(wave(board, "Y")).isEqualTo("0:x 1:0 151:x");
  }

  @Test
  void holdTimeSeesAReleaseThroughAResistorAndNamesIt() {
    Gluesim board =
        Breadboard.of(
            "drive S1 A 0:0 100:1 193:z",
            "drive S2 CLK 0:0 200:1",
            "R1 resistor value:100 1=A 2=D",
            "U1 74HC574 delay:5ns 1D=D {2..8}D=GND CLK=CLK /OE=GND 1Q=Q");
    assertThat(wave(board, "Q")).endsWith("205:1");
    Report report = board.explain(board.run());
    assertThat(seen(report, "setup")).isEqualTo(93_000);
    assertThat(seen(report, "hold")).isEqualTo(-7_000);
    Check hold = report.find("U1", "hold").orElseThrow();
    assertThat(hold.lead().decisive().explanation())
        .isNotNull()
        .satisfies(
            why -> assertThat(why.second()).extracting(Step::part).containsExactly("S1", "R1"));
  }

  private static long seen(Report report, String rule) {
    return report
        .find("U1", rule)
        .flatMap(Check::own)
        .map(o -> o.measurement())
        .orElseThrow()
        .seen();
  }

  @Test
  void anUnknownIsTracedThroughAResistor() {
    Gluesim board =
        Breadboard.of(
            "CPU z80 clock:4MHz /WAIT=W",
            "U1 74HC04 1A=NOWHERE 1Y=A",
            "R1 resistor value:100 1=A 2=W");
    Report report = board.with("CPU.script=[{\"in\": 1}]").run();
    assertThat(report.find("CPU", "unknown").orElseThrow().summary())
        .contains("nothing drives NOWHERE");
  }
}
