package org.gluesim.netlist.kicad;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.gluesim.netlist.Mutations;
import org.gluesim.netlist.NetlistException;
import org.gluesim.netlist.kicad.KicadDesign.Component;
import org.gluesim.netlist.kicad.KicadDesign.Net;
import org.gluesim.netlist.kicad.KicadDesign.Pad;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.ValueSource;

class KicadDesignTest {
  /** One circuit in every format. */
  static final List<String> FIXTURES =
      List.of(
          "gate-v4.kicad_pcb",
          "gate-v9.kicad_pcb",
          "gate-export.net",
          "gate-export.xml",
          "gate-legacy.net",
          "gate-orcad.net");

  @ParameterizedTest
  @FieldSource("FIXTURES")
  void everyFormatGivesTheSameCircuit(String name) throws IOException {
    for (String lineEnd : List.of("\n", "\r\n")) {
      KicadDesign design = read(fixture(name).replace("\n", lineEnd));
      assertThat(design.components())
          .extracting(Component::reference, Component::value, Component::footprint)
          .containsExactly(tuple("R1", "5.6KΩ", "R_0805"), tuple("U1", "74LS32", "DIP-14"));
      assertThat(design.components().get(1).pads())
          .extracting(pad -> pad.number() + "=" + pad.net().orElse(""))
          .containsExactly("1=/IORQ", "2=", "3=Net-(R1-Pad1)", "14=VCC");
      assertThat(wiring(design))
          .containsExactly("/IORQ [U1.1]", "Net-(R1-Pad1) [R1.1, U1.3]", "VCC [R1.2, U1.14]");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"gate-v9.kicad_pcb", "gate-export.net", "gate-export.xml"})
  void readsPinFunctionsAndDoNotPopulate(String name) throws IOException {
    List<Component> components = read(fixture(name)).components();
    assertThat(components).extracting(Component::doNotPopulate).containsExactly(true, false);
    assertThat(components.get(1).pads())
        .extracting(Pad::function)
        .startsWith(Optional.of("1A"), Optional.empty());
  }

  @ParameterizedTest
  @CsvSource({"gate-export.net, 4", "gate-export.xml, 4", "gate-legacy.net, 3"})
  void readsLibraryPartAndLine(String name, int line) throws IOException {
    Component gate = read(fixture(name)).components().get(1);
    assertThat(gate.libraryPart()).isEqualTo("74LS32");
    assertThat(gate.place().line()).isEqualTo(line);
  }

  @Test
  void repeatedAndEmptyReferencesBecomeUniqueWithoutTakingARealOne() {
    StringBuilder board = new StringBuilder("(kicad_pcb");
    for (String reference : List.of("R1", "r1", "R1_2", "", "")) {
      board.append("(module m (fp_text reference \"").append(reference).append("\"))");
    }
    assertThat(read(board + ")").components())
        .extracting(Component::reference)
        .containsExactly("R1", "R1_2", "UNNAMED", "UNNAMED_2", "r1_3");
  }

  @Test
  void padsOfOneNumberOnTwoNetsStayApart() {
    assertThat(wiring(pads("(pad 01 (net 1 A)) (pad 01 (net 2 B)) (pad 1A (net 0 \"\"))")))
        .containsExactly("A [J1.01]", "B [J1.01_2]");
  }

  @Test
  void decodesEscapesButNeverJoinsTwoNets() {
    KicadDesign design =
        pads(
            "(pad 1 (net 1 /A/B)) (pad 2 (net 2 /A{slash}B)) (pad 3 (net 3 /~{R{slash}W}{colon}{x}))");
    assertThat(wiring(design))
        .containsExactly("/A/B [J1.1]", "/A/B_2 [J1.2]", "/~{R/W}:{x} [J1.3]");
  }

  @Test
  void anAutomaticNetBetweenTwoPadsOfOneComponentIsReal() {
    KicadDesign design =
        pads(
            """
            (pad 1 (net "Net-(J1-Pad1)")) (pad 2 (net "Net-(J1-Pad1)"))
            (pad 3 (net "Net-(J1-Pad3)")) (pad 3 (net "Net-(J1-Pad3)"))
            (pad 4 (net "unconnected-(J1-NC)")) (pad 5 (net "unconnected-(J1-NC)"))
            """);
    assertThat(wiring(design)).containsExactly("Net-(J1-Pad1) [J1.1, J1.2]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          (kicad_sch (version 20231120))        | f: This is a schematic
          EESchema Schematic File Version 4     | File > Export > Netlist
          PCBNEW-BOARD Version 1                | save it as .kicad_pcb
          <eagle version="6"/>                  | f: This is not a KiCad board or netlist
          {"gluesim": 1}                        | needs no import
          ''                                    | f: The file is empty
          (kicad_pcb (version 4))               | f: There are no components
          (kicad_pcb^(module m                  | f:2:10: The file ends too soon
          (kicad_pcb^(module "m))^              | f:2:9: This text has no closing quote
          (kicad_pcb)^(module m))               | f:2:1: There is more after the end
          (export^(nets (net (node (ref U9) (pin 1))))) | f:2:12: There is no component "U9"
          (export (components (comp (ref R?))^(comp (ref R?))) (nets (net (node (ref R?) (pin 1))))) | f:2:1: Several components are called "R?"
          <export>^<nets></export>              | f:2:9: The XML is damaged
          <!DOCTYPE export [<!ENTITY e "x">]><export>&e;</export> | f:1:1: A DOCTYPE is not read
          ( { x }^( /1 DIP U1 7400^( 1 A^)^)    | f:3:1: Expected ( PIN NET )
          ( { x }^( /1 DIP U1 7400^)^( 1 A )^)  | f:4:1: Expected ( TIMESTAMP
          ( { x }^( /1 DIP U1 7400^( 1 A )^)    | f:4:1: The file ends too soon
          """)
  void saysWhatIsWrong(String text, String message) {
    assertThatThrownBy(() -> read(text.replace('^', '\n')))
        .isInstanceOf(NetlistException.class)
        .hasMessageContaining(message);
  }

  @Property(tries = 3000, seed = "7")
  void aDamagedFileGivesADesignOrAClearError(@ForAll long seed) throws IOException {
    String text = Mutations.of(fixture(FIXTURES.get(Math.floorMod(seed, FIXTURES.size()))), seed);
    try {
      KicadDesign design = read(text);
      assertThat(design.components()).extracting(Component::reference).doesNotHaveDuplicates();
      assertThat(design.nets()).extracting(Net::name).doesNotHaveDuplicates();
    } catch (NetlistException e) {
      assertThat(e.getMessage()).startsWith("f:").doesNotContain("Exception");
    }
  }

  private static List<String> wiring(KicadDesign design) {
    return design.nets().stream()
        .map(
            net ->
                net.name()
                    + " "
                    + net.pads().stream().map(p -> p.reference() + "." + p.number()).toList())
        .toList();
  }

  private static KicadDesign pads(String pads) {
    return read("(kicad_pcb (module m (fp_text reference J1) " + pads + "))");
  }

  private static KicadDesign read(String text) {
    return Formats.read(text, "f");
  }

  private static String fixture(String name) throws IOException {
    try (InputStream in = KicadDesignTest.class.getResourceAsStream(name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
