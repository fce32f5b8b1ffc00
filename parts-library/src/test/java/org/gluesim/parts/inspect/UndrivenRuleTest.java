package org.gluesim.parts.inspect;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.gluesim.parts.Breadboard;
import org.gluesim.parts.Gluesim;
import org.gluesim.report.Check;
import org.gluesim.report.Report;
import org.gluesim.report.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UndrivenRuleTest {
  /** S is driven, and what comes out on Y is used. */
  private static final String ENDS = "drive S1 S 0:0\nHD ata-drive /CS0=Y";

  private static List<String> findings(String lines) {
    return Findings.of("undriven", ENDS, lines.replace(';', '\n'));
  }

  @Test
  void namesThePinAndTheNetWithNoDriver() {
    assertThat(findings("U1 74LS00 1A=S 1B=N 1Y=Y"))
        .containsExactly("fail U1: U1 pin 2 (1B) is on N, which nothing drives or pulls");
  }

  @Test
  void namesAnOpenPinAndWhatItDecides() {
    assertThat(findings("U1 74HCT04 3A=M 3Y=Y 2Y=M"))
        .containsExactly("fail U1: U1 pin 3 (2A) is not connected, but decides M");
  }

  @ParameterizedTest
  @ValueSource(strings = {"U1 74LS00 1A=S 1Y=Y", "U1 74LS00 1A=S 1B=N 1Y=Y; SW switch 1=N 2=GND"})
  void anOpenTtlInputIsAWarning(String lines) {
    assertThat(findings(lines)).singleElement().asString().startsWith("warning U1: U1 pin 2");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "R1 resistor value:10k 1=N 2=VCC",
        "R1 resistor value:10k 1=N 2=GND",
        "R1 resistor value:100 1=N 2=M; R2 resistor value:100 1=S 2=M",
        "RN resistor-pack value:10k layout:bussed size:9 1=VCC 5=N",
        "SW switch closed:true 1=N 2=S",
        "SW switch closed:true 1=N 2=GND",
        "U2 74HC125 /1OE=S 1A=S 1Y=N",
        "U2 74HC245 /OE=S DIR=S A1=N B1=M",
        "U2 74ALS520 Q0=N",
        "H2 ata-drive /DASP=N",
        "H2 ata-drive IORDY=N; R1 resistor value:1k 1=N 2=VCC",
        "D1 diode A=N K=S; R1 resistor value:1k 1=N 2=VCC",
        "D1 diode A=S K=N; R1 resistor value:1k 1=N 2=GND",
        "D1 diode A=VCC K=N",
        "Q1 npn B=S E=GND C=N; R1 resistor value:1k 1=N 2=VCC",
        "Q1 pnp B=S E=VCC C=N; R1 resistor value:1k 1=N 2=GND",
        "CPU z80 clock:4MHz /RESET=N",
        "CPU pc-bus IOCHRDY=N; H2 ata-drive IORDY=N"
      })
  void acceptsEveryWayToDriveANet(String lines) {
    assertThat(findings("U1 74HC04 1A=N 1Y=Y;" + lines)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "R1 resistor value:100 1=N 2=M",
        "RN resistor-pack value:10k layout:bussed size:9 4=M 5=N",
        "SW switch 1=N 2=S",
        "C1 capacitor value:1nF 1=N 2=GND",
        "U2 74HC125 /1OE=VCC 1A=S 1Y=N",
        "U2 74HC245 /OE=S DIR=VCC A1=N",
        "H2 ata-drive IORDY=N",
        "H2 ata-drive IORDY=N; R1 resistor value:1k 1=N 2=GND",
        "H2 ata-drive present:false DD0=N",
        "D1 diode A=N K=S",
        "D1 diode A=S K=N",
        "D1 diode A=N K=VCC",
        "L1 led A=M K=N; R1 resistor value:1k 1=M 2=VCC",
        "Q1 npn B=S E=GND C=N"
      })
  void isNotFooledByPartsThatGiveNoLevel(String lines) {
    assertThat(findings("U1 74HC04 1A=N 1Y=Y;" + lines))
        .filteredOn(finding -> finding.startsWith("fail"))
        .singleElement()
        .asString()
        .startsWith("fail U1: U1 pin 1 (1A) is on N, which ");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "U1 74HC00 1A=S 1B=S 1Y=Y",
        "U1 74HC574 CLK=S /OE=GND 1D=S 1Q=Y",
        "U1 74HC244 /1OE=GND 1A1=S 1Y1=Y",
        "U1 74HC161 CLK=S /CLR=S ENP=VCC ENT=VCC /LOAD=VCC QA=Y",
        "U1 74HC74 /1PRE=S /1CLR=S 1CLK=GND 1Q=Y",
        "U1 74HC157 /G=GND A/B=GND 1A=S 1Y=Y",
        "U1 74HC00 1A=S 1B=S 1Y=Y 2Y=SPARE"
      })
  void sparePinsThatAreLeftOutAreNoFinding(String lines) {
    assertThat(findings(lines)).isEmpty();
  }

  @Test
  void aFloatingNetThatNothingDependsOnIsAWarning() {
    assertThat(findings("U1 74HC04 1A=S 1Y=Y 2A=N 2Y=M 3A=M 3Y=SPARE"))
        .singleElement()
        .asString()
        .startsWith("warning U1: U1 pin 3 (2A) is on N");
  }

  @Test
  void followsUseThroughResistorsAndTransistors() {
    assertThat(
            findings(
                "U1 74HC04 1A=N 1Y=M; R1 resistor value:1k 1=M 2=B; Q1 npn B=B E=GND C=Y;"
                    + "R2 resistor value:1k 1=Y 2=VCC"))
        .singleElement()
        .asString()
        .startsWith("fail U1");
  }

  @Test
  void aDriveInputOnAnEmptyNetFails() {
    assertThat(findings(""))
        .containsExactly("fail HD: HD pin 37 (/CS0) is on Y, which nothing drives or pulls");
  }

  @Test
  void checkReportsAndExplainsOneRowForBothGrades() {
    Gluesim board = Breadboard.of("drive S1 S 0:0", "U1 74HC00 1A=S 1B=N 1Y=Y 2A=M");
    Report report = board.explain(board.check());
    Check row = report.find("U1", "undriven").orElseThrow();
    assertThat(List.of(row.violations(), row.warnings())).containsExactly(1L, 1L);
    assertThat(report.verdict()).isEqualTo(Verdict.FAIL);
    assertThat(board.run().find("U1", "undriven")).isEmpty();
  }

  @Test
  void theFixedBoardHasNoStaticFindingOfAnyKind() {
    assertThat(Inspection.of(Gluesim.open("z80-ide-fixed").design())).isEmpty();
  }
}
