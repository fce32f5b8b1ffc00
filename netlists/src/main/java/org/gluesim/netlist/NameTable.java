package org.gluesim.netlist;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.gluesim.netlist.text.Limits;
import org.gluesim.netlist.text.Names;

/** The names of one kind on a board. Two that look the same are surely a slip, and are refused. */
final class NameTable {
  private record First(String name, Place place) {}

  private final Map<String, First> byFolded = new HashMap<>();
  private final String kind;

  NameTable(String kind) {
    this.kind = kind;
  }

  /** Enters a name, and returns the one copy of it that the board keeps. */
  String enter(String name, Place place) {
    if (name.isBlank()) {
      throw new NetlistException(place, "A " + kind + " needs a name.");
    }
    if (name.length() > Limits.NAME_LENGTH) {
      throw new NetlistException(
          place, Limits.exceeded(Limits.NAME_LENGTH, "characters in a name"));
    }
    First first =
        byFolded.putIfAbsent(name.strip().toUpperCase(Locale.ROOT), new First(name, place));
    if (first == null) {
      return name;
    }
    if (first.name.equals(name)) {
      return first.name;
    }
    String other = Names.quote(first.name);
    if (first.place.line() > 0) {
      other += " (line " + first.place.line() + ")";
    }
    String difference = name.strip().equals(first.name.strip()) ? "spaces" : "letter case";
    throw new NetlistException(
        place,
        "The "
            + kind
            + "s "
            + Names.quote(name)
            + " and "
            + other
            + " differ only in "
            + difference
            + ".");
  }

  int size() {
    return byFolded.size();
  }

  List<String> sorted() {
    return byFolded.values().stream().map(First::name).sorted(Names.NATURAL).toList();
  }
}
