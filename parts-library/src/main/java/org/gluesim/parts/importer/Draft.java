package org.gluesim.parts.importer;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.gluesim.netlist.Board;
import org.gluesim.netlist.NetlistException;
import org.gluesim.netlist.Place;
import org.gluesim.netlist.Problem;
import org.gluesim.netlist.Value;
import org.gluesim.netlist.text.Names;
import org.gluesim.parts.importer.Item.Kind;

/** A board while it is being imported, and what the user must be told of it. */
final class Draft {
  final List<Item> items = new ArrayList<>();
  final List<String> guesses = new ArrayList<>();
  final List<String> assumptions = new ArrayList<>();
  final List<String> warnings = new ArrayList<>();

  private final Path file;

  Draft(Path file) {
    this.file = file;
  }

  static boolean isSignal(String net) {
    return !net.isEmpty() && !Board.isRail(net);
  }

  List<Item> all(Kind kind) {
    return items.stream().filter(item -> item.kind == kind).toList();
  }

  Item host() {
    return all(Kind.HOST).get(0);
  }

  Item drive() {
    return all(Kind.DRIVE).get(0);
  }

  /** The component that an option names, in any letter case. */
  Item named(String ref, String option) {
    for (Item item : items) {
      if (item.ref.equalsIgnoreCase(ref.strip())) {
        return item;
      }
    }
    List<String> refs = items.stream().map(item -> item.ref).toList();
    throw refusal(option + ": there is no part \"" + ref + "\"." + Names.suggestion(ref, refs));
  }

  /** Adds a part that is not on the board, under the first free reference with this stem. */
  Item add(String stem, Kind kind, String type, String note) {
    Set<String> taken = new HashSet<>();
    items.forEach(item -> taken.add(item.ref.toUpperCase(Locale.ROOT)));
    int number = 1;
    while (taken.contains(stem + number)) {
      number++;
    }
    Item item = new Item(stem + number, kind, type);
    item.parameters.put("note", Value.of(note));
    items.add(item);
    return item;
  }

  NetlistException refusal(String why) {
    return refusal(List.of(why));
  }

  NetlistException refusal(List<String> sentences) {
    return new NetlistException(
        sentences.stream().map(sentence -> new Problem(place(), sentence)).toList());
  }

  private Place place() {
    return new Place(file.toString(), 0, 0);
  }

  Board board() {
    return board(items);
  }

  /** A board of some of the parts. */
  Board board(Collection<Item> chosen) {
    Map<String, Value> parts = new LinkedHashMap<>();
    chosen.stream()
        .sorted(Comparator.comparing(item -> item.kind))
        .forEach(item -> parts.put(item.ref, item.toValue()));
    String name = String.valueOf(file.getFileName());
    Map<String, Value> root = new LinkedHashMap<>();
    root.put("gluesim", Value.of(1));
    root.put("name", Value.of(name.replaceFirst("(?<=.)\\.[^.]*$", "")));
    root.put("description", Value.of("Imported from " + name));
    root.put(
        "assumptions",
        Value.ofList(
            Stream.concat(warnings.stream(), assumptions.stream()).map(Value::of).toList()));
    root.put("parts", Value.ofObject(parts));
    return Board.of(Value.ofObject(root).at(place()), Path.of(""));
  }
}
