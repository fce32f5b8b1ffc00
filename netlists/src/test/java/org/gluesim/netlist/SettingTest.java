package org.gluesim.netlist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingTest {
  private final Board board = Boards.parse(Boards.EXAMPLE);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          U2.delay=3ns          | U2   | {"delay": "3ns"}
          U2.delay=["1ns", 2]   | U2   | {"delay": ["1ns", 2]}
          U2.delay=             | U2   | {}
          U10.ports.base=0x40   | U10  | {"ports": {"base": "0x40"}}
          CPU.program=a=b.hex   | CPU  | {"image": "disk.img", "program": "a=b.hex"}
          CPU.script.0.data=2   | CPU  | {"script": [{"out": "0xF7", "data": "2"}], "image": "disk.img"}
          io.S.drive.DD8=[]     | io.S | {"drive": {"DD8": []}}
          """)
  void setsParameters(String setting, String ref, String parameters) {
    assertThat(board.with(setting).part(ref).orElseThrow().parameters()).hasToString(parameters);
  }

  @Test
  void setsTypesAndTopLevelKeysOnACopy() {
    assertThat(board.with("U2.type=7408").part("U2").orElseThrow().type().place())
        .hasToString("--set U2.type=7408");
    assertThat(board.with("until=1ns").until()).hasValue(1000);
    assertThat(board.until()).hasValue(2_000_000);
  }

  @Test
  void rewiresOnePinOfARange() {
    assertThat(Boards.wiring(board.with("U10.pins.2D=N.1").with("U10.pins.18="), "U10"))
        .isEqualTo("1D=DD8 3D=DD10 4D=DD11 19=GND 17=GND 2D=N.1");
  }

  @Test
  void aPathInASettingStartsFromTheWorkingDirectory() {
    assertThat(image(board)).isEqualTo(Path.of("boards", "disk.img"));
    assertThat(image(board.with("CPU.image=a.img"))).isEqualTo(Path.of("a.img"));
    assertThat(image(board.with("CPU", "image", Value.of("a.img")))).isEqualTo(Path.of("a.img"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          cpu.clock=4MHz  | There is no part "cpu". Did you mean "CPU"?
          U2.delay        | Expected PART.PARAMETER=VALUE
          U2=7400         | Say which parameter
          U2.=1           | "" is not a parameter's name
          U2.delay.max=1  | A plain value has no "max"
          U2.delay=[1     | The [ is never closed
          U2.dealy=       | There is no "dealy" to remove. Did you mean "delay"?
          U2.pins.1=gnd   | The rail is spelt exactly "GND"
          untill=1us      | Unknown key "untill". Did you mean "until"?
          """)
  void aBadSettingIsNamed(String setting, String message) {
    assertThatThrownBy(() -> board.with(setting))
        .hasMessageStartingWith("--set " + setting + ": " + message);
  }

  @Property(tries = 1000, seed = "1")
  void aDamagedSettingGivesABoardOrAClearError(@ForAll long seed) {
    List<String> settings =
        List.of(
            "U10.pins.{1..2}D=[\"A\", \"B\"]",
            "CPU.script.0.data=2",
            "io.S.drive.X=[]",
            "parts={}");
    try {
      assertThat(board.with(Mutations.of(settings.get(Math.floorMod(seed, 4)), seed)).toJson())
          .contains("gluesim");
    } catch (NetlistException e) {
      assertThat(e.problems()).allMatch(problem -> !problem.place().file().isEmpty());
    }
  }

  private static Path image(Board board) {
    return board.resolve(board.part("CPU").orElseThrow().parameters().get("image"));
  }
}
