package org.gluesim.netlist;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.gluesim.netlist.text.Names;

/** The boards that ship inside the jar. */
final class BundledBoards {
  private BundledBoards() {}

  static List<String> names() {
    return resource("index.txt").lines().map(String::strip).filter(s -> !s.isEmpty()).toList();
  }

  static String text(String name) {
    if (!names().contains(name)) {
      throw unknown(name, "No bundled board has this name.");
    }
    return resource(name + ".json");
  }

  static NetlistException unknown(String name, String message) {
    String hint = Names.suggestion(name, names());
    if (hint.isEmpty() && !names().isEmpty()) {
      hint = " The bundled boards are " + String.join(", ", names()) + ".";
    }
    return new NetlistException(new Place(name, 0, 0), message + hint);
  }

  private static String resource(String file) {
    try (InputStream in = BundledBoards.class.getResourceAsStream("boards/" + file)) {
      if (in == null) {
        throw new IllegalStateException("The build lacks the resource boards/" + file);
      }
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
