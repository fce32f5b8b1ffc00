package org.gluesim.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SweepTest {
  @Test
  void listsEveryPassingRangeAndNotOnlyTheSlowest() {
    List<Verdict> verdicts =
        List.of(Verdict.FAIL, Verdict.PASS, Verdict.PASS, Verdict.MARGINAL, Verdict.PASS);
    Sweep.Row row =
        new Sweep.Row(
            "HC",
            OptionalInt.of(0),
            IntStream.range(0, 5)
                .mapToObj(i -> new Sweep.Cell(i + 1, verdicts.get(i), null))
                .toList());
    assertThat(row.ranges(Verdict.PASS))
        .containsExactly(new Sweep.Range(2, 3), new Sweep.Range(5, 5));
    assertThat(row.ranges(Verdict.MARGINAL)).containsExactly(new Sweep.Range(2, 5));
  }
}
