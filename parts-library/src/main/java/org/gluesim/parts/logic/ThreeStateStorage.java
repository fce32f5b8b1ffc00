package org.gluesim.parts.logic;

import org.gluesim.kernel.Arc;
import org.gluesim.kernel.Output;
import org.gluesim.kernel.Signal;
import org.gluesim.kernel.Wiring;
import org.jspecify.annotations.Nullable;

/** A register or latch with an output enable. Its violations count once its value is enabled. */
abstract class ThreeStateStorage extends Storage {
  final Controls enable;
  private final Output out;

  ThreeStateStorage(Wiring wiring, Unit unit) {
    super(wiring, unit, false, unit.one(Role.OUT).names.length);
    enable = controls(unit.all(Role.ENABLE));
    out = output(unit.one(Role.OUT));
  }

  final boolean mayBeOn() {
    return enable.inactive == 0;
  }

  /** Drives the outputs. The arcs are the enable's and then all that the state needs. */
  final void show(Arc[] arcs) {
    gated(out, state, Signal.Z, arcs, enable.inactive, enable.unknown);
  }

  @Override
  protected @Nullable String whyUnknown() {
    return enable.unknown == 0
        ? super.whyUnknown()
        : ref() + " may be on or off, because " + enable.inputs[0].name(0) + " is unknown";
  }
}
