package org.gluesim.parts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gluesim.parts.host.Rows.row;

import java.nio.file.Path;
import java.util.List;
import org.gluesim.parts.map.PortMap;
import org.gluesim.report.Check;
import org.gluesim.report.Observation;
import org.gluesim.report.Report;
import org.gluesim.report.Verdict;
import org.gluesim.testing.Outside;
import org.junit.jupiter.api.Test;

/** Faults that builders have published, and their fixes. Each netlist names its source. */
class FieldReportsTest {
  private static Gluesim example(String name, String... settings) {
    Path folder = Outside.ROOT.resolve("examples/field-reports");
    return Gluesim.open(folder.resolve(name + ".json").toString(), settings);
  }

  /** The least time that a rule measured, in picoseconds. */
  private static long seen(Report report, String part, String rule) {
    return row(report, part, rule).own().map(Observation::measurement).orElseThrow().seen();
  }

  /** From one clock edge, /RD falls in 55 / 1.6 ns, and /IORQ in 50 / 1.6; the '138 adds 22. */
  @Test
  void aSelectDecodedFromIorqComesAfterTheStrobe() {
    Report report = example("late-select").run();
    assertThat(row(report, "CF", "t1").verdict()).isEqualTo(Verdict.FAIL);
    assertThat(seen(report, "CF", "t1")).isEqualTo(34_375 - 31_250 - 22_000);
  }

  /** 100 ohms and 100 pF win back 10 ln 2 ns, and cost as much of the select's hold. */
  @Test
  void anRcOnTheStrobeHelpsTooLittle() {
    Report report = example("late-select", "JP.closed=true").run();
    assertThat(row(report, "CF", "t1").verdict()).isEqualTo(Verdict.FAIL);
    assertThat(seen(report, "CF", "t1")).isEqualTo(-18_875 + 6_931);
    assertThat(seen(report, "CF", "t9")).isEqualTo(22_000 - 6_931);
  }

  /** The address leads by a clock, and takes 65 / 1.6 + 23 ns to the strobe's 50 / 1.6 + 15. */
  @Test
  void aSelectDecodedFromTheAddressLeadsTheStrobe() {
    Report report = example("late-select-fixed").run();
    report.assertPassesStrictly();
    assertThat(seen(report, "CF", "t1")).isEqualTo(135_634 + 46_250 - 63_625);
    assertThat(row(report, "CPU", "data").measured()).isEqualTo(2 * 512);
  }

  /** Each read takes two bytes, so the last 256 find the sector gone, twice each. */
  @Test
  void aBounceOnTheSelectSkipsBytes() {
    Report report = example("select-glitch").run();
    assertThat(row(report, "CPU", "data").verdict()).isEqualTo(Verdict.FAIL);
    assertThat(row(report, "CF", "protocol").violations()).isEqualTo(2 * 256);
    assertThat(row(report, "CF", "t1").violations()).isEqualTo(512);
    assertThat(seen(report, "CF", "t1")).isEqualTo(-(300_000 + 10_000));
  }

  @Test
  void aBufferedSelectDoesNotBounce() {
    Report report = example("select-glitch", "JP.closed=true").run();
    report.assertPassesStrictly();
    assertThat(row(report, "CPU", "data").measured()).isEqualTo(2 * 512);
  }

  /** The hold is the CPU's 2 ns plus the buffer less the gate, and the register needs 5. */
  @Test
  void familiesDecideAShortWriteHold() {
    Report failing = example("write-hold").run();
    assertThat(row(failing, "REG", "hold").verdict()).isEqualTo(Verdict.FAIL);
    assertThat(seen(failing, "REG", "hold")).isEqualTo(2_000 + 15_000 - 15_000);

    Report working =
        example("write-hold", "BUFFER.family=HCT", "GATE.family=HC", "REG.family=HC").check();
    assertThat(seen(working, "REG", "hold")).isEqualTo(2_000 + 16_000 - 10_000);
    assertThat(working.verdict()).isEqualTo(Verdict.MARGINAL);
  }

  @Test
  void anEarlyEndToTheStrobeMendsTheHoldInEveryCorner() {
    Report report = example("write-hold", "JP.closed=2-3").check();
    report.assertPassesStrictly();
    assertThat(seen(report, "REG", "hold")).isEqualTo(50_000 + 2_000);
  }

  /** Of the addresses 2F8h to 30Fh, eight match. */
  @Test
  void aDecoderWithoutAenAnswersAnotherCardsDma() {
    Check aen = row(example("no-aen").run(), "HD", "aen");
    assertThat(aen.verdict()).isEqualTo(Verdict.FAIL);
    assertThat(aen.violations()).isEqualTo(8);
    assertThat(aen.summary()).contains("00300h");
  }

  @Test
  void aDecoderWithAenIgnoresIt() {
    Report report = example("no-aen", "JP.closed=2-3").run();
    report.assertPassesStrictly();
    assertThat(row(report, "HD", "aen").measured()).isGreaterThanOrEqualTo(24);
  }

  @Test
  void aDecoderWithoutA7AnswersAtASecondAddress() {
    assertThat(statusPorts(example("port-alias"))).containsExactly(0x17, 0x97);
  }

  @Test
  void a7InPlaceOfIorqEndsTheAliasAndMendsTheSetup() {
    Gluesim mended = example("port-alias", "JP.closed=2-3");
    assertThat(statusPorts(mended)).containsExactly(0x17);
    assertThat(row(example("port-alias").run(), "CF", "t1").verdict()).isEqualTo(Verdict.FAIL);
    mended.run().assertPassesStrictly();
  }

  private static List<Integer> statusPorts(Gluesim board) {
    return PortMap.of(board).working().register("CF", "/CS0", 7).orElseThrow().in();
  }
}
