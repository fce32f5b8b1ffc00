package org.gluesim.kernel;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A component that may be a plain D flip-flop, for which a large circuit has a quicker stand-in.
 */
public interface DFlipFlop {
  /** Null if it is not one. */
  @Nullable Parts parts();

  /**
   * Fills in its state, and returns true, if the next clean edge would do no more than check the
   * clock's widths, sample, and drive the outputs.
   */
  boolean lend(State into);

  /** Takes its state back, after edges that it did not see. */
  void reclaim(State state);

  /**
   * What the stand-in needs of it.
   *
   * @param high the limit on the clock's high time, if any; {@code low} and {@code period} likewise
   * @param controls the clear and the preset
   * @param outputs Q, and then any inverse
   */
  record Parts(
      DFlipFlop owner,
      Input clock,
      @Nullable Limit high,
      @Nullable Limit low,
      @Nullable Limit period,
      Capture capture,
      List<Input> controls,
      List<Clocked> outputs) {}

  /** An output and its arc from the clock. */
  record Clocked(Output output, Arc arc) {}

  /** Filled in anew each time, so that a hand-over allocates nothing. */
  final class State {
    /** {@link Signal}s. */
    public long stored;

    public long clock;

    /** Negative if nothing counts from that edge. */
    public long roseAt;

    public long fellAt;
  }
}
