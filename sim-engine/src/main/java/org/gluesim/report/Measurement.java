package org.gluesim.report;

/**
 * The time between two edges, against its limit.
 *
 * @param from when the edge that should come first came
 * @param to when the edge that should come second came
 * @param atMost whether the limit is a maximum; most are minimums
 * @param assumed whether the limit is an assumption and not a published figure
 */
public record Measurement(long from, long to, long limit, boolean atMost, boolean assumed) {
  /** Negative when the edges came in the wrong order. */
  public long seen() {
    return to - from;
  }

  /** The time to spare. Zero passes. */
  public long slack() {
    return atMost ? limit - seen() : seen() - limit;
  }
}
