package org.gluesim.report;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.gluesim.netlist.NetlistException;
import org.gluesim.netlist.Place;
import org.gluesim.netlist.text.Names;

/**
 * A speed for every package.
 *
 * @param rest the speed of packages that {@code packages} does not name
 */
public record Corner(Speed rest, Map<String, Speed> packages) {
  public static final Corner TYPICAL = all(Speed.TYP);

  public Corner {
    Map<String, Speed> sorted = new TreeMap<>(Names.NATURAL);
    sorted.putAll(packages);
    packages = Collections.unmodifiableMap(sorted);
  }

  public static Corner all(Speed speed) {
    return new Corner(speed, Map.of());
  }

  /**
   * Reads {@code typ}, {@code min}, {@code max}, or a list such as {@code U1=min,HD=max} with the
   * rest typical.
   *
   * @throws NetlistException if the text is none of these
   */
  public static Corner parse(String text) {
    if (!text.contains("=")) {
      return all(speed(text, text));
    }
    Map<String, Speed> packages = new HashMap<>();
    // A reference may hold a comma, so only a comma after a speed separates.
    for (String item : text.split("(?<==\\s?\\w{1,12}\\s?),", -1)) {
      int equals = item.lastIndexOf('=');
      if (equals < 0) {
        throw error(text, "write each package as PART=min, PART=typ or PART=max.");
      }
      String part = item.substring(0, equals).strip();
      if (packages.put(part, speed(item.substring(equals + 1), text)) != null) {
        throw error(text, part + " is named twice.");
      }
    }
    return new Corner(Speed.TYP, packages);
  }

  private static Speed speed(String word, String text) {
    for (Speed speed : Speed.values()) {
      if (speed.name().equalsIgnoreCase(word.strip())) {
        return speed;
      }
    }
    throw error(text, "\"" + word + "\" is not min, typ or max.");
  }

  private static NetlistException error(String text, String message) {
    return new NetlistException(new Place("corner " + text, 0, 0), message);
  }

  public Speed of(String part) {
    return packages.getOrDefault(part, rest);
  }

  /** The form that {@link #parse} reads. */
  @Override
  public String toString() {
    StringJoiner list = new StringJoiner(",").setEmptyValue(rest.toString());
    packages.forEach((part, speed) -> list.add(part + "=" + speed));
    return list.toString();
  }
}
