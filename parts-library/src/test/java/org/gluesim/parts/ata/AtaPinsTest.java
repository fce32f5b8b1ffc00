package org.gluesim.parts.ata;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.gluesim.parts.host.Rows.NS;
import static org.gluesim.parts.host.Rows.US;
import static org.gluesim.parts.host.Rows.findings;
import static org.gluesim.parts.host.Rows.slack;
import static org.gluesim.parts.host.Rows.troubles;
import static org.gluesim.parts.host.Waves.FLOATING;

import java.util.List;
import org.gluesim.netlist.NetlistException;
import org.gluesim.parts.Breadboard;
import org.gluesim.parts.Gluesim;
import org.gluesim.report.Report;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The drive's behaviour as its pins show it. A cable's first write ends at 2.5 us. */
class AtaPinsTest {
  private static final int STATUS = 7;
  private static final int CONTROL = 14;
  private static final int FLUSH = 0xE7;

  private final Cable cable = new Cable();

  private void assertReads(Report report, Integer... values) {
    assertThat(cable.values()).containsExactly(values);
    assertThat(report.passes(false)).as("%s", troubles(report)).isTrue();
  }

  @Test
  void underCs1OnlyAlternateStatusAnswers() {
    cable.read(8).read(13).read(14).read(15).write(10, 0x77).read(2);
    assertReads(cable.run(), FLOATING, FLOATING, 0x50, FLOATING, 0x01);
  }

  @Test
  void intrqRisesWhenBusyEndsAndOnlyStatusClearsIt() {
    cable.write(STATUS, FLUSH).read(STATUS).pause(60 * US).read(CONTROL).read(STATUS);
    assertReads(cable.run(), 0x80, 0x50, 0x50);
    assertThat(cable.waves.edges("INTRQ", '1')).containsExactly(52_500 * NS);
    assertThat(cable.waves.edges("INTRQ", '0')).containsExactly(65_500 * NS);
    assertThat(cable.waves.edges("/DASP", '0')).containsExactly(2500 * NS);
    assertThat(cable.waves.edges("/DASP", 'z')).containsExactly(52_500 * NS);
  }

  @Test
  void nienFloatsIntrqAndKeepsTheRequest() {
    cable
        .write(CONTROL, 0x02)
        .write(STATUS, FLUSH)
        .pause(6 * US)
        .write(CONTROL, 0)
        .run("HD.busy=3us");
    assertThat(cable.waves.edges("INTRQ", 'z')).containsExactly(2500 * NS);
    assertThat(cable.waves.edges("INTRQ", '1')).containsExactly(10_500 * NS);
  }

  @ParameterizedTest
  @CsvSource({"400000, true", "399999, false"})
  void statusMayBeRead400NsAfterACommand(long after, boolean passes) {
    long falls = 2500 * NS + after;
    Report report =
        cable.write(STATUS, FLUSH).low("/CS0", 2700 * NS, 5 * US).low("/DIOR", falls, 4 * US).run();
    assertThat(cable.waves.word("DD", 8, 4 * US)).isEqualTo(passes ? 0x80 : 0x50);
    assertThat(troubles(report)).isEqualTo(passes ? List.of() : List.of("HD protocol fail"));
  }

  @ParameterizedTest
  @CsvSource({
    "19999, 0x77, ",
    "20000, 1, HD reset warning",
    "24999999, 1, HD reset warning",
    "25000000, 1, "
  })
  void resetNeeds20NsAndIsSureAfter25Us(long width, int count, String trouble) {
    cable.write(2, 0x77).low("/RESET", 4 * US, 4 * US + width).pause(40 * US).read(2).read(STATUS);
    Report report = cable.run();
    assertReads(report, count, 0x50);
    assertThat(troubles(report)).isEqualTo(trouble == null ? List.of() : List.of(trouble));
  }

  @ParameterizedTest
  @CsvSource({"/RESET, keeps the drive busy", "/DMACK, may take each access for DMA"})
  void aPinThatIsStuckLowIsNamed(String pin, String words) {
    Gluesim board = Gluesim.open("z80-ide-fixed", "CPU.script=[{\"in\": 247}]");
    assertThat(troubles(board.run())).isEmpty();
    Report report = board.with("HD.pins." + pin + "=GND").run();
    assertThat(troubles(report)).containsExactly("HD protocol warning");
    assertThat(report.find("HD", "protocol").orElseThrow().summary()).contains(pin, words);
  }

  @Test
  void srstIsBusyAndThenLeavesTheSignature() {
    cable.write(4, 0x77).write(CONTROL, 0x04).read(STATUS).write(CONTROL, 0).read(STATUS);
    cable.pause(20 * US).read(STATUS).read(1).read(2).read(3).read(4).read(5).read(6);
    assertReads(cable.run(), 0x80, 0x80, 0x50, 1, 1, 1, 0, 0, 0);
  }

