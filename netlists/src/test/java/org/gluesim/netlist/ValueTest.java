package org.gluesim.netlist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ValueTest {
  @ParameterizedTest
  @ValueSource(strings = {"247", "0xF7", "\"247\"", "\"0XF7\"", "\"F7h\"", "\"0f7H\"", "\"$F7\""})
  void wholeNumbersInEverySpelling(String json) {
    assertThat(Value.parse(json, "f").integer(247, 247)).isEqualTo(247);
  }

  @ParameterizedTest
  @ValueSource(strings = {"256", "-1", "F7", "1.5", "", "0x", "18446744073709551617"})
  void badWholeNumbers(String text) {
    assertThatThrownBy(() -> Value.of(text).integer(0, 255)).isInstanceOf(NetlistException.class);
  }

  @ParameterizedTest
  @CsvSource({
    "12.5ns, 12500",
    "12.5 NS, 12500",
    "1ps, 1",
    "0.001ns, 1",
    "2µs, 2000000",
    "2μs, 2000000",
    "2US, 2000000",
    ".5ms, 500000000",
    "0, 0",
    "1e3ps, 1000",
    "1000000s, 1000000000000000000"
  })
  void times(String text, long ps) {
    assertThat(Value.of(text).time()).isEqualTo(ps);
  }

  @ParameterizedTest
  @CsvSource({
    "12, with its unit",
    "12n, with its unit",
    "'1,5ns', with its unit",
    "0.0005ns, whole picoseconds",
    "-1ps, not negative",
    "1000000.000000000001s, at most",
    "1e999s, at most"
  })
  void badTimes(String text, String message) {
    assertThatThrownBy(() -> Value.of(text).time()).hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource({
    "4K7, 4700",
    "4.7k, 4700",
    "470R, 470",
    "470, 470",
    "5.6KΩ, 5600",
    "5.6k\u2126, 5600",
    "1M, 1e6",
    "R47, 0.47",
    "10 kOhm, 10000",
    "4k7Ω, 4700",
    "0, 0"
  })
  void resistances(String text, double ohms) {
    assertThat(Value.of(text).ohms()).isEqualTo(ohms);
  }

  @ParameterizedTest
  @CsvSource({"100pF, 1e-10", "100p, 1e-10", ".1uf, 1e-7", "10µF, 1e-5", "4n7, 4.7e-9"})
  void capacitances(String text, double farads) {
    assertThat(Value.of(text).farads()).isEqualTo(farads);
  }

  @Test
  void frequenciesAndCapacitancesNeedUnits() {
    assertThat(Value.of("4.77 mhz").hertz()).isEqualTo(4_770_000);
    assertThatThrownBy(() -> Value.of(4).hertz()).hasMessageContaining("with its unit");
    assertThatThrownBy(() -> Value.of("0Hz").hertz()).hasMessageContaining("from 0.001 Hz");
    assertThatThrownBy(() -> Value.of(100).farads()).hasMessageContaining("100pF");
    assertThatThrownBy(() -> Value.of("-1k").ohms()).hasMessageContaining("a resistance");
  }

  @Test
  void choicesIgnoreCaseAndSuggest() {
    List<String> families = List.of("LS", "HC", "HCT");
    assertThat(Value.of("hct").choice(families)).isEqualTo("HCT");
    assertThat(Value.of("TRUE").bool()).isTrue();
    assertThatThrownBy(() -> Value.of("SL").choice(families))
        .hasMessage("Expected one of LS, HC, HCT, not \"SL\". Did you mean \"LS\"?");
  }

  @Test
  void everyUnknownKeyIsNamedAtItsPlace() {
    Value part = Value.parse("{\"dealy\": 1, \"note\": 2,\r\n  \"x\\u001b\": 3}", "f");
    assertThatThrownBy(() -> part.allowOnly("delay", "value"))
        .hasMessage(
            """
            f:1:2: Unknown key "dealy". Did you mean "delay"?
            f:2:3: Unknown key "x\\u001B". The keys here are delay, value.""");
  }

  @Test
  void commentsAndTrailingCommasAreRead() {
    assertThat(Value.parse("\uFEFF// a\n{/* b */ \"k\": [1, 0x2,], # c\n}", "f").toJson())
        .isEqualTo("{\"k\": [1, \"0x2\"]}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {"a": 1^ "b": 2}  | f:2:2: A comma is missing
          {"a" 1}           | f:1:6: A colon is missing
          {"a": $F7}        | f:1:7: Put this in double quotes: "$F7"
          {"a": 74LS32}     | f:1:9: Put this in double quotes: "74LS32"
          {'a': 1}          | f:1:2: Keys and text need straight double quotes
          {"a": "x^}        | f:1:9: This text has no closing quote
          {"a": "C:\\dir"}  | f:1:11: A backslash in text must be doubled
          {"a":^[1}         | f:2:3: This bracket does not match the [ on line 2
          {"a":^{"b": 1}    | f:2:9: The { on line 1 is never closed
          {"a": }           | f:1:7: A value is missing
          {} {}             | f:1:4: There is more after the end
          {} /*             | f:1:6: A comment has no closing
          {"\\uD800": 1}    | f:1:9: This escape is only half
          hello             | f:1:1: This is not JSON
          // nothing        | f:1:1: The file is empty
          {"a": 1,^"a": 2}  | f:2:1: The key "a" is given twice, on lines 1 and 2
          """)
  void syntaxErrorsSayWhatToDo(String json, String message) {
    assertThatThrownBy(() -> Value.parse(json.replace('^', '\n'), "f"))
        .isInstanceOf(NetlistException.class)
        .hasMessageStartingWith(message);
  }

  @Test
  void aSyntaxErrorFarIntoAFileIsStillQuoted() {
    assertThatThrownBy(() -> Value.parse("[" + "1,\n".repeat(50_000) + "10ns]", "f"))
        .hasMessage("f:50001:3: Put this in double quotes: \"10ns\".");
  }

  @Property(tries = 200, seed = "1")
  void anyTextSurvivesBeingWritten(@ForAll String text) {
    Value value = Value.ofObject(Map.of(text, Value.ofList(List.of(Value.of(text), Value.of(7)))));
    assertThat(Value.parse(value.toJson(), "f")).isEqualTo(value);
  }
}
