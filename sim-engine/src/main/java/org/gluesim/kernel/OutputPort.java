package org.gluesim.kernel;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Pins that a component drives, and their way onto the buses. */
public abstract sealed class OutputPort extends Port permits Output, PostedOutput {
  private static final Driver[] NO_DRIVERS = {};

  final int id;

  /** Its bits on each bus that it touches, as far as anything can notice them. */
  Driver[] drivers = NO_DRIVERS;

  boolean watched;

  /**
   * Its bus, if that has nothing to resolve and takes {@link #directMask} of each value as it is.
   */
  private @Nullable Bus direct;

  private long directMask;

  /** What the pins drive now. */
  long level;

  long changedAt;

  /** False while it still drives the X it started with. */
  boolean settled;

  /** Set when this is a resistor's end, not a driver. */
  @Nullable Pull pull;

  OutputPort(Component owner, String[] names) {
    super(owner, names);
    level = Signal.spread(mask);
    id = owner.wiring.circuit.outputs.size();
    owner.wiring.circuit.outputs.add(this);
  }

  /** Sets the level at time zero. For constructors only. */
  public void initially(long value) {
    level = value;
    settled = true;
  }

  /**
   * Whether anything can notice this output. If not, driving it costs nothing. Not for
   * constructors.
   */
  public final boolean watched() {
    return watched;
  }

  /** Whether it is one pin, and the only driver of a bus that is one net. */
  final boolean ownsWire() {
    return direct != null && mask == 1 && direct.mask == 1;
  }

  final void apply(long value, long now) {
    if (value == level) {
      return;
    }
    if (kernel.causes != null) {
      kernel.causes.applied(this, Signal.bits(level ^ value), value);
    }
    took(value, now);
    if (direct != null) {
      direct.follow(value & directMask, now);
    } else {
      publish();
    }
  }

  final void took(long value, long time) {
    level = value;
    changedAt = time;
    settled = true;
  }

  /** Has its buses resolved in this step. */
  final void publish() {
    for (Driver driver : drivers) {
      driver.level = driver.toBus(level);
      kernel.touch(driver.bus);
    }
  }

  /** Called once every bus knows its drivers. */
  void attach(List<Driver> all) {
    drivers = all.toArray(NO_DRIVERS);
    watched = drivers.length > 0;
    if (drivers.length == 1
        && drivers[0].aligned()
        && drivers[0].bus.hasSoleDriver()
        && !kernel.plain) {
      direct = drivers[0].bus;
      directMask = drivers[0].onBus;
    }
  }
}
