package org.gluesim.parts.z80;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.gluesim.parts.host.Rows.NS;
import static org.gluesim.parts.host.Rows.US;
import static org.gluesim.parts.host.Rows.findings;
import static org.gluesim.parts.host.Rows.slack;
import static org.gluesim.parts.host.Rows.troubles;
import static org.gluesim.parts.z80.Rig.T;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gluesim.parts.z80.Access.Kind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a Z80 does with its inputs. Unless said otherwise: a Z84C0010 at 4 MHz, and at max. */
class Z80InputsTest {
  static final List<String> GRADES = Sheet.GRADES;

  /** The first fetch: a microsecond of power-up, or 26 us of reset, and two clocks. */
  private static final long START = US + 2 * T;

  private static final long AFTER_RESET = 26 * US + 2 * T;

  /** IN A,(10h), whose I/O cycle is T-states 7 to 10; LD (8000h),A; HALT. */
  private static final String INPUT = "DB10 320080 76";

  private static final long SAMPLE = at(10.5);

  @TempDir static Path folder;

  private static long at(double state) {
    return START + Math.round(state * T);
  }

  private static String ns(long time) {
    return BigDecimal.valueOf(time, 3).toPlainString();
  }

  private static String low(String net, long from, long until) {
    return "drive S%s %s 0:1 %s:0 %s:1".formatted(net.substring(1), net, ns(from), ns(until));
  }

  private static String data(int value, long from, long until) {
    return IntStream.range(0, 8)
        .mapToObj(
            b -> "drive S%d D%d %s:%d %s:z".formatted(b, b, ns(from), value >> b & 1, ns(until)))
        .collect(Collectors.joining("\n"));
  }

  private static Rig run(String code, String pins, String... lines) {
    return runGrade("Z84C0010", code, pins, lines);
  }

  private static Rig runGrade(String grade, String code, String pins, String... lines) {
    return new Rig(Rig.cpu(pins, lines).with(Rig.program(folder, code), "CPU.grade=" + grade));
  }

  private static List<String> timing(Rig rig) {
    return troubles(rig.report).stream().filter(row -> !row.contains("clock")).toList();
  }

  @ParameterizedTest
  @FieldSource("GRADES")
  void readDataIsHeldToItsSetupAndHold(String grade) {
    long valid = SAMPLE - Sheet.ps(grade, 25);
    long rdRises = SAMPLE + Sheet.ps(grade, 23);
    Rig exact = runGrade(grade, INPUT, "", data(0xA5, valid, rdRises));
    assertThat(timing(exact)).isEmpty();
    assertThat(slack(exact.report, "CPU", "setup")).isZero();
    assertThat(slack(exact.report, "CPU", "hold")).isZero();
    assertThat(exact.memory[0x8000]).isEqualTo((byte) 0xA5);

    Rig late = runGrade(grade, INPUT, "", data(0xA5, valid + 1, rdRises));
    assertThat(timing(late)).containsExactly("CPU setup fail");
    assertThat(slack(late.report, "CPU", "setup")).isEqualTo(-1);
    Rig early = runGrade(grade, INPUT, "", data(0xA5, valid, rdRises - 1));
    assertThat(timing(early)).containsExactly("CPU hold fail");
    assertThat(slack(early.report, "CPU", "hold")).isEqualTo(-1);
  }

  @Test
  void dataThatComesAfterTheSampleHasANegativeSetup() {
    Rig rig = run(INPUT, "", data(0xA5, SAMPLE + 10 * NS, SAMPLE + 80 * NS));
    assertThat(slack(rig.report, "CPU", "setup")).isEqualTo(-35 * NS);
    assertThat(findings(rig.report, "CPU", "unknown"))
        .containsExactly(
            "CPU read an X on D0: nothing drives D0 (IN from port 10h, instruction at 0000h)");
  }

  @Test
  void dataReleasedBeforeTheSampleIsReadButItsHoldIsNegative() {
    Rig rig = run(INPUT, "", data(0xA5, at(9), SAMPLE - 10 * NS));
    assertThat(rig.memory[0x8000]).isEqualTo((byte) 0xA5);
    assertThat(slack(rig.report, "CPU", "hold")).isEqualTo(-65 * NS);
  }

  /** A buffer with one delay for all its arcs stands for a memory that /IORQ enables. */
  @ParameterizedTest
  @CsvSource({"500, setup, 50", "560, setup, -10", "600, hold, -30"})
  void aSlowMemoryIsNotAsFastAsAGate(int accessNs, String rule, long slackNs) {
    String memory = "ROM 74HC125 delay:%dns 1A=VCC /1OE=/IORQ 1Y=SLOW".formatted(accessNs);
    String gate = "U1 74HC125 delay:0ns 1A=SLOW /1OE=/IORQ 1Y=D0";
    Rig rig = run(INPUT, "", memory, gate, "R1 resistor value:10k 1=SLOW 2=GND");
    assertThat(slack(rig.report, "CPU", rule)).isEqualTo(slackNs * NS);
  }

