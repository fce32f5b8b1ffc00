package org.gluesim.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PinoutTest {
  private static final Pinout PINS =
      new Pinout(
          List.of(
              Pin.of(1, "/RD", Pin.Kind.INPUT, "/IOR"),
              Pin.of(5, "1Q", Pin.Kind.OUTPUT),
              Pin.of(6, "/1Q", Pin.Kind.OUTPUT),
              Pin.of(7, "A/B", Pin.Kind.INPUT)));

  @ParameterizedTest
  @CsvSource({
    "1,/RD",
    "01,/RD",
    "/RD,/RD",
    "/rd,/RD",
    "~RD,/RD",
    "~{RD},/RD",
    "RD-,/RD",
    "RD#,/RD",
    "RD,/RD",
    "~{ior},/RD",
    "1q,1Q",
    "~1Q,/1Q",
    "1~{Q},/1Q",
    "1/Q,/1Q",
    "a/b,A/B"
  })
  void findsAPinAsPeopleWriteIt(String written, String name) {
    assertThat(PINS.find(written).map(Pin::name)).contains(name);
  }

  @ParameterizedTest
  @ValueSource(strings = {"2", "/A/B", "Q", ""})
  void doesNotGuess(String written) {
    assertThat(PINS.find(written)).isEmpty();
  }
}
