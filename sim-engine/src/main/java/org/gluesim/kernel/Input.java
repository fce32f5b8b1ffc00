package org.gluesim.kernel;

/** Pins that a component reads. It keeps its time stamps whether or not it wakes its owner. */
public final class Input extends Port {
  static final long NEVER = Long.MIN_VALUE;

  private static final Reader[] NO_READERS = {};

  /** Its bits on each bus that it touches. */
  Reader[] readers = NO_READERS;

  /** The bits that are tied to a rail or unconnected. */
  private final long constant;

  private int awake;
  private boolean watchingDrivers;

  /** Whether it can change when or what its owner drives; see {@link #onlySampled}. */
  boolean feedsOutputs = true;

  Input(Component owner, String[] names, long idle) {
    super(owner, names);
    long tied = 0;
    for (int bit = 0; bit < pins.length; bit++) {
      tied |=
          switch (node(bit)) {
            case Design.OPEN -> idle & Signal.X << bit;
            case Nodes.GND -> Signal.ZERO << bit;
            case Nodes.VCC -> Signal.ONE << bit;
            default -> 0;
          };
    }
    constant = tied;
    awake = mask;
    owner.wiring.circuit.inputs.add(this);
  }

  /** The level now, never Z: a released net reads as its stored charge, and later as X. */
  public long read() {
    long signal = constant;
    for (Reader reader : readers) {
      signal |= reader.toPort(reader.bus.level());
    }
    return signal;
  }

  /** The level just before this instant, which is what an edge at this instant captures. */
  public long before() {
    long signal = constant;
    for (Reader reader : readers) {
      signal |= reader.toPort(reader.bus.before());
    }
    return signal;
  }

  /** The bits that nothing drives or pulls now. */
  public int floating() {
    int floating = 0;
    for (Reader reader : readers) {
      reader.bus.refresh();
      floating |= reader.toPortMask(~Signal.bits(reader.bus.driven));
    }
    return floating;
  }

  @Override
  public long changedAt() {
    long last = 0;
    for (Reader reader : readers) {
      reader.bus.refresh();
      last = Math.max(last, reader.changedAt);
    }
    return last;
  }

  /** When any bit last changed its driven value or was let go; 0 if none ever did. */
  public long disturbedAt() {
    long last = 0;
    for (Reader reader : readers) {
      reader.bus.refresh();
      last = Math.max(last, reader.disturbedAt);
    }
    return last;
  }

  /** Whether no pin is on a signal net, so that it never changes. */
  public boolean fixed() {
    return wired() == 0;
  }

  /**
   * Chooses the bits whose changes wake the owner: at first all, and 0 for none. Leave out only
   * bits that cannot matter until some other change has woken it.
   */
  public void wakeOn(int bits) {
    if (bits != awake && !kernel.plain) {
      awake = bits;
      listen();
    }
  }

  /**
   * Whether a driver coming or going wakes the owner, even if the level stays. Not for an input
   * that a capture samples.
   */
  public void watchDrivers(boolean watch) {
    if (watch != watchingDrivers) {
      watchingDrivers = watch;
      listen();
    }
  }

  /** Tells the corner search that the speed of this input's drivers moves none of the outputs. */
  public void onlySampled() {
    feedsOutputs = false;
  }

  /** Why the lowest of {@code bits} reads X, as a clause, traced back through the board. */
  public String whyUnknown(int bits) {
    return Unknowns.trace(this, Integer.numberOfTrailingZeros(bits));
  }

  /** The bits that are on signal nets. */
  int wired() {
    return mask & ~Signal.bits(constant);
  }

  void listen() {
    for (Reader reader : readers) {
      boolean lazy = reader.bus.beforeReadersChange();
      reader.wakeMask = awake == 0 ? 0 : reader.toBusMask(awake);
      reader.watchMask = watchingDrivers ? reader.busMask : 0;
      if (lazy) {
        reader.bus.readersChanged();
      }
    }
  }

  /** When a driven value last arrived on any bit before this instant, or {@link #NEVER}. */
  long validAt() {
    long last = NEVER;
    for (Reader reader : readers) {
      reader.bus.refresh();
      last = Math.max(last, reader.validAt == kernel.now ? reader.priorValidAt : reader.validAt);
    }
    return last;
  }

  /** When the first of the bits that now live on stored charge was let go, or {@link #NEVER}. */
  long releasedAt() {
    long first = Long.MAX_VALUE;
    for (Reader reader : readers) {
      first = Math.min(first, reader.bus.releasedAt(reader.busMask));
    }
    return first == Long.MAX_VALUE ? NEVER : first;
  }
}