  /** LD (8000h),A; OUT (10h),A; HALT. The fall that samples WAIT, and the strobe it lengthens. */
  @ParameterizedTest
  @CsvSource({
    "1.5, /M1, 2, 65",
    "5.5, /RD, 6.5, 55",
    "11.5, /WR, 12.5, 55",
    "22.5, /IORQ, 23.5, 55"
  })
  void waitAddsAStateForEachFallThatFindsItLow(double fall, String pin, double end, long delay) {
    Rig rig = run("320080 D310 76", "/WAIT=/WAIT", low("/WAIT", at(fall - 0.4), at(fall + 2.4)));
    assertThat(rig.waves.edges(pin, '1'))
        .contains(at(end + 3) + delay * NS)
        .doesNotContain(at(end) + delay * NS);
    assertThat(rig.m1Cycles()).containsEntry(13 + 11 + 3, 5);
    assertThat(troubles(rig.report)).isEmpty();
  }

  @ParameterizedTest
  @FieldSource("GRADES")
  void waitIsHeldToItsSetup(String grade) {
    for (long late = 0; late <= 1; late++) {
      long falls = at(9.5) - Sheet.ps(grade, 17) + late;
      Rig rig = runGrade(grade, "D310 76", "/WAIT=/WAIT", low("/WAIT", falls, at(10)));
      assertThat(slack(rig.report, "CPU", "wait")).isEqualTo(-late);
      assertThat(timing(rig)).isEqualTo(late == 0 ? List.of() : List.of("CPU wait fail"));
    }
  }

  @Test
  void aWaitThatComesAfterItsFallIsAWarningAndAddsNothing() {
    Rig rig = run("D310 76", "/WAIT=/WAIT", low("/WAIT", at(9.6), at(10.9)));
    assertThat(rig.m1Cycles()).containsOnlyKeys(0, 11);
    assertThat(troubles(rig.report)).containsExactly("CPU wait warning");
  }

  @ParameterizedTest
  @CsvSource({"/WAIT, has held /WAIT low for 20 ms", "/RESET, has held the CPU in reset for 20 ms"})
  void aPinThatStaysLowEndsTheRun(String pin, String message) {
    var board = Rig.cpu(pin + "=STUCK", "drive S STUCK 0:0").with(Rig.program(folder, "76"));
    assertThat(findings(board.run(), "CPU", "timeout").get(0)).contains("STUCK " + message);
  }

  @Test
  void theHostResetsTheBoardLongEnoughForADrive() {
    Rig rig = run("76", "/RESET=/RESET");
    assertThat(rig.waves.level("/RESET", 0)).isEqualTo('0');
    assertThat(rig.waves.edges("/RESET", '1')).containsExactly(26 * US);
    assertThat(rig.origin()).isEqualTo(AFTER_RESET);
  }

  @Test
  void aPinThatIsHeldHighMeansNoReset() {
    assertThat(run("76", "/RESET=VCC").origin()).isEqualTo(START);
    Rig released = run("00 00 00 76", "/RESET=/RESET", "drive S /RESET 0:1 2000:z");
    assertThat(released.m1Cycles()).containsOnlyKeys(0, 4, 8, 12);
  }

  @Test
  void aLongerResetFromOutsideHoldsTheCpu() {
    Rig rig = run("76", "/RESET=/RESET", "drive S /RESET 0:0 50100:1");
    assertThat(rig.origin()).isEqualTo(50_250 * NS);
    assertThat(troubles(rig.report)).isEmpty();
  }

  /** Counts its starts at 8000h, with two EX (SP),HL of 19 T-states each from T-state 21. */
  @ParameterizedTest
  @ValueSource(longs = {0, 1})
  void aResetInsideOneInstructionRestartsTheProgram(long shortBy) {
    long falls = at(26) + 10 * NS;
    Rig rig =
        run("210080 34 E3 E3 76", "/RESET=/RESET", low("/RESET", falls, falls + 3 * T - shortBy));
    assertThat(rig.memory[0x8000]).isEqualTo((byte) 2);
    assertThat(rig.m1Cycles()).containsEntry(21, 4).containsEntry(30, 0);
    assertThat(slack(rig.report, "CPU", "reset")).isEqualTo(-shortBy);
  }

