package org.gluesim.waveform;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A strict VCD reader that shares nothing with the writer. */
final class Dump {
  /** By name, with the range if there is one, each signal's values by time. */
  final Map<String, TreeMap<Long, String>> signals = new LinkedHashMap<>();

  long time = -1;
  private final Map<String, String> names = new HashMap<>();
  private final Map<String, Integer> widths = new HashMap<>();

  Dump(String text) {
    assertThat(text.lines().reduce("", (before, line) -> line)).matches("#\\d+");
    assertThat(text).endsWith("\n");
    Iterator<String> words = List.of(text.strip().split("\\s+")).iterator();
    while (words.hasNext()) {
      String word = words.next();
      switch (word) {
        case "$var" -> declare(upToEnd(words));
        case "$scope" -> assertThat(upToEnd(words)).hasSize(2);
        case "$version", "$timescale", "$upscope", "$enddefinitions" -> upToEnd(words);
        case "$dumpvars", "$end" -> {}
        default -> {
          if (word.startsWith("#")) {
            assertThat(Long.parseLong(word.substring(1))).isGreaterThan(time);
            time = Long.parseLong(word.substring(1));
          } else if (word.startsWith("b")) {
            change(words.next(), word.substring(1));
          } else {
            change(word.substring(1), word.substring(0, 1));
          }
        }
      }
    }
  }

  private static List<String> upToEnd(Iterator<String> words) {
    List<String> fields = new ArrayList<>();
    for (String word = words.next(); !word.equals("$end"); word = words.next()) {
      assertThat(word).doesNotStartWith("$").doesNotContain("$end");
      fields.add(word);
    }
    return fields;
  }

  private void declare(List<String> fields) {
    assertThat(fields.get(0)).isEqualTo("wire");
    int width = Integer.parseInt(fields.get(1));
    assertThat(fields).hasSize(width == 1 ? 4 : 5);
    String name = String.join(" ", fields.subList(3, fields.size()));
    assertThat(signals.put(name, new TreeMap<>())).isNull();
    assertThat(names.put(fields.get(2), name)).isNull();
    widths.put(fields.get(2), width);
  }

  private void change(String id, String value) {
    TreeMap<Long, String> values = signals.get(names.get(id));
    boolean legal = value.length() == widths.get(id) && value.matches("[01xz]+");
    boolean differs = values.isEmpty() || !values.lastEntry().getValue().equals(value);
    if (!legal || !differs || values.put(time, value) != null) {
      throw new AssertionError(names.get(id) + " becomes " + value + " at " + time);
    }
  }

  /** Such as "0=z 10=1". */
  String wave(String name) {
    return signals.get(name).toString().replaceAll("[{},]", "");
  }
}
