package org.gluesim.parts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.gluesim.parts.host.Rows.row;
import static org.gluesim.parts.host.Rows.slack;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.gluesim.netlist.Board;
import org.gluesim.netlist.Value;
import org.gluesim.netlist.Waiver;
import org.gluesim.report.Aspect;
import org.gluesim.report.Check;
import org.gluesim.report.Observation;
import org.gluesim.report.Report;
import org.gluesim.report.Step;
import org.gluesim.report.Sweep;
import org.gluesim.report.Verdict;
import org.gluesim.run.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every figure here follows by hand from the datasheets; docs/boards.md has the sums. */
class BundledBoardsTest {
  private static final String SHORT_SCRIPT =
      "CPU.script=[{\"out\": \"0xF2\", \"data\": 1}, {\"in\": \"0xF2\", \"expect\": 1}]";

  private static List<String> rules(Report report, Verdict verdict) {
    return report.checks().stream()
        .filter(c -> c.verdict() == verdict)
        .map(c -> c.part() + " " + c.rule())
        .toList();
  }

  private static void assertIntact(Report report) {
    assertThat(row(report, "CPU", "data").measured()).isEqualTo(3 * 512);
    assertThat(row(report, "CPU", "data").violations()).isZero();
  }

  @Test
  void the688BoardMovesItsDataButBreaksT1AndT9() {
    Report report = Gluesim.open("z80-ide-688").run();
    assertIntact(report);
    assertThat(rules(report, Verdict.FAIL)).containsExactly("HD t1", "HD t9");
    assertThat(slack(report, "HD", "t1")).isEqualTo((10 - 16 - 70) * 1000);
    assertThat(slack(report, "HD", "t9")).isEqualTo((16 - 10 - 20) * 1000);
    assertThat(row(report, "HD", "t9").violations()).isEqualTo(row(report, "HD", "t2").measured());
  }

  @Test
  void aFastDriveBreaksThe688BoardsReadLatchHold() {
    Report report = Gluesim.open("z80-ide-688").run("HD=min");
    assertIntact(report);
    assertThat(row(report, "RREG", "hold").verdict()).isEqualTo(Verdict.FAIL);
    assertThat(slack(report, "RREG", "hold")).isEqualTo((10 + 5 - 16 - 5) * 1000);
  }

  @Test
  void the688BoardsWorstCasesAreExplainedAndReplay() {
    Gluesim board = Gluesim.open("z80-ide-688");
    Report report = board.explain(board.check());
    Observation t9 = row(report, "HD", "t9").worst().orElseThrow();
    assertThat(t9.slack()).hasValue(6_400 - 25_000 - 20_000);
    assertThat(t9.corner()).hasToString("U1=max,U3=min");
    assertThat(row(report, "HD", "t9").exhaustive()).isTrue();
    assertThat(t9.explanation().first()).extracting(Step::net).containsExactly("/IORQ", "/IOR");
    assertThat(t9.explanation().second()).extracting(Step::estimated).containsExactly(true, true);
    assertThat(row(report, "HD", "t9").own().orElseThrow().explanation().remedy())
        .isEqualTo("/CS0 must rise 14 ns later, or /IOR rise 14 ns sooner");
    assertThat(rules(report, Verdict.MARGINAL)).containsExactly("HD t4", "RREG hold");
    assertThat(row(report, "HD", "t4").worst().orElseThrow().slack())
        .hasValue(6_400 + 4_000 + 9_600 - 25_000 - 30_000);
    assertThat(row(report, "RREG", "hold").worst().orElseThrow().slack())
        .hasValue(4_000 + 5_000 - 30_000 - 5_000);
    for (Check check : report.checks()) {
      Observation worst = check.worst().orElseThrow();
      if (worst.measurement() != null) {
        assertThat(slack(board.run(worst.corner().toString()), check.part(), check.rule()))
            .isEqualTo(worst.measurement().slack());
      }
      if (worst.measurement() != null && worst.explanation() != null) {
        assertAddsUp(worst.explanation().first(), worst.measurement().from());
        assertAddsUp(worst.explanation().second(), worst.measurement().to());
      }
    }
  }

  private static void assertAddsUp(List<Step> path, long end) {
    assertThat(path.get(0).at() + path.stream().skip(1).mapToLong(Step::delay).sum())
        .isEqualTo(end);
  }

