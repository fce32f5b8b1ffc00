package org.gluesim.parts.logic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.gluesim.parts.bus.Activity;
import org.gluesim.report.Check;
import org.gluesim.report.Measurement;
import org.gluesim.report.Verdict;
import org.gluesim.run.RunOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** When the checks of registers apply, and what they say. */
class StorageTest {
  private static Bench register(String type, String enable) {
    String clock = type.endsWith("3") ? "LE" : "CLK";
    return new Bench().part("R", type, clock + ":CLK 1D:D 1Q:Q /OE").drive("/OE", enable);
  }

  @ParameterizedTest
  @CsvSource({
    "1@0, WARNING",
    "0@0, FAIL",
    "x@0, FAIL",
    "1@0 0@300 1@350, FAIL",
    "1@0 0@700, WARNING"
  })
  void aViolationCountsOnlyIfItsValueIsEnabled(String enable, Verdict verdict) {
    for (String type : List.of("74HC574", "74HC573")) {
      Bench.Run run =
          register(type, enable)
              .drive("CLK", "0@0 1@100 0@102 1@500 0@600")
              .drive("D", "0@0 1@99 0@103")
              .run();
      for (String rule : List.of("setup", "hold", "width")) {
        assertThat(run.check("R", rule).verdict()).as("%s %s", type, rule).isEqualTo(verdict);
      }
    }
  }

  @Test
  void dataReleasedBeforeTheEdgeBreaksAnAssumedHold() {
    Bench.Run run =
        register("74LS574", "0@0").drive("CLK", "0@0 1@200").drive("D", "1@0 z@190").run();
    Measurement hold = run.check("R", "hold").own().orElseThrow().measurement();
    assertThat(hold.slack()).isEqualTo(-10 * Bench.NS);
    assertThat(hold.assumed()).isTrue();
    assertThat(run.at("Q", 300 * Bench.NS)).isEqualTo('1');
    assertThat(run.check("R", "hold").lead().what()).isEqualTo("data held after CLK rises");
  }

  @Test
  void aClockThatStartsHighIsNoEdge() {
    Bench.Run run =
        register("74HC574", "0@0").drive("CLK", "x@0 1@10 0@12").drive("D", "1@9").run();
    assertThat(run.report().checks()).isEmpty();
    assertThat(run.edges("Q", 0)).isEqualTo("x@0");
  }

  /** The 74HC574 takes 28 ns from its clock and 26 ns from its enable. */
  @Test
  void outputsTurnOnWhenBothClockAndEnableHaveHadTheirTime() {
    Bench bench = register("74HC574", "1@0 0@201").drive("D", "1@0");
    assertThat(bench.drive("CLK", "0@0 1@200").run().edges("Q", 100)).isEqualTo("1@228");
    bench = register("74HC574", "1@0 0@201").drive("D", "1@0");
    assertThat(bench.drive("CLK", "0@0 1@100 0@200").run().edges("Q", 100)).isEqualTo("1@227");
  }

  @Test
  void nothingIsCheckedWhileClearOverridesTheClock() {
    Bench bench = new Bench().part("R", "74HC74", "1CLK 1D /1CLR:GND /1PRE:VCC 1Q");
    Bench.Run run = bench.drive("1CLK", "0@0 1@100 0@101 1@102").drive("1D", "0@0 1@99").run();
    assertThat(run.report().checks()).isEmpty();
  }

  @Test
  void inputsThatAnEdgeIgnoresAreNotChecked() {
    Bench bench =
        new Bench()
            .part("COUNTING", "74HC161", "CLK /CLR:VCC /LOAD:VCC ENP:VCC ENT:VCC A:LATE")
            .part("LOADING", "74HC161", "CLK /CLR:VCC /LOAD:GND ENP:LATE ENT:LATE A:LOW")
            .part("STOPPED", "74HC161", "CLK /CLR:VCC /LOAD:VCC ENP:LOW ENT:LATE")
            .part("GATED", "74HC164", "CLK /CLR:VCC A:LATE B:LOW")
            .part("OPEN", "74HC164", "CLK /CLR:VCC A:LATE B:VCC")
            .drive("CLK LATE LOW", "010@0 000@99 100@100");
    assertThat(bench.run().report().checks())
        .filteredOn(Check::broken)
        .extracting(Check::part)
        .containsExactly("OPEN");
  }

  @Test
  void everyCaptureIsHeard() {
    List<String> heard = new ArrayList<>();
    Activity activity =
        new Activity() {
          @Override
          public void clocked(String part) {
            heard.add(part);
          }

          @Override
          public void selected(String part, String pin) {}

          @Override
          public void accessed(String part, String pin, int register, boolean write) {}
        };
    new Bench()
        .part("LATCH", "74HC573", "LE:A")
        .part("REGISTER", "74HC574", "CLK:A")
        .part("FLOP", "74HC74", "2CLK:B /2CLR:VCC /2PRE:VCC")
        .drive("A B", "00@0 10@100 00@200 01@300")
        .load()
        .run(RunOptions.TYPICAL.with(Activity.class, activity));
    assertThat(heard).containsExactly("REGISTER", "LATCH", "FLOP");
  }

  @ParameterizedTest
  @CsvSource({
    "0@0, 1@0, R was never clocked",
    "0@0 1@500, z@0, R was clocked by CLK at 500 ns while D was floating",
    "0@0 1@100 0@200 x@500, 0@0 1@300, 'R lost its value at 500 ns, when CLK was unknown'"
  })
  void anUnknownValueIsExplained(String clock, String data, String why) {
    Bench bench = register("74HC574", "0@0").drive("CLK", clock).drive("D", data);
    bench.part(
        "CPU", "z80", "D{0..7}:Q", "'clock': '4MHz'", "'script': [{'in': '0x10', 'expect': '0'}]");
    assertThat(bench.load().run().checks())
        .extracting(Check::summary)
        .anyMatch(text -> text.contains(why));
  }
}
