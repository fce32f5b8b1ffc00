package org.gluesim.parts.xta;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.function.Function;
import org.gluesim.parts.Breadboard;
import org.gluesim.parts.Gluesim;
import org.gluesim.report.Check;
import org.gluesim.report.Report;
import org.gluesim.report.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One write, with each edge in turn at its limit and one picosecond inside it. */
class XtaTimingTest {
  private static final long FALL = 2_000_000;

  private static Gluesim write(String select, Map<String, Long> tight) {
    Function<String, Long> time = key -> tight.getOrDefault(key, 500_000L);
    long rise = FALL + time.apply("width");
    String json =
        """
        {"gluesim": 1, "name": "write", "parts": {
          "S": {"type": "stimulus", "drive": {
            "SEL": [["0ns", "1"], ["%sps", "0"], ["%sps", "1"]],
            "A1": [["0ns", "0"], ["%sps", "1"], ["%sps", "0"]],
            "IOW": [["0ns", "1"], ["%sps", "0"], ["%sps", "1"]],
            "D1": [["0ns", "0"], ["%sps", "1"], ["%sps", "0"]]}},
          "HD": {"type": "xta-drive", "pins": {"%s": "SEL", "27": "A1", "21": "IOW", "5": "D1"}}}}
        """
            .formatted(
                FALL - time.apply("selectSetup"),
                rise + time.apply("selectHold"),
                FALL - time.apply("addressSetup"),
                rise + time.apply("addressHold"),
                FALL,
                rise,
                rise - time.apply("dataSetup"),
                rise + time.apply("dataHold"),
                select);
    return Breadboard.parse(json, "write.json");
  }

  @ParameterizedTest
  @CsvSource({
    "23, selectSetup, t1, t1, 35000",
    "23, addressSetup, t1, t1, 35000",
    "23, selectHold, t9, t9, 45000",
    "23, addressHold, t9, t9, 45000",
    "23, width, t2, t2, 300000",
    "23, dataSetup, t3, t3, 260000",
    "23, dataHold, t4, t4, 20000",
    "33, selectSetup, dack, dackSetup, 90000",
    "33, selectHold, dack, dackHold, 40000",
    "33, width, t2, t2, 300000",
    "33, dataSetup, t3, t3, 260000",
    "33, dataHold, t4, t4, 20000"
  })
  void eachLimitHoldsToThePicosecond(
      String select, String edge, String rule, String parameter, long limit) {
    Check at = write(select, Map.of(edge, limit)).run().find("HD", rule).orElseThrow();
    Gluesim inside = write(select, Map.of(edge, limit - 1));
    Check broken = inside.run().find("HD", rule).orElseThrow();
    Gluesim eased = inside.with("HD." + parameter + "=" + (limit - 1) + "ps");

    assertThat(at.verdict()).isEqualTo(Verdict.PASS);
    assertThat(at.own().orElseThrow().slack()).hasValue(0);
    assertThat(broken.verdict()).isEqualTo(Verdict.FAIL);
    assertThat(broken.own().orElseThrow().slack()).hasValue(-1);
    assertThat(broken.summary()).contains("assumed");
    assertThat(eased.run().find("HD", rule).orElseThrow().verdict()).isEqualTo(Verdict.PASS);
  }

  @Test
  void theAddressMeansNothingUnderDack() {
    Report report = write("33", Map.of("addressSetup", -100_000L)).run();

    assertThat(report.find("HD", "t1")).isEmpty();
    assertThat(report.find("HD", "dack").orElseThrow().verdict()).isEqualTo(Verdict.PASS);
    assertThat(report.find("HD", "protocol").orElseThrow().summary()).contains("/DACK");
  }
}
