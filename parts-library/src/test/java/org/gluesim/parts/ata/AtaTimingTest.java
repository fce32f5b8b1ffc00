package org.gluesim.parts.ata;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gluesim.parts.host.Rows.NS;
import static org.gluesim.parts.host.Rows.US;
import static org.gluesim.parts.host.Rows.delay;
import static org.gluesim.parts.host.Rows.findings;
import static org.gluesim.parts.host.Rows.row;
import static org.gluesim.parts.host.Rows.slack;
import static org.gluesim.parts.host.Rows.troubles;

import java.util.List;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import org.gluesim.parts.host.Waves;
import org.gluesim.report.Report;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Figures for modes 0 to 6 are from ATA-3 tables 21 and 22, and CompactFlash 3.0 table 20. */
class AtaTimingTest {
  private static final int[] T2_DATA = {165, 125, 100, 80, 70, 65, 55};

  /** The strobe under test, late enough for a command to have its data ready. */
  private static final long FALL = 100 * US;

  private static final long RISE = FALL + 400 * NS;
  private static final long BEFORE = FALL - US;
  private static final long AFTER = FALL + 5 * US;

  static IntStream modes() {
    return IntStream.rangeClosed(0, 6);
  }

  /** A register, selected well before and after the strobe. */
  private static Cable selected(int register) {
    return new Cable().word("DA", 3, BEFORE, register).low("/CS0", BEFORE, AFTER);
  }

  private static Cable dataReady(int command) {
    return selected(0).write(7, command);
  }

  private static Cable statusRead() {
    return selected(7).low("/DIOR", FALL, RISE);
  }

  /** Builds a cable around a time; passes at the limit, and breaks only this rule inside it. */
  private static void assertLimit(String rule, int mode, int[] limits, LongFunction<Cable> cable) {
    for (long inside = 0; inside <= 1; inside++) {
      Report report = cable.apply(limits[mode] * NS - inside).run("HD.pio=" + mode);
      assertThat(slack(report, "HD", rule)).isEqualTo(-inside);
      assertThat(row(report, "HD", rule).violations()).isEqualTo(inside);
      assertThat(troubles(report).stream().filter(line -> line.endsWith("fail")))
          .isEqualTo(inside == 0 ? List.of() : List.of("HD " + rule + " fail"));
    }
  }

  @ParameterizedTest
  @MethodSource("modes")
  void t0(int mode) {
    long pulse = T2_DATA[mode] * NS;
    assertLimit(
        "t0",
        mode,
        new int[] {600, 383, 240, 180, 120, 100, 80},
        t ->
            dataReady(0xEC)
                .low("/DIOR", FALL, FALL + pulse)
                .low("/DIOR", FALL + t, FALL + t + pulse));
  }

  @ParameterizedTest
  @MethodSource("modes")
  void t1CountsTheAddressAndBothSelects(int mode) {
    int[] t1 = {70, 50, 30, 30, 25, 15, 10};
    assertLimit("t1", mode, t1, t -> statusRead().set("DA1", FALL - t, '0'));
    assertLimit(
        "t1", mode, t1, t -> statusRead().set("/CS0", BEFORE, '1').set("/CS0", FALL - t, '0'));
    assertLimit("t1", mode, t1, t -> statusRead().low("/CS1", BEFORE, FALL - t));
    assertLimit(
        "t1", mode, t1, t -> new Cable().low("/CS1", FALL - t, AFTER).low("/DIOR", FALL, RISE));
  }

  @ParameterizedTest
  @MethodSource("modes")
  void t2IsLongerForRegistersAndEightBitData(int mode) {
    int[] register = {290, 290, 290, 80, 70, 65, 55};
    assertLimit("t2", mode, T2_DATA, t -> dataReady(0xEC).low("/DIOR", FALL, FALL + t));
    assertLimit(
        "t2",
        mode,
        T2_DATA,
        t -> dataReady(0x30).data(16, 0x1234, BEFORE, AFTER).low("/DIOW", FALL, FALL + t));
    assertLimit("t2", mode, register, t -> selected(7).low("/DIOR", FALL, FALL + t));
    Cable eightBit = selected(0).write(1, 0x01).write(7, 0xEF).pause(2 * US).write(7, 0xEC);
    Report report =
        eightBit
            .low("/DIOR", FALL, FALL + register[mode] * NS)
            .run("HD.busy=1us", "HD.pio=" + mode);
    assertThat(slack(report, "HD", "t2")).isZero();
  }

