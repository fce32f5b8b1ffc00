package org.gluesim.parts.pc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.gluesim.netlist.NetlistException;
import org.gluesim.parts.Breadboard;
import org.gluesim.parts.Gluesim;
import org.gluesim.parts.host.Waves;
import org.gluesim.report.Check;
import org.gluesim.report.Report;
import org.gluesim.report.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * At 5 MHz a state is 200 ns. The CPU starts at 1400 ns and fetches four bytes of 800 ns, so the
 * first IN has T1 at 4600 ns, its wait state at 5200 ns and T4 at 5400 ns.
 */
class PcBusTest {
  private static final String IN = "{\"in\": \"0x301\", \"mask\": 1, \"expect\": 1}";
  private static final String BLIND_IN = "{\"in\": \"0x301\", \"mask\": 0}";

  private static Gluesim bus(String script, String stimulus) {
    String json =
        """
        {"gluesim": 1, "name": "bus", "parts": {
          "CPU": {"type": "pc-bus", "clock": "5MHz", "timeout": "100us", "script": [%s],
            "pins": {"A0": "A0", "D0": "D0", "/IOR": "IOR", "/IOW": "IOW", "/MEMR": "MEMR",
                     "/MEMW": "MEMW", "AEN": "AEN", "/DACK0": "DACK0", "/DACK3": "DACK3",
                     "T/C": "TC", "IOCHRDY": "READY", "IRQ5": "IRQ5", "DRQ3": "DRQ3",
                     "CLK": "CLK", "OSC": "OSC", "ALE": "ALE"}},
          "S": {"type": "stimulus", "drive": {%s}}}}
        """
            .formatted(script, stimulus);
    return Breadboard.parse(json, "bus.json");
  }

  private static String pulse(String net, int level, long from, long to) {
    return "\""
        + net
        + "\": [[\"0ns\", \"z\"], [\""
        + from
        + "ps\", \""
        + level
        + "\"], [\""
        + to
        + "ps\", \"z\"]]";
  }

  private static final String QUIET = "\"SPARE\": [[\"0ns\", \"0\"]]";

  @ParameterizedTest
  @CsvSource({"min, 10000, 10000", "typ, 21875, 68750", "max, 35000, 110000"})
  void aWriteFollowsTheDataSheet(String corner, long command, long valid) {
    // MOV AL,n adds two fetches, so T1 is at 6200 ns.
    Waves waves = Waves.of(bus("{\"out\": \"0x300\", \"data\": 1}", QUIET), corner);

    assertThat(waves.edges("A0", '0')).contains(6_200_000 + valid);
    assertThat(waves.edges("IOW", '0')).containsExactly(6_400_000 + command);
    assertThat(waves.edges("D0", '1')).last().isEqualTo(6_400_000 + valid);
    assertThat(waves.edges("IOW", '1')).containsExactly(7_000_000 + command);
    assertThat(waves.edges("D0", 'z')).last().isEqualTo(7_000_000 + 133_333 + 10_000L);
    assertThat(waves.edges("MEMR", '0')).hasSize(6);
    assertThat(waves.edges("ALE", '1')).hasSize(7);
    assertThat(waves.edges("CLK", '1')).startsWith(133_333L, 333_333L);
    assertThat(waves.edges("OSC", '1')).startsWith(34_921L, 104_763L);
  }

  @ParameterizedTest
  @CsvSource({"CPU.clock=4.77MHz, 628932", "CPU.clock=8MHz, 750000", "CPU.waitStates=0, 400000"})
  void waitStatesSetTheStrobe(String setting, long width) {
    Waves waves = Waves.of(bus(BLIND_IN, QUIET).with(setting), "typ");

    assertThat(waves.edges("IOR", '1').get(0) - waves.edges("IOR", '0').get(0)).isEqualTo(width);
  }

