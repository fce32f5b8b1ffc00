package org.gluesim.parts.passive;

import org.gluesim.kernel.Arc;
import org.gluesim.kernel.Component;
import org.gluesim.kernel.Input;
import org.gluesim.kernel.Pull;
import org.gluesim.kernel.Signal;
import org.gluesim.kernel.Timing;
import org.gluesim.kernel.Wiring;
import org.jspecify.annotations.Nullable;

/**
 * A diode, or a transistor as a diode that its base turns on. While it conducts, a high passes from
 * anode to cathode and a low from cathode to anode.
 */
final class OneWay extends Component {
  /** An estimate: far below any pull-up, so that it wins against one. */
  private static final double ON_OHMS = 10;

  private final Pull anode;
  private final Pull cathode;
  private final @Nullable Input base;
  private final long onLevel;
  private final Arc forward;
  private final Arc backward;

  /** {@code basePin} is null for a diode. */
  OneWay(
      Wiring wiring,
      String anodePin,
      String cathodePin,
      @Nullable String basePin,
      long onLevel,
      Timing timing) {
    super(wiring);
    this.onLevel = onLevel;
    anode = pull(anodePin);
    cathode = pull(cathodePin);
    anode.listen();
    cathode.listen();
    base = basePin == null ? null : input(onLevel == Signal.ONE ? 0 : 1, basePin);
    forward = arc(base != null ? base : anode.port(), timing);
    backward = arc(base != null ? base : cathode.port(), timing);
  }

  @Override
  protected void evaluate() {
    long control = base == null ? onLevel : base.read();
    long high = pass(anode.others(), Signal.ONE, control);
    long low = pass(cathode.others(), Signal.ZERO, control);
    cathode.drive(high, ON_OHMS + anode.othersOhms(), forward);
    anode.drive(low, ON_OHMS + cathode.othersOhms(), backward);
  }

  private long pass(long level, long passing, long control) {
    if ((level & passing) == 0 || (control & onLevel) == 0) {
      return Signal.Z;
    }
    return control == onLevel ? level : Signal.X;
  }
}
