package org.gluesim.parts.host;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.gluesim.parts.Gluesim;
import org.gluesim.report.Corner;
import org.gluesim.run.Probe;
import org.gluesim.run.RunOptions;

/** Every net of a run, to be read as a logic analyser's capture is. */
public final class Waves implements Probe {
  /** A word with an X in it, or that is only partly driven. */
  public static final int UNKNOWN = -1;

  public static final int FLOATING = -2;

  /** Each net's changes, by time. A net is Z before its first. */
  public final Map<String, NavigableMap<Long, Character>> nets = new TreeMap<>();

  private final List<NavigableMap<Long, Character>> byIndex = new ArrayList<>();

  public static Waves of(Gluesim board, String corner) {
    Waves waves = new Waves();
    board.run(RunOptions.at(Corner.parse(corner)).watchedBy(waves));
    return waves;
  }

  @Override
  public BitSet begin(String board, List<String> names, List<String> rules) {
    for (String name : names) {
      nets.put(name, new TreeMap<>());
      byIndex.add(nets.get(name));
    }
    BitSet all = new BitSet();
    all.set(0, names.size());
    return all;
  }

  @Override
  public void change(long time, int net, char level) {
    note(byIndex.get(net), time, level);
  }

  /**
   * Adds a change to a wave. The last at one time stands, and one that changes nothing is dropped.
   */
  public static void note(NavigableMap<Long, Character> wave, long time, char level) {
    wave.remove(time);
    if (level != (wave.isEmpty() ? 'z' : wave.lastEntry().getValue())) {
      wave.put(time, level);
    }
  }

  @Override
  public void violation(long time, int rule) {}

  @Override
  public void end(long time) {}

  public char level(String net, long time) {
    Map.Entry<Long, Character> last = nets.get(net).floorEntry(time);
    return last == null ? 'z' : last.getValue();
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
