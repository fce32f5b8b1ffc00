package org.gluesim.parts.inspect;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShortRuleTest {
  private static List<String> findings(String lines) {
    return Findings.of("short", lines.replace(';', '\n'));
  }

  @Test
  void namesBothOutputs() {
    assertThat(findings("U1 74HC04 1A=A 1Y=Y; U2 74HC04 1A=A 1Y=Z; J switch closed:true 1=Y 2=Z"))
        .containsExactly(
            "fail U1: U1 pin 2 (1Y) always drives Y, and so does U2 pin 2 (1Y) through Z",
            "fail U2: U2 pin 2 (1Y) always drives Z, and so does U1 pin 2 (1Y) through Y");
  }

  @Test
  void namesTheRail() {
    assertThat(findings("U1 74HC04 1A=A 1Y=GND"))
        .containsExactly("fail U1: U1 pin 2 (1Y) always drives GND, a supply rail");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "U1 74HC04 1A=A 1Y=Y; U2 74HC125 1A=A /1OE=E 1Y=Y",
        "U1 74HC04 1A=A 1Y=Y; HD ata-drive DD0=Y",
        "U1 74HC04 1A=A 1Y=Y; HD ata-drive IORDY=Y",
        "U1 74HC04 1A=A 1Y=Y; J switch closed:true 1=Y 2=VCC",
        "U1 74HC04 1A=A 1Y=Y 2A=B 2Y=Y",
        "U1 74HC74 1D=A 1CLK=B 1Q=Y /1Q=Y",
        "U1 74HC74 1D=A 1CLK=B 1Q=Y 2D=A 2CLK=B /2Q=Y",
        "U1 74HC138 A=A Y0=Y Y1=Y",
        "U1 74HC574 /OE=GND 1Q=Y; U2 74HC574 /OE=E 1Q=Y",
        "U1 74HC245 /OE=GND DIR=VCC A1=A B1=Y; CPU z80 clock:4MHz D0=Y"
      })
  void fails(String lines) {
    assertThat(findings(lines)).isNotEmpty().allMatch(line -> line.startsWith("fail U1: U1 pin"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "U1 74HC125 1A=A /1OE=E 1Y=Y; U2 74HC125 1A=B /1OE=F 1Y=Y",
        "H1 ata-drive IORDY=Y; H2 ata-drive device:1 IORDY=Y",
        "U1 74HC04 1A=A 1Y=Y; U2 74HC04 1A=B 1Y=Z; R1 resistor value:1k 1=Y 2=Z",
        "U1 74HC04 1A=A 1Y=Y; U2 74HC04 1A=B 1Y=Z; J switch 1=Y 2=Z",
        "U1 74HC04 1A=A 1Y=Y; U2 74HC125 1A=A /1OE=VCC 1Y=Y",
        "U1 74HC245 /OE=GND DIR=VCC A1=Y; CPU z80 clock:4MHz A0=Y",
        "U1 74HC04 1A=A 1Y=Y; CPU z80 clock:4MHz /RESET=Y"
      })
  void passes(String lines) {
    assertThat(findings(lines)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "U1 74HC00 1A=A 1B=B 1Y=Y 2A=B 2B=A 2Y=Y",
        "U1 74HC244 /1OE=GND 1A1=A 1A2=A 1Y1=Y 1Y2=Y"
      })
  void paralleledGatesOfOnePackageAreOneWarning(String lines) {
    assertThat(findings(lines)).singleElement().asString().startsWith("warning U1");
  }
}