  @ParameterizedTest
  @CsvSource({
    "setup, 5370000, 5500000, 0",
    "setup, 5370001, 5500000, 1",
    "hold, 5000000, 5410000, 0",
    "hold, 5000000, 5409999, 1"
  })
  void readDataIsCheckedToThePicosecond(String rule, long from, long to, int shortBy) {
    Check check = bus(IN, pulse("D0", 1, from, to)).run().find("CPU", rule).orElseThrow();

    assertThat(check.own().orElseThrow().slack()).hasValue(-shortBy);
    assertThat(check.violations()).isEqualTo(shortBy);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  void readyMayBeLowForTenClocks(int over) {
    Gluesim board = bus(BLIND_IN, pulse("READY", 0, 4_900_000, 6_900_000 + over));
    Check check = board.run().find("CPU", "wait").orElseThrow();

    assertThat(check.own().orElseThrow().slack()).hasValue(-over);
    assertThat(check.violations()).isEqualTo(over);
    assertThat(Waves.of(board, "min").edges("IOR", '1')).containsExactly(7_210_000L);
  }

  @ParameterizedTest
  @CsvSource({"5199999, 5610000, 0", "5200000, 5410000, 1"})
  void readyThatComesTooLateIsAWarning(long from, long strobeEnd, int warnings) {
    Gluesim board = bus(BLIND_IN, pulse("READY", 0, from, 5_300_000));

    assertThat(Waves.of(board, "min").edges("IOR", '1')).containsExactly(strobeEnd);
    assertThat(board.run().find("CPU", "wait").orElseThrow().warnings()).isEqualTo(warnings);
  }

  @Test
  void readyStuckLowEndsTheRun() {
    Report report = bus(BLIND_IN, "\"READY\": [[\"0ns\", \"0\"]]").run();

    assertThat(report.find("CPU", "timeout").orElseThrow().summary()).contains("IOCHRDY low");
    assertThat(report.find("CPU", "wait").orElseThrow().verdict()).isEqualTo(Verdict.FAIL);
  }

  @Test
  void refreshComesEveryFifteenMicroseconds() {
    Waves waves = Waves.of(bus("{\"wait\": \"1510us\"}", QUIET), "typ");

    assertThat(waves.edges("DACK0", '0')).hasSize(100);
    assertThat(waves.edges("AEN", '1')).hasSize(100);
  }

  @Test
  void anInterruptNeedsARisingEdge() {
    String twice = "{\"irq\": 5}, {\"irq\": 5}";
    String once = pulse("IRQ5", 1, 9_000_000, 900_000_000);

    bus("{\"irq\": 5}", once).run().assertPasses();
    assertThat(bus(twice, once).run().find("CPU", "timeout").orElseThrow().summary())
        .contains("IRQ 5 did not come within 100 us", "already high");
  }

  @Test
  void aScriptCanProgramChannelThreeAndTheLastByteHasTerminalCount() {
    String script =
        """
        {"out": "0x0B", "data": "0x4B"}, {"out": 7, "data": 2}, {"out": 7, "data": 0},
        {"out": "0x0A", "data": 3}, {"wait": "30us"}
        """;
    Waves waves = Waves.of(bus(script, "\"DRQ3\": [[\"0ns\", \"1\"]]"), "typ");

    assertThat(waves.edges("DACK3", '0')).hasSize(3);
    assertThat(waves.edges("TC", '1')).hasSize(1);
    assertThat(waves.edges("TC", '1').get(0))
        .isStrictlyBetween(waves.edges("DACK3", '0').get(2), waves.edges("DACK3", '1').get(2));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{\"xta\": \"raed\"} | read",
        "{\"xta\": \"read\", \"lba\": 1, \"head\": 1} | not both",
        "{\"xta\": \"read\", \"buffer\": \"0x1FF00\"} | 64 KB boundary",
        "{\"xta\": \"command\", \"block\": [1]} | six bytes",
        "{\"xta\": \"reset\", \"count\": 1} | count",
        "{\"irq\": 1} | 2 to 7"
      })
  void badStepsAreExplained(String step, String words) {
    assertThatThrownBy(() -> bus(step, QUIET))
        .isInstanceOf(NetlistException.class)
        .hasMessageContaining("bus.json:2")
        .hasMessageContaining(words);
  }
}
