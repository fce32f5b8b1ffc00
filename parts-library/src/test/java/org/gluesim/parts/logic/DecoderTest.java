package org.gluesim.parts.logic;

import static org.assertj.core.api.Assertions.assertThat;

import org.gluesim.report.Verdict;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A decoder that changes its address as it is disabled may pulse a clock. */
class DecoderTest {
  private static Bench bench(String type, String addressAt, String load, String... parameters) {
    String pins =
        type.endsWith("138")
            ? "A B:A C:A /G2A:OFF /G2B:GND G1:VCC /Y0:Y"
            : "1A:A 1B:A /1G:OFF /1Y0:Y";
    return new Bench()
        .part("U", type, pins, parameters)
        .part("FLOP", "74HC74", load + ":Y")
        .drive("A", "1@0 0@" + addressAt)
        .drive("OFF", "0@0 1@200");
  }

  @ParameterizedTest
  @ValueSource(strings = {"74HC138", "74HC139", "74LS138", "74LS139"})
  void overlappingRangesAreFlagged(String type) {
    Bench.Run run = bench(type, "200", "1CLK").run();
    assertThat(run.edges("Y", 100)).isEmpty();
    assertThat(run.check("U", "glitch").verdict()).isEqualTo(Verdict.WARNING);
    assertThat(run.check("U", "glitch").warnings()).isEqualTo(1);
    assertThat(run.check("U", "glitch").summary()).contains("Y clocks a register", "OFF");
    assertThat(bench(type, "200", "1D").run().report().find("U", "glitch")).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"74HC138", "74HC139"})
  void aDisableThatIsSurelyFasterIsNot(String type) {
    String arcs = "'arcs': [{'rise': ['2ns', '4ns', '10ns'], 'fall': ['10ns', '20ns', '30ns']}]";
    Bench.Run run = bench(type, "200", "1CLK", arcs).run();
    assertThat(run.edges("Y", 100)).isEmpty();
    assertThat(run.check("U", "glitch").verdict()).isEqualTo(Verdict.PASS);
    assertThat(bench(type, "199.999", "1CLK", arcs).run().check("U", "glitch").warnings())
        .isEqualTo(1);
  }

  /** Y can fall 5 ns after the address, and may not be held high until 30 ns after the disable. */
  @ParameterizedTest
  @CsvSource({"224.999, 1, ''", "225, 0, ''", "190.001, 1, ''", "190, 0, 0@200 1@210"})
  void theWindowEndsWhereTheRangesDoOrThePulseShows(String addressAt, long warnings, String edges) {
    Bench.Run run = bench("74HC139", addressAt, "1CLK", "'delay': ['5ns', '10ns', '30ns']").run();
    assertThat(run.check("U", "glitch").warnings()).isEqualTo(warnings);
    assertThat(run.edges("Y", 100)).isEqualTo(edges);
  }
}
