package org.gluesim.kernel;

import java.util.Objects;

/** One end of a resistor, diode or transistor: a weak driver that can see the rest of its net. */
public final class Pull {
  /** A divider reads as a level when one side has this share of the conductance. */
  private static final double DECISIVE = 0.7;

  private final Output output;
  private final Input input;
  private double ohms = 1;
  boolean listening;
  boolean fixed;

  /** Set by {@link #resolve}: the resistance behind the level it returned. */
  private double resolvedOhms;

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

  /** Pulls to one level for the whole run, which then costs nothing. For constructors only. */
  public void tie(long level, double resistance) {
    initially(level, resistance);
    fixed = true;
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

  /** What the net would be without this end: Z if nothing else drives or pulls it. */
  public long others() {
    resolvedOhms = 0;
    if (input.slices.length == 0) {
      return input.node(0) == Design.OPEN ? Signal.Z : input.read();
    }
    Slice slice = input.slices[0];
    long strong = 0;
    for (Slice driver : slice.bus.drivers) {
      strong |= driver.level;
    }
    strong = slice.toPort(strong);
    return strong != Signal.Z ? strong : resolve(slice.bus, slice.busMask, false);
  }

  /** The resistance behind the last {@link #others}: 0 for a rail or an output. */
  public double othersOhms() {
    return resolvedOhms;
  }

  /** The level that the weak drivers of one bus bit give it, with or without this one. */
  long resolve(Bus bus, int busBit, boolean withThis) {
    double up = 0;
    double down = 0;
    double all = 0;
    for (Slice slice : bus.weak) {
      Output end = (Output) slice.port;
      Pull pull = Objects.requireNonNull(end.pull);
      if (slice.busMask == busBit && end.level != Signal.Z && (withThis || pull != this)) {
        double conductance = 1 / pull.ohms;
        all += conductance;
        up += end.level == Signal.ONE ? conductance : 0;
        down += end.level == Signal.ZERO ? conductance : 0;
      }
    }
    if (all == 0) {
      return Signal.Z;
    }
    resolvedOhms = 1 / all;
    return up >= DECISIVE * all ? Signal.ONE : down >= DECISIVE * all ? Signal.ZERO : Signal.X;
  }
}
