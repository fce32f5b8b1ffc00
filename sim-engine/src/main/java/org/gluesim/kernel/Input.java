package org.gluesim.kernel;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Pins that a component reads. It keeps its time stamps whether or not it wakes its owner. */
public final class Input extends Port {
  static final long NEVER = Long.MIN_VALUE;

  /** The first of a list of its bits on each bus that it touches. */
  @Nullable Reader readers;

  /** Its reader if it has only one, and again if that one is aligned. Most inputs are like that. */
  private @Nullable Reader sole;

  private @Nullable Reader aligned;

  /** The bits that are tied to a rail or unconnected. */
  final long constant;

  private int awake;
  private boolean watchingDrivers;

  /** Whether changes wake its owner, and whether it may choose which. */
  private boolean listens;

  private boolean sleeps = !kernel.plain;

  /** False if it only makes its net worth driving, and nobody ever reads it. */
  boolean used = true;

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

  void attach(List<Reader> all) {
    listens = !owner.inArray;
    sleeps &= listens && !all.isEmpty();
    for (int i = all.size() - 1; i >= 0; i--) {
      Reader reader = all.get(i);
      reader.next = readers;
      readers = reader;
      if (listens) {
        reader.bus.add(reader);
        reader.wakeOn(reader.toBusMask(awake & mask));
        reader.watch(watchingDrivers);
      }
    }
    sole = all.size() == 1 ? readers : null;
    aligned = sole != null && sole.aligned() ? sole : null;
  }

  /** The level now, never Z: a released net reads as its stored charge, and later as X. */
  public long read() {
    Reader reader = aligned;
    if (reader != null) {
      return reader.level() | constant;
    }
    return readers == null ? constant : gather();
  }

  private long gather() {
    if (sole != null) {
      return sole.toPort(sole.level()) | constant;
    }
    long signal = constant;
    for (Reader reader = readers; reader != null; reader = reader.next) {
      signal |= reader.toPort(reader.level());
    }
    return signal;
  }

  /** The level just before this instant, which is what an edge at this instant captures. */
  public long before() {
    long signal = constant;
    for (Reader reader = readers; reader != null; reader = reader.next) {
      signal |= reader.toPort(reader.fresh().before(kernel.now));
    }
    return signal;
  }

  /** The bits that nothing drives or pulls now. */
  public int floating() {
    int floating = 0;
    for (Reader reader = readers; reader != null; reader = reader.next) {
      int off = reader.busMask & ~Signal.bits(reader.fresh().driven);
      floating |= off == 0 ? 0 : reader.toPortMask(off);
    }
    return floating;
  }

  @Override
  public long changedAt() {
    return sole != null ? sole.stamps().changedAt : readers == null ? 0 : latest(true);
  }

  /** When any bit last changed its driven value or was let go; 0 if none ever did. */
  public long disturbedAt() {
    return sole != null ? sole.stamps().disturbedAt : readers == null ? 0 : latest(false);
  }

  private long latest(boolean change) {
    long last = 0;
    for (Reader reader = readers; reader != null; reader = reader.next) {
      Stamps stamps = reader.stamps();
      last = Math.max(last, change ? stamps.changedAt : stamps.disturbedAt);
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
    if (sleeps && bits != awake) {
      awake = bits;
      for (Reader reader = readers; reader != null; reader = reader.next) {
        reader.wakeOn(bits == 0 ? 0 : reader.toBusMask(bits & mask));
      }
    }
  }

  /**
   * Whether a driver coming or going wakes the owner, even if the level stays. Not for an input
   * that a capture samples.
   */
  public void watchDrivers(boolean watch) {
    if (watch != watchingDrivers) {
      watchingDrivers = watch;
      for (Reader reader = listens ? readers : null; reader != null; reader = reader.next) {
        reader.watch(watch);
      }
    }
  }

  /** About what it costs to stay awake to it, for comparing with another input. */
  public long activity() {
    return readers == null ? 0 : readers.bus.activity();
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

  /** When a driven value last arrived before this instant, or {@link #NEVER}. Read it first. */
  long validAt() {
    long last = NEVER;
    for (Reader reader = readers; reader != null; reader = reader.next) {
      Stamps stamps = reader.stamps;
      last = Math.max(last, stamps.validAt == kernel.now ? stamps.priorValidAt : stamps.validAt);
    }
    return last;
  }

  /** When the first bit that now lives on charge was let go, or {@link #NEVER}. Read it first. */
  long releasedAt() {
    long first = Long.MAX_VALUE;
    for (Reader reader = readers; reader != null; reader = reader.next) {
      first = Math.min(first, reader.bus.releasedAt(reader.busMask));
    }
    return first == Long.MAX_VALUE ? NEVER : first;
  }
}
