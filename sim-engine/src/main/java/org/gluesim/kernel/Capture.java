package org.gluesim.kernel;

import java.util.Arrays;
import org.gluesim.netlist.Units;
import org.jspecify.annotations.Nullable;

/**
 * Samples data on an edge, and checks its setup and hold.
 *
 * <p>Only driven time counts: data that was let go before the edge is captured from its stored
 * charge, but its hold is negative. Data that changes at the very instant of the edge has a hold of
 * zero, and its old value is captured. A violation waits until the value is used, or overwritten.
 */
public final class Capture {
  private final Kernel kernel;
  final Input data;
  private final Deferred setup;
  private final Deferred hold;

  /** The limits given to {@link #measure} that have ever had to wait. */
  private Deferred[] others = {};

  private Port clock;
  long edgeAt;
  long cycle = Cycles.NONE;
  private Port holdPort;
  private long holdFrom;
  private boolean used;

  /** Whether any violation is waiting. */
  private boolean deferring;

  /** Whether a hold time is running. */
  private boolean watching;

  private int unknownBits;
  private boolean wasFloating;

  /** One limit, and a violation of it that is not yet known to matter. */
  private final class Deferred {
    private final @Nullable Limit limit;
    private @Nullable Port first;
    private @Nullable Port second;
    private long firstAt;
    private long secondAt;

    Deferred(@Nullable Limit limit) {
      this.limit = limit;
    }

    void measure(Port from, long fromAt, Port to, long toAt) {
      if (limit == null || limit.countIfPlain(toAt - fromAt)) {
        return;
      }
      if (!limit.flag(toAt - fromAt) || used) {
        limit.recordLate(from, fromAt, to, toAt, cycle, true);
        return;
      }
      keep(from, fromAt, to, toAt);
    }

    void keep(Port from, long fromAt, Port to, long toAt) {
      deferring = true;
      first = from;
      firstAt = fromAt;
      second = to;
      secondAt = toAt;
    }

    void flush() {
      if (limit != null && first != null && second != null) {
        limit.recordLate(first, firstAt, second, secondAt, cycle, used);
        first = null;
      }
    }
  }

  /** A limit is null where the datasheet gives none. */
  public Capture(Input data, @Nullable Limit setup, @Nullable Limit hold) {
    this.kernel = data.kernel;
    this.data = data;
    this.setup = new Deferred(setup);
    this.hold = new Deferred(hold);
    clock = data;
    holdPort = data;
  }

  /**
   * Captures now, on an edge of {@code edge}.
   *
   * @param inUse false for a three-state register whose outputs are off; see {@link #use}
   */
  public long sample(Port edge, boolean inUse) {
    return sample(edge, inUse, edge, kernel.now);
  }

  /** For a host, whose hold time runs from an edge of {@code strobe} at {@code strobeAt}. */
  public long sample(Port edge, boolean inUse, Port strobe, long strobeAt) {
    long now = kernel.now;
    finish();
    clock = edge;
    edgeAt = now;
    cycle = kernel.cycles.at(now);
    holdPort = strobe;
    holdFrom = strobeAt;
    used = inUse;
    long value = data.before();
    int floating = data.floating();
    unknownBits = Signal.unknown(value);
    wasFloating = (floating & Integer.lowestOneBit(unknownBits)) != 0;
    long validAt = data.validAt();
    if (validAt == Input.NEVER || (floating & unknownBits) == data.wired()) {
      watch(strobeAt > now && !data.fixed()); // A host may yet see it come late.
      return value;
    }
    long releasedAt = floating == 0 ? Input.NEVER : data.releasedAt();
    if (releasedAt == Input.NEVER && (floating & ~unknownBits) != 0) {
      releasedAt = now - kernel.floatHold; // The edge caught the charge in its last instant.
    }
    if (releasedAt > validAt && releasedAt < now) {
      setup.measure(data, validAt, data, releasedAt);
    } else {
      setup.measure(data, validAt, edge, now);
    }
    if (releasedAt != Input.NEVER || data.disturbedAt() == now) {
      hold.measure(strobe, strobeAt, data, releasedAt != Input.NEVER ? releasedAt : now);
      watch(false);
    } else {
      watch(true);
    }
    return value;
  }

  /** The owner calls this first in every evaluation, to end a hold time that is running. */
  public void update() {
    if (watching && data.disturbedAt() >= edgeAt) {
      endHold();
    }
  }

  private void endHold() {
    watch(false);
    long now = kernel.now;
    if (unknownBits != 0 && now < holdFrom && Signal.unknown(data.read()) == 0) {
      setup.measure(data, now, clock, edgeAt); // The data was late, not short.
    } else if (!wasFloating || unknownBits != data.wired()) {
      hold.measure(holdPort, holdFrom, data, now);
    }
  }

  /** Measures another limit, such as the clock's width, that matters if this value is used. */
  public void measure(Limit limit, Port from, long fromAt, Port to, long toAt) {
    if (limit.countIfPlain(toAt - fromAt)) {
      return;
    }
    if (used || !limit.flag(toAt - fromAt)) {
      limit.measure(from, fromAt, to, toAt);
    } else {
      defer(limit).keep(from, fromAt, to, toAt);
    }
  }

  private Deferred defer(Limit limit) {
    int index = 0;
    while (index < others.length && others[index].limit != limit) {
      index++;
    }
    if (index == others.length) {
      others = Arrays.copyOf(others, index + 1);
      others[index] = new Deferred(limit);
    }
    return others[index];
  }

  private void watch(boolean on) {
    watching = on;
    data.watchDrivers(on);
  }

  @Nullable Limit setupLimit() {
    return setup.limit;
  }

  @Nullable Limit holdLimit() {
    return hold.limit;
  }

  /** Whether the last sample was known and in use, as all those of a {@link Flop} are. */
  boolean clean() {
    return used && unknownBits == 0;
  }

  boolean holding() {
    return watching;
  }

  /** Carries on from the last sample of a {@link Flop}. */
  void resume(long sampledAt, long inCycle, boolean holding) {
    edgeAt = sampledAt;
    holdFrom = sampledAt;
    cycle = inCycle;
    watch(holding);
  }

  /** The captured value has become visible, so its violations count. */
  public void use() {
    if (!used) {
      used = true;
      finish();
    }
  }

  /** The captured value is gone, or the run has ended. A violation still waiting is a warning. */
  public void finish() {
    if (!deferring) {
      return;
    }
    deferring = false;
    setup.flush();
    hold.flush();
    for (Deferred other : others) {
      other.flush();
    }
  }

  /** Why the last sample held X, as a clause; null if it did not. */
  public @Nullable String whyUnknown() {
    if (unknownBits == 0) {
      return null;
    }
    String during = kernel.cycles.describe(cycle);
    return data.owner.ref()
        + " was clocked by "
        + clock.name(0)
        + " at "
        + Units.time(edgeAt)
        + (during.isEmpty() ? "" : " (" + during + ")")
        + " while "
        + data.name(Integer.numberOfTrailingZeros(unknownBits))
        + (wasFloating ? " was floating" : " was unknown");
  }
}
