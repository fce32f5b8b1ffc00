package org.gluesim.report;

import java.util.List;

/**
 * A stretch of one net's or one bus's waveform.
 *
 * @param nets its nets, most significant first
 * @param changes in time order; the first gives the value at the start of the stretch
 */
public record Trace(String name, List<String> nets, List<Trace.Change> changes) {
  /**
   * A new value.
   *
   * @param bits one of {@code 0 1 x z} for each net
   */
  public record Change(long at, String bits) {}

  public Trace {
    nets = List.copyOf(nets);
    changes = List.copyOf(changes);
  }
}
