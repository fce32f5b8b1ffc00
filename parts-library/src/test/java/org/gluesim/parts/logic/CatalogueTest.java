package org.gluesim.parts.logic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import org.gluesim.kernel.Delay;
import org.gluesim.kernel.Pin;
import org.gluesim.report.Report;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CatalogueTest {
  @Test
  void everyPartHasItsPinsArcsAndSources() {
    int types = 0;
    int pins = 0;
    int figures = 0;
    for (Chip chip : Chip.all()) {
      List<Pin> all = chip.pinout().pins();
      assertThat(all.size()).as(chip.number()).isIn(14, 16, 20);
      assertThat(all.get(all.size() / 2 - 1).name()).isEqualTo("GND");
      assertThat(all.get(all.size() - 1).name()).isEqualTo("VCC");
      assertThat(all)
          .extracting(Pin::name)
          .filteredOn(name -> !name.equals("NC"))
          .doesNotHaveDuplicates();
      assertThat(chip.description()).isNotBlank();
      pins += all.size();
      for (String family : chip.families()) {
        types++;
        assertThat(PartNumber.families()).contains(family);
        assertThat(chip.levels(family).orElseThrow().source()).isNotBlank();
        for (Figure figure : chip.figures(family)) {
          figures++;
          checkFigure(chip, figure);
        }
      }
    }
    assertThat(List.of(Chip.all().size(), types, pins, figures)).containsExactly(40, 136, 650, 833);
  }

  private static void checkFigure(Chip chip, Figure figure) {
    List<String> names = chip.pinout().pins().stream().map(Pin::name).toList();
    assertThat(names).containsAll(figure.from()).containsAll(figure.to());
    assertThat(figure.source()).as("%s", figure).containsPattern("[0-9]");
    assertThat(figure.conditions()).isNotBlank();
    if (figure.kind() == Figure.Kind.DELAY) {
      Delay delay = Delay.fromDatasheet(figure.min(), figure.typ(), figure.max(), 0.4);
      assertThat(List.of(1L, delay.min(), delay.typ(), delay.max())).as("%s", figure).isSorted();
    } else if (figure.kind() == Figure.Kind.HOLD) {
      assertThat(figure.min()).isNotNegative();
    }
  }

  /** Building looks up an arc between every pair of ports that the logic joins. */
  @Test
  void everyPartBuildsInEveryFamily() {
    for (Chip chip : Chip.all()) {
      Bench bench = new Bench();
      for (String family : PartNumber.families()) {
        String pins =
            chip.pinout().pins().stream()
                .map(pin -> pin.number() + ":" + family + "_" + pin.number())
                .collect(Collectors.joining(" "));
        bench.part(family, chip.number(), pins, "'family': '" + family + "'");
      }
      Report report = bench.load().run();
      for (String family : PartNumber.families()) {
        assertThat(report.find(family, "family").isEmpty())
            .isEqualTo(chip.families().contains(family));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "74HC688, 74HC688", "SN74HC688N, 74HC688", "CD74HCT574E, 74HCT574", "74LS245N, 74LS245",
    "DM74LS04, 74LS04", "74HC245D, 74HC245", "74LS74A, 74LS74", "SNJ54LS139AJ, 74LS139",
    "sn74als245a-1n, 74ALS245", "'74HC32D,653', 74HC32", "M74HC574B1R, 74HC574", "N74F573N, 74F573",
    "74xx245, 74245", "SN7406N, 7406", "' 7474 ', 7474"
  })
  void readsPartNumbersAsOrdered(String written, String canonical) {
    assertThat(PartNumber.parse(written).orElseThrow()).hasToString(canonical);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "74", "74HC4040", "74HC2450", "74QQ245", "74LVC1G08", "GAL16V8", "27C7408"})
  void knowsWhatItLacks(String written) {
    assertThat(PartNumber.parse(written)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "74HC688, 74HC688",
    "74AHCT32, 74ACT32",
    "74F688, 74F521",
    "74HCT521, 74HCT688",
    "74HC126, 74HC125",
    "74ALS138, 74LS138",
    "74LS07, 7407"
  })
  void borrowsFromTheNearestNeighbour(String type, String lender) {
    assertThat(PartNumber.parse(type).orElseThrow().lender()).hasToString(lender);
  }

  @ParameterizedTest
  @CsvSource({
    "7400, 3Y, 3A 3B",
    "74245, B2, /OE DIR A2",
    "74574, 8Q, CLK /OE 8D",
    "74139, /2Y1, /2G 2A 2B",
    "74164, QH, CLK /CLR A B",
    "74157, 3Y, /G A/B 3A 3B"
  })
  void saysWhichPinsFeedAnOutput(String number, String output, String feeders) {
    Chip chip = Chip.of(number);
    assertThat(chip.feeders(chip.pinout().find(output).orElseThrow()))
        .extracting(Pin::name)
        .containsExactlyElementsOf(Table.words(feeders));
    assertThat(chip.feeders(chip.pinout().find("VCC").orElseThrow())).isEmpty();
  }

  @Test
  void givesLevelsByPartThenByKindOfOutput() {
    assertThat(Chip.of("74245").levels("LS").orElseThrow().ioh()).isEqualTo(-0.015);
    assertThat(Chip.of("7408").levels("LS").orElseThrow().iil()).isEqualTo(-0.0004);
    assertThat(Chip.of("74574").levels("HC").orElseThrow().iol()).isEqualTo(0.006);
    assertThat(Chip.of("7432").levels("HC").orElseThrow().vih()).isEqualTo(3.15);
    assertThat(Chip.of("7432").levels("LVC")).isEmpty();
  }
}
