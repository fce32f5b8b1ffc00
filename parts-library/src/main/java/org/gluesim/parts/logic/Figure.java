package org.gluesim.parts.logic;

import java.util.List;
import java.util.Set;
import org.gluesim.report.Speed;

/**
 * One row of a datasheet. It names the pins of the first gate or bit; the others are the same.
 *
 * @param from the input of a delay, or the pin that a limit is on
 * @param to the output of a delay, or the clock that a limit refers to
 * @param min in picoseconds, like the other two, and {@link org.gluesim.kernel.Delay#BLANK} if not
 *     given. A limit has only this.
 * @param estimated the values that the source does not give as they stand; {@code conditions} says
 *     how they came about
 */
public record Figure(
    Figure.Kind kind,
    List<String> from,
    List<String> to,
    Figure.Edge edge,
    long min,
    long typ,
    long max,
    Set<Speed> estimated,
    String conditions,
    String source) {

  /** A delay, or the rule that a limit belongs to. */
  public enum Kind {
    DELAY,
    SETUP,
    HOLD,
    RECOVERY,
    WIDTH
  }

  /** How the output of a delay or the clock of a limit moves, or what a width spans. */
  public enum Edge {
    LH,
    HL,
    ZH,
    ZL,
    HZ,
    LZ,
    HIGH,
    LOW,
    PERIOD
  }

  public Figure {
    from = List.copyOf(from);
    to = List.copyOf(to);
    estimated = Set.copyOf(estimated);
  }
}
