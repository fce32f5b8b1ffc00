package org.gluesim.parts.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.gluesim.netlist.Board;
import org.gluesim.netlist.NetlistException;
import org.gluesim.parts.Breadboard;
import org.gluesim.parts.Gluesim;
import org.gluesim.parts.cycle.CycleKind;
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

  @Test
  void theModel30AnswersOnlyOnceItsGateIsOpen() {
    PortMap map = PortMap.of(Gluesim.open("xta-model30"));
    State shut = map.states().get(0);
    State open = map.working();

    assertThat(shut.entries()).noneMatch(entry -> entry.pin().equals("/CS"));
    assertThat(where(shut, CycleKind.OUT, Effect.CLOCKS, "U4")).containsExactly("[65h]");
    assertThat(where(open, CycleKind.IN, Effect.READS, "HD")).containsExactly("[320h-327h]");
    assertThat(where(open, CycleKind.OUT, Effect.WRITES, "HD")).containsExactly("[320h-327h]");
    assertThat(open.entries())
        .filteredOn(entry -> entry.pin().equals("/CS") && !entry.cycle().io())
        .allMatch(entry -> entry.effect() == Effect.SELECTS);
    assertThat(where(open, CycleKind.DMA_TO_MEMORY, Effect.READS, "HD")).containsExactly("[]");
    assertThat(map.notes()).anyMatch(note -> note.contains("every 400h"));
  }

  @Test
  void withoutAenDmaAndRefreshShowInTheMap() {
    State open = PortMap.of(model30("\"/G\": \"AEN\"", "\"/G\": \"GND\"")).working();

    assertThat(where(open, CycleKind.OTHER_DMA_TO_MEMORY, Effect.READS, "HD"))
        .containsExactly("[320h-327h]");
    assertThat(where(open, CycleKind.REFRESH, Effect.WRITES, "HD")).containsExactly("[320h-327h]");
  }

  @Test
  void aGateThatAnyWriteOpensIsNotOpenedByProbing() {
    PortMap clocked = PortMap.ofPorts(model30("\"1D\": \"D0\"", "\"1D\": \"VCC\""));
    PortMap preset =
        PortMap.ofPorts(
            model30(
                "\"1CLK\": \"/WR_65\", \"/1PRE\": \"VCC\"",
                "\"1CLK\": \"GND\", \"/1PRE\": \"/WR_65\""));

    for (PortMap map : List.of(clocked, preset)) {
      assertThat(where(map.states().get(0), CycleKind.OUT, Effect.WRITES, "HD")).isEmpty();
      assertThat(where(map.working(), CycleKind.OUT, Effect.WRITES, "HD"))
          .containsExactly("[320h-327h]");
    }
  }

  @Test
  void aGateThatResetLeavesUnknownIsShown() {
    PortMap map = PortMap.ofPorts(model30("\"/1CLR\": \"/RESET\"", "\"/1CLR\": \"VCC\""));

    assertThat(where(map.states().get(0), CycleKind.IN, Effect.UNKNOWN, "HD"))
        .containsExactly("[320h-327h]");
  }

  @Test
  void aliasesAndTheHighByteAreFound() {
    String json =
        """
        {"gluesim": 1, "name": "sloppy", "family": "HC", "until": "1us", "parts": {
          "CPU": {"type": "z80", "clock": "4MHz",
                  "pins": {"A{0..15}": "A{0..15}", "/IORQ": "/IORQ", "/RD": "/RD", "/WR": "/WR"}},
          "U1": {"type": "74138", "pins": {"A": "A3", "B": "A4", "C": "A5", "G1": "A15",
                 "/G2A": "/IORQ", "/G2B": "A7", "/Y2": "/CS0"}},
          "HD": {"type": "ata-drive",
                 "pins": {"DA{0..2}": "A{0..2}", "/CS0": "/CS0", "/DIOR": "/RD", "/DIOW": "/WR"}}}}
        """;
    PortMap map = PortMap.ofPorts(parse(json));

    assertThat(where(map.working(), CycleKind.IN, Effect.READS, "HD"))
        .containsExactly("[10h-17h, 50h-57h] within [8000h-FFFFh]");
    assertThat(map.working().register("HD", "/CS0", 1).orElseThrow().out())
        .containsExactly(0x8011, 0x8051);
    assertThat(map.notes()).anyMatch(note -> note.contains("high address byte matters"));
  }

  @Test
  void aBoardThatHangsItsHostOrHasNoneIsRefused() {
    Gluesim hung =
        model30(
            "\"RESET\": \"RESET\", \"IOCHRDY\": \"IOCHRDY\"",
            "\"RESET\": \"RESET\", \"IOCHRDY\": \"GND\"");
    Gluesim idle =
        parse(
            """
            {"gluesim": 1, "name": "idle",
             "parts": {"S": {"type": "stimulus", "drive": {"N": [["0ns", "0"]]}}}}
            """);

    assertThatThrownBy(() -> PortMap.of(hung))
        .isInstanceOf(NetlistException.class)
        .hasMessageContaining("IOCHRDY low");
    assertThatThrownBy(() -> PortMap.of(idle))
        .isInstanceOf(NetlistException.class)
        .hasMessageContaining("nothing to map");
  }

  private static Gluesim model30(String from, String to) {
    String json = Board.bundledText("xta-model30");
    assertThat(json).contains(from);
    return parse(json.replace(from, to));
  }

  private static Gluesim parse(String json) {
    return Breadboard.parse(json, "board.json");
  }
}
