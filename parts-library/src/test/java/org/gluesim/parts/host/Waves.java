package org.gluesim.parts.host;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.gluesim.run.Probe;

/** Every net of a run, to be read as a logic analyser's capture is. */
public final class Waves implements Probe {
  /** A word with an X in it, or that is only partly driven. */
  public static final int UNKNOWN = -1;

  public static final int FLOATING = -2;

  /** Each net's changes, by time. */
  public final Map<String, NavigableMap<Long, Character>> nets = new LinkedHashMap<>();

  private final List<NavigableMap<Long, Character>> byIndex = new ArrayList<>();

  @Override
  public BitSet begin(String board, List<String> names, List<String> rules) {
    for (String name : names) {
      nets.put(name, new TreeMap<>(Map.of(-1L, 'z')));
      byIndex.add(nets.get(name));
    }
    BitSet all = new BitSet();
    all.set(0, names.size());
    return all;
  }

  @Override
  public void change(long time, int net, char level) {
    NavigableMap<Long, Character> wave = byIndex.get(net);
    wave.remove(time);
    if (wave.lastEntry().getValue() != level) {
      wave.put(time, level);
    }
  }

  @Override
  public void violation(long time, int rule) {}

  @Override
  public void end(long time) {}

  public char level(String net, long time) {
    return nets.get(net).floorEntry(time).getValue();
  }

  /** When a net took a level, after time zero. */
  public List<Long> edges(String net, char to) {
    return nets.get(net).tailMap(0L, false).entrySet().stream()
        .filter(change -> change.getValue() == to)
        .map(Map.Entry::getKey)
        .toList();
  }

  /** The value on the nets {@code bus}0 and up. */
  public int word(String bus, int bits, long time) {
    StringBuilder levels = new StringBuilder();
    for (int bit = bits - 1; bit >= 0; bit--) {
      levels.append(level(bus + bit, time));
    }
    if (levels.indexOf("x") < 0 && levels.indexOf("z") < 0) {
      return Integer.parseInt(levels.toString(), 2);
    }
    return levels.chars().allMatch(level -> level == 'z') ? FLOATING : UNKNOWN;
  }

  /** When any bit of a bus changed, after time zero. */
  public NavigableSet<Long> changes(String bus, int bits) {
    TreeSet<Long> times = new TreeSet<>();
    for (int bit = 0; bit < bits; bit++) {
      times.addAll(nets.get(bus + bit).tailMap(0L, false).keySet());
    }
    return times;
  }
}
