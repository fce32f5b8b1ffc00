package org.gluesim.kernel;

import java.util.Arrays;
import org.gluesim.report.Speed;

/** The delays of one arc for each way its output can move. Immutable, so parts can share one. */
public final class Timing {
  public static final Timing NONE = of(Delay.NONE);

  static final int RISE = 0;
  static final int FALL = 1;
  static final int TO_X = 2;
  static final int HIGH_OFF = 3;
  static final int LOW_OFF = 4;
  static final int X_OFF = 5;

  private final Delay[][] figures = new Delay[3][];
  private final long[][] times = new long[3][X_OFF + 1];

  /**
   * On an enable arc, {@code rise} and {@code fall} are the times from Z. As in Verilog, a change
   * to X takes the shorter of the two; X lets go after the longer turn-off time.
   */
  public Timing(Delay rise, Delay fall, Delay highOff, Delay lowOff) {
    for (Speed speed : Speed.values()) {
      Delay toX = rise.at(speed) <= fall.at(speed) ? rise : fall;
      Delay xOff = highOff.at(speed) >= lowOff.at(speed) ? highOff : lowOff;
      Delay[] row = {rise, fall, toX, highOff, lowOff, xOff};
      figures[index(speed)] = row;
      Arrays.setAll(times[index(speed)], move -> row[move].at(speed));
    }
  }

  public static Timing of(Delay every) {
    return new Timing(every, every, every, every);
  }

  /** The move that ends at a level other than Z. */
  static int moveTo(long level) {
    return level == Signal.ONE ? RISE : level == Signal.ZERO ? FALL : TO_X;
  }

  /** The move from a level to Z. */
  static int releaseFrom(long level) {
    return moveTo(level) + HIGH_OFF;
  }

  long[] times(Speed speed) {
    return times[index(speed)];
  }

  boolean estimated(Speed speed, int move) {
    return figures[index(speed)][move].estimated().contains(speed);
  }

  private static int index(Speed speed) {
    return switch (speed) {
      case MIN -> 0;
      case TYP -> 1;
      case MAX -> 2;
    };
  }
}
