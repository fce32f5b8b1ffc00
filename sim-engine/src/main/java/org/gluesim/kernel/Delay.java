package org.gluesim.kernel;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.gluesim.netlist.Value;
import org.gluesim.report.Speed;

/**
 * One figure at the three speeds.
 *
 * @param estimated the speeds whose figure no datasheet gives
 */
public record Delay(long min, long typ, long max, Set<Speed> estimated) {
  static final Delay NONE = exactly(0);

  /** Stands for a figure that a datasheet leaves blank. */
  public static final long BLANK = -1;

  private static final double MAX_OVER_TYP = 1.6;

  public Delay {
    estimated = Set.copyOf(estimated);
  }

  public static Delay exactly(long time) {
    return new Delay(time, time, time, Set.of());
  }

  /** Fills a {@link #BLANK} typ with max / 1.6, and a blank min with {@code minFactor} x typ. */
  public static Delay fromDatasheet(long min, long typ, long max, double minFactor) {
    Set<Speed> estimated = new HashSet<>();
    if (typ == BLANK) {
      typ = Math.max(min, Math.round(max / MAX_OVER_TYP));
      estimated.add(Speed.TYP);
    }
    if (min == BLANK) {
      min = Math.round(typ * minFactor);
      estimated.add(Speed.MIN);
    }
    return new Delay(min, typ, max, estimated);
  }

  /** Reads one time, or a list of min, typ and max. */
  public static Delay read(Value written) {
    if (!written.isList()) {
      return exactly(written.time());
    }
    List<Long> times = written.list().stream().map(Value::time).toList();
    if (times.size() != 3 || times.get(0) > times.get(1) || times.get(1) > times.get(2)) {
      throw written.error("a delay is one time, or three in the order min, typ, max.");
    }
    return new Delay(times.get(0), times.get(1), times.get(2), Set.of());
  }

  /** For a datasheet that gives only a maximum. */
  public static Delay atMost(long max, double minFactor) {
    return fromDatasheet(BLANK, BLANK, max, minFactor);
  }

  public long at(Speed speed) {
    return switch (speed) {
      case MIN -> min;
      case TYP -> typ;
      case MAX -> max;
    };
  }
}
