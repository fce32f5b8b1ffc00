package org.gluesim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.gluesim.netlist.NetlistException;
import org.gluesim.parts.Gluesim;
import org.gluesim.report.Report;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.core.JsonPointer;
import tools.jackson.databind.JsonNode;

/** Netlists from the file to the report: old ones, odd ones and damaged ones. */
class WholeNetlistsTest {
  private static final List<String> NUMBERS =
      List.of("0", "1", "2", "7", "-1", "255", "65535", "268435455", "9223372036854775807", "1e30");
  private static final List<String> TIMES =
      List.of("0", "\"1ps\"", "\"1us\"", "\"-1ns\"", "\"1000000s\"", "\"1e99s\"");
  private static final List<String> OTHERS =
      List.of(
          "",
          "null",
          "true",
          "[]",
          "{}",
          "\"\"",
          "\"VCC\"",
          "\"GND\"",
          "\"1kHz\"",
          "\"1GHz\"",
          "\"1e30u\"");

  @TempDir Path folder;

  static List<Path> frozen() {
    return Netlists.under(Netlists.FROZEN);
  }

  @ParameterizedTest
  @MethodSource("frozen")
  void formatOneStillOpensAndRuns(Path file) {
    Report report = Gluesim.open(file.toString()).run();
    assertThat(report.simulated()).isPositive();
    assertThat(report.checks())
        .noneMatch(check -> check.broken() && check.rule().matches("data|timeout"));
  }

  @ParameterizedTest
  @CsvSource({"logic, 600", "z80-script, 200", "z80-program, 100", "pc, 150", "link, 30"})
  @Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void aDamagedNetlistGivesAResultOrARefusal(String name, int tries) {
    Random random = new Random(1);
    int results = 0;
    for (int i = 0; i < tries * Integer.getInteger("gluesim.mutations", 1); i++) {
      JsonNode netlist = damaged(Netlists.frozen(name), random);
      netlist = random.nextInt(3) == 0 ? damaged(netlist, random) : netlist;
      try {
        Gluesim board = Netlists.open(netlist, folder);
        assertThat(board.explain(board.run()).simulated()).isNotNegative();
        results++;
      } catch (NetlistException e) {
        assertThat(e.getMessage()).isNotBlank();
      } catch (RuntimeException | AssertionError e) {
        throw new AssertionError(netlist.toString(), e);
      }
    }
    assertThat(results).as("mutants that ran").isGreaterThan(tries / 20);
  }

  /** Mostly swaps like for like, so that the damage gets past the reader. */
  private static JsonNode damaged(JsonNode netlist, Random random) {
    List<JsonPointer> places = Netlists.places(netlist);
    JsonPointer place = places.get(1 + random.nextInt(places.size() - 1));
    String old = netlist.at(place).toString();
    List<String> choices =
        switch (random.nextInt(4)) {
          case 0 -> OTHERS;
          case 1 -> List.of(netlist.at(places.get(random.nextInt(places.size()))).toString());
          default ->
              old.matches("\"[-0-9.]+.?s\"") ? TIMES : old.matches("\"?[0-9].*") ? NUMBERS : OTHERS;
        };
    String json = choices.get(random.nextInt(choices.size()));
    // These ask for hours of honest work.
    boolean laborious =
        place.toString().matches(".*/(timeout|count)") && json.matches("\"1000000s\"|255|65535");
    return laborious ? netlist : Netlists.with(netlist, place, json);
  }

  /** A billion periods are 125 s at 8 MHz, and 250 s at 4 MHz. */
  @ParameterizedTest
  @CsvSource({"logic, /until, 125", "z80-script, /parts/CPU/script/3/wait, 250"})
  void aTimeThatWouldTakeHoursIsRefused(String name, String place, int seconds) {
    JsonNode netlist = Netlists.frozen(name);
    JsonPointer time = JsonPointer.compile(place);
    assertThat(Netlists.refusal(Netlists.with(netlist, time, "\"" + seconds + "s\""), folder))
        .isEmpty();
    assertThat(
            Netlists.refusal(Netlists.with(netlist, time, "\"" + seconds + ".000001s\""), folder)
                .orElse(""))
        .contains("More than 1,000,000,000 periods");
  }

  @Test
  void spacesAroundATypeChangeNothing() {
    JsonNode plain = Netlists.frozen("logic");
    JsonNode padded = Netlists.with(plain, JsonPointer.compile("/parts/IN/type"), "\" stimulus \"");
    assertThat(Netlists.open(padded, folder).run().checks())
        .isEqualTo(Netlists.open(plain, folder).run().checks());
  }

  @Test
  void faultsInTheFileItsPartsTheirPinsAndTheSettingsComeTogether() {
    JsonNode netlist =
        Netlists.JSON.readTree(
            """
            {"gluesim": 1, "famly": "HC", "parts": {
              "U1": {"type": "74HC32", "dely": "3ns", "pins": {"99": "A"}},
              "CPU": {"type": "z80", "pins": {"/IOREQ": "A", "/RD": "a"}}}}
            """);
    assertThat(Netlists.refusal(netlist, folder)).isPresent();
    assertThat(Cli.call("run", folder.resolve("board.json"), "--set=U9.delay=1ns").err())
        .contains(
            "\"famly\"",
            "\"dely\"",
            "no pin \"99\"",
            "\"clock\"",
            "\"/IOREQ\"",
            "\"U9\"",
            "letter case");
  }
}
