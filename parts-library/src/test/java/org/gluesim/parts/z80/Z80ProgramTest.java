package org.gluesim.parts.z80;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gluesim.parts.host.Rows.US;
import static org.gluesim.parts.host.Rows.findings;
import static org.gluesim.parts.host.Rows.troubles;

import java.nio.file.Path;
import org.gluesim.parts.Breadboard;
import org.gluesim.parts.Gluesim;
import org.gluesim.report.Report;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Programs against a drive with CS0 at ports 20h-27h and CS1 at 10h-17h, and how they end. */
class Z80ProgramTest {
  /** IN A,(27h); RLA; JR C,-5: five bytes that wait for BSY to clear. */
  private static final String READY = " DB27 17 38FB ";

  @TempDir static Path folder;

  private static Report run(String code, String... settings) {
    Gluesim board =
        Rig.cpu(
            "",
            "U1 74HC32 delay:1ns 1A=/IORQ 1B=/RD 1Y=/IOR 2A=/IORQ 2B=/WR 2Y=/IOW",
            "HD ata-drive pio:4 DD{0..7}=D{0..7} DA{0..2}=A{0..2} /CS0=A4 /CS1=A5 /DIOR=/IOR /DIOW=/IOW");
    return board.with(Rig.program(folder, code.replace("ready", READY))).with(settings).run();
  }

  private static Report runAlone(String code, String... settings) {
    Gluesim board = Breadboard.of("CPU z80 clock:1MHz /INT=/INT", "drive S /INT 0:1");
    return board.with(Rig.program(folder, code)).with(settings).run();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          3EE7 D327 D322 76            | while the drive was busy        | OUT to port 22h  | 0004h
          DB20 76                      | no data ready                   | IN from port 20h | 0000h
          00 D320 76                   | wanted no data                  | OUT to port 20h  | 0001h
          3EEC D327 ready DB20 76      | ended with a data transfer left | IN from port 20h | 0009h
          3EEC D327 ready 3EE7 D327 76 | a new command was given         | OUT to port 27h  | 000Bh
          3EEC D327 ready D322 76      | in the middle of a data         | OUT to port 22h  | 0009h
          3EEC D327 ready D320 76      | had data waiting to be read     | OUT to port 20h  | 0009h
          3E30 D327 ready DB20 76      | waiting to be given data        | IN from port 20h | 0009h
          3EE6 D327 ready D327 76      | after SLEEP                     | OUT to port 27h  | 0009h
          DB27 D302 76                 | A4 and A5 are both low          | OUT to port 02h  | 0002h
          """)
  void aMistakeNamesItsInstruction(String code, String words, String cycle, String address) {
    Report report = run(code);
    assertThat(troubles(report)).containsExactly("HD protocol fail");
    assertThat(findings(report, "HD", "protocol"))
        .anySatisfy(
            finding ->
                assertThat(finding).contains(words, cycle + ", instruction at " + address + ")"));
  }

  @Test
  void bothStrobesLowNamesItsInstruction() {
    assertThat(findings(run("00 D322 76", "HD.pins./DIOR=/IORQ"), "HD", "protocol"))
        .containsExactly(
            "/IORQ and /IOW are both low while the drive is selected (OUT to port 22h, instruction at 0001h)");
  }

  /** From the end of an OUT's strobe to the start of the next IN's is 8.5 clocks. */
  @Test
  void onlyAnOverclockedZ80CanReadStatusTooSoon() {
    String code = "3EE7 D327" + READY + "76";
    assertThat(troubles(run(code, "CPU.grade=Z84C0020", "CPU.clock=20MHz"))).isEmpty();
    assertThat(
            findings(run(code, "CPU.grade=Z84C0020", "CPU.clock=22MHz"), "HD", "protocol").get(0))
        .contains("within 400 ns", "IN from port 27h, instruction at 0004h");
  }

  @ParameterizedTest
  @CsvSource({
    "dummy reads of Status while BSY, 3EE7 D327 DB27 DB27 DB16 DB16 ready 76",
    "a halt while the last sector is still being written, 3E30 D327 ready 012000 EDB3 76",
    "SRST in the middle of a transfer, 3EEC D327 ready DB20 3E04 D316 AF D316 ready 76",
    "block input, 3EEC D327 ready 210080 012000 EDB2 ready 76"
  })
  void aCorrectDriverGetsNoFinding(String what, String code) {
    assertThat(troubles(run(code))).as(what).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "00 18FE, did not halt: it keeps going round the same loop; it is at 0001h",
    "3C 320080 18FA, did not halt: it keeps going round the same loop",
    "00, did not halt: it keeps going round the same loop",
    "FB 76, 'it halted with interrupts on, and none came; it is at 0001h'"
  })
  void anEndlessLoopIsStoppedEarly(String code, String message) {
    Report report = runAlone(code);
    assertThat(findings(report, "CPU", "timeout").get(0)).contains(message, "timeLimit");
    assertThat(report.simulated()).isBetween(250_000 * US, 1_500_000 * US);
  }

  /** DEC BC; LD A,B; OR C; JR NZ is 26 T-states, 65,536 times over. */
  @Test
  void aLongDelayLoopIsNoEndlessOne() {
    Report report = runAlone("010000 0B 78 B1 20FB 76");
    assertThat(troubles(report)).isEmpty();
    assertThat(report.simulated()).isGreaterThan(26 * 65_536 * US);
  }

  @Test
  void aPollMayLastAsLongAsTheDriveIsWorking() {
    String code = "3EE7 D327 ready 76";
    assertThat(troubles(run(code, "CPU.clock=100kHz", "HD.busy=3s"))).isEmpty();
    String hangs = "HD.errors=[{\"command\": \"0xE7\", \"error\": \"never-ready\"}]";
    assertThat(troubles(run(code, "CPU.clock=100kHz", hangs))).containsExactly("CPU timeout fail");
  }

  /** Counts in 32 bits, so that no state comes twice. */
  @Test
  void aLoopThatNeverRepeatsItselfGetsFiveSeconds() {
    assertThat(
            findings(runAlone("23 7C B5 20FB 13 18F8", "CPU.clock=100kHz"), "CPU", "timeout")
                .get(0))
        .contains("did not halt within 5 s");
  }

  @ParameterizedTest
  @CsvSource({"CPU.timeLimit=600ms", "until=600ms"})
  void aLimitThatIsGivenIsTheOnlyOne(String setting) {
    Report report = runAlone("18FE", setting, "CPU.clock=100kHz");
    assertThat(findings(report, "CPU", "timeout").get(0)).contains("halt", "0000h");
    assertThat(report.simulated()).isBetween(600_000 * US, 601_000 * US);
  }

  @Test
  void aHaltThatNothingCanEndIsReportedAtOnce() {
    assertThat(findings(run("DB27 FB 76"), "CPU", "timeout").get(0))
        .contains("/INT is not connected; it is at 0003h");
  }

  @Test
  void aBinaryIsLoadedAndStartedWhereItIsTold() {
    Gluesim board = Rig.cpu("").with(Rig.program(folder, "00 76 76"), "CPU.load=0x100");
    assertThat(new Rig(board).m1Cycles().values()).containsExactly(0x100, 0x101);
    assertThat(new Rig(board.with("CPU.start=0x102")).m1Cycles().values()).containsExactly(0x102);
  }
}
