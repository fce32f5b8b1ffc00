package org.gluesim.parts;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.gluesim.report.Check;
import org.gluesim.report.Observation;
import org.gluesim.report.Report;
import org.gluesim.report.Step;
import org.gluesim.report.Verdict;
import org.gluesim.run.Effort;
import org.gluesim.run.Progress;
import org.gluesim.run.RunOptions;
import org.junit.jupiter.api.Test;

class CornerSearchTest {
  private static final String[] FAMILIES = {"LS", "HC", "HCT"};

  /** Gates that race from three inputs to a flip-flop's clock and data, and to two bus drivers. */
  private static Gluesim randomBoard(long seed, int gateChips) {
    Random random = new Random(seed);
    List<String> nets = new ArrayList<>(List.of("a", "b", "c"));
    StringJoiner parts = new StringJoiner(",");
    StringJoiner drive = new StringJoiner(",");
    for (String net : nets) {
      StringJoiner points = new StringJoiner(",");
      for (int i = 0; i < 12; i++) {
        points.add(
            "['"
                + (i == 0 ? 0 : 200 * i + random.nextInt(40))
                + "ns','"
                + random.nextInt(2)
                + "']");
      }
      drive.add("'" + net + "':[" + points + "]");
    }
    parts.add("'S':{'type':'stimulus','drive':{" + drive + "}}");
    Supplier<String> any = () -> nets.get(random.nextInt(nets.size()));
    for (int chip = 1; chip <= gateChips; chip++) {
      String type = "74" + FAMILIES[random.nextInt(3)] + (random.nextBoolean() ? "32" : "08");
      StringJoiner pins = new StringJoiner(",");
      for (int gate = 1; gate <= 2; gate++) {
        String out = "n" + chip + "_" + gate;
        pins.add(
            "'" + gate + "A':'" + any.get() + "','" + gate + "B':'" + any.get() + "','" + gate
                + "Y':'" + out + "'");
        nets.add(out);
      }
      parts.add("'U" + chip + "':{'type':'" + type + "','pins':{" + pins + "}}");
    }
    parts.add(
        "'FF':{'type':'74HC74','pins':{'1D':'"
            + any.get()
            + "','1CLK':'"
            + any.get()
            + "','1Q':'q','/1PRE':'VCC','/1CLR':'VCC'}}");
    parts.add(
        "'REG':{'type':'74LS574','pins':{'1D':'"
            + any.get()
            + "','CLK':'"
            + any.get()
            + "','/OE':'"
            + any.get()
            + "','1Q':'r'}}");
    return board(parts.toString());
  }

  private static Gluesim board(String parts) {
    return Breadboard.parse(("{'gluesim':1,'parts':{" + parts + "}}").replace('\'', '"'), "b.json");
  }

  /** The least slack of every rule, from plain runs at all 3^n corners. */
  private static Map<String, Long> bruteForce(Gluesim board, Set<String> broken) {
    List<String> packages = board.design().packages();
    Map<String, Long> least = new TreeMap<>();
    for (int mix = 0; mix < Math.pow(3, packages.size()); mix++) {
      StringJoiner corner = new StringJoiner(",");
      for (int i = 0, rest = mix; i < packages.size(); i++, rest /= 3) {
        corner.add(packages.get(i) + "=" + List.of("min", "typ", "max").get(rest % 3));
      }
      for (Check check : board.run(corner.toString()).checks()) {
        check
            .own()
            .orElseThrow()
            .slack()
            .ifPresent(slack -> least.merge(key(check), slack, Math::min));
        if (check.violations() > 0) {
          broken.add(key(check));
        }
      }
    }
    return least;
  }

  private static String key(Check check) {
    return check.part() + " " + check.rule();
  }

  private static Map<String, Long> worstSlacks(Report report) {
    Map<String, Long> worst = new TreeMap<>();
    report
        .checks()
        .forEach(c -> c.worst().orElseThrow().slack().ifPresent(slack -> worst.put(key(c), slack)));
    return worst;
  }

  @Property(seed = "688", tries = 25)
  void checkEqualsBruteForceOnSmallBoards(@ForAll long seed) {
    Gluesim board = randomBoard(seed, 3);
    Set<String> broken = new TreeSet<>();
    Map<String, Long> expected = bruteForce(board, broken);
    Report report = board.check();
    assertThat(worstSlacks(report)).isEqualTo(expected);
    assertThat(
            report.checks().stream()
                .filter(c -> c.broken() && c.worst().orElseThrow().measurement() != null)
                .map(CornerSearchTest::key))
        .containsExactlyInAnyOrderElementsOf(broken);
    assertThat(report.checks()).allMatch(Check::exhaustive);
  }

