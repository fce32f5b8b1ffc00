package org.gluesim.parts.z80;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.gluesim.parts.host.Rows.findings;
import static org.gluesim.parts.host.Rows.row;
import static org.gluesim.parts.host.Rows.troubles;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.gluesim.netlist.NetlistException;
import org.gluesim.parts.Gluesim;
import org.gluesim.report.Report;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Z80ScriptTest {
  @TempDir static Path folder;

  private static String script(String steps) {
    return "CPU.script=[" + steps.replace('\'', '"') + "]";
  }

  private static Report run(String steps, String... settings) {
    return Gluesim.open("z80-ide-fixed", script(steps)).with(settings).run();
  }

  /** A pull-up on each data line makes every port read FFh. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          {'out': '0xF7', 'data': '0xEC'}, {'in': '0xF2'} | 3EEC D3F7 DBF2      | 29
          {'out': '0x1F7', 'data': 1}, {'in': '0x3F6'}    | 3E01 01F701 ED79 01F603 ED78 | 51
          {'in': 7, 'mask': '0x88', 'until': '0x88'}      | DB07 E688 FE88 20F8 | 32
          {'wait': '2.1us'}                               | 00 00 00            | 12
          """)
  void aStepMakesTheCyclesOfTheInstructionsItStandsFor(String steps, String code, int states) {
    String[] pulls = new String[8];
    Arrays.setAll(pulls, bit -> "R" + bit + " resistor value:10k 1=VCC 2=D" + bit);
    Gluesim board = Rig.cpu("", pulls);
    Rig scripted = new Rig(board.with(script(steps)));
    // A script's A starts at 0, and a program's at FFh.
    List<String> programmed =
        new Rig(board.with(Rig.program(folder, code + " 76")))
            .cycles(states).stream()
                .map(cycle -> cycle.toString().replace("FF07", "0007"))
                .toList();
    assertThat(programmed).hasSizeGreaterThan(2);
    assertThat(scripted.cycles(states + 4)).map(Access::toString).isEqualTo(programmed);
  }

  /** IN, LD (HL),A and INC HL twice, and DJNZ: 2 x (11 + 7 + 6) + 13 T-states a word. */
  @Test
  void aTransferRunsAtTheSpeedOfADriversLoop() {
    Rig rig = new Rig(Gluesim.open("z80-ide-fixed", script("{'read': {}}")));
    List<Long> highReads = rig.waves.edges("/ROE", '0');
    assertThat(highReads).hasSize(256);
    assertThat(highReads.get(255) - highReads.get(0)).isEqualTo(255 * 61 * Rig.T);
  }

  @Test
  void aScriptThatLooksAtOneWordOfATransferGetsOnlyAWarning() {
    Report report =
        run(
            "{'out': '0xF7', 'data': '0xEC'}, {'in': '0xF7', 'mask': '0x88', 'until': 8}, {'in': '0xF0', 'expect': '0x40'}");
    assertThat(troubles(report)).containsExactly("HD protocol warning");
  }

  @Test
  void anEmptyPortIsAFindingOnlyIfItsValueIsUsed() {
    assertThat(troubles(run("{'in': '0xF7'}, {'in': '0x80'}"))).isEmpty();
    assertThat(troubles(run("{'in': '0xF7'}, {'in': '0x80', 'expect': 0}")))
        .containsExactly("CPU data fail", "CPU unknown fail");
  }

  @Test
  void floatingDataInALatchIsAFindingOnlyWhenItIsRead() {
    assertThat(troubles(run("{'in': '0xF7'}"))).isEmpty();
    assertThat(findings(run("{'in': '0xF7'}, {'in': '0xEF'}"), "CPU", "unknown").get(0))
        .contains("RREG was clocked by RCLK", "DD8 was floating", "script step 2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          {'in': '0xF2', 'expect': 2}              | port F2h read 01h, not 02h (IN from port F2h, script step 1)
          {'in': '0xF7', 'mask': 8, 'until': 8}    | waited 1 ms for 08h under mask 08h, and last read 50h
          {'read': {'lba': 131072}}                | command 20h failed: Status read 51h and Error 10h
          {'identify': {'device': 1}}              | for 40h under mask C0h, and last read 00h
          """)
  void aWrongAnswerFailsOnData(String steps, String message) {
    Report report = run(steps, "CPU.timeout=1ms");
    assertThat(troubles(report)).containsExactly("CPU data fail");
    assertThat(findings(report, "CPU", "data").get(0)).contains(message);
  }

  @Test
  void withNoLatchTheStepsUseEightBitMode() {
    Report report =
        run("{'identify': {}}, {'write': {'count': 2}}, {'read': {'count': 2}}", "CPU.ports.high=");
    assertThat(troubles(report)).isEmpty();
    assertThat(row(report, "CPU", "data").measured()).isEqualTo(5 * 512);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          {'out': 1}                                | data
          {'out': 1, 'data': 256}                   | 255
          {'in': '0x10000'}                         | 65535
          {'in': 1, 'expect': 1, 'until': 1}        | not both
          {'in': 1, 'mask': 1, 'until': 2}          | can never match
          {'in': 1, 'expct': 1}                     | expect
          {'identfy': {}}                           | a step needs one of the keys
          {'wait': 'soon'}                          | soon
          """)
  void aBadStepIsRefused(String steps, String message) {
    assertThatThrownBy(() -> run(steps))
        .isInstanceOf(NetlistException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aTransferNeedsPorts() {
    assertThatThrownBy(() -> Gluesim.open("z80-ide-fixed", "CPU.ports="))
        .hasMessageContaining("\"identify\" needs the host's \"ports\"");
  }
}
