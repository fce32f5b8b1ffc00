package org.gluesim.kernel;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.gluesim.netlist.Board;

/** Numbers a board's electrical nodes. Nets that closed switches join share one. */
final class Nodes {
  static final int GND = 0;
  static final int VCC = 1;

  /** The rails, then the board's nets. A node's number is the index of its first name. */
  private final List<String> names = new ArrayList<>(List.of(Board.GND, Board.VCC));

  private final Map<String, Integer> indices = new HashMap<>();
  private final int[] parent;

  Nodes(List<String> nets) {
    names.addAll(nets);
    parent = new int[names.size()];
    for (int i = 0; i < parent.length; i++) {
      parent[i] = i;
      indices.put(names.get(i), i);
    }
  }

  static boolean isRail(int node) {
    return node == GND || node == VCC;
  }

  /** Returns false, and joins nothing, if that would short the supply. */
  boolean join(String a, String b) {
    int low = Math.min(of(a), of(b));
    int high = Math.max(of(a), of(b));
    if (low == GND && high == VCC) {
      return false;
    }
    parent[high] = low;
    return true;
  }

  /** Shortens every chain of joins, so that look-ups are quick and write nothing. */
  void freeze() {
    for (int i = 0; i < parent.length; i++) {
      parent[i] = parent[parent[i]];
    }
  }

  int of(String net) {
    int node = Objects.requireNonNull(indices.get(net), net);
    while (parent[node] != node) {
      node = parent[node];
    }
    return node;
  }

  int count() {
    return parent.length;
  }

  String name(int node) {
    return names.get(node);
  }
}
