package org.gluesim.parts.logic;

import java.util.List;
import org.gluesim.kernel.Input;
import org.gluesim.kernel.Signal;

/** Enables and selects that each have their own arcs. Bit i of a mask stands for input i. */
final class Controls {
  final List<Pins> pins;
  final Input[] inputs;

  /** As of the last {@link #read}: the inputs at their inactive level, and those that are X. */
  int inactive;

  int unknown;

  private int activeLow;
  private int awake = -1;

  Controls(List<Pins> pins, Input[] inputs, int activeLow) {
    this.pins = pins;
    this.inputs = inputs;
    this.activeLow = activeLow;
  }

  /** Swaps the active level of some inputs. */
  void invert(int mask) {
    activeLow ^= mask;
  }

  void read() {
    long levels = 0;
    for (int i = 0; i < inputs.length; i++) {
      levels |= inputs[i].read() << i;
    }
    inactive = (Signal.high(levels) & activeLow) | (Signal.low(levels) & ~activeLow);
    unknown = Signal.unknown(levels);
  }

  /** The one of several inputs that costs least to stay awake to. */
  int quietest(int mask) {
    int best = Integer.numberOfTrailingZeros(mask);
    for (int rest = mask & (mask - 1); rest != 0; rest &= rest - 1) {
      int other = Integer.numberOfTrailingZeros(rest);
      best = inputs[other].activity() < inputs[best].activity() ? other : best;
    }
    return 1 << best;
  }

  void wakeOn(int mask) {
    if (mask != awake) {
      awake = mask;
      for (int i = 0; i < inputs.length; i++) {
        inputs[i].wakeOn(mask >> i & 1);
      }
    }
  }
}
