package org.gluesim.kernel;

import org.jspecify.annotations.Nullable;

/** Pins that a component drives. */
public final class Output extends Port {
  private static final Driver[] NO_DRIVERS = {};

  final int id;

  /** Its bits on each bus that it touches, as far as anything can notice them. */
  Driver[] drivers = NO_DRIVERS;

  /** What the pins drive now. */
  long level;

  /** What they will drive once every pending change is due. */
  private long target;

  private final Deadlines pending = new Deadlines();
  private long changedAt;
  private long lastPosted = -1;
  private @Nullable Backlog backlog;

  /** False while it still drives the X it started with. */
  boolean settled;

  /** Set when this is a resistor's end, not a driver. */
  @Nullable Pull pull;

  Output(Component owner, String[] names) {
    super(owner, names);
    level = Signal.spread(mask);
    target = level;
    id = owner.wiring.circuit.outputs.size();
    owner.wiring.circuit.outputs.add(this);
  }

  /** Sets the level at time zero. For constructors only. */
  public void initially(long value) {
    level = value;
    target = value;
    settled = true;
  }

  /**
   * Whether anything can notice this output. If not, driving it costs nothing. Not for
   * constructors.
   */
  public boolean watched() {
    return drivers.length > 0;
  }

  /** The value last given to {@code drive}. */
  public long target() {
    return target;
  }

  /**
   * Heads for {@code value} with inertial delay, bit by bit: a bit whose target changes forgets its
   * pending change, so a pulse shorter than the delay never comes out.
   */
  public void drive(long value, Arc arc) {
    drive(value, arc, arc);
  }

  /** For a change that needs both arcs: it comes when the later of them has had its time. */
  public void drive(long value, Arc a, Arc b) {
    for (int moving = retarget(value); moving != 0; ) {
      int move = move(value, moving);
      moving &= ~schedule(alike(value, move) & moving, move, a.due(move) >= b.due(move) ? a : b);
    }
  }

  /** For a change that needs each of {@code arcs} whose bit is set in {@code needed}. */
  public void drive(long value, Arc[] arcs, int needed) {
    drive(value, arcs, needed, 1);
  }

  /** For a change that any one of {@code arcs} whose bit is set in {@code causes} would make. */
  public void driveFirst(long value, Arc[] arcs, int causes) {
    drive(value, arcs, causes, -1);
  }

  /** Takes the latest of the chosen arcs if {@code sign} is 1, and the earliest if it is -1. */
  private void drive(long value, Arc[] arcs, int chosen, int sign) {
    for (int moving = retarget(value); moving != 0; ) {
      int move = move(value, moving);
      Arc best = arcs[Integer.numberOfTrailingZeros(chosen)];
      for (int rest = chosen & (chosen - 1); rest != 0; rest &= rest - 1) {
        Arc arc = arcs[Integer.numberOfTrailingZeros(rest)];
        best = (arc.due(move) - best.due(move)) * sign > 0 ? arc : best;
      }
      moving &= ~schedule(alike(value, move) & moving, move, best);
    }
  }

  /**
   * Drives a known value after the rise time of {@code arc}, counted from a clock edge at {@code
   * edge}. Unlike {@code drive} it cancels nothing, so a host can post a whole cycle ahead. An
   * output is either posted or driven, and its posts take effect in the order made.
   */
  public void post(int value, long edge, Arc arc) {
    postSignal(Signal.of(value, mask), edge, arc);
  }

  /** Like {@link #post}, but lets go of the pins. */
  public void postRelease(long edge, Arc arc) {
    postSignal(Signal.Z, edge, arc);
  }

  /** Like {@link #post}, but drives X. */
  public void postUnknown(long edge, Arc arc) {
    postSignal(Signal.spread(mask), edge, arc);
  }

  private void postSignal(long value, long edge, Arc arc) {
    if (drivers.length == 0) {
      return;
    }
    if (lastPosted < 0 && drivers.length == 1 && !kernel.plain && kernel.causes == null) {
      backlog = drivers[0].bus.openBacklog(drivers[0]);
    }
    long due = Math.max(edge + arc.delays[Timing.RISE], lastPosted + 1);
    lastPosted = due;
    if (backlog == null || !backlog.offer(due, value)) {
      enqueue(due, value);
      if (kernel.causes != null) {
        kernel.causes.scheduled(this, mask, due, arc, edge, Timing.RISE);
      }
    }
  }

  /** Makes an event of a posted value, which is known on every bit, or X or Z on every bit. */
  void enqueue(long due, long value) {
    boolean known = value != Signal.Z && Signal.unknown(value) == 0;
    kernel.post(due, known ? Kernel.POST : Kernel.POST_ALL, id, (int) value);
  }

  /** Returns the bits that must now move. */
  private int retarget(long value) {
    int changed = Signal.bits(target ^ value);
    target = value;
    if (changed == 0 || drivers.length == 0) {
      return 0;
    }
    pending.cancel(changed);
    return changed & Signal.bits(level ^ value);
  }

  /** How the lowest of {@code moving} moves. */
  private int move(long value, int moving) {
    int bit = Integer.numberOfTrailingZeros(moving);
    long to = Signal.bit(value, bit);
    if (to != Signal.Z) {
      return to == Signal.ONE ? Timing.RISE : to == Signal.ZERO ? Timing.FALL : Timing.TO_X;
    }
    long from = Signal.bit(level, bit);
    return from == Signal.ONE
        ? Timing.HIGH_OFF
        : from == Signal.ZERO ? Timing.LOW_OFF : Timing.X_OFF;
  }

  /** The bits that would make the given move. */
  private int alike(long value, int move) {
    return switch (move) {
      case Timing.RISE -> Signal.high(value);
      case Timing.FALL -> Signal.low(value);
      case Timing.TO_X -> Signal.unknown(value);
      case Timing.HIGH_OFF -> Signal.high(level) & ~Signal.bits(value);
      case Timing.LOW_OFF -> Signal.low(level) & ~Signal.bits(value);
      default -> Signal.unknown(level) & ~Signal.bits(value);
    };
  }

  private int schedule(int bits, int move, Arc arc) {
    long due = Math.max(kernel.now, arc.due(move));
    if (pending.add(due, bits)) {
      kernel.post(due, Kernel.DUE, id, 0);
    }
    if (kernel.causes != null) {
      kernel.causes.scheduled(this, bits, due, arc, arc.since(), move);
    }
    return bits;
  }

  /** Moves the bits that are due now. The event of a cancelled change finds none. */
  void mature() {
    long due = Signal.spread(pending.take(kernel.now));
    apply((level & ~due) | (target & due));
  }

  void applyPosted(long value) {
    if (backlog != null) {
      drivers[0].bus.refresh(); // Earlier posts come first.
    }
    apply(value);
  }

  private void apply(long value) {
    if (value == level) {
      return;
    }
    if (kernel.causes != null) {
      kernel.causes.applied(this, Signal.bits(level ^ value), value);
    }
    took(value, kernel.now);
    publish();
  }

  void took(long value, long time) {
    changedAt = value == level ? changedAt : time;
    level = value;
    settled = true;
  }

  @Override
  public long changedAt() {
    if (backlog != null) {
      drivers[0].bus.refresh();
    }
    return changedAt;
  }

  void publish() {
    for (Driver driver : drivers) {
      driver.level = driver.toBus(level);
      kernel.touch(driver.bus);
    }
  }
}
