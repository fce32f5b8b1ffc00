package org.gluesim.kernel;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What a replay remembers, inside a few windows of time: each output's changes and their causes.
 */
final class CauseLog {
  /** Bounds the memory that a very busy circuit can take. */
  private static final int MAX_ENTRIES = 1_000_000;

  private final Windows windows;
  private final Map<OutputPort, List<Cause>> pending = new HashMap<>();
  private final Map<Long, List<Change>> changes = new HashMap<>();
  private int entries;

  /** Why {@code bits} of an output were to move at {@code due}. {@code order} counts up. */
  record Cause(int bits, long due, Port port, long at, boolean estimated, int order) {}

  /**
   * Bits of an output moved. {@code order} is that of its first cause, which tells apart the steps
   * of one instant and does not hang on the queue's order within a step.
   */
  record Change(OutputPort output, int bits, long level, long at, int order, List<Cause> causes) {}

  CauseLog(Windows windows) {
    this.windows = windows;
  }

  void scheduled(OutputPort output, int bits, long due, Arc arc, long since, int move) {
    if (windows.contains(due) && entries++ < MAX_ENTRIES) {
      boolean estimated = arc.timing.estimated(output.owner.wiring.speed, move);
      pending
          .computeIfAbsent(output, o -> new ArrayList<>())
          .add(0, new Cause(bits, due, arc.from, since, estimated, entries));
    }
  }

  void applied(OutputPort output, int bits, long level) {
    long now = output.kernel.now;
    if (windows.contains(now) && entries++ < MAX_ENTRIES) {
      List<Cause> waiting = pending.computeIfAbsent(output, o -> new ArrayList<>());
      List<Cause> due = waiting.stream().filter(cause -> cause.due == now).toList();
      int order = due.stream().mapToInt(Cause::order).min().orElse(entries);
      waiting.removeIf(cause -> cause.due <= now);
      changes
          .computeIfAbsent(now, time -> new ArrayList<>())
          .add(new Change(output, bits, level, now, order, due));
    }
  }

  List<Change> at(long time) {
    return changes.getOrDefault(time, List.of()).stream()
        .sorted(Comparator.comparingInt(Change::order))
        .toList();
  }
}
