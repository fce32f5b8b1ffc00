package org.gluesim.parts;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.StringJoiner;
import org.gluesim.netlist.Board;
import org.gluesim.netlist.Units;
import org.gluesim.parts.host.Waves;
import org.gluesim.report.Corner;
import org.gluesim.report.Report;
import org.gluesim.run.RunOptions;

/** Small boards for tests, a line to a part. */
public final class Breadboard {
  private Breadboard() {}

  /**
   * Reads lines of three forms.
   *
   * <pre>
   * R1 resistor value:1k 1=A 2=VCC    a part, with parameters and pins
   * drive S1 A 0:0 12.5:1 40:z        a stimulus on one net, or on a range; times in nanoseconds
   * set floatHold:50ns                settings of the board
   * </pre>
   */
  public static Gluesim of(String... lines) {
    StringJoiner parts = new StringJoiner(",\n");
    StringBuilder settings = new StringBuilder();
    for (String line : String.join("\n", lines).lines().filter(l -> !l.isBlank()).toList()) {
      List<String> words = List.of(line.strip().split(" +", -1));
      List<String> rest = words.subList(2, words.size());
      switch (words.get(0)) {
        case "set" -> words.stream().skip(1).forEach(w -> settings.append(entry(w, ":") + ","));
        case "drive" -> parts.add(stimulus(words.get(1), rest));
        default -> parts.add(part(words.get(0), words.get(1), rest));
      }
    }
    String json =
        "{\"gluesim\": 1, \"name\": \"test\", " + settings + "\"parts\": {" + parts + "}}";
    return parse(json, "test.json");
  }

  /** A whole netlist, under the file name that messages give it. */
  public static Gluesim parse(String json, String file) {
    return Gluesim.of(Board.parse(json, file, Path.of(".")));
  }

  private static String part(String ref, String type, List<String> words) {
    StringJoiner pins = new StringJoiner(",", "\"pins\": {", "}");
    StringBuilder part = new StringBuilder("\"" + ref + "\": {\"type\": \"" + type + "\",");
    for (String word : words) {
      if (word.contains("=")) {
        pins.add(entry(word, "="));
      } else {
        part.append(entry(word, ":")).append(",");
      }
    }
    return part.append(pins).append("}").toString();
  }

  private static String entry(String word, String sign) {
    int at = word.lastIndexOf(sign);
    return "\"" + word.substring(0, at) + "\": \"" + word.substring(at + 1) + "\"";
  }

  private static String stimulus(String ref, List<String> words) {
    StringJoiner points = new StringJoiner(",", "[", "]");
    words.stream().skip(1).forEach(w -> points.add("[\"" + w.replace(":", "ns\", \"") + "\"]"));
    return "\"%s\": {\"type\": \"stimulus\", \"drive\": {\"%s\": %s}}"
        .formatted(ref, words.get(0), points);
  }

  /** A net's waveform at typical delays, written as a stimulus is. */
  public static String wave(Gluesim board, String net) {
    return wave(board, net, "typ");
  }

  /** Also asserts that every net and every verdict is the same without the kernel's shortcuts. */
  public static String wave(Gluesim board, String net, String corner) {
    RunOptions options = RunOptions.at(Corner.parse(corner));
    Waves fast = new Waves();
    Waves plain = new Waves();
    Report fastReport = board.run(options.watchedBy(fast));
    Report plainReport = board.run(options.watchedBy(plain).withoutShortcuts());
    for (String each : fast.nets.keySet()) {
      assertThat(points(plain, each)).as(each + " without shortcuts").isEqualTo(points(fast, each));
    }
    assertThat(plainReport.checks()).isEqualTo(fastReport.checks());
    assertThat(fastReport.find("board", "oscillation")).isEmpty();
    return points(fast, net);
  }

  private static String points(Waves waves, String net) {
    StringJoiner points = new StringJoiner(" ").add("0:" + waves.level(net, 0));
    waves
        .nets
        .get(net)
        .tailMap(0L, false)
        .forEach((time, level) -> points.add(Units.nanos(time) + ":" + level));
    return points.toString();
  }
}
