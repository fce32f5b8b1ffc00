package org.gluesim.report;

import java.util.Locale;

/**
 * One row of a path: a pin moves, {@code delay} after the row before.
 *
 * @param input the pin whose edge caused it; empty where the path starts
 * @param net the net on the pin; empty for an unconnected pin, such as a host's own clock
 * @param estimated whether the delay is an estimate and not a published figure
 */
public record Step(
    String part,
    String type,
    Speed speed,
    String input,
    String pin,
    String net,
    Step.Move move,
    long delay,
    long at,
    boolean estimated) {

  /** What a pin does. */
  public enum Move {
    RISE,
    FALL,
    CHANGE,
    FLOAT;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** The net, or the part and pin where there is none. */
  public String signal() {
    return net.isEmpty() ? part + " " + pin : net;
  }
}
