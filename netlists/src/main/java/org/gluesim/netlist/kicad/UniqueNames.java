package org.gluesim.netlist.kicad;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Numbers the repeats in a list of names. */
final class UniqueNames {
  private UniqueNames() {}

  /**
   * The names in order, with a second R1 as R1_2, unless some other name is that already.
   *
   * @param key gives the same text for names that count as the same
   */
  static List<String> of(List<String> names, UnaryOperator<String> key) {
    Set<String> taken = new HashSet<>(names.stream().map(key).toList());
    if (taken.size() == names.size()) {
      return names;
    }
    Map<String, Integer> uses = new HashMap<>();
    List<String> unique = new ArrayList<>();
    for (String name : names) {
      String candidate;
      int use;
      do {
        use = uses.merge(key.apply(name), 1, Integer::sum);
        candidate = use == 1 ? name : name + "_" + use;
      } while (use > 1 && !taken.add(key.apply(candidate)));
      unique.add(candidate);
    }
    return unique;
  }
}
