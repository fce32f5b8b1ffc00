package org.gluesim.parts.logic;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/** Reads this package's data files: a row a line, with a bar between cells. */
final class Table {
  private Table() {}

  /** Leaves out blank lines, and comments, which start with a hash. */
  static List<List<String>> read(String resource) {
    List<List<String>> rows = new ArrayList<>();
    try (InputStream in =
        Objects.requireNonNull(Table.class.getResourceAsStream(resource), resource)) {
      for (String line : new String(in.readAllBytes(), StandardCharsets.UTF_8).split("\n", -1)) {
        if (!line.isBlank() && !line.startsWith("#")) {
          String[] cells = line.split("\\|", -1);
          for (int i = 0; i < cells.length; i++) {
            cells[i] = cells[i].strip();
          }
          rows.add(List.of(cells));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return rows;
  }

  static List<String> words(String cell) {
    return List.of(cell.split(" ", -1));
  }

  /** The constant that a word such as flip-flop names. */
  static <E extends Enum<E>> E constant(Class<E> type, String word) {
    return Enum.valueOf(type, word.toUpperCase(Locale.ROOT).replace('-', '_'));
  }

  static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }
}
