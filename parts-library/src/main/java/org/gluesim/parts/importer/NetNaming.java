package org.gluesim.parts.importer;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gluesim.netlist.Board;
import org.gluesim.netlist.kicad.KicadDesign.Net;

/** Gives KiCad's nets the names of a netlist: no sheet paths, /RD for active low, VCC and GND. */
final class NetNaming {
  private static final Pattern GROUND =
      Pattern.compile("[ADS]?(GND|GROUND)(D|A|S|REF|PWR)?|VSS|0V|EARTH");
  private static final Pattern LOGIC_SUPPLY =
      Pattern.compile("VCC|VDD|(VCC|VDD)?_?[+P]?(5(\\.0)?V(0|DC|OLTS?|[ADP])?|3V3|3\\.3V)|\\+5");
  private static final Pattern OTHER_SUPPLY =
      Pattern.compile("[-+]?\\d+(\\.\\d+)?V(\\d|DC|OLTS?)?|\\+?V?BATT?|VEE");
  private static final Pattern AUTOMATIC = Pattern.compile("Net-\\((.+?)-(?:Pad|Pin_)?(.+)\\)(.*)");
  private static final Pattern BARRED =
      Pattern.compile("~\\{([^{}]+)}([^~{}]*)|~([^~{}]+)~?([^~{}]*)|[*!/]([^~]+)|([^~]+)[#*]");
  private static final int LONGEST = 100;

  private final Map<String, String> names = new HashMap<>();

  /** {@code rails} are the nets on chips' supply pins, whatever they are called. */
  NetNaming(List<Net> nets, Map<String, String> rails) {
    Map<String, Integer> sheets = new HashMap<>();
    nets.forEach(net -> sheets.merge(sheet(net.name()), 1, Integer::sum));
    Map<String, String> wanted = new LinkedHashMap<>();
    for (Net net : nets) {
      String name = net.name();
      String sheet = sheet(name);
      String leaf = name.substring(sheet.length());
      String supply = supply(leaf).orElse(rails.get(name));
      if (supply != null) {
        names.put(name, supply);
      } else {
        // A sheet with one net is more likely a slash in a name, as in RDY/~BUSY.
        boolean inSheet = sheet.length() <= 1 || sheets.getOrDefault(sheet, 0) > 1;
        wanted.put(name, tidy(inSheet ? leaf : name.substring(1)));
      }
    }
    Set<String> taken = new HashSet<>(Set.of(Board.VCC, Board.GND));
    wanted.forEach(
        (name, tidy) -> {
          String unique = tidy;
          for (int n = 2; !taken.add(unique.toUpperCase(Locale.ROOT)); n++) {
            unique = tidy + "_" + n;
          }
          names.put(name, unique);
        });
  }

  /** The net's new name; "" for a supply that no logic uses. */
  String of(String kicadName) {
    return names.getOrDefault(kicadName, "");
  }

  /** Whether a new name, such as U5.2, was made from a pad's because no label gave one. */
  static boolean isAutomatic(String name) {
    return name.matches("\\w+\\..+");
  }

  private static Optional<String> supply(String name) {
    String upper = name.strip().toUpperCase(Locale.ROOT);
    if (GROUND.matcher(upper).matches()) {
      return Optional.of(Board.GND);
    } else if (LOGIC_SUPPLY.matcher(upper).matches()) {
      return Optional.of(Board.VCC);
    }
    return OTHER_SUPPLY.matcher(upper).matches() ? Optional.of("") : Optional.empty();
  }

  /** The path before a label, with both its slashes. In //RD the second slash is the label's. */
  private static String sheet(String name) {
    if (!name.startsWith("/") || name.length() == 1) {
      return "";
    }
    int doubled = name.indexOf("//");
    return name.substring(
        0, 1 + (doubled >= 0 ? doubled : name.lastIndexOf('/', name.length() - 2)));
  }

  private static String tidy(String label) {
    String name = label.substring(0, Math.min(label.length(), LONGEST)).strip();
    Matcher automatic = AUTOMATIC.matcher(name);
    Matcher barred = BARRED.matcher(name);
    if (automatic.matches()) {
      name = automatic.group(1) + "." + tidy(automatic.group(2)) + automatic.group(3);
    } else if (barred.matches()) {
      name =
          IntStream.rangeClosed(1, barred.groupCount())
              .mapToObj(barred::group)
              .filter(Objects::nonNull)
              .collect(Collectors.joining("", "/", ""));
    }
    // Two dots would be read as a range.
    return name.isEmpty() ? "NET" : name.replace("..", "_");
  }
}
