package org.gluesim.netlist.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NamesTest {
  @Test
  void numbersInNamesSortByValue() {
    assertThat(List.of("A", "U", "U02", "U2", "U2A", "U10", "U99999999999999999999", "UA"))
        .isSortedAccordingTo(Names.NATURAL);
  }

  @Property(tries = 100, seed = "1")
  void theOrderIsTotal(
      @ForAll List<@Chars({'0', '1', '9', '/', 'a'}) @StringLength(max = 4) String> names) {
    List<String> sorted = names.stream().distinct().sorted(Names.NATURAL).toList();
    for (int i = 0; i < sorted.size(); i++) {
      for (String later : sorted.subList(i + 1, sorted.size())) {
        assertThat(Names.NATURAL.compare(sorted.get(i), later)).isNegative();
        assertThat(Names.NATURAL.compare(later, sorted.get(i))).isPositive();
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"74LS23, 74LS32", "PINS, pins", "pin, pins", "freq, frequency", "u1, U1", "zebra,"})
  void nearest(String name, String expected) {
    assertThat(
            Names.nearest(name, List.of("74LS08", "74LS32", "pins", "frequency", "U2", "U1"))
                .orElse(null))
        .isEqualTo(expected);
  }

  @Test
  void printableEscapesOnlyWhatWouldNotShow() {
    assertThat(Names.printable("é~{RD}\n\033[2J\u202E")).isEqualTo("é~{RD}\\n\\u001B[2J\\u202E");
  }
}
