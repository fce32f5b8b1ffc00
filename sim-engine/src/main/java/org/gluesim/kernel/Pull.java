package org.gluesim.kernel;

import java.util.Arrays;
import java.util.Objects;

/** One end of a resistor, diode or transistor: a weak driver that can see the rest of its net. */
public final class Pull {
  /** A divider reads as a level when one side has this share of the conductance: 70%, rounded. */
  public static final double DECISIVE = 0.7 - 1e-7;

  private final Output output;
  private final Input input;
  private double ohms = 1;
  boolean listening;
  boolean fixed;
  private boolean relays;

  Pull(Component owner, String pin) {
    output = owner.output(pin);
    output.initially(Signal.Z);
    output.pull = this;
    input = owner.input(pin);
    input.wakeOn(0);
  }

  /** Wakes the owner whenever anything on this net changes what it drives. For constructors. */
  public void listen() {
    listening = true;
  }

  /** Sets the level at time zero. For constructors only. */
  public void initially(long level, double resistance) {
    ohms = resistance;
    output.initially(level);
  }

  /**
   * Pulls to one level for the whole run, which costs nothing but gives up seeing the net. For
   * constructors only.
   */
  public void tie(long level, double resistance) {
    initially(level, resistance);
    fixed = true;
    input.used = false;
  }

  /** The pin as a port: the start of an arc, and the way to read the whole net. */
  public Input port() {
    return input;
  }

  /** Heads for a one-bit level behind a resistance, with inertial delay from now. */
  public void drive(long level, double resistance, Arc arc) {
    if (resistance != ohms && level != Signal.Z) {
      ohms = resistance;
      output.publish();
    }
    if (level != output.target()) {
      arc.launch(output.kernel.now);
      output.drive(level, arc);
    }
  }

  /**
   * Heads for a level that already takes every other pull on the net into account, and so overrides
   * them. At most one pull on a net relays. The delay of {@code arc} counts from {@code since}.
   */
  public void relay(long level, Arc arc, long since) {
    relays = true;
    if (level != output.target()) {
      arc.launch(since);
      output.drive(level, arc);
    }
  }

  /** Like {@link #relay}, for the level at time zero. For {@link Component#start} only. */
  public void relayInitially(long level) {
    relays = true;
    output.initially(level);
  }

  /** Whether any output is on the net. Not for constructors. */
  public boolean hasDrivers() {
    return input.readers != null && drivenBits(input.readers);
  }

  private Reader onNet() {
    return Objects.requireNonNull(input.readers);
  }

  private static boolean drivenBits(Slice slice) {
    return Arrays.stream(slice.bus.drivers).anyMatch(d -> (d.busMask & slice.busMask) != 0);
  }

  /** What the outputs on a signal net drive: Z if they are all off. */
  public long strong() {
    Reader slice = onNet();
    slice.bus.refresh();
    long strong = 0;
    for (Driver driver : slice.bus.drivers) {
      strong |= driver.level;
    }
    return slice.toPort(strong);
  }

  /** How hard the pulls on a signal net draw it toward {@code level}, in siemens. */
  public double conductance(long level) {
    return conductance(onNet().bus, onNet().busMask, level);
  }

  private static double conductance(Bus bus, int busBit, long level) {
    double sum = 0;
    for (Driver slice : bus.weak) {
      OutputPort end = slice.output;
      Pull pull = Objects.requireNonNull(end.pull);
      if (slice.busMask == busBit && end.level == level && !pull.relays) {
        sum += 1 / pull.ohms;
      }
    }
    return sum;
  }

  /** The level that the weak drivers of one bus bit give it. */
  static long resolve(Bus bus, int busBit) {
    for (Driver slice : bus.weak) {
      OutputPort end = slice.output;
      if (slice.busMask == busBit && Objects.requireNonNull(end.pull).relays) {
        return end.level;
      }
    }
    double up = conductance(bus, busBit, Signal.ONE);
    double all = up + conductance(bus, busBit, Signal.ZERO);
    if (all == 0) {
      return Signal.Z;
    }
    return up >= DECISIVE * all ? Signal.ONE : all - up >= DECISIVE * all ? Signal.ZERO : Signal.X;
  }
}
