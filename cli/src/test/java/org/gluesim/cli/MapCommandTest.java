package org.gluesim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.stream.Stream;
import org.gluesim.netlist.Value;
import org.junit.jupiter.api.Test;

class MapCommandTest {
  private static String map(String... args) {
    StringWriter out = new StringWriter();
    PrintWriter both = new PrintWriter(out);
    String[] line = Stream.concat(Stream.of("map"), Stream.of(args)).toArray(String[]::new);
    assertThat(Main.execute(both, both, line)).as(out.toString()).isZero();
    return out.toString().replaceAll("\\s+", " ");
  }

  @Test
  void printsRangesWithTheirCycles() {
    assertThat(map("z80-ide-688"))
        .contains(
            "reads HD under /CS0 F0h-F7h IN",
            "clocks WREG EFh OUT",
            "clocks RREG F0h-F7h IN, OUT, interrupt acknowledge");
  }

  @Test
  void showsAGatedBoardShutAndThenOpen() {
    assertThat(map("xta-model30"))
        .containsSubsequence(
            "After reset: No port selects the drive.",
            "After the script's set-up writes: reads HD under /CS 320h-327h IN");
    assertThat(map("xta-model30", "--set", "CPU.script=[]")).doesNotContain("320h");
  }

  @Test
  void jsonListsEachRegistersPorts() {
    Value root = Value.parse(map("z80-ide-688", "--json", "-"), "map");
    Value state = root.get("states").list().get(0);
    Value status = state.get("registers").list().get(7);

    assertThat(state.get("entries").list().get(0).get("addresses").list().get(0).text())
        .isEqualTo("F0h-F7h");
    assertThat(status.get("number").integer(0, 7)).isEqualTo(7);
    assertThat(status.get("in").list()).extracting(Value::text).containsExactly("F7h");
  }
}
