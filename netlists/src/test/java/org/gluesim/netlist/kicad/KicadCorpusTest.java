package org.gluesim.netlist.kicad;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gluesim.netlist.kicad.KicadDesign.Net;
import org.gluesim.testing.Outside;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Published boards, as KiCad 4 to 9 saved them. */
class KicadCorpusTest {
  private static final Pattern FOOTPRINT = Pattern.compile("(?m)^\\s*\\((module|footprint) ");

  @Test
  void everyBoardLoadsWithAllItsFootprints() throws IOException {
    List<Path> boards;
    try (Stream<Path> files = Files.walk(Outside.corpus("boards"))) {
      boards = files.filter(file -> file.toString().endsWith(".kicad_pcb")).toList();
    }
    assertThat(boards).hasSizeGreaterThanOrEqualTo(10);
    for (Path board : boards) {
      KicadDesign design = KicadDesign.read(board);
      assertThat(design.components())
          .as(board.toString())
          .hasSize((int) FOOTPRINT.matcher(Files.readString(board)).results().count())
          .anyMatch(chip -> chip.value().startsWith("74") && chip.pads().size() >= 14);
      assertThat(design.nets())
          .extracting(Net::name)
          .as(board.toString())
          .contains("GND")
          .noneMatch(name -> name.contains("{slash}") || name.startsWith("unconnected-"));
    }
  }

  /** The Tandy schematic has five capacitors and a header that its layout does not. */
  @ParameterizedTest
  @CsvSource({
    "xt-cf-mini/xt-cf-mini, .net, ''",
    "tandy1400-xt-cf-lan/xt-cf-tandy, .net, C2 C6 C7 C8 C17 P2",
    "tandy1400-xt-cf-lan/xt-cf-tandy, .xml, C2 C6 C7 C8 C17 P2"
  })
  void aNetlistAndItsBoardAgree(String stem, String extension, String notLaidOut) {
    List<String> ignored = List.of(notLaidOut.split(" "));
    assertThat(joins(Outside.corpus("boards").resolve(stem + extension), ignored))
        .hasSizeGreaterThan(40)
        .isEqualTo(joins(Outside.corpus("boards").resolve(stem + ".kicad_pcb"), List.of()));
  }

  private static Map<String, List<String>> joins(Path file, List<String> ignored) {
    Map<String, List<String>> joins = new TreeMap<>();
    for (Net net : KicadDesign.read(file).nets()) {
      List<String> pads =
          net.pads().stream()
              .filter(pad -> !ignored.contains(pad.reference()))
              .map(pad -> pad.reference() + "." + pad.number())
              .toList();
      if (pads.size() > 1) {
        joins.put(net.name(), pads);
      }
    }
    return joins;
  }
}
