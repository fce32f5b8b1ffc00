package org.gluesim.waveform;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.gluesim.report.Check;
import org.junit.jupiter.api.Test;

class TextWaveformTest {
  /** The race spans 30 ns and gets 5 more on each side, so 41 cells are a nanosecond each. */
  @Test
  void edgesAndDimensionsSitAtTheirTimes() {
    assertThat(TextWaveform.draw(Races.hold("typ", "/CS0", 10, 16), 48))
        .isEqualTo(
            """
             /IORQ _____/-----------------------------------
              /IOR _______________/-------------------------
              /CS0 _____________________/-------------------
             D0..7 =======A5h=======|xxxxxxxxxxx|zzzzzzzzzzz
              gets                |.....| 6 ns
             needs          20 ns |###################|
                ns      '0        '10       '20       '30
            """);
  }

  @Test
  void aPulseNarrowerThanAColumnStillShows() {
    List<String> lines = TextWaveform.draw(Races.fault(), 40).lines().toList();
    assertThat(lines.get(0)).matches(" +CLK -+\\\\_+\\|_+/-+");
    assertThat(lines.get(1)).matches(" fault +\\^");
  }

  @Test
  void noLineIsTooLongAndNoNameActsOnTheTerminal() {
    for (int columns = 40; columns < 130; columns += 7) {
      String text =
          TextWaveform.draw(Races.hold("typ", "\033[2J\n" + "N".repeat(60), 25, 6), columns);
      assertThat(text).contains("-19 ns", "20 ns").hasLineCount(7);
      assertThat(text).matches("([ -~]{1," + columns + "}\n)+");
    }
  }

  @Test
  void aFindingFromTheNetlistHasNoWaveform() {
    Check undriven = Check.ofFindings("U1", "undriven", "inputs", false, List.of("pin 1"));
    assertThat(TextWaveform.draw(undriven.lead().decisive(), 80)).isEmpty();
  }
}
