package org.gluesim.parts.logic;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gluesim.parts.Gluesim;
import org.gluesim.parts.host.Waves;
import org.gluesim.report.Check;
import org.gluesim.report.Report;
import org.gluesim.report.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Cases that other logic simulators have got wrong. */
class BehaviourTest {
  private static final String TRANSCEIVER = "/OE DIR A{1..8} B{1..8}";

  @Test
  void delaysAddUpToThePicosecond() {
    String arcs = "'arcs': [{'rise': '7.5ns', 'fall': '5.25ns'}]";
    Bench bench =
        new Bench()
            .part("U", "74HC04", "1A:A 1Y:B 2A:C 2Y:Y", arcs)
            .part("WIRE", "7408", "1A:B 1B:B 1Y:C", "'delay': '0.3ns'")
            .drive("A", "0@0 1@100 0@200");
    assertThat(bench.run().edges("Y", 100)).isEqualTo("1@113.05 0@213.05");
  }

  @Test
  void aPulsePassesIfItIsAsLongAsTheDelay() {
    Bench bench = new Bench().part("U", "7408", "1A:A 1B:VCC 1Y:Y", "'delay': '10ns'");
    bench.drive("A", "0@0 1@100 0@103 1@200 0@210 1@300 0@311 1@400 0@409.999");
    assertThat(bench.run().edges("Y", 100)).isEqualTo("1@210 0@220 1@310 0@321");
  }

  @ParameterizedTest
  @CsvSource({"600, 0, PASS", "660, 1, FAIL", "700, 1, PASS"})
  void aSlowSourceIsSlow(String clockAt, char captured, Verdict setup) {
    Bench.Run run =
        new Bench()
            .part("ROM", "74541", "A1:A Y1:D /OE1:GND /OE2:GND", "'delay': '150ns'")
            .part("R", "74HC574", "1D:D 1Q:Q CLK /OE:GND")
            .drive("A", "0@0 1@500")
            .drive("CLK", "0@0 1@" + clockAt)
            .run();
    assertThat(run.at("Q", 1000 * Bench.NS)).isEqualTo(captured);
    assertThat(run.check("R", "setup").verdict()).isEqualTo(setup);
  }

  @Test
  void aTransceiverHasEachDelayOnEveryBit() {
    String arcs =
        """
        'arcs': [{'from': 'A', 'to': 'B', 'rise': '3ns', 'fall': '3ns'},
                 {'from': 'B', 'to': 'A', 'rise': '5ns', 'fall': '5ns'},
                 {'from': '/OE', 'enable': '7ns', 'disable': '11ns'},
                 {'from': 'DIR', 'enable': '13ns', 'disable': '13ns'}]""";
    Bench.Run run =
        new Bench()
            .part("U", "74HC245", TRANSCEIVER, arcs)
            .drive("/OE DIR", "11@0 01@100 00@310 10@500")
            .drive("A{1..8}", "00000000@0 11111111@200 zzzzzzzz@300")
            .drive("B{1..8}", "00000000@400")
            .run();
    for (int bit = 1; bit <= 8; bit++) {
      assertThat(run.edges("B" + bit, 100)).isEqualTo("0@107 1@203 z@323 0@400");
      assertThat(run.edges("A" + bit, 100)).isEqualTo("1@200 z@300 1@323 0@405 z@511");
    }
  }

  private static Bench turnAround() {
    return new Bench()
        .drive("/OE", "0@0")
        .drive("DIR", "1@0 0@400")
        .drive("A{1..8}", "00000000@0 11111111@100 10101010@200 zzzzzzzz@390")
        .drive("B{1..8}", "00110011@450");
  }

  @Test
  void anEnabledTransceiverKeepsNoStaleValue() {
    Bench.Run run = turnAround().part("U", "74HC245", TRANSCEIVER).run();
    assertThat(Stream.of(99, 199, 299).map(ns -> run.word("B{1..8}", ns * Bench.NS)))
        .containsExactly("00000000", "11111111", "10101010");
    assertThat(run.word("A{1..8}", 500 * Bench.NS)).isEqualTo("00110011");
    assertThat(run.report().checks()).noneMatch(Check::broken);
  }

