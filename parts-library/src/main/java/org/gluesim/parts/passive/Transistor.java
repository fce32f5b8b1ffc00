package org.gluesim.parts.passive;

import org.gluesim.kernel.Arc;
import org.gluesim.kernel.Delay;
import org.gluesim.kernel.Input;
import org.gluesim.kernel.Signal;
import org.gluesim.kernel.Timing;
import org.gluesim.kernel.Wiring;

/** A diode that its base turns on. What passes through it is late by its delay. */
final class Transistor extends Branch {
  /** An inverter is on from 1 V across its base and emitter, and off below 0.5 V. */
  private static final double ON_FROM = 0.2;

  private static final double OFF_BELOW = 0.1;

  final Arc fromBase;

  /** Whether the base has moved since the network was last solved. */
  boolean switched;

  private final Input base;
  private final boolean npn;
  private final Arc fromAnode;
  private final Arc fromCathode;

  Transistor(Wiring wiring, boolean npn, boolean inverter, Delay delay) {
    super(wiring, npn ? "C" : "E", npn ? "E" : "C", ON_OHMS, true);
    this.npn = npn;
    enabled = Signal.ZERO;
    base = input(npn ? 0 : 1, "B");
    base.watchDrivers(true);
    Timing timing = Timing.of(delay);
    fromBase = arc(base, timing);
    fromAnode = arc(ends.get(0).pull().port(), timing);
    fromCathode = arc(ends.get(1).pull().port(), timing);
    if (inverter && wiring.connected("B")) {
      Junction junction = networks.junction(node(wiring, "B"));
      junction.lowUpTo = npn ? OFF_BELOW : 1 - ON_FROM;
      junction.highFrom = npn ? ON_FROM : 1 - OFF_BELOW;
    }
  }

  Arc from(Junction side) {
    return side == anode ? fromAnode : fromCathode;
  }

  /** A base that nothing feeds passes no current, so it is off and not unknown. */
  @Override
  boolean changed() {
    long level = base.read();
    long on = base.floating() != 0 ? Signal.ZERO : npn ? level : Signal.not(level);
    switched |= on != enabled;
    enabled = on;
    return switched;
  }
}
