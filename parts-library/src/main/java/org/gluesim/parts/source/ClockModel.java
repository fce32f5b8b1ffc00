package org.gluesim.parts.source;

import java.util.List;
import org.gluesim.kernel.Arc;
import org.gluesim.kernel.Component;
import org.gluesim.kernel.Model;
import org.gluesim.kernel.Pin;
import org.gluesim.kernel.Pinout;
import org.gluesim.kernel.PostedOutput;
import org.gluesim.kernel.Signal;
import org.gluesim.kernel.Timing;
import org.gluesim.kernel.Wiring;
import org.gluesim.netlist.Part;
import org.gluesim.netlist.Problems;
import org.gluesim.netlist.Units;
import org.gluesim.netlist.Value;

/** An oscillator. It starts low, and first rises when its low time is up. */
public final class ClockModel implements Model {
  public static final Pinout PINOUT =
      new Pinout(
          List.of(
              Pin.of(1, "NC", Pin.Kind.UNUSED),
              Pin.of(7, "GND", Pin.Kind.POWER),
              Pin.of(8, "OUT", Pin.Kind.OUTPUT, "CLK"),
              Pin.of(14, "VCC", Pin.Kind.POWER)));

  private final long period;
  private final long high;

  public ClockModel(Part part) {
    Value parameters = part.parameters();
    Problems problems = new Problems();
    problems.attempt(() -> parameters.allowOnly("frequency", "duty"));
    period = problems.attempt(() -> period(parameters.get("frequency")), 0L);
    double duty =
        problems.attempt(
            () -> parameters.find("duty").map(d -> d.decimal(0.01, 0.99)).orElse(0.5), 0.5);
    problems.throwIfAny();
    high = Math.round(period * duty);
  }

  /** The period of a frequency, to the nearest picosecond. */
  public static long period(Value frequency) {
    double hertz = frequency.hertz();
    if (hertz < 1e3 || hertz > 1e9) {
      throw frequency.error(
          "a clock must be from 1 kHz to 1 GHz, not " + Units.frequency(hertz) + ".");
    }
    return Math.round(1e12 / hertz);
  }

  @Override
  public String type() {
    return "clock";
  }

  @Override
  public Pinout pinout() {
    return PINOUT;
  }

  @Override
  public Role role() {
    return Role.ENDLESS;
  }

  @Override
  public void build(Wiring wiring) {
    new Oscillator(wiring);
  }

  private final class Oscillator extends Component {
    private final PostedOutput out = posted("OUT");
    private final Arc exact = arc(out, Timing.NONE);
    private long cycleStart;

    Oscillator(Wiring wiring) {
      super(wiring);
      out.initially(Signal.ZERO);
    }

    @Override
    protected void evaluate() {
      if (now() >= cycleStart && out.watched()) {
        cycleStart += period;
        out.post(1, cycleStart - high, exact);
        out.post(0, cycleStart, exact);
        wakeAt(cycleStart);
      }
    }
  }
}
