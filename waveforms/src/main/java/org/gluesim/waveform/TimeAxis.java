package org.gluesim.waveform;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.LongSummaryStatistics;

/** Places the running times from {@code start} to {@code end} between two positions. */
record TimeAxis(long start, long end, double left, double right) {
  private static final long LEAST_MARGIN = 2000;

  /** An axis that shows every edge that matters in the scenes, with room on both sides. */
  static TimeAxis around(Collection<Scene> scenes, double left, double right) {
    LongSummaryStatistics times = new LongSummaryStatistics();
    scenes.forEach(scene -> scene.moments().forEach(times));
    long span = times.getMax() - times.getMin();
    long margin = Math.max(span == 0 ? 10 * LEAST_MARGIN : LEAST_MARGIN, span / 6);
    return new TimeAxis(times.getMin() - margin, times.getMax() + margin, left, right);
  }

  double x(long time) {
    return left + (right - left) * (time - start) / (end - start);
  }

  /** The multiples of 1, 2 or 5 times a power of ten that lie at least {@code gap} apart. */
  List<Long> ticks(double gap) {
    long step = 1;
    for (int i = 0; x(step) - x(0) < gap; i++) {
      step = i % 3 == 1 ? step / 2 * 5 : step * 2;
    }
    List<Long> ticks = new ArrayList<>();
    for (long tick = -Math.floorDiv(-start, step) * step; tick <= end; tick += step) {
      ticks.add(tick);
    }
    return ticks;
  }
}