  @Test
  void aTransceiverBuiltFromBuffersMatchesTheBarePart() {
    Bench bare = turnAround().part("U", "74245", TRANSCEIVER, "'delay': '9ns'");
    Bench built =
        turnAround()
            .part("NOT", "7404", "1A:DIR 1Y:/DIR", "'delay': '0ns'")
            .part("AB", "74541", "/OE1:/OE /OE2:/DIR A{1..8} Y{1..8}:B{1..8}", "'delay': '9ns'")
            .part(
                "BA",
                "74541",
                "/OE1:/OE /OE2:DIR A{1..8}:B{1..8} Y{1..8}:A{1..8}",
                "'delay': '9ns'");
    assertThat(built.run().waves()).containsAllEntriesOf(bare.run().waves());
  }

  @ParameterizedTest
  @ValueSource(strings = {"1:G 2:A 3:B {4..7}:Y{0..3}", "15:G 14:A 13:B {12..9}:Y{0..3}"})
  void aDecoderPullsOneOutputLowByPinNumber(String pins) {
    Bench bench = new Bench().part("U", "74LS139", pins);
    Bench.Run run =
        bench.drive("G B A", "000@0 001@100 010@200 011@300 100@400 101@500 110@600 111@700").run();
    assertThat(
            IntStream.rangeClosed(1, 8).mapToObj(i -> run.word("Y{0..3}", i * 100L * Bench.NS - 1)))
        .containsExactly("0111", "1011", "1101", "1110", "1111", "1111", "1111", "1111");
  }

  @Test
  void aFlipFlopDividesByTwo() {
    Bench bench = new Bench().part("U", "74HC74", "1CLK /1CLR /1PRE:VCC 1D:N /1Q:N 1Q");
    bench.drive("/1CLR", "0@0 1@50").drive("1CLK", "0@0 1@100 0@150 1@200 0@250 1@300");
    assertThat(bench.run().edges("1Q", 1)).isEqualTo("0@20 1@120 0@220 1@320");
  }

  /** Seventeen clocks count through every pair of bytes, enabled and then disabled. */
  @Test
  void aComparatorKnowsAllPairs() {
    Bench bench = new Bench().with("'until': '262.144us'");
    bench.part("U", "74688", "P{0..7}:N{0..7} Q{0..7}:N{8..15} /G:N16 /P=Q:Y", "'delay': '1ns'");
    for (int bit = 0; bit <= 16; bit++) {
      bench.part(
          "C" + bit,
          "clock",
          "OUT:N" + bit,
          "'frequency': '" + BigDecimal.valueOf(250e6 / (1 << bit)).toPlainString() + "Hz'");
    }
    NavigableMap<Long, Character> expected = new TreeMap<>(Map.of(0L, 'x'));
    for (int n = 0; n < 1 << 17; n++) {
      Waves.note(expected, (2L * n + 1) * Bench.NS, n % 256 == n / 256 ? '0' : '1');
    }
    assertThat(expected).hasSize(1 + 2 * 256);
    assertThat(bench.run().waves().get("Y")).isEqualTo(expected);
  }

  @Test
  void aChangeWaitsForEveryCauseItNeedsAndTakesTheFasterOfTwoThatSuffice() {
    String arcs =
        "'arcs': [{'from': 'P', 'rise': '30ns', 'fall': '30ns'}, {'from': '/G', 'rise': '10ns', 'fall': '10ns'}]";
    Bench bench = new Bench().part("U", "74HC688", "P0 /G P{1..7}:GND Q{0..7}:GND /P=Q:Y", arcs);
    bench.drive("P0 /G", "11@0 01@100 00@105 11@200 01@300 00@400 10@500");
    assertThat(bench.run().edges("Y", 100)).isEqualTo("0@130 1@210 0@410 1@530");
  }

  @Test
  void the74520PullsItsQInputsUp() {
    Bench bench =
        new Bench().part("U", "74ALS520", "P{0..7}:VCC Q0 /G:GND /P=Q:Y", "'delay': '5ns'");
    assertThat(bench.drive("Q0", "0@0 z@100").run().edges("Y", 1)).isEqualTo("1@5 0@105");
  }

