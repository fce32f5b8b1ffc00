package org.gluesim.parts.passive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gluesim.parts.Breadboard.wave;

import org.gluesim.parts.Breadboard;
import org.gluesim.parts.Gluesim;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SemiconductorTest {
  private static final String A = "drive S1 A 0:0 100:1 200:0 300:1 400:x 500:z";
  private static final String B = "drive S2 B 0:0 200:1";
  private static final String UP = "RU resistor value:10k 1=Y 2=VCC";
  private static final String DOWN = "RD resistor value:10k 1=Y 2=GND";

  @Test
  void aDiodePassesAHighForwardAndALowBackward() {
    assertThat(wave(Breadboard.of(A, "D1 diode A=A K=Y"), "Y"))
        .isEqualTo("0:z 100:1 200:z 300:1 400:x 500:z");
    assertThat(wave(Breadboard.of(A, "D1 diode K=A A=Y"), "Y"))
        .isEqualTo("0:0 100:z 200:0 300:z 400:x 500:z");
  }

  @Test
  void diodesMakeAnAndAndAnOr() {
    Gluesim and = Breadboard.of(A, B, UP, "D1 diode A=Y K=A", "D2 diode A=Y K=B");
    Gluesim or = Breadboard.of(A, B, DOWN, "D1 diode K=Y A=A", "D2 diode K=Y A=B");
    assertThat(wave(and, "Y")).isEqualTo("0:0 300:1 400:x 500:1");
    assertThat(wave(or, "Y")).isEqualTo("0:0 100:1");
  }

  @Test
  void aClampDiodeChangesNothing() {
    Gluesim board = Breadboard.of(A, "D1 diode A=A K=VCC", "D2 diode K=A A=GND");
    assertThat(wave(board, "A")).isEqualTo("0:0 100:1 200:0 300:1 400:x 500:z");
  }

  @Test
  void aLowOnTheAnodeBehindAResistorDoesNotPass() {
    Gluesim board =
        Breadboard.of(
            "drive S A 0:0 100:z",
            "R1 resistor value:100 1=A 2=M",
            "R2 resistor value:10k 1=M 2=VCC",
            "D1 diode A=M K=Y");
    assertThat(wave(board, "Y")).isEqualTo("0:z 100:1");
  }

  /** A base that floats is off. */
  @ParameterizedTest
  @CsvSource({
    "npn E=GND C=Y, VCC, 0:1 110:0 210:1 310:0 410:x 510:1",
    "pnp E=VCC C=Y, GND, 0:1 110:0 210:1 310:0 410:x 510:0",
    "npn C=VCC E=Y, GND, 0:0 110:1 210:0 310:1 410:x 510:0",
    "pnp C=GND E=Y, VCC, 0:0 110:1 210:0 310:1 410:x 510:1"
  })
  void invertsAndFollows(String transistor, String rail, String expected) {
    Gluesim board =
        Breadboard.of(
            A,
            "R1 resistor value:4k7 1=A 2=BASE",
            "Q1 " + transistor + " B=BASE delay:10ns",
            "R2 resistor value:1k 1=Y 2=" + rail);
    assertThat(wave(board, "Y")).isEqualTo(expected);
  }

  @Test
  void anInverterTurnsOnBehindAnEvenDivider() {
    Gluesim board =
        Breadboard.of(
            B,
            UP,
            "R1 resistor value:10k 1=B 2=BASE",
            "R2 resistor value:10k 1=BASE 2=GND",
            "Q1 npn B=BASE E=GND C=Y delay:10ns");
    assertThat(wave(board, "Y")).isEqualTo("0:1 210:0");
  }

  @Test
  void anEdgeOnTheEmitterIsDelayedToo() {
    Gluesim board = Breadboard.of(B, UP, "Q1 npn B=VCC E=B C=Y delay:10ns");
    assertThat(wave(board, "Y")).isEqualTo("0:0 210:1");
  }

  @Test
  void aPulseShorterThanTheDelayIsLost() {
    String inverter = "Q1 npn B=A E=GND C=Y delay:10ns";
    assertThat(wave(Breadboard.of("drive S A 0:0 100:1 109.999:0", UP, inverter), "Y"))
        .isEqualTo("0:1");
    assertThat(wave(Breadboard.of("drive S A 0:0 100:1 110:0", UP, inverter), "Y"))
        .isEqualTo("0:1 110:0 120:1");
  }

  /** At most 240 ns and 16 ns; typ = max / 1.6 and min = 0.4 x typ. */
  @ParameterizedTest
  @CsvSource({"min, 260, 204", "typ, 350, 210", "max, 440, 216"})
  void estimatesItsDelay(String corner, int inverted, int followed) {
    Gluesim inverter = Breadboard.of(B, UP, "Q1 npn B=B E=E C=Y", "J switch closed:true 1=E 2=GND");
    Gluesim follower = Breadboard.of(B, DOWN, "Q1 npn B=B C=VCC E=Y");
    assertThat(wave(inverter, "Y", corner)).isEqualTo("0:1 " + inverted + ":0");
    assertThat(wave(follower, "Y", corner)).isEqualTo("0:0 " + followed + ":1");
  }
}
