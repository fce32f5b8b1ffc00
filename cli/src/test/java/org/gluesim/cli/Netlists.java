package org.gluesim.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gluesim.netlist.NetlistException;
import org.gluesim.parts.Gluesim;
import org.gluesim.testing.Outside;
import tools.jackson.core.JsonPointer;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** The frozen netlists of format 1, and edits to them. */
final class Netlists {
  static final Path FROZEN = Outside.ROOT.resolve("cli/src/test/resources/org/gluesim/cli/format1");
  static final JsonMapper JSON = new JsonMapper();

  private Netlists() {}

  static List<Path> under(Path folder) {
    try (Stream<Path> files = Files.walk(folder)) {
      return files
          .filter(file -> file.toString().endsWith(".json"))
          .filter(file -> !folder.relativize(file).toString().contains("target"))
          .sorted()
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static JsonNode frozen(String name) {
    return JSON.readTree(FROZEN.resolve(name + ".json"));
  }

  /** Every place in a netlist, from the whole down. */
  static List<JsonPointer> places(JsonNode netlist) {
    List<JsonPointer> places = new ArrayList<>(List.of(JsonPointer.empty()));
    for (int i = 0; i < places.size(); i++) {
      JsonPointer place = places.get(i);
      JsonNode node = netlist.at(place);
      node.propertyNames().forEach(key -> places.add(place.appendProperty(key)));
      for (int item = 0; node.isArray() && item < node.size(); item++) {
        places.add(place.appendIndex(item));
      }
    }
    return places;
  }

  /** A copy with this JSON at one place, or with nothing there if it is empty. */
  static JsonNode with(JsonNode netlist, JsonPointer place, String json) {
    JsonNode copy = netlist.deepCopy();
    JsonPointer last = place.last();
    if (copy.at(place.head()) instanceof ObjectNode object) {
      if (json.isEmpty()) {
        object.remove(last.getMatchingProperty());
      } else {
        object.set(last.getMatchingProperty(), JSON.readTree(json));
      }
    } else if (json.isEmpty()) {
      ((ArrayNode) copy.at(place.head())).remove(last.getMatchingIndex());
    } else {
      ((ArrayNode) copy.at(place.head())).set(last.getMatchingIndex(), JSON.readTree(json));
    }
    return copy;
  }

  /** Opens a netlist from a scratch folder, beside the files that the frozen ones name. */
  static Gluesim open(JsonNode netlist, Path folder) {
    try {
      for (String name : List.of("card.net", "disk.img", "halt.hex")) {
        if (Files.notExists(folder.resolve(name))) {
          Files.copy(FROZEN.resolve(name), folder.resolve(name));
        }
      }
      Path file = Files.writeString(folder.resolve("board.json"), netlist.toPrettyString());
      return Gluesim.open(file.toString());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Why the reader refuses a netlist, if it does. */
  static Optional<String> refusal(JsonNode netlist, Path folder) {
    try {
      open(netlist, folder);
      return Optional.empty();
    } catch (NetlistException e) {
      return Optional.of(e.getMessage());
    }
  }
}
