package org.gluesim.report;

import java.util.List;

/**
 * Why two edges came when they did.
 *
 * @param first the path to the edge that should come first, starting at the last cause the two
 *     paths share, or else at its own origin
 * @param second the path to the edge that should come second; empty for a fault with one edge
 * @param remedy what would mend a broken limit; empty otherwise
 * @param traces the signals on the paths, from {@code start} to {@code end}, in order of cause
 */
public record Explanation(
    List<Step> first, List<Step> second, String remedy, long start, long end, List<Trace> traces) {
  public Explanation {
    first = List.copyOf(first);
    second = List.copyOf(second);
    traces = List.copyOf(traces);
  }

  /** When the earlier path starts: the zero of the running time. */
  public long origin() {
    long origin = first.get(0).at();
    return second.isEmpty() ? origin : Math.min(origin, second.get(0).at());
  }
}
