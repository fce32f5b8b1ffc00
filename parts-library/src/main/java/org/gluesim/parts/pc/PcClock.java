package org.gluesim.parts.pc;

import org.gluesim.kernel.Arc;
import org.gluesim.kernel.Input;
import org.gluesim.kernel.Limit;
import org.gluesim.kernel.PostedOutput;
import org.gluesim.kernel.Signal;
import org.gluesim.kernel.Timing;
import org.gluesim.kernel.Wiring;
import org.gluesim.netlist.Units;
import org.gluesim.parts.host.BusHost;

/** The motherboard's clock, its wait-state logic, and the pulls on the lines that cards drive. */
abstract class PcClock extends BusHost {
  private static final long OSC_HALF_PERIOD = 34_921;
  private static final double PULL_UP_OHMS = 4700;

  /** So weak that any resistor on a card overrides it. */
  private static final double IDLE_OHMS = 1e6;

  final PcModel model;
  final long period;
  final long low;
  final PostedOutput clock = posted("CLK");
  final Arc onClock = arc(clock, Timing.NONE);
  private final PostedOutput osc = posted("OSC");
  private final Arc onOsc = arc(osc, Timing.NONE);
  private final Input ready = input(1, "IOCHRDY");
  private final boolean readyWired = !ready.fixed() || ready.read() != Signal.ONE;
  private final Limit readyLow;
  private final Limit readyMissed;
  private boolean held;
  private long readyFellAt;
  private boolean ticking;
  private long oscEdges;

  /** When the next state begins. */
  long time;

  PcClock(Wiring wiring, PcModel model) {
    super(wiring);
    this.model = model;
    period = model.timing.period();
    low = model.timing.low();
    clock.initially(Signal.ZERO);
    osc.initially(Signal.ZERO);
    pullIfWired(wiring, Signal.ONE, PULL_UP_OHMS, "IOCHRDY", "/IOCHCK");
    pullIfWired(wiring, Signal.ZERO, IDLE_OHMS, IsaSlot.DRQ);
    pullIfWired(wiring, Signal.ZERO, IDLE_OHMS, IsaSlot.IRQ);
    readyLow =
        limit("wait", "IOCHRDY low", model.readyLimit, ready)
            .atMost()
            .hold()
            .assumed(model.timing.turbo());
    readyMissed =
        limit("wait", "IOCHRDY low too late to add a wait state", 1, ready, clock).harmless();
  }

  private void pullIfWired(Wiring wiring, long level, double ohms, String... pins) {
    for (String pin : pins) {
      if (wiring.connected(pin)) {
        pull(pin).tie(level, ohms);
      }
    }
  }

  @Override
  protected void start() {
    ticking = clock.watched() || osc.watched();
  }

  @Override
  protected void evaluate() {
    if (readyWired && (ready.read() == Signal.ZERO) != held) {
      held = !held;
      if (held) {
        readyFellAt = now();
      } else {
        endReadyPulse();
      }
    }
  }

  @Override
  protected void finish() {
    if (held) {
      endReadyPulse();
    }
  }

  /** A card may hold the line through reset, when no cycle is waiting for it. */
  private void endReadyPulse() {
    long from = Math.max(readyFellAt, firstCycleAt());
    if (from < now()) {
      readyLow.measure(ready, from, ready, now());
    }
  }

  /** When the CPU leaves reset. */
  abstract long firstCycleAt();

  /** Starts a state, and returns when its clock falls. */
  final long state() {
    long fall = time;
    time += period;
    if (ticking) {
      clock.post(1, fall + low, onClock);
      clock.post(0, time, onClock);
      while (osc.watched() && oscEdges * OSC_HALF_PERIOD < time) {
        oscEdges++;
        osc.post((int) oscEdges & 1, oscEdges * OSC_HALF_PERIOD, onOsc);
      }
    }
    return fall;
  }

  /** Starts {@code count} states, and returns when the first begins. */
  final long states(int count) {
    long first = time;
    for (int i = 0; i < count; i++) {
      state();
    }
    return first;
  }

  /** Lets the board catch up with the last state. */
  final void catchUp() {
    runTo(time - 1);
  }

  /**
   * The last state of a strobe, of {@code clocks} clocks, repeated while IOCHRDY is low before it.
   */
  final void awaitReady(int clocks) {
    long first = time;
    long sampledAt = states(clocks);
    if (!readyWired) {
      return;
    }
    for (; isHeld(sampledAt); sampledAt = states(clocks)) {
      if (sampledAt - first > model.script.timeout()) {
        throw timedOut(
            "the run cannot end: "
                + ready.name(0)
                + " has held IOCHRDY low for "
                + Units.time(model.script.timeout()));
      }
    }
    catchUp();
    if (readyFellAt >= sampledAt) {
      readyMissed.measure(ready, readyFellAt, clock, sampledAt);
    }
  }

  private boolean isHeld(long at) {
    runTo(at);
    long level = ready.before();
    checkKnown(ready, level, 1);
    return level == Signal.ZERO;
  }

  @Override
  protected final boolean clockRises(long at) {
    return at % period == low;
  }
}
