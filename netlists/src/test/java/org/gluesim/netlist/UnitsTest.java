package org.gluesim.netlist;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnitsTest {
  @ParameterizedTest
  @CsvSource({
    "0, 0 ns, 0",
    "1, 0.001 ns, 0.001",
    "-38600, -38.6 ns, -38.6",
    "999999, 999.999 ns, 999.999",
    "1250000, 1.25 us, 1250",
    "999999999, 1 ms, 999999.999",
    "2000000000000000, 2000 s, 2000000000000"
  })
  void times(long ps, String time, String nanos) {
    assertThat(Units.time(ps)).isEqualTo(time);
    assertThat(Units.nanos(ps)).isEqualTo(nanos);
  }

  @ParameterizedTest
  @CsvSource({"50, 50 Hz", "32768, 32.768 kHz", "4772727.27, 4.77273 MHz"})
  void frequencies(double hz, String text) {
    assertThat(Units.frequency(hz)).isEqualTo(text);
  }
}
