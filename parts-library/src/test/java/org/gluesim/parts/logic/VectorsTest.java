package org.gluesim.parts.logic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gluesim.kernel.Pin;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the vectors that lie beside each part's data, on every gate and in every family. */
class VectorsTest {
  private static final long STEP = 1000 * Bench.NS;

  /** Every family that has figures, and the three usual ones even where they borrow. */
  static Stream<PartNumber> types() {
    return Chip.all().stream()
        .flatMap(
            chip ->
                Stream.concat(chip.families().stream(), Stream.of("LS", "HC", "HCT"))
                    .distinct()
                    .map(family -> new PartNumber(chip.number(), family)));
  }

  @ParameterizedTest
  @MethodSource("types")
  void followsItsVectorsAndShowsEveryDelay(PartNumber type) {
    List<List<String>> rows = new ArrayList<>(Table.read(type.number() + ".vectors"));
    List<String> units =
        rows.get(0).get(0).equals("for") ? Table.words(rows.remove(0).get(1)) : List.of("");
    List<String> header = rows.remove(0);
    Set<String> covered = new HashSet<>();
    for (String unit : units) {
      List<String> ins = Bench.expand(header.get(0).replace("?", unit));
      String outs = header.get(1).replace("?", unit);
      Set<String> pins = new LinkedHashSet<>(ins);
      pins.addAll(Bench.expand(outs));
      covered.addAll(pins);
      Bench bench =
          new Bench()
              .part(
                  "U",
                  type.toString(),
                  String.join(" ", pins),
                  "'family': '" + type.family() + "'");
      for (int row = 0; row < rows.size(); row++) {
        String levels = rows.get(row).get(0).replace(" ", "");
        assertThat(levels).hasSize(ins.size());
        for (int i = 0; i < ins.size(); i++) {
          bench.drive(ins.get(i), row * STEP, levels.charAt(i));
        }
      }
      Bench.Run run = bench.run("max");
      for (int row = 0; row < rows.size(); row++) {
        assertThat(run.word(outs, (row + 1) * STEP - 1))
            .as("unit %s, vector %d: %s", unit, row + 1, rows.get(row))
            .isEqualTo(rows.get(row).get(1).replace(" ", ""));
      }
      for (Figure figure : type.chip().figures(type.family())) {
        if (figure.kind() == Figure.Kind.DELAY) {
          assertThat(delays(type.chip(), units.indexOf(unit), figure, bench, run))
              .as("%s", figure)
              .containsOnly(figure.max());
        }
      }
    }
    assertThat(type.chip().pinout().pins())
        .filteredOn(pin -> pin.kind() != Pin.Kind.POWER && pin.kind() != Pin.Kind.UNUSED)
        .extracting(Pin::name)
        .containsExactlyInAnyOrderElementsOf(covered);
  }

  /** How long the figure's outputs took, in the steps where only its inputs changed. */
  private static List<Long> delays(Chip chip, int unit, Figure figure, Bench bench, Bench.Run run) {
    Set<String> from = port(chip, unit, figure.from());
    List<Long> delays = new ArrayList<>();
    for (String out : port(chip, unit, figure.to())) {
      for (long time : run.waves().get(out).tailMap(STEP).keySet()) {
        long start = time - time % STEP;
        String move =
            ("" + run.at(out, time - 1) + run.at(out, time)).replace('0', 'l').replace('1', 'h');
        if (chip.outputs == Pin.Kind.OPEN_COLLECTOR) {
          move = move.replace('z', 'h');
        }
        boolean alone =
            bench.stimuli.entrySet().stream()
                .filter(
                    wave -> !wave.getValue().get(start).equals(wave.getValue().get(start - STEP)))
                .allMatch(wave -> from.contains(wave.getKey()));
        if (alone && time > start && move.equals(Table.word(figure.edge()))) {
          delays.add(time - start);
        }
      }
    }
    return delays;
  }

  private static Set<String> port(Chip chip, int unit, List<String> named) {
    return chip.groups.stream()
        .filter(group -> named.stream().anyMatch(group::has))
        .flatMap(group -> group.units().get(unit).stream())
        .collect(Collectors.toSet());
  }
}
