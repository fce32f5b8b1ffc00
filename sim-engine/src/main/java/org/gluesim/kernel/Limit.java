package org.gluesim.kernel;

import java.util.List;
import org.gluesim.report.Corner;
import org.gluesim.report.Measurement;
import org.gluesim.report.Observation;
import org.jspecify.annotations.Nullable;

/** A limit on the time between two edges. */
public final class Limit extends Gauge {
  final Port[] ports;
  private final long limit;
  private boolean atMost;
  private boolean assumed;
  private boolean blameFirstEdge;

  /** Whether coming up short is only a warning, and whether even coming at all is one. */
  private boolean harmless;

  boolean alwaysWarns;

  private @Nullable Limit unused;
  private long leastSlack = Long.MAX_VALUE;

  /** The least slack that is neither a violation nor a new worst, and so needs only counting. */
  private long plainSlack = Long.MAX_VALUE;

  private long recordedAt;
  private long context;

  Limit(Rules.Rule rule, String what, long limit, Port[] ports) {
    super(rule, what);
    this.limit = limit;
    this.ports = ports.clone();
  }

  /** Makes the limit a maximum. */
  public Limit atMost() {
    atMost = true;
    return this;
  }

  /** Marks the figure as an assumption in reports. */
  public Limit assumed(boolean isAssumed) {
    assumed = isAssumed;
    return this;
  }

  /** For a hold time: the bus cycle to blame is that of the first edge, not the second. */
  public Limit hold() {
    blameFirstEdge = true;
    return this;
  }

  /** For a closer look at edges that another limit of the rule already counts. */
  public Limit detail() {
    detail = true;
    return this;
  }

  /** Makes a violation a warning. */
  public Limit harmless() {
    harmless = true;
    return this;
  }

  /** Measures from the edge that should come first to the one that should come second. */
  public void measure(Port first, long firstAt, Port second, long secondAt) {
    if (!countIfPlain(secondAt - firstAt)) {
      flag(secondAt - firstAt);
      record(first, firstAt, second, secondAt);
    }
  }

  /** Returns true, having counted it, if nothing else need be done about {@code seen}. */
  boolean countIfPlain(long seen) {
    if (slack(seen) < plainSlack) {
      return false;
    }
    measured++;
    return true;
  }

  /** For a minimum: the least time that {@link #countIfPlain} takes. */
  long plainFrom() {
    return plainSlack == Long.MAX_VALUE ? plainSlack : limit + plainSlack;
  }

  /** Marks the waveform now if {@code seen} breaks the limit, and returns whether it does. */
  public boolean flag(long seen) {
    boolean broken = slack(seen) < 0;
    if (broken && !detail) {
      rule.mark();
    }
    return broken;
  }

  /** Like {@link #measure}, for a time that was flagged when it was first known. */
  public void record(Port first, long firstAt, Port second, long secondAt) {
    if (tally(first, firstAt, second, secondAt)) {
      context = kernel.cycles.at(blameFirstEdge ? firstAt : secondAt);
    }
  }

  /** Records a violation whose bus cycle may be long past. */
  void recordLate(Port first, long firstAt, Port second, long secondAt, long cycle, boolean used) {
    Limit tally = used ? this : unused();
    if (tally.tally(first, firstAt, second, secondAt)) {
      tally.context = cycle;
    }
  }

  /** Returns whether this is the least slack so far. */
  private boolean tally(Port first, long firstAt, Port second, long secondAt) {
    measured++;
    long slack = slack(secondAt - firstAt);
    if (slack < 0 || alwaysWarns) {
      // A fight is wrong from its start; anything else, once both edges have come.
      count(harmless || slack >= 0, alwaysWarns ? firstAt : Math.max(firstAt, secondAt));
    }
    if (slack >= leastSlack) {
      return false;
    }
    leastSlack = slack;
    plainSlack = alwaysWarns ? Long.MAX_VALUE : Math.max(0, slack);
    from = first;
    fromAt = firstAt;
    to = second;
    toAt = secondAt;
    recordedAt = kernel.now;
    return true;
  }

  private Limit unused() {
    if (unused == null) {
      unused = new Limit(rule, what + ", on a value that is never used", limit, ports).harmless();
      unused.assumed = assumed;
    }
    return unused;
  }

  private long slack(long seen) {
    return atMost ? limit - seen : seen - limit;
  }

  @Override
  Observation observe(Corner corner) {
    Measurement least = new Measurement(fromAt, toAt, limit, atMost, assumed);
    String during = kernel.cycles.describe(context);
    return new Observation(
        corner,
        measured,
        violations,
        warnings,
        firstAt,
        recordedAt,
        during,
        least,
        List.of(),
        null);
  }
}
