package org.gluesim.parts.inspect;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gluesim.parts.logic.PartNumber;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The rules {@code fanout} and {@code level}. */
class LoadRulesTest {
  private static List<String> fanout(String driver, String load, int count) {
    String loads =
        IntStream.range(0, count)
            .mapToObj(n -> "L" + n + " " + load)
            .collect(Collectors.joining("\n"));
    return Findings.of("fanout", driver.replace(';', '\n'), loads);
  }

  private static List<String> level(String lines) {
    return Findings.of("level", lines.replace(';', '\n'));
  }

  /** The most is the driver's rated current over the input's: 2 / 0.4, 4 / 0.4, 8 / 0.4, ... */
  @ParameterizedTest
  @CsvSource({
    "U1 z80 clock:4MHz A0=N, 74LS04 1A=N, 5",
    "U1 z80 clock:4MHz A0=N, 74LS688 P0=N, 10",
    "U1 z80 clock:4MHz A0=N, 74F00 1A=N, 3",
    "U1 z80 clock:4MHz A0=N, 7404 family:TTL 1A=N, 1",
    "U1 z80 clock:4MHz A0=N, 74LS74 /1CLR=N, 2",
    "U1 z80 clock:4MHz grade:Z80A A0=N, 74ALS00 1A=N, 12",
    "U1 z80 clock:4MHz A0=M; R1 resistor value:33 1=M 2=N, 74LS04 1A=N, 5",
    "U1 ata-drive DD0=N; U2 74LS244 1Y1=N, 74LS04 1A=N, 10",
    "U1 74HC04 1Y=N, 74LS04 1A=N, 10",
    "U1 74LS04 1Y=N, 74LS04 1A=N, 20",
    "U1 74LS245 B1=N, 74LS04 1A=N, 60"
  })
  void warnsFromOneLoadOverTheLimit(String driver, String load, int most) {
    assertThat(fanout(driver, load, most)).isEmpty();
    assertThat(fanout(driver, load, most + 1)).singleElement().asString().startsWith("warning U1");
  }

  @Test
  void showsTheSumOnceForABus() {
    assertThat(
            fanout("U1 z80 clock:4MHz D0=D0 D1=D1; U2 74LS245 A1=D0 A2=D1", "74LS04 1=D0 3=D1", 5))
        .containsExactly(
            "warning U1: U1 pins 14, 15 on D0, D1 can sink 2 mA,"
                + " but TTL inputs draw 5 x 0.4 mA + 1 x 0.2 mA = 2.2 mA");
  }

  @Test
  void cmosInputsAndRailsAreNoLoad() {
    assertThat(fanout("U1 z80 clock:4MHz A0=N", "74HCT04 1A=N", 40)).isEmpty();
    assertThat(
            fanout("U1 z80 clock:4MHz A0=N; R1 resistor value:1k 1=N 2=VCC", "74LS04 1A=VCC", 40))
        .isEmpty();
  }

  @Test
  void listsTheNetsOfAPairOnce() {
    assertThat(level("U1 74LS245 B{1..3}=D{0..2}; U2 74HC574 {1..3}D=D{0..2}"))
        .containsExactly(
            "warning U2: U2 pins 2, 3, 4 on D0, D1, D2 need 3.15 V for a high,"
                + " but U1 (74LS245) promises only 2.4 V and there is no pull-up");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "U1 74LS04 1Y=N",
        "U1 74ALS00 1Y=N",
        "U1 74F00 1Y=N",
        "U1 z80 clock:4MHz grade:Z80A A0=N",
        "U1 pc-bus A0=N",
        "U1 ata-drive DD0=N",
        "U1 74LS04 1Y=M; R2 resistor value:33 1=M 2=N",
        "U1 74LS04 1Y=M; D1 diode A=M K=N"
      })
  void aTtlHighIsTooLowUntilItIsPulledUp(String driver) {
    for (String input : List.of("U2 74HC04 1A=N", "U2 ata-drive compactFlash:true DA0=N")) {
      assertThat(level(driver + ";" + input)).singleElement().asString().startsWith("warning U2");
      assertThat(level(driver + ";" + input + ";R1 resistor value:4k7 1=N 2=VCC")).isEmpty();
      assertThat(level(driver + ";" + input + ";R1 resistor value:47k 1=N 2=GND")).hasSize(1);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "U1 74LS04 1Y=N; U2 74HCT04 1A=N",
        "U1 74LS04 1Y=N; U2 ata-drive DA0=N",
        "U1 74LS04 1Y=N; U2 ata-drive compactFlash:true /CS0=N /RESET=N",
        "U1 74HCT04 1Y=N; U2 ata-drive compactFlash:true DA0=N",
        "U1 z80 clock:4MHz grade:Z84C0010 A0=N; U2 74HC04 1A=N",
        "U1 ata-drive compactFlash:true DD0=N; U2 74HC04 1A=N",
        "U1 74LS245 DIR=VCC A1=N; U2 74HC04 1A=N",
        "U1 7404 delay:5ns 1Y=N; U2 74HC04 1A=N"
      })
  void soundLevelsAreNoFinding(String lines) {
    assertThat(level(lines)).isEmpty();
  }

  @Test
  void everyFamilyHasFigures() {
    for (String family : PartNumber.families()) {
      boolean cmosInputs = List.of("HC", "HCU", "AC", "AHC", "VHC", "LV").contains(family);
      assertThat(level("U1 74LS04 1Y=N; U2 7400 family:" + family + " 1A=N"))
          .as(family)
          .hasSize(cmosInputs ? 1 : 0);
    }
  }
}