  @Test
  void theOrderOfPartsInTheFileChangesNothing() {
    Value root = Board.open("z80-ide-retroleum").root();
    List<String> refs = new ArrayList<>(root.get("parts").entries().keySet());
    Collections.shuffle(refs, new Random(1));
    Map<String, Value> shuffled = new LinkedHashMap<>();
    refs.forEach(ref -> shuffled.put(ref, root.get("parts").get(ref)));
    Gluesim reordered =
        Gluesim.of(Board.of(root.with("parts", Value.ofObject(shuffled)), Path.of("")));
    assertThat(reordered.run()).isEqualTo(Gluesim.open("z80-ide-retroleum").run());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        // The command ECh has bits 0 and 1 alike. The first byte that has not is 82h, for 130
        // cylinders.
        "HD.pins.DD0=D1;HD.pins.DD1=D0|byte 2 of the IDENTIFY block was read as 81h, not 82h",
        "HD.pins.DD9=DD10;HD.pins.DD10=DD9|of the IDENTIFY block was read as",
        "RREG.pins.CLK=GND|byte 1 of the IDENTIFY block was read as xxxxxxxxb, not 00h",
        "HD.pins.DD0=D7;HD.pins.DD1=D6;HD.pins.DD2=D5;HD.pins.DD3=D4;HD.pins.DD4=D3;HD.pins.DD5=D2;HD.pins.DD6=D1;HD.pins.DD7=D0|last read 0Ah; the drive last sent 50h"
      })
  void aMiswiredBoardFailsOnDataAndNamesTheFirstWrongByte(String rewiring, String message) {
    Check data = row(Gluesim.open("z80-ide-688", rewiring.split(";", -1)).run(), "CPU", "data");
    assertThat(data.verdict()).isEqualTo(Verdict.FAIL);
    assertThat(data.summary()).contains(message);
  }

  @Test
  void aWriteLatchThatIsNeverClockedIsCaughtAtTheDrive() {
    Report report = Gluesim.open("z80-ide-688", "WREG.pins.CLK=VCC").run();
    assertThat(row(report, "CPU", "data").summary())
        .startsWith("byte 1 of sector 5 reached the drive as");
    assertThat(row(report, "HD", "unknown").summary()).contains("WREG was never clocked");
  }

  @Test
  void aDriveThatIsNeverAccessedFails() {
    Report report =
        Gluesim.open("z80-ide-fixed", "CPU.script=[{\"out\": \"0x10\", \"data\": 1}]").run();
    assertThat(rules(report, Verdict.FAIL)).containsExactly("HD access");
  }

  @Test
  void aDriveHeldInResetAndNeverAccessedGetsBothFindings() {
    Report report = Gluesim.open("z80-ide-688", "CPU.script=[]", "HD.pins./RESET=GND").run();
    assertThat(rules(report, Verdict.FAIL)).containsExactly("HD access");
    assertThat(row(report, "HD", "protocol").summary()).contains("/RESET is still low");
  }

  @Test
  void theFixedBoardPassesInEveryCorner() {
    Report report = Gluesim.open("z80-ide-fixed").check();
    report.assertPassesStrictly();
    assertIntact(report);
    assertThat(report.checks()).allMatch(check -> check.verdict() == Verdict.PASS);
    // One HCT32 at 6 ns and the drive's 5 ns, against a hold of 5 ns.
    assertThat(row(report, "RREG", "hold").worst().orElseThrow().slack()).hasValue(6_000);
  }

  @Test
  void retroleumMovesSectorsAt8MhzButItsRegisterPulseIsShortOfMode0() {
    Report mode4 = Gluesim.open("z80-ide-retroleum", "HD.pio=4").run();
    assertIntact(mode4);
    assertThat(row(mode4, "HD", "t2").verdict()).isEqualTo(Verdict.PASS);
    // /DIOW: 1.5 clocks, less the flip-flop, plus the Z80's 55 / 1.6 and the gate that makes /W.
    assertThat(slack(Gluesim.open("z80-ide-retroleum").run(), "HD", "t2"))
        .isEqualTo(187_500 - 20_000 + 34_375 + 10_000 - 290_000);
  }

  @Test
  void aFaultAmongGoodBytesIsCountedInTheSingular() {
    Report report =
        Gluesim.open(
                "z80-ide-fixed",
                "CPU.script=[{\"in\": 242, \"expect\": 1}, {\"in\": 242, \"expect\": 2}]")
            .run();
    assertThat(row(report, "CPU", "data").summary()).contains("; 1 time, first");
  }

  @Test
  void retroleumsThreeGatesHoldItsChipSelect() {
    Gluesim board = Gluesim.open("z80-ide-retroleum", "CPU.clock=4MHz");
    Check t9 = row(board.explain(board.run(), check -> true), "HD", "t9");
    Observation select =
        t9.aspects().stream().filter(Aspect::detail).findFirst().orElseThrow().own();
    assertThat(select.explanation().second())
        .extracting(Step::net)
        .containsExactly("/RQ", "/BUSEN", "/ACT", "/CS0");
    assertThat(select.slack()).hasValue(3 * 10_000 - 20_000);
    assertThat(t9.verdict()).isEqualTo(Verdict.PASS);

    Report oneGate =
        board
            .with(
                "U3.pins.3A=A3",
                "U2.pins.2Y=",
                "U2.pins.3Y=",
                "U3.pins.3B=/SEL",
                "U6.pins./OE=/SEL")
            .run();
    assertThat(row(oneGate, "HD", "t9").verdict()).isEqualTo(Verdict.FAIL);
    Report twoInstant = board.with("U2.delay=0ns").run();
    assertThat(slack(twoInstant, "HD", "t9")).isEqualTo(10_000 - 20_000);
  }

  private static String waiver(String rule, String slack) {
    return "{\"part\": \"HD\", \"rule\": \""
        + rule
        + "\", \"slack\": \""
        + slack
        + "\", \"reason\": \"our card copes\"}";
  }

  private static Gluesim waived(String... waivers) {
    return Gluesim.open("z80-ide-688", SHORT_SCRIPT, "waivers=[" + String.join(",", waivers) + "]");
  }

  @Test
  void aWaiverAcceptsItsSlackAndNotAPicosecondLess() {
    Report accepted = waived(waiver("t1", "-76ns"), waiver("t9", "-14ns")).run();
    assertThat(rules(accepted, Verdict.WAIVED)).containsExactly("HD t1", "HD t9");
    accepted.assertPassesStrictly();
    Report worse = waived(waiver("t1", "-76ns"), waiver("t9", "-13.999ns")).run();
    assertThat(rules(worse, Verdict.FAIL)).containsExactly("HD t9");
    assertThatThrownBy(worse::assertPasses)
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining("fail HD t9");
  }

  @Test
  void checkHoldsAWaiverToTheWorstCorner() {
    assertThat(row(waived(waiver("t9", "-14ns")).check(), "HD", "t9").verdict())
        .isEqualTo(Verdict.FAIL);
    assertThat(row(waived(waiver("t9", "-38.6ns")).check(), "HD", "t9").verdict())
        .isEqualTo(Verdict.WAIVED);
  }

  @Test
  void aWaiverThatIsNotNeededIsReported() {
    assertThat(waived(waiver("t2", "-1ns"), waiver("t9", "-14ns")).run().idleWaivers())
        .extracting(Waiver::rule)
        .containsExactly("t2");
  }

  @Test
  void aSweepFindsWhereTheRegisterPulseRunsOut() {
    // 2.5 clocks are 290 ns at 8.62 MHz. Mode 4 needs only 70.
    SweepPlan plan = new SweepPlan(List.of(4e6, 8.5e6, 8.7e6), List.of("HCT"), List.of(0, 4), null);
    Sweep sweep = Gluesim.open("z80-ide-fixed", SHORT_SCRIPT).sweep(plan, Progress.SILENT);
    assertThat(sweep.rows().get(0).ranges(Verdict.PASS))
        .containsExactly(new Sweep.Range(4e6, 8.5e6));
    assertThat(sweep.rows().get(0).cells().get(2).limiting().rule()).isEqualTo("t2");
    assertThat(sweep.rows().get(1).ranges(Verdict.PASS))
        .containsExactly(new Sweep.Range(4e6, 8.7e6));
  }

  @Test
  void aSweepCanChangeOneChip() {
    SweepPlan plan = new SweepPlan(List.of(4e6), List.of("U3=ls", "LS"), List.of(0), null);
    Sweep sweep = Gluesim.open("z80-ide-688", SHORT_SCRIPT).sweep(plan, Progress.SILENT);
    // t1 is the 7432's fall less the 74688's: HC32 10, LS32 14, LS688 13.
    assertThat(sweep.rows())
        .extracting(row -> row.cells().get(0).limiting().own().orElseThrow().slack().orElseThrow())
        .containsExactly((10 - 13 - 70) * 1000L, (14 - 13 - 70) * 1000L);
  }
}
