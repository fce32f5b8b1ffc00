package org.gluesim.parts.map;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.gluesim.parts.Gluesim;
import org.gluesim.parts.host.CycleKind;
import org.gluesim.parts.map.PortMap.Effect;
import org.gluesim.parts.map.PortMap.State;
import org.junit.jupiter.api.Test;

class PortMapTest {
  /** The addresses of one effect, as the command prints them. */
  private static List<String> where(State state, CycleKind cycle, Effect effect, String part) {
    return state.entries().stream()
        .filter(e -> e.cycle() == cycle && e.effect() == effect && e.part().equals(part))
        .map(e -> e.addresses() + (e.within().isEmpty() ? "" : " within " + e.within()))
        .toList();
  }

  @Test
  void the688BoardAnswersAtItsPortsAndAnAcknowledgeClocksItsReadLatch() {
    PortMap map = PortMap.of(Gluesim.open("z80-ide-688"));
    State state = map.working();

    assertThat(map.states()).hasSize(1);
    assertThat(where(state, CycleKind.IN, Effect.READS, "HD")).containsExactly("[F0h-F7h]");
    assertThat(where(state, CycleKind.OUT, Effect.WRITES, "HD")).containsExactly("[F0h-F7h]");
    assertThat(where(state, CycleKind.OUT, Effect.CLOCKS, "WREG")).containsExactly("[EFh]");
    assertThat(where(state, CycleKind.ACKNOWLEDGE, Effect.CLOCKS, "RREG"))
        .containsExactly("[F0h-F7h]");
    assertThat(where(state, CycleKind.ACKNOWLEDGE, Effect.SELECTS, "HD"))
        .containsExactly("[F0h-F7h]");
    assertThat(state.entries())
        .allMatch(entry -> entry.cycle().io() || entry.cycle() == CycleKind.ACKNOWLEDGE);
    assertThat(state.register("HD", "/CS0", 7).orElseThrow().in()).containsExactly(0xF7);
    assertThat(state.latches()).extracting(PortMap.Register::part).containsExactly("RREG", "WREG");
  }
}
