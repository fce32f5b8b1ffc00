package org.gluesim.netlist.text;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Two or more nets with one stem and consecutive numbers, such as DD8 to DD15.
 *
 * @param nets least significant first
 */
public record NetRun(String stem, int low, List<String> nets) {
  /** Longer runs are the numbered wires of a generated circuit, not a bus. */
  private static final int MAX_WIDTH = 64;

  private static final int MAX_DIGITS = 9;

  /** Every run among {@code names}, by stem and number. */
  public static List<NetRun> among(Collection<String> names) {
    Map<String, Map<Integer, String>> stems = new TreeMap<>();
    for (String name : names) {
      int cut = name.length();
      while (cut > 0 && name.charAt(cut - 1) >= '0' && name.charAt(cut - 1) <= '9') {
        cut--;
      }
      if (cut > 0 && cut < name.length() && name.length() - cut <= MAX_DIGITS) {
        stems
            .computeIfAbsent(name.substring(0, cut), stem -> new TreeMap<>())
            .putIfAbsent(Integer.valueOf(name.substring(cut)), name);
      }
    }
    List<NetRun> runs = new ArrayList<>();
    for (Map.Entry<String, Map<Integer, String>> stem : stems.entrySet()) {
      Map<Integer, String> numbered = stem.getValue();
      for (int low : numbered.keySet()) {
        if (!numbered.containsKey(low - 1)) {
          List<String> nets = new ArrayList<>();
          while (numbered.containsKey(low + nets.size())) {
            nets.add(numbered.get(low + nets.size()));
          }
          if (nets.size() > 1 && nets.size() <= MAX_WIDTH) {
            runs.add(new NetRun(stem.getKey(), low, nets));
          }
        }
      }
    }
    return runs;
  }

  public int high() {
    return low + nets.size() - 1;
  }
}