  @ParameterizedTest
  @CsvSource({"0, true", "1, false"})
  void iordyIsLowByTaAndTheStrobeMustOutlastIt(long shortBy, boolean passes) {
    cable
        .word("DA", 3, US, STATUS)
        .low("/CS0", US, 5 * US)
        .low("/DIOR", 2 * US, 2800 * NS - shortBy);
    Report report = cable.runAt("max", "HD.iordy=800ns");
    assertThat(cable.waves.edges("IORDY", '0')).containsExactly(2035 * NS);
    assertThat(cable.waves.edges("IORDY", 'z')).containsExactly(2800 * NS);
    assertThat(cable.waves.edges("DD6", '1')).isEqualTo(passes ? List.of(2800 * NS) : List.of());
    assertThat(slack(report, "HD", "ready")).isEqualTo(-shortBy);
    assertThat(report.passes(true)).isEqualTo(passes);
  }

  @Test
  void aZ80WaitsForIordyOnlyIfItIsWired() {
    Gluesim board = Gluesim.open("z80-ide-fixed", "HD.iordy=1.2us", "CPU.timeout=100us");
    assertThat(troubles(board.with("CPU.pins./WAIT=IORDY").run())).isEmpty();
    assertThat(troubles(board.run())).contains("HD ready fail");
  }

  @Test
  void device0AnswersForAnAbsentDevice1() {
    cable.write(6, 0xF0).write(2, 0x77).write(STATUS, 0xEC).read(STATUS).read(CONTROL).read(2);
    assertReads(cable.run(), 0, 0, 0x77);
    assertThat(cable.waves.level("INTRQ", cable.now)).isEqualTo('z');
  }

  @Test
  void onlyTheSelectedOfTwoDrivesAnswers() {
    cable.parts.add("HD1 ata-drive device:1 compactFlash:true" + Cable.PINS);
    cable.write(6, 0xF0).write(STATUS, 0xEC).pause(60 * US).read(STATUS).read(0, 16);
    cable.write(CONTROL, 0x04).write(CONTROL, 0).pause(30 * US);
    cable.write(STATUS, 0xEC).pause(60 * US).read(0, 16);
    Report report = cable.run();
    assertReads(report, 0x58, 0x848A, 0x0040);
    assertThat(troubles(report)).containsExactly("HD protocol warning");
  }

  @Test
  void anEmptyConnectorDrivesNothing() {
    assertReads(cable.read(STATUS).run("HD.present=false"), FLOATING);
  }

  @Test
  void eightBitModeSendsTheLowByteFirstAndLeavesTheHighLinesAlone() {
    cable.write(1, 0x01).write(STATUS, 0xEF).pause(60 * US).write(STATUS, 0xEC).pause(60 * US);
    assertReads(cable.read(0).read(0).run("HD.compactFlash=true"), 0x8A, 0x84);
    assertThat(cable.waves.edges("DD15", '1')).isEmpty();
    assertThat(cable.waves.edges("DD15", '0')).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "UNC, 0x51, 0x40",
    "IDNF, 0x51, 0x10",
    "ABRT, 0x51, 4",
    "AMNF, 0x51, 1",
    "BBK, 0x51, 0x80",
    "never-ready, 0x80, 0x80"
  })
  void anInjectedErrorShowsInStatusAndError(String error, int status, int bits) {
    cable.write(6, 0xE0).write(3, 9).write(STATUS, 0x20).pause(60 * US).read(STATUS).read(1);
    assertReads(cable.run("HD.errors=[{\"lba\": 9, \"error\": \"" + error + "\"}]"), status, bits);
  }

  @Test
  void bothSelectsLowMakeNoAccess() {
    Report report = cable.read(STATUS).low("/CS1", US, 4 * US).run();
    assertThat(cable.values()).containsExactly(FLOATING);
    assertThat(findings(report, "HD", "protocol").get(0)).startsWith("/CS0 and /CS1 are both low");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          pio=7                                                   | 6
          iordy=1286ns                                            | tA + tB
          serial=123456789012345678901                            | at most 20
          errors=[{"error": "UNC"}]                               | either "lba" or "command"
          geometry={"cylinders": 999, "heads": 16, "sectors": 63} | the disk only 131072
          """)
  void aBadParameterIsRefused(String setting, String message) {
    assertThatThrownBy(() -> cable.run("HD." + setting))
        .isInstanceOf(NetlistException.class)
        .hasMessageContaining(message);
  }

  /** Both strobes fall at 2 us, the read a step behind, and the select comes later. */
  @Test
  void aDeselectedDriveKnowsWhichStrobeFellFirst() {
    Gluesim board =
        Breadboard.of(
            "drive S1 /W 0:1 2000:0 2400:1",
            "drive S2 R 0:1 2000:0 3000:1",
            "drive S3 /CS 0:1 2200:0 3100:1",
            "U1 7432 delay:0ns 1A=R 1B=GND 1Y=/R",
            "HD ata-drive /DIOW=/W /DIOR=/R /CS0=/CS DA{0..2}=VCC DD{0..15}=DD{0..15}");
    assertThat(board.run().find("HD", "unknown").orElseThrow().summary()).contains("written an X");
  }
}
