package org.gluesim.kernel;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;
import org.gluesim.report.Trace;
import org.gluesim.run.Probe;

/** The waveform of every net inside a replay's windows. */
final class Recording implements Probe {
  private final Windows windows;
  private final Map<String, Integer> indices = new HashMap<>();
  private final List<NavigableMap<Long, Character>> levels = new ArrayList<>();

  /** The last change of each net outside the windows, which gives its level as one opens. */
  private long[] skippedAt = {};

  private char[] skipped = {};

  Recording(Windows windows) {
    this.windows = windows;
  }

  @Override
  public BitSet begin(String board, List<String> nets, List<String> rules) {
    for (String net : nets) {
      indices.put(net, levels.size());
      levels.add(new TreeMap<>());
    }
    skippedAt = new long[nets.size()];
    skipped = new char[nets.size()];
    BitSet all = new BitSet();
    all.set(0, nets.size());
    return all;
  }

  @Override
  public void change(long time, int net, char level) {
    if (windows.contains(time)) {
      keepSkipped(net);
      levels.get(net).put(time, level);
      return;
    }
    if (skipped[net] != 0 && windows.opensBetween(skippedAt[net], time)) {
      keepSkipped(net);
    }
    skippedAt[net] = time;
    skipped[net] = level;
  }

  private void keepSkipped(int net) {
    if (skipped[net] != 0) {
      levels.get(net).put(skippedAt[net], skipped[net]);
      skipped[net] = 0;
    }
  }

  @Override
  public void violation(long time, int rule) {}

  @Override
  public void end(long time) {}

  boolean has(String net) {
    return indices.containsKey(net);
  }

  char level(String net, long time) {
    Map.Entry<Long, Character> last = of(net).floorEntry(time);
    return last == null ? 'z' : last.getValue();
  }

  /** All that was recorded of a net, by time. */
  private NavigableMap<Long, Character> of(String net) {
    int index = Objects.requireNonNull(indices.get(net));
    keepSkipped(index);
    return levels.get(index);
  }

  /** The waveform of {@code nets}, most significant first, from {@code start} to {@code end}. */
  Trace trace(String name, List<String> nets, long start, long end, int maxChanges) {
    TreeSet<Long> times = new TreeSet<>(List.of(start));
    nets.forEach(net -> times.addAll(of(net).subMap(start, true, end, true).keySet()));
    List<Trace.Change> changes = new ArrayList<>();
    String last = "";
    for (long time : times) {
      StringBuilder bits = new StringBuilder();
      nets.forEach(net -> bits.append(level(net, time)));
      if (!last.contentEquals(bits) && changes.size() < maxChanges) {
        last = bits.toString();
        changes.add(new Trace.Change(time, last));
      }
    }
    return new Trace(name, nets, changes);
  }
}
