package org.gluesim.parts.logic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.gluesim.kernel.Design;
import org.gluesim.netlist.NetlistException;
import org.gluesim.report.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParametersTest {
  private static Bench gate(String type, String... parameters) {
    return new Bench().part("U", type, "1A:A 1B:A 1Y:Y", parameters).drive("A", "0@0 1@100 0@200");
  }

  private static String typeOf(Bench bench) {
    return bench.load().design().model("U").type();
  }

  @Test
  void theParameterBeatsTheTypeWhichBeatsTheBoard() {
    assertThat(typeOf(gate("7432").with("'family': 'hct'"))).isEqualTo("74HCT32");
    assertThat(typeOf(gate("74ls32").with("'family': 'HC'"))).isEqualTo("74LS32");
    assertThat(typeOf(gate("74LS32", "'family': 'F'").with("'family': 'HC'"))).isEqualTo("74F32");
  }

  @Test
  void aFamilyIsNeededUnlessNoFigureComesFromIt() {
    assertThatThrownBy(gate("7432")::load)
        .hasMessageContaining("bench.json:2")
        .hasMessageContaining("U needs a logic family");
    assertThatThrownBy(new Bench().part("U", "74574", "", "'delay': '5ns'")::load)
        .hasMessageContaining("needs a logic family");
    Bench.Run run = gate("7432", "'delay': '5ns'").run();
    assertThat(run.edges("Y", 100)).isEqualTo("1@105 0@205");
    assertThat(run.report().checks()).isEmpty();
    assertThat(typeOf(new Bench().part("U", "7406", ""))).isEqualTo("7406");
    assertThat(typeOf(new Bench().part("U", "7406", "").with("'family': 'HC'"))).isEqualTo("7406");
  }

  /** The 74LS08 rises in 8 ns (15 at most) and falls in 10 ns (20 at most). */
  @Test
  void blankMinimaAreEstimatedAndSaidToBe() {
    assertThat(gate("74LS08").run("min").edges("Y", 100)).isEqualTo("1@103.2 0@204");
    assertThat(gate("74LS08").run("typ").edges("Y", 100)).isEqualTo("1@108 0@210");
    assertThat(gate("74LS08").run("max").edges("Y", 100)).isEqualTo("1@115 0@220");
    Bench.Run run = gate("74LS08").with("'minFactor': 0.25").part("V", "74HC32", "").run("min");
    assertThat(run.edges("Y", 100)).isEqualTo("1@102 0@202.5");
    assertThat(run.report().notes()).singleElement().asString().contains("min = 0.25 x typ");
  }

  @Test
  void aBorrowedFamilyIsAWarningThatNamesTheLender() {
    Bench.Run run = gate("74AHCT32").run();
    assertThat(run.check("U", "family").verdict()).isEqualTo(Verdict.WARNING);
    assertThat(run.check("U", "family").summary()).contains("74ACT32");
    assertThat(run.report().notes()).anyMatch(note -> note.contains("74ACT32"));
    assertThat(run.waves()).isEqualTo(gate("74ACT32").run().waves());
  }

  @Test
  void onlyASpreadOfDelaysMakesAPackageVary() {
    Bench bench =
        gate("74HC32", "'delay': ['1ns', '2ns', '3ns']").part("V", "74HC32", "", "'delay': '2ns'");
    assertThat(bench.load().design().packages()).containsExactly("U");
    assertThat(bench.run("max").edges("Y", 100)).isEqualTo("1@103 0@203");
  }

  @Test
  void anArcOverrideLeavesTheOtherFiguresAlone() {
    Bench bench =
        gate("74LS08", "'arcs': [{'from': 'a', 'to': '11', 'rise': ['1ns', '2ns', '3ns']}]");
    assertThat(bench.run().edges("Y", 100)).isEqualTo("1@102 0@210");
  }

  /** The 74HC574 needs 25 ns of setup and 5 ns of hold. */
  @Test
  void delayLeavesLimitsAloneAndLimitsCanBeReplaced() {
    Bench bench = new Bench().drive("CLK", "0@0 1@100").drive("1D", "0@0 1@80 0@104");
    Bench.Run run = bench.part("U", "74HC574", "CLK 1D /OE:GND", "'delay': '1ns'").run();
    assertThat(run.check("U", "setup").own().orElseThrow().slack()).hasValue(-5000);
    run =
        bench
            .part(
                "U",
                "74HC574",
                "CLK 1D /OE:GND",
                "'limits': [{'rule': 'setup', 'pin': 'D', 'min': '15ns'}]")
            .run();
    assertThat(run.check("U", "setup").own().orElseThrow().slack()).hasValue(5000);
    assertThat(run.check("U", "hold").own().orElseThrow().slack()).hasValue(-1000);
  }

  @Test
  void aLimitThatTheDatasheetOmitsCanBeGiven() {
    Bench bench = new Bench().drive("1CLK", "1@0 0@100 1@110");
    String pins = "1CLK 1D:VCC /1PRE:VCC /1CLR:VCC";
    assertThat(bench.part("U", "74LS74", pins).run().report().find("U", "width")).isEmpty();
    bench.part(
        "U",
        "74LS74",
        pins,
        "'limits': [{'rule': 'width', 'pin': 'CLK', 'of': 'low', 'min': '15ns'}]");
    assertThat(bench.run().check("U", "width").own().orElseThrow().slack()).hasValue(-5000);
  }

  @Test
  void allOfAPartsErrorsComeTogether() {
    Bench bench =
        gate(
            "7432",
            "'famly': 'HC'",
            "'family': 'HCTT'",
            "'delay': ['3ns', '2ns', '1ns']",
            "'arcs': [{'from': '9Z', 'rise': '1ns'}, {'enable': '1ns'}, {'from': '1A'}, {'fall': ['1ns', '2ns']}, 7]",
            "'limits': [{'rule': 'setup', 'min': '1ns'}, {'rule': 'removal', 'min': '1ns'}]");
    assertThatThrownBy(bench::load)
        .isInstanceOf(NetlistException.class)
        .hasMessageContainingAll(
            "Did you mean \"family\"?",
            "Did you mean \"HCT\"?",
            "order min, typ, max",
            "no pin \"9Z\"",
            "no \"enable\" delay",
            "An arc needs a time",
            "one time, or three",
            "an object",
            "no such setup limit",
            "not \"removal\"");
  }

  @ParameterizedTest
  @CsvSource({
    "74HC6888, 74HC688",
    "SN74HCTT574N, 74HCT574",
    "74LS2455, 74LS245",
    "resistr, resistor",
    "ata, ata-drive"
  })
  void anUnknownTypeNamesTheNearest(String written, String nearest) {
    assertThatThrownBy(new Bench().part("U", written, "")::load)
        .hasMessageContainingAll(
            "bench.json:2", "\"" + written + "\"", "Did you mean \"" + nearest + "\"?");
  }

  @Test
  void partsWrittenAlikeShareOneModel() {
    Design design = gate("74HC32").part("V", "74HC32", "1Y:Z").load().design();
    assertThat(design.model("V")).isSameAs(design.model("U"));
  }
}
