package org.gluesim.parts.logic;

import java.util.List;
import org.gluesim.kernel.Arc;
import org.gluesim.kernel.Component;
import org.gluesim.kernel.Input;
import org.gluesim.kernel.Limit;
import org.gluesim.kernel.Output;
import org.gluesim.kernel.Port;
import org.gluesim.kernel.Signal;
import org.gluesim.kernel.Wiring;
import org.jspecify.annotations.Nullable;

/** One gate or section of a logic chip, declared from its {@link Pins}. */
abstract class Cell extends Component {
  Cell(Wiring wiring) {
    super(wiring);
  }

  final Input input(Pins pins) {
    return input(pins.names);
  }

  final Output output(Pins pins) {
    return output(pins.names);
  }

  final Arc arc(Input port, Pins from, Pins to) {
    return arc(port, from.to(to).timing());
  }

  /** One-bit inputs, each active at the level that its name shows. */
  final Controls controls(List<Pins> pins) {
    Input[] inputs = new Input[pins.size()];
    int activeLow = 0;
    for (int i = 0; i < inputs.length; i++) {
      inputs[i] = input(pins.get(i));
      activeLow |= pins.get(i).activeLow() ? 1 << i : 0;
    }
    return new Controls(pins, inputs, activeLow);
  }

  /** An arc from each of the controls, in their order, and then {@code more}. */
  final Arc[] arcs(Controls from, Pins to, Arc... more) {
    int count = from.inputs.length;
    Arc[] arcs = new Arc[count + more.length];
    for (int i = 0; i < count; i++) {
      arcs[i] = arc(from.inputs[i], from.pins.get(i), to);
    }
    System.arraycopy(more, 0, arcs, count, more.length);
    return arcs;
  }

  /** Null where there is no figure. */
  final @Nullable Limit limit(Pins.@Nullable Bound bound, Port... ports) {
    return bound == null
        ? null
        : limit(bound.rule(), bound.what(), bound.min(), ports).assumed(bound.assumed());
  }

  /**
   * Drives an output that is {@code active} only while all its conditions hold. It gets there when
   * the last arc has had its time, and leaves by the first arc that says so.
   *
   * @param failed the arcs whose condition is false
   * @param unsure the arcs whose condition is X
   */
  static void gated(Output out, long active, long idle, Arc[] arcs, int failed, int unsure) {
    if (failed != 0) {
      out.driveFirst(idle, arcs, failed);
    } else if (unsure != 0 && out.target() != idle) {
      out.driveFirst(Signal.spread(out.mask()), arcs, unsure);
    } else {
      out.drive(unsure == 0 ? active : Signal.spread(out.mask()), arcs, (1 << arcs.length) - 1);
    }
  }
}
