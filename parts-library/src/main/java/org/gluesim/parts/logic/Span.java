package org.gluesim.parts.logic;

import java.util.Map;
import org.gluesim.kernel.Delay;
import org.gluesim.kernel.Timing;

/** The timing of one arc, with the ranges that hold for any sample of the part. */
record Span(Timing timing, Delay rise, Delay fall) {
  /** An arc that moves its output one way only, as a clear does, has that delay both ways. */
  static Span of(Map<Figure.Edge, Delay> moves) {
    Delay any = moves.values().iterator().next();
    Delay rise = moves.getOrDefault(Figure.Edge.LH, moves.getOrDefault(Figure.Edge.ZH, any));
    Delay fall = moves.getOrDefault(Figure.Edge.HL, moves.getOrDefault(Figure.Edge.ZL, any));
    Delay highOff = moves.getOrDefault(Figure.Edge.HZ, fall);
    Delay lowOff = moves.getOrDefault(Figure.Edge.LZ, rise);
    return new Span(new Timing(rise, fall, highOff, lowOff), rise, fall);
  }
}
