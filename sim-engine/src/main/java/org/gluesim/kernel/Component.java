package org.gluesim.kernel;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One piece of behaviour inside a part: a gate, a register, a drive.
 *
 * <p>Its constructor declares ports, arcs and rules. The kernel then calls {@link #evaluate} at
 * time zero and whenever an input it is awake to changes. It may call at other times too, so a call
 * with nothing new must do nothing. Nothing should be allocated there.
 */
public abstract class Component {
  final Kernel kernel;
  final Wiring wiring;
  final int id;
  private @Nullable Timer timer;

  /** Whether a {@link GateArray} stands in for it, so that nothing wakes it. */
  boolean inArray;

  protected Component(Wiring wiring) {
    this.wiring = wiring;
    this.kernel = wiring.circuit.kernel;
    this.id = wiring.circuit.add(this);
  }

  protected abstract void evaluate();

  /** Called at time zero, before any evaluation, when the whole board has been built. */
  protected void start() {}

  /** Called when the run has ended. */
  protected void finish() {}

  /**
   * Says why this component drives X, as a clause such as "U1 was never clocked". By default, and
   * where this gives null, the kernel looks for an X on its inputs.
   */
  protected @Nullable String whyUnknown() {
    return null;
  }

  /** The reference of the part that this belongs to. */
  public final String ref() {
    return wiring.ref();
  }

  protected final long now() {
    return kernel.now;
  }

  /** Asks for an evaluation at a time to come. It cannot be cancelled. */
  protected final void wakeAt(long time) {
    if (timer == null) {
      timer = new Timer(this);
    }
    timer.add(time);
  }

  /** Pins read as one word, the first in bit 0. An unconnected pin reads X. */
  protected final Input input(String... pins) {
    return new Input(this, pins, Signal.spread(-1));
  }

  /** Like {@link #input}, but an unconnected pin reads as its bit of {@code idle}. */
  protected final Input input(int idle, String... pins) {
    return new Input(this, pins, Signal.of(idle, -1));
  }

  /** Pins driven as one word, the first in bit 0. They start as X. */
  protected final Output output(String... pins) {
    return new Output(this, pins);
  }

  /** Like {@link #output}, for pins whose changes are known ahead. */
  protected final PostedOutput posted(String... pins) {
    return new PostedOutput(this, pins);
  }

  /** A pin driven through a resistance, which any output overrides. It starts as Z. */
  protected final Pull pull(String pin) {
    return new Pull(this, pin);
  }

  protected final Arc arc(Port from, Timing timing) {
    return new Arc(from, timing, wiring.speed);
  }

  /**
   * Declares a minimum time between two edges.
   *
   * @param what plain words, unique within this part's rule
   * @param ports all that it is ever measured between
   */
  protected final Limit limit(String rule, String what, long minimum, Port... ports) {
    return new Limit(wiring.circuit.rules.rule(ref(), rule), what, minimum, ports);
  }

  /** Declares a fault that is not a matter of time, such as a wrong byte. */
  protected final Fault fault(String rule, String what) {
    return new Fault(wiring.circuit.rules.rule(ref(), rule), what);
  }

  /** The board's components of a type. Complete from {@link #start} on. */
  protected final <T> List<T> peers(Class<T> type) {
    return wiring.circuit.components.stream().filter(type::isInstance).map(type::cast).toList();
  }

  /** What the host was doing at a recent time, as a token for {@link #during}. */
  protected final long contextAt(long time) {
    return kernel.cycles.at(time);
  }

  /** A token from {@link #contextAt} in words; empty without a host. */
  protected final String during(long context) {
    return kernel.cycles.describe(context);
  }

  /** Whether the board is still in its first microsecond, when X is no news. */
  protected final boolean poweringUp() {
    return kernel.now < Kernel.POWER_UP;
  }
}