  /** IM 1; EI; then NOPs from T-state 12. The rise of each one's last state samples INT. */
  @ParameterizedTest
  @CsvSource({"-1, 20, 5", "0, 24, 6"})
  void intIsSampledAtTheRiseOfAnInstructionsLastState(long offset, int state, int pc) {
    Rig rig = run("ED56 FB @38 76", "/INT=/INT", low("/INT", at(19) + offset, at(30)));
    assertThat(rig.cycles(state + 13))
        .endsWith(
            new Access(state, Kind.ACKNOWLEDGE, pc, -2),
            new Access(state + 7, Kind.WRITE, 0xFFFE, 0),
            new Access(state + 10, Kind.WRITE, 0xFFFD, pc));
    assertThat(rig.m1Cycles()).containsEntry(state + 13, 0x38);
    assertThat(troubles(rig.report)).as("mode 1 does not read the floating bus").isEmpty();
  }

  @Test
  void intIsIgnoredWhileDisabledAndBetweenSamples() {
    assertThat(run("00 00 76", "/INT=GND").m1Cycles()).containsOnlyKeys(0, 4, 8);
    Rig brief = run("FB 00 00 F3 76", "/INT=/INT", low("/INT", at(7.1), at(10.9)));
    assertThat(brief.waves.edges("/IORQ", '0')).isEmpty();
  }

  @ParameterizedTest
  @FieldSource("GRADES")
  void mode0RunsTheByteOnTheBusAndChecksItsSetup(String grade) {
    for (long late = 0; late <= 1; late++) {
      String rst10 = data(0xD7, at(12) - Sheet.ps(grade, 15) + late, at(12) + Sheet.ps(grade, 52));
      Rig rig = runGrade(grade, "FB 00 @10 76", "/INT=GND", rst10);
      assertThat(rig.m1Cycles()).containsEntry(8, 2).containsEntry(8 + 13, 0x10);
      assertThat(slack(rig.report, "CPU", "setup")).isEqualTo(-late);
      assertThat(slack(rig.report, "CPU", "hold")).isZero();
    }
  }

  /** LD A,2; LD I,A; IM 2; EI; NOP: 32 T-states. */
  @Test
  void mode2JumpsThroughItsTableAndHonoursWait() {
    String code = "3E02 ED47 ED5E FB 00 @123 76 @240 2301";
    Rig rig = run(code, "/INT=GND", data(0x40, at(35), at(36.4)));
    assertThat(rig.cycles(32 + 19))
        .endsWith(new Access(45, Kind.READ, 0x240, 0x23), new Access(48, Kind.READ, 0x241, 0x01));
    assertThat(rig.m1Cycles()).containsEntry(32 + 19, 0x123);
    assertThat(troubles(rig.report)).isEmpty();

    String wait = low("/WAIT", at(35), at(36));
    Rig slow = run(code, "/INT=GND /WAIT=/WAIT", data(0x40, at(36.5), at(37.4)), wait);
    assertThat(slow.m1Cycles()).containsEntry(32 + 20, 0x123);
  }

  @Test
  void aVectorThatNothingDrivesIsReported() {
    assertThat(findings(run("FB 00 @38 76", "/INT=GND").report, "CPU", "unknown"))
        .containsExactly(
            "CPU read an X on D0: nothing drives D0 (interrupt acknowledge with PC at 0002h)");
  }

  @ParameterizedTest
  @ValueSource(strings = {"0:1 2600:0 2700:1", "0:1 2600:0", "2600:0 2700:z"})
  void nmiIsAnEdgeAndIsTakenOnceWithInterruptsOff(String wave) {
    Rig rig = run("00 00 00 76 @66 ED45", "/NMI=/NMI", "drive S /NMI " + wave);
    assertThat(rig.m1Cycles())
        .containsExactly(
            entry(0, 0),
            entry(4, 1),
            entry(8, 2),
            entry(19, 0x66),
            entry(23, 0x67),
            entry(33, 2),
            entry(37, 3));
    assertThat(rig.waves.edges("/IORQ", '0')).isEmpty();
  }

  /** IM 1; EI; HALT in T-states 12 to 15; the request is seen in the fetch from 24 to 27. */
  @ParameterizedTest
  @ValueSource(strings = {"/INT", "/NMI"})
  void haltIsLowFromItsLastFallUntilTheFallBeforeAnInterrupt(String pin) {
    Rig rig = run("ED56 FB 76 @38 76 @66 76", pin + "=" + pin, low(pin, at(25), at(29)));
    assertThat(rig.waves.edges("/HALT", '0')).hasSize(2).startsWith(at(15.5) + 90 * NS);
    assertThat(rig.waves.edges("/HALT", '1')).containsExactly(at(27.5) + 90 * NS);
    assertThat(rig.m1Cycles()).contains(entry(16, 4), entry(20, 4), entry(24, 4), entry(28, 4));
  }

  @Test
  void aClockBeyondTheGradeFails() {
    var board = Rig.cpu("").with("CPU.grade=Z80A");
    assertThat(troubles(board.run())).isEmpty();
    assertThat(troubles(board.with("CPU.clock=4000016Hz").run())).containsExactly("CPU clock fail");
  }
}
