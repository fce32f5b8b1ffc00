package org.gluesim.parts.z80;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import org.gluesim.netlist.Value;

/** One speed grade's column of the AC characteristics in {@code grades.csv}. */
final class Grade {
  private static final Map<String, String> NICKNAMES =
      Map.of("Z80", "MK3880", "Z80A", "Z0840004", "Z80B", "Z0840006", "Z80H", "Z0840008");

  private static final Map<String, Grade> ALL = load();

  final String name;

  /** Picoseconds, by the number of the row in Zilog's table. */
  private final Map<Integer, Long> times = new HashMap<>();

  private Grade(String name) {
    this.name = name;
  }

  /** Takes a part number as ordered too, such as Z84C0010PEG. */
  static Grade of(Value written) {
    String text = written.text().strip().toUpperCase(Locale.ROOT);
    for (Grade grade : ALL.values()) {
      if (text.matches(grade.name + "[A-Z]*")) {
        return grade;
      }
    }
    List<String> names = new ArrayList<>(ALL.keySet());
    names.addAll(new TreeSet<>(NICKNAMES.keySet()));
    return named(NICKNAMES.getOrDefault(written.choice(names), text));
  }

  static Grade named(String name) {
    return Objects.requireNonNull(ALL.get(name));
  }

  long time(int row) {
    return Objects.requireNonNull(times.get(row));
  }

  boolean cmos() {
    return name.startsWith("Z84C");
  }

  private static Map<String, Grade> load() {
    try (InputStream in = Objects.requireNonNull(Grade.class.getResourceAsStream("grades.csv"))) {
      Map<String, Grade> grades = new LinkedHashMap<>();
      for (String line : new String(in.readAllBytes(), StandardCharsets.UTF_8).split("\n", -1)) {
        if (line.isEmpty() || line.startsWith("#")) {
          continue;
        }
        String[] cells = line.split(",", -1);
        int column = 2;
        if (grades.isEmpty()) {
          Arrays.stream(cells).skip(column).forEach(name -> grades.put(name, new Grade(name)));
          continue;
        }
        for (Grade grade : grades.values()) {
          grade.times.put(
              Integer.valueOf(cells[0]), Math.round(Double.parseDouble(cells[column++]) * 1000));
        }
      }
      return grades;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
