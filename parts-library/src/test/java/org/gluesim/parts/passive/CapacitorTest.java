package org.gluesim.parts.passive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.gluesim.parts.Breadboard.wave;

import java.util.Objects;
import org.gluesim.netlist.NetlistException;
import org.gluesim.parts.Breadboard;
import org.gluesim.parts.Gluesim;
import org.gluesim.report.Check;
import org.gluesim.report.Explanation;
import org.gluesim.report.Step;
import org.gluesim.report.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** With RC = 100 ns: -ln 0.7, -ln 0.5 and -ln 0.3 give 35.667, 69.315 and 120.397 ns. */
class CapacitorTest {
  private static final String PULSE = "drive S A 0:0 1000:1 9000:0";
  private static final String R = "R1 resistor value:1k 1=A 2=Y";
  private static final String C = "C1 capacitor value:100pF 1=Y 2=GND";

  @ParameterizedTest
  @CsvSource({
    "min, 0:0 1035.667:1 9035.667:0",
    "typ, 0:0 1069.315:1 9069.315:0",
    "max, 0:0 1120.397:1 9120.397:0",
    "C1=max, 0:0 1120.397:1 9120.397:0"
  })
  void delaysBothEdges(String corner, String expected) {
    assertThat(wave(Breadboard.of(PULSE, R, C), "Y", corner)).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "R1 resistor value:900 1=A 2=M; R2 resistor value:100 1=M 2=Y;" + C,
        "R1 resistor value:2k 1=A 2=Y; R2 resistor value:2k 1=Y 2=A;" + C,
        R + "; C1 capacitor value:60pF 1=Y 2=GND; C2 capacitor value:40pF 1=VCC 2=Y",
        R + "; C1 capacitor value:100pF 1=M 2=GND; J switch closed:true 1=M 2=Y",
        "R1 resistor value:1k 1=A 2=M; C1 capacitor value:100pF 1=M 2=GND;"
            + "R2 resistor value:100 1=M 2=Y",
        "R1 resistor value:500 1=A 2=M; C2 capacitor value:100pF 1=M 2=GND;"
            + "R2 resistor value:500 1=M 2=Y; C1 capacitor value:50pF 1=Y 2=GND"
      })
  void theSameTimeConstantGivesTheSameDelay(String lines) {
    Gluesim board = Breadboard.of(PULSE, lines.replace(';', '\n'));
    assertThat(wave(board, "Y")).isEqualTo("0:0 1069.315:1 9069.315:0");
    assertThat(board.design().packages()).contains("C1");
  }

  /** After 200 ns it stands at 1 - e^-2, and falls to a half in 100 ln(2 (1 - e^-2)) ns. */
  @Test
  void aShortPulseIsLostAndALongerOneIsShortened() {
    assertThat(wave(Breadboard.of("drive S A 0:0 100:1 169.314:0", R, C), "Y")).isEqualTo("0:0");
    assertThat(wave(Breadboard.of("drive S A 0:0 100:1 300:0", R, C), "Y"))
        .isEqualTo("0:0 169.315:1 354.773:0");
  }

  /** The diode's 10 ohms beside 1k give 0.686 ns. */
  @Test
  void aDiodeAcrossTheResistorMakesOneEdgeFast() {
    assertThat(wave(Breadboard.of(PULSE, R, C, "D1 diode A=Y K=A"), "Y"))
        .isEqualTo("0:0 1069.315:1 9000.686:0");
  }

  @Test
  void anOpenCollectorFallsAtOnceAndRisesSlowly() {
    Gluesim board = Breadboard.of("drive S Y 100:0 200:z", "R1 resistor value:1k 1=Y 2=VCC", C);
    assertThat(wave(board, "Y")).isEqualTo("0:1 100:0 269.315:1");
  }

  @Test
  void aTransistorsDelayComesBeforeItsCollectorsRise() {
    Gluesim board =
        Breadboard.of(
            PULSE, "Q1 npn B=A E=GND C=Y delay:10ns", "R1 resistor value:1k 1=Y 2=VCC", C);
    // It falls through 10 ohms beside 1k.
    assertThat(wave(board, "Y")).isEqualTo("0:1 1010.686:0 9079.315:1");
  }

  @Test
  void aCapacitorHidesNoRelease() {
    assertThat(wave(Breadboard.of("drive S Y 0:1 100:z 200:0", C), "Y"))
        .isEqualTo("0:1 100:z 200:0");
    assertThat(wave(Breadboard.of("drive S A 0:1 100:z 500:0", R, C), "Y"))
        .isEqualTo("0:1 100:z 500:x 569.315:0");
  }

  @Test
  void aPowerOnResetClearsARegisterAndIsCutShort() {
    Gluesim board =
        Breadboard.of(
            "R1 resistor value:10k 1=/CLR 2=VCC",
            "C1 capacitor value:10uF 1=/CLR 2=GND",
            "D1 diode A=/CLR K=VCC",
            "U1 74HC74 delay:5ns /1CLR=/CLR /1PRE=VCC 1CLK=GND 1D=GND 1Q=Q");
    assertThat(wave(board, "/CLR")).isEqualTo("0:0 500:1");
    assertThat(wave(board, "Q")).isEqualTo("0:x 5:0");
    assertThat(board.run().notes()).anyMatch(note -> note.contains("power-on reset"));
  }

  @Test
  void theHostsResetEndsCleanlyOnAnRc() {
    Gluesim board =
        Breadboard.of(
            "CPU z80 clock:4MHz /RESET=Y",
            "R1 resistor value:10k 1=Y 2=VCC",
            "C1 capacitor value:10uF 1=Y 2=GND");
    assertThat(wave(board.with("CPU.script=[{\"out\": 1, \"data\": 2}]"), "Y"))
        .isEqualTo("0:0 26500:1");
  }

  @Test
  void aLargeCapacitorThatAnOutputFeedsIsNotCutShort() {
    Gluesim board = Breadboard.of("drive S A 0:0 1000:1", R, "C1 capacitor value:1uF 1=Y 2=GND");
    assertThat(wave(board, "Y")).isEqualTo("0:0 694147.181:1");
  }

  /** Data changes 100 ns after the edge on A, and the clock is 69.3 ns late, or at worst 120.4. */
  @Test
  void theCornerSearchFindsASlowRcAndExplainsIt() {
    Gluesim board =
        Breadboard.of(
            PULSE,
            R,
            C,
            "R2 resistor value:33 1=Y 2=CLK",
            "U1 7404 delay:100ns 1A=A 1Y=D",
            "U2 74HC74 1CLK=CLK 1D=D /1CLR=VCC /1PRE=VCC 1Q=Q");
    Check hold = board.explain(board.check(), row -> true).find("U2", "hold").orElseThrow();
    Explanation why = Objects.requireNonNull(hold.own().orElseThrow().explanation());
    assertThat(why.first())
        .extracting(Step::part, Step::net, Step::delay, Step::estimated)
        .containsExactly(
            tuple("S", "A", 0L, false),
            tuple("C1", "Y", 69_315L, true),
            tuple("R2", "CLK", 0L, false));
    assertThat(hold.verdict()).isEqualTo(Verdict.PASS);
    assertThat(board.with("U1.delay=110ns").check().find("U2", "setup").orElseThrow().verdict())
        .isEqualTo(Verdict.MARGINAL);
  }

  @Test
  void refusesACouplingCapacitor() {
    assertThatThrownBy(() -> Breadboard.of("C1 capacitor value:1nF 1=A 2=B"))
        .isInstanceOf(NetlistException.class)
        .hasMessageContaining("C1 couples two signals");
  }
}
