package org.gluesim.kernel;

import java.util.Arrays;

/** The times at which a component has asked to be evaluated. */
final class Timer extends Event {
  private final Component component;

  /** Latest first. The earliest is {@link #due}. */
  private long[] times = new long[2];

  private int count;

  Timer(Component component) {
    this.component = component;
  }

  void add(long time) {
    int at = count;
    while (at > 0 && times[at - 1] < time) {
      at--;
    }
    if (at > 0 && times[at - 1] == time) {
      return;
    }
    if (count == times.length) {
      times = Arrays.copyOf(times, 2 * count);
    }
    System.arraycopy(times, at, times, at + 1, count++ - at);
    times[at] = time;
    component.kernel.queue.set(this, times[count - 1]);
  }

  @Override
  void fire(long now) {
    if (--count > 0) {
      component.kernel.queue.add(this, times[count - 1]);
    }
    component.kernel.prompt(component);
  }
}
