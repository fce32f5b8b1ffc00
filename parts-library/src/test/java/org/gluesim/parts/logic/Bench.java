package org.gluesim.parts.logic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.gluesim.netlist.Units;
import org.gluesim.parts.Breadboard;
import org.gluesim.parts.Gluesim;
import org.gluesim.parts.host.Waves;
import org.gluesim.report.Check;
import org.gluesim.report.Corner;
import org.gluesim.report.Report;
import org.gluesim.run.RunOptions;

/** Builds a board of logic and stimuli, runs it, and keeps every net's waveform. */
final class Bench {
  static final long NS = 1000;

  /** The JSON of each part, without its braces. */
  final Map<String, String> parts = new LinkedHashMap<>();

  final Map<String, NavigableMap<Long, Character>> stimuli = new TreeMap<>();
  private String settings = "";

  /** What a run gave. A wave holds the net's changes, by time in picoseconds. */
  record Run(Report report, Map<String, NavigableMap<Long, Character>> waves) {
    char at(String net, long time) {
      Map.Entry<Long, Character> last = waves.get(net).floorEntry(time);
      return last == null ? 'z' : last.getValue();
    }

    String word(String nets, long time) {
      return expand(nets).stream().map(net -> "" + at(net, time)).collect(Collectors.joining());
    }

    /** The changes from a time on, in the form that {@link Bench#drive(String, String)} reads. */
    String edges(String net, long fromNs) {
      return waves.get(net).tailMap(fromNs * NS).entrySet().stream()
          .map(edge -> edge.getValue() + "@" + Units.nanos(edge.getKey()))
          .collect(Collectors.joining(" "));
    }

    Check check(String part, String rule) {
      return report.find(part, rule).orElseThrow(() -> new AssertionError("no row for " + rule));
    }

    Map<String, Check> rows() {
      return report.checks().stream()
          .collect(Collectors.toMap(c -> c.part() + "." + c.rule(), c -> c));
    }
  }

  /** Names with a space between them, and ranges such as D{0..7}. */
  static List<String> expand(String names) {
    List<String> all = new ArrayList<>();
    for (String name : Table.words(names)) {
      Matcher range = Pattern.compile("\\{(\\d+)\\.\\.(\\d+)}").matcher(name);
      if (range.find()) {
        int last = Integer.parseInt(range.group(2));
        for (int i = Integer.parseInt(range.group(1)); i <= last; i++) {
          all.add(range.replaceFirst(Integer.toString(i)));
        }
      } else {
        all.add(name);
      }
    }
    return all;
  }

  /** Keys of the board, as JSON with single quotes. */
  Bench with(String json) {
    settings += json + ", ";
    return this;
  }

  /** Pins are written PIN:NET, or just PIN for a net of the same name. */
  Bench part(String ref, String type, String pins, String... parameters) {
    StringJoiner wired = new StringJoiner(", ", "'pins': {", "}");
    for (String pin : pins.isEmpty() ? List.<String>of() : Table.words(pins)) {
      int colon = pin.indexOf(':');
      wired.add(
          "'"
              + (colon < 0 ? pin : pin.substring(0, colon))
              + "': '"
              + pin.substring(colon + 1)
              + "'");
    }
    StringJoiner json = new StringJoiner(", ").add("'type': '" + type + "'").add(wired.toString());
    Arrays.stream(parameters).forEach(json::add);
    parts.put(ref, json.toString());
    return this;
  }

  /** Points such as "0@0 1@12.5", in nanoseconds. For several nets, each has a letter in turn. */
  Bench drive(String nets, String points) {
    List<String> names = expand(nets);
    for (String point : Table.words(points)) {
      long time = Math.round(Double.parseDouble(point.substring(names.size() + 1)) * NS);
      for (int i = 0; i < names.size(); i++) {
        drive(names.get(i), time, point.charAt(i));
      }
    }
    return this;
  }

  Bench drive(String net, long time, char level) {
    stimuli.computeIfAbsent(net, n -> new TreeMap<>()).put(time, level);
    return this;
  }

  Gluesim load() {
    StringJoiner all = new StringJoiner(",\n", "{'gluesim': 1, " + settings + "'parts': {\n", "}}");
    parts.forEach((ref, json) -> all.add("'" + ref + "': {" + json + "}"));
    if (!stimuli.isEmpty()) {
      StringJoiner nets = new StringJoiner(", ", "'IN': {'type': 'stimulus', 'drive': {", "}}");
      stimuli.forEach(
          (net, wave) -> {
            StringJoiner points = new StringJoiner(", ", "'" + net + "': [", "]");
            wave.forEach((time, level) -> points.add("['" + time + "ps', '" + level + "']"));
            nets.add(points.toString());
          });
      all.add(nets.toString());
    }
    return Breadboard.parse(all.toString().replace('\'', '"'), "bench.json");
  }

  Run run() {
    return run("typ");
  }

  Run run(String corner) {
    return run(load(), RunOptions.at(Corner.parse(corner)));
  }

  static Run run(Gluesim board, RunOptions options) {
    Waves waves = new Waves();
    return new Run(board.run(options.watchedBy(waves)), waves.nets);
  }
}
