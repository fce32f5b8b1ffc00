package org.gluesim.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Set;
import org.gluesim.netlist.NetlistException;
import org.gluesim.netlist.Value;
import org.gluesim.report.Speed;
import org.junit.jupiter.api.Test;

class DelayTest {
  @Test
  void estimatesWhatADatasheetLeavesBlank() {
    assertThat(Delay.atMost(40_000, 0.4))
        .isEqualTo(new Delay(10_000, 25_000, 40_000, Set.of(Speed.MIN, Speed.TYP)));
    assertThat(Delay.fromDatasheet(Delay.BLANK, 16_000, 30_000, 0.25))
        .isEqualTo(new Delay(4_000, 16_000, 30_000, Set.of(Speed.MIN)));
  }

  @Test
  void neverEstimatesATypicalFigureBelowThePublishedMinimum() {
    assertThat(Delay.fromDatasheet(9_000, Delay.BLANK, 10_000, 0.4).typ()).isEqualTo(9_000);
  }

  @Test
  void refusesThreeTimesOutOfOrder() {
    assertThatThrownBy(() -> Delay.read(Value.parse("[\"9ns\", \"8ns\", \"30ns\"]", "b.json")))
        .isInstanceOf(NetlistException.class)
        .hasMessageStartingWith("b.json:1:1: a delay is one time, or three");
  }
}
