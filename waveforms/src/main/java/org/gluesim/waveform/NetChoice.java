package org.gluesim.waveform;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.gluesim.netlist.NetlistException;
import org.gluesim.netlist.Place;
import org.gluesim.netlist.Problem;
import org.gluesim.netlist.text.Names;

/** Picks nets by name or by pattern. */
final class NetChoice {
  private NetChoice() {}

  /** The indices in {@code nets} that {@code patterns} pick: all, if there are no patterns. */
  static BitSet of(String board, List<String> nets, List<String> patterns) {
    BitSet chosen = new BitSet();
    chosen.set(0, nets.size(), patterns.isEmpty());
    List<Problem> problems = new ArrayList<>();
    for (String pattern : patterns) {
      // Some schematics mark active low with a star, so a net's exact name is never a pattern.
      boolean exact = nets.contains(pattern);
      boolean found = false;
      for (int net = 0; net < nets.size(); net++) {
        if (exact ? pattern.equals(nets.get(net)) : matches(pattern, nets.get(net))) {
          chosen.set(net);
          found = true;
        }
      }
      if (!found) {
        String hint = Names.suggestion(pattern.replace("*", ""), nets);
        String message = board + " has no net that matches \"" + pattern + "\"." + hint;
        problems.add(new Problem(new Place("VCD nets", 0, 0), message));
      }
    }
    if (!problems.isEmpty()) {
      throw new NetlistException(problems);
    }
    return chosen;
  }

  /** Goes back only to the latest star; a regular expression can take exponential time. */
  private static boolean matches(String pattern, String name) {
    int p = 0;
    int star = -1;
    int resume = 0;
    for (int n = 0; n < name.length(); ) {
      char wanted = p < pattern.length() ? pattern.charAt(p) : 0;
      if (wanted == '*') {
        star = p++;
        resume = n;
      } else if (p < pattern.length() && (wanted == '?' || wanted == name.charAt(n))) {
        p++;
        n++;
      } else if (star >= 0) {
        p = star + 1;
        n = ++resume;
      } else {
        return false;
      }
    }
    while (p < pattern.length() && pattern.charAt(p) == '*') {
      p++;
    }
    return p == pattern.length();
  }
}