  @Test
  void aStimulusDrivesEveryNetOfARange() {
    String drive = "'drive': {'note': 'a bus', 'D{0..2}': [['0ns', '0'], ['5ns', '1']]}";
    Bench.Run run = new Bench().part("BUS", "stimulus", "", drive).run();
    assertThat(List.of("D0", "D1", "D2")).allMatch(net -> run.edges(net, 1).equals("1@5"));
  }

  @Test
  void opposedConstantsFailAtTimeZero() {
    Bench bench =
        new Bench().part("LOW", "stimulus", "", "'drive': {'N': [['0ns', '0']]}").drive("N", "1@0");
    assertThat(bench.run().report().checks())
        .singleElement()
        .satisfies(
            check -> {
              assertThat(check.rule()).isEqualTo("contention");
              assertThat(check.verdict()).isEqualTo(Verdict.FAIL);
              assertThat(check.own().orElseThrow().firstAt()).isZero();
            });
  }

  @ParameterizedTest
  @CsvSource({"0ns, 1@100000", "10ns, 1@150000"})
  void aLongChainIsNoLoop(String delay, String edge) {
    Bench bench = new Bench().drive("N0", "0@0 1@100000");
    for (int i = 0; i < 5000; i++) {
      bench.part("U" + i, "7404", "1A:N" + i + " 1Y:N" + (i + 1), "'delay': '" + delay + "'");
    }
    Bench.Run run = bench.run();
    assertThat(run.edges("N5000", 100_000)).isEqualTo(edge);
    assertThat(run.report().checks()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"0ns, a loop with no delay", "10ns, the run cannot end"})
  void aRingStopsWithItsNetsNamed(String delay, String cause) {
    Bench bench = new Bench().drive("GO", "0@0 1@100");
    bench.part(
        "U",
        "7400",
        "1A:GO 1B:RC 1Y:RA 2A:RA 2B:RA 2Y:RB 3A:RB 3B:RB 3Y:RC",
        "'delay': '" + delay + "'");
    Check check = bench.load().run().find("board", "oscillation").orElseThrow();
    assertThat(check.verdict()).isEqualTo(Verdict.FAIL);
    assertThat(check.summary()).contains(cause, "RA", "RB", "RC").doesNotContain("GO");
  }

  @Test
  void aRingThatHasOnlyJustStartedIsNamedToo() {
    Bench ring = new Bench().with("'until': '157ns'").drive("GO", "0@0 1@100");
    ring.part("U1", "7400", "1A:GO 1B:L 1Y:L", "'delay': '5ns'");
    ring.part("U2", "7404", "1A:L 1Y:Y", "'delay': '20ns'");
    assertThat(ring.load().run().find("board", "oscillation")).isPresent();
  }

  @Test
  void aLoopThatUntilCutsOffIsNamedInAWarning() {
    Bench latch = new Bench().with("'until': '1us'").drive("R S", "11@0 00@100");
    Report report = latch.part("U", "74HC02", "1A:R 1B:QB 1Y:QA 2A:S 2B:QA 2Y:QB").load().run();
    Check check = report.find("board", "oscillation").orElseThrow();
    assertThat(check.verdict()).isEqualTo(Verdict.WARNING);
    assertThat(check.summary()).contains("never comes to rest", "QA, QB");
    assertThat(report.simulated()).isEqualTo(1_000_000);

    assertThat(latch.drive("R", "1@1500").load().run().checks()).isEmpty();
  }

  @Test
  void aLatchOfGatesReleasedTogetherNamesItsLoopTheSameEveryTime() {
    Bench bench = new Bench().part("U", "74HC02", "1A:R 1B:QB 1Y:QA 2A:S 2B:QA 2Y:QB");
    Gluesim board = bench.drive("R S", "11@0 00@100").load();
    List<Check> first = board.run().checks();
    assertThat(first).singleElement().extracting(Check::summary).asString().contains("QA", "QB");
    for (int i = 1; i < 100; i++) {
      assertThat(board.run().checks()).isEqualTo(first);
    }
  }
}
