package org.gluesim.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.gluesim.netlist.NetlistException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CornerTest {
  @Test
  void leavesUnnamedPackagesTypical() {
    Corner corner = Corner.parse("U10=max, U2 = MIN");
    assertThat(List.of(corner.of("U2"), corner.of("U10"), corner.of("HD")))
        .containsExactly(Speed.MIN, Speed.MAX, Speed.TYP);
    assertThat(corner).hasToString("U2=min,U10=max");
  }

  @Test
  void readsBackAReferenceWithACommaInIt() {
    Corner corner = new Corner(Speed.TYP, Map.of("a,b", Speed.MIN, "c", Speed.MAX));
    assertThat(Corner.parse(corner.toString())).isEqualTo(corner);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "fast|is not min, typ or max",
        "U1=slow|is not min, typ or max",
        "U1=min,U2|PART=min",
        "U1=min,U1=max|named twice"
      })
  void refusesAnythingElse(String text, String message) {
    assertThatThrownBy(() -> Corner.parse(text))
        .isInstanceOf(NetlistException.class)
        .hasMessageContaining(message);
  }
}