  @ParameterizedTest
  @MethodSource("modes")
  void t2iBeginsWithMode3(int mode) {
    LongFunction<Cable> cable = t -> statusRead().low("/DIOR", RISE + t, RISE + US);
    if (mode < 3) {
      Report report = cable.apply(NS).run("HD.pio=" + mode);
      assertThat(report.find("HD", "t2i")).isEmpty();
      assertThat(troubles(report)).isEmpty();
    } else {
      assertLimit("t2i", mode, new int[] {0, 0, 0, 70, 25, 25, 20}, cable);
    }
  }

  @ParameterizedTest
  @MethodSource("modes")
  void t3AndT4CountTheLinesThatTheRegisterUses(int mode) {
    int[] t3 = {60, 45, 30, 30, 20, 20, 15};
    int[] t4 = {30, 20, 15, 10, 10, 5, 5};
    assertLimit("t3", mode, t3, t -> registerWrite().data(8, 1, RISE - t, AFTER));
    assertLimit("t4", mode, t4, t -> registerWrite().data(8, 1, FALL, RISE + t));
    assertLimit("t3", mode, t3, t -> dataWrite().set("DD15", RISE - t, '1'));
    assertLimit("t4", mode, t4, t -> dataWrite().set("DD15", RISE + t, '1'));
    Cable highByteMoves = registerWrite().data(16, 0, FALL, AFTER).set("DD15", RISE - 1, '1');
    assertThat(troubles(highByteMoves.run("HD.pio=" + mode))).isEmpty();
  }

  private static Cable registerWrite() {
    return selected(2).low("/DIOW", FALL, RISE);
  }

  private static Cable dataWrite() {
    return dataReady(0x30).data(16, 0, FALL, AFTER).low("/DIOW", FALL, RISE);
  }

  @ParameterizedTest
  @MethodSource("modes")
  void t9CountsTheAddressAndBothSelects(int mode) {
    int[] t9 = {20, 15, 10, 10, 10, 10, 10};
    assertLimit("t9", mode, t9, t -> statusRead().set("DA2", RISE + t, '0'));
    assertLimit("t9", mode, t9, t -> statusRead().set("DA2", RISE + t, 'z'));
    assertLimit("t9", mode, t9, t -> statusRead().set("/CS0", RISE + t, '1'));
    assertLimit("t9", mode, t9, t -> statusRead().set("/CS1", RISE + t, '0'));
  }

  @ParameterizedTest
  @ValueSource(longs = {0, 1, 30_000, 399_999})
  void aSelectThatIsLateOrLeavesEarlyGivesANegativeTime(long by) {
    Report late = statusRead().set("/CS0", BEFORE, '1').set("/CS0", FALL + by, '0').run();
    assertThat(slack(late, "HD", "t1")).isEqualTo(-by - 70 * NS);
    assertThat(troubles(late)).containsExactly("HD t1 fail");
    Report early = statusRead().set("/CS0", RISE - by, '1').run();
    assertThat(slack(early, "HD", "t9")).isEqualTo(-by - 20 * NS);
    assertThat(troubles(early)).containsExactly("HD t9 fail");
  }

  @Test
  void aGlitchOfASelectInsideAStrobeBreaksBothRules() {
    Report dropout =
        statusRead().set("/CS0", FALL + 100 * NS, '1').set("/CS0", FALL + 103 * NS, '0').run();
    assertThat(slack(dropout, "HD", "t1")).isEqualTo(-173 * NS);
    assertThat(slack(dropout, "HD", "t9")).isEqualTo(-320 * NS);
    Report spike =
        new Cable()
            .word("DA", 3, BEFORE, 7)
            .low("/DIOR", FALL, RISE)
            .low("/CS0", FALL + 100 * NS, FALL + 103 * NS)
            .run();
    assertThat(slack(spike, "HD", "t1")).isEqualTo(-170 * NS);
    assertThat(slack(spike, "HD", "t9")).isEqualTo(-317 * NS);
  }

  @ParameterizedTest
  @CsvSource({"10, t1, -80", "390, t9, -30"})
  void anAddressThatMovesInsideAStrobeCountsAgainstTheNearerEdge(long ns, String rule, long slack) {
    Report report = statusRead().set("DA0", FALL + ns * NS, '0').run();
    assertThat(troubles(report)).containsExactly("HD " + rule + " fail");
    assertThat(slack(report, "HD", rule)).isEqualTo(slack * NS);
  }