  /** A quick search affords 60 of these 729 corners, so it has to follow causes. */
  @Property(seed = "574", tries = 15)
  void aGuidedSearchReplaysAndIsExactWhereItSaysSo(@ForAll long seed) {
    Gluesim board = randomBoard(seed, 4);
    Map<String, Long> expected = bruteForce(board, new HashSet<>());
    Report report = board.check(RunOptions.TYPICAL, Effort.QUICK, Progress.SILENT);
    assertThat(report.corners()).isLessThan(243);
    for (Check check : report.checks()) {
      Observation worst = check.worst().orElseThrow();
      if (worst.measurement() != null) {
        Check replayed =
            board.run(worst.corner().toString()).find(check.part(), check.rule()).orElseThrow();
        assertThat(replayed.own().orElseThrow().slack()).isEqualTo(worst.slack());
        if (check.exhaustive()) {
          assertThat(worst.slack()).hasValue(expected.get(key(check)));
        }
      }
    }
  }

  private static String buffer(String ref, String delay, String from, String to) {
    return "'"
        + ref
        + "':{'type':'74HC32','delay':"
        + delay
        + ",'pins':{'1A':'"
        + from
        + "','1B':'GND','1Y':'"
        + to
        + "'}},";
  }

  private static final String EDGE =
      "'S':{'type':'stimulus','drive':{'in':[['0ns','0'],['500ns','1']]}}";
  private static final String FLIP_FLOP =
      "'FF':{'type':'74HC74','pins':{'1D':'d','1CLK':'clk','1Q':'q','/1PRE':'VCC','/1CLR':'VCC'}},";

  @Test
  void aRaceNeedsOneSlowChipAndOneFast() {
    // The clock trails the data by 30 ns when both chips agree, and setup needs 25.
    Gluesim board =
        board(
            buffer("U1", "['5ns','10ns','20ns']", "in", "d")
                + buffer("U2", "['35ns','40ns','50ns']", "in", "clk")
                + FLIP_FLOP
                + EDGE);
    assertThat(List.of("min", "typ", "max"))
        .allMatch(corner -> board.run(corner).verdict() == Verdict.PASS);
    Check setup = board.check().find("FF", "setup").orElseThrow();
    assertThat(setup.verdict()).isEqualTo(Verdict.MARGINAL);
    assertThat(setup.worst().orElseThrow().slack()).hasValue((35 - 20 - 25) * 1000);
    assertThat(setup.worst().orElseThrow().corner()).hasToString("U1=max,U2=min");
  }

  @Test
  void aGateOnBothPathsCancels() {
    Gluesim board =
        board(
            buffer("U0", "['1ns','50ns','400ns']", "in", "d")
                + buffer("U2", "['25ns','30ns','70ns']", "d", "clk")
                + FLIP_FLOP
                + EDGE);
    Report report = board.explain(board.check(), check -> true);
    Observation worst = report.find("FF", "setup").orElseThrow().worst().orElseThrow();
    assertThat(report.verdict()).isEqualTo(Verdict.PASS);
    assertThat(worst.slack()).hasValue(0);
    assertThat(worst.corner()).hasToString("U2=min");
    assertThat(worst.explanation().first()).extracting(Step::net).containsExactly("d");
    assertThat(worst.explanation().second()).extracting(Step::net).containsExactly("d", "clk");
  }

  @Test
  void findsAGlitchThatOnlySomeCornerMakes() {
    // OR(falling, rising) dips when the rise comes more than the gate's 2 ns after the fall.
    String inputs =
        "'S':{'type':'stimulus','drive':{'d':[['0ns','1']],'up':[['0ns','0'],['500ns','1']],'down':[['0ns','1'],['500ns','0']]}}";
    Gluesim board =
        board(
            buffer("U1", "['8ns','10ns','20ns']", "up", "x")
                + buffer("U2", "['10ns','20ns','30ns']", "down", "y")
                + "'U3':{'type':'74HC32','delay':'2ns','pins':{'1A':'x','1B':'y','1Y':'clk'}},"
                + FLIP_FLOP
                + inputs);
    assertThat(board.run().find("FF", "width")).isEmpty();
    Check width = board.check().find("FF", "width").orElseThrow();
    assertThat(width.verdict()).isEqualTo(Verdict.MARGINAL);
    assertThat(width.measured()).isZero();
    assertThat(width.worst().orElseThrow().slack()).hasValue(10_000 - 20_000);
    assertThat(width.worst().orElseThrow().corner()).hasToString("U1=max,U2=min");
  }

  @Test
  void findsWrongDataThatOnlySomeCornerGives() {
    // With no stored charge the read latch needs the drive's own hold: 18.75 ns typical, 5 at min.
    Report report =
        Gluesim.open("z80-ide-688", "floatHold=0", "CPU.script=[{\"identify\": {}}]")
            .check(RunOptions.TYPICAL, Effort.QUICK, Progress.SILENT);
    assertThat(report.find("CPU", "data").orElseThrow().verdict()).isEqualTo(Verdict.MARGINAL);
  }
}