  @Test
  void strobesAndSelectsThatDoNotOverlapAreSilent() {
    Cable cable = new Cable().low("/DIOR", FALL, FALL + NS).low("/DIOW", FALL, FALL + 2 * NS);
    cable
        .low("/CS0", FALL + 2 * NS, RISE)
        .low("/CS1", FALL + 5 * NS, RISE)
        .low("/DIOR", RISE, AFTER);
    assertThat(cable.run().checks()).isEmpty();
    assertThat(cable.waves.changes("DD", 16)).isEmpty();
  }

  @Test
  void aStrobeForAnotherPortDoesNotCountTowardsT0() {
    Cable cable = new Cable().read(7).read(7).low("/DIOR", 2700 * NS, 2900 * NS);
    assertThat(slack(cable.run("HD.pio=4"), "HD", "t0")).isEqualTo(880 * NS);
  }

  @Test
  void dataReleasedJustBeforeTheEdgeIsTakenWithANegativeHold() {
    Cable cable = registerWrite().data(8, 0x5A, FALL, RISE - 10 * NS).pause(AFTER).read(2);
    Report report = cable.run();
    assertThat(troubles(report)).containsExactly("HD t4 fail");
    assertThat(slack(report, "HD", "t4")).isEqualTo(-40 * NS);
    assertThat(cable.values()).containsExactly(0x5A);
  }

  @Test
  void anXInAWriteOrOnTheAddressIsReported() {
    assertThat(
            findings(registerWrite().data(8, 0, FALL, RISE - 101 * NS).run(), "HD", "unknown")
                .get(0))
        .contains("written an X on DD0: nothing drives DD0");
    assertThat(findings(statusRead().set("DA1", BEFORE, 'x').run(), "HD", "unknown").get(0))
        .startsWith("DA1 is X");
  }

  /** The latest answer is t2 - t5 after the fall; the release is t6 at min and t6z at max. */
  @ParameterizedTest
  @CsvSource({
    "0, 115, 240, 30",
    "1, 90, 255, 30",
    "2, 80, 270, 30",
    "3, 60, 60, 30",
    "4, 50, 50, 30",
    "5, 50, 50, 20",
    "6, 45, 45, 20"
  })
  void theDriveAnswersAndLetsGoAsItsCornerSays(int mode, int data, int register, int t6z) {
    for (String corner : List.of("min", "typ", "max")) {
      long release = RISE + (corner.equals("min") ? 5 * NS : delay(t6z, corner));
      Cable status = statusRead();
      status.runAt(corner, "HD.pio=" + mode);
      assertThat(status.waves.changes("DD", 16))
          .containsExactly(FALL + delay(register, corner), release);
      assertThat(status.waves.word("DD", 8, RISE)).isEqualTo(0x50);
      assertThat(status.waves.level("DD8", RISE)).isEqualTo('z');

      Cable word = dataReady(0xEC).low("/DIOR", FALL, RISE);
      word.runAt(corner, "HD.pio=" + mode, "HD.compactFlash=true");
      assertThat(word.waves.changes("DD", 16).tailSet(FALL))
          .containsExactly(FALL + delay(data, corner), release);
      assertThat(word.waves.word("DD", 16, RISE)).isEqualTo(0x848A);
      assertThat(word.waves.word("DD", 16, release)).isEqualTo(Waves.FLOATING);
    }
  }

  @Test
  void aStrobeThatIsStillLowAtTheEndHidesNoViolation() {
    Cable cable = new Cable().word("DA", 3, BEFORE, 7).set("/DIOR", FALL, '0');
    Report report = cable.low("/CS0", FALL - 69 * NS, RISE).run("until=101us");
    assertThat(slack(report, "HD", "t1")).isEqualTo(-NS);
    assertThat(slack(report, "HD", "t9")).isEqualTo(RISE - 101 * US - 20 * NS);

    Cable held = selected(7).set("/DIOR", FALL, '0');
    assertThat(troubles(held.run("until=101us"))).isEmpty();
  }

  /** At max a mode 0 register is a 240 ns memory, here in front of a 74HC574. */
  @ParameterizedTest
  @CsvSource({"200, x, ", "250, 1, U1 setup fail", "300, 1, "})
  void aSlowDriveIsNotAsFastAsAGate(long clockAfter, char latched, String trouble) {
    Cable cable = statusRead().set("CLK", 0, '0').set("CLK", FALL + clockAfter * NS, '1');
    cable.parts.add("U1 74HC574 {1..8}D=DD{0..7} {1..8}Q=Q{0..7} CLK=CLK /OE=GND");
    Report report = cable.runAt("max");
    assertThat(cable.waves.level("Q6", AFTER)).isEqualTo(latched);
    assertThat(troubles(report)).isEqualTo(trouble == null ? List.of() : List.of(trouble));
  }
}
