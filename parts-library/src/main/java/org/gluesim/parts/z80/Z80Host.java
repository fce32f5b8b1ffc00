package org.gluesim.parts.z80;

import org.gluesim.kernel.Arc;
import org.gluesim.kernel.Fault;
import org.gluesim.kernel.Input;
import org.gluesim.kernel.Limit;
import org.gluesim.kernel.Pull;
import org.gluesim.kernel.Signal;
import org.gluesim.kernel.Timing;
import org.gluesim.kernel.Wiring;
import org.gluesim.netlist.Units;
import org.gluesim.parts.bus.Results;
import org.jspecify.annotations.Nullable;

/** A Z80 in a machine: its reset circuit, its interrupt pins, and the work it is given. */
final class Z80Host extends Z80Pins {
  /** Long enough for an ATA drive (25 us) as well as for the CPU, with time to spare for gates. */
  private static final long RESET_TIME = 26_000_000;

  /** The reset circuit is weak, so that a stimulus or a gate on the net overrides it. */
  private static final double RESET_LOW_OHMS = 10;

  private static final double RESET_HIGH_OHMS = 10_000;

  private final Z80Model model;
  private final Results results;
  private final Pull resetCircuit = pull("/RESET");
  private final Input reset = input(1, "/RESET");
  private final Arc resetEnd = arc(reset, Timing.NONE);
  private final Fault overclocked = fault("clock", "the clock is within the CPU's grade");
  private final Limit resetWidth = limit("reset", "/RESET low for three clocks", 3 * period, reset);
  private long resetUntil;

  /** When /RESET fell under a running program, or -1. */
  private long resetFellAt = -1;

  final InterruptPins interrupts = new InterruptPins(input(1, "/INT"), input(1, "/NMI"));
  private final boolean hasControls;
  private final ScriptMachine scriptMachine = new ScriptMachine(this);
  private @Nullable ProgramMachine programMachine;

  Z80Host(Wiring wiring, Z80Model model) {
    super(wiring, model);
    this.model = model;
    results = wiring.service(Results.class).orElseGet(() -> new Results() {});
    resetUntil = wiring.connected("/RESET") ? Math.max(RESET_TIME, 4 * period) : 0;
    hasControls = interrupts.wired() || resetUntil > 0;
    resetCircuit.initially(Signal.ZERO, RESET_LOW_OHMS);
  }

  @Override
  protected void start() {
    super.start();
    if (resetUntil > 0) {
      wakeAt(POWER_UP);
      wakeAt(resetUntil);
    }
  }

  @Override
  protected void evaluate() {
    super.evaluate();
    if (!hasControls) {
      return;
    }
    interrupts.update(now(), poweringUp());
    if (programMachine != null) {
      followReset();
    }
    if (now() == POWER_UP
        && resetUntil > 0
        && reset.read() == Signal.ONE
        && reset.changedAt() == 0) {
      resetUntil = POWER_UP; // Something holds the pin high, so there is no reset to wait for.
    }
    if (now() == resetUntil) {
      resetCircuit.drive(Signal.ONE, RESET_HIGH_OHMS, resetEnd);
    }
  }

  private void followReset() {
    boolean low = reset.read() == Signal.ZERO;
    if (low && resetFellAt < 0) {
      resetFellAt = now();
      resetPending = true;
    } else if (!low && resetFellAt >= 0) {
      resetWidth.measure(reset, resetFellAt, reset, now());
      resetFellAt = -1;
    }
  }

  @Override
  protected void work() {
    if (period < model.grade.time(1) && overclocked.occurs()) {
      overclocked.describe(
          "a "
              + model.grade.name
              + " needs a clock period of at least "
              + Units.time(model.grade.time(1))
              + ", and gets "
              + Units.time(period));
    }
    while (time < Math.max(POWER_UP, resetUntil) + 2 * period) {
      idleStates(1);
      catchUp();
    }
    awaitResetEnd();
    if (prober.isPresent()) {
      prober.get().probe(new Z80Bench(this, model.script, scriptMachine));
    } else if (model.program.isPresent()) {
      programMachine = new ProgramMachine(this, model.program.get(), results);
      programMachine.run();
    } else {
      model.script.run(this, scriptMachine);
    }
  }

  /** Idles for as long as /RESET is low. An NMI that came before its end is forgotten. */
  void awaitResetEnd() {
    long since = time;
    while (reset.read() == Signal.ZERO) {
      if (time - since > model.script.timeout()) {
        throw timedOut(
            "the run cannot end: "
                + reset.name(0)
                + " has held the CPU in reset for "
                + Units.time(model.script.timeout()));
      }
      idleStates(1);
      catchUp();
    }
    if (resetPending || resetUntil > 0) {
      interrupts.takeNmi(time);
    }
    resetPending = false;
  }

  @Override
  public boolean runsProgram() {
    return model.program.isPresent();
  }

  @Override
  protected void windDown() {
    restAt(programMachine == null ? scriptMachine.here() : programMachine.pc());
  }

  @Override
  protected String unfinished() {
    return runsProgram()
        ? "the program has not halted"
            + (programMachine == null ? "" : programMachine.whereabouts())
        : "the script has not finished";
  }

  @Override
  protected void finish() {
    if (programMachine != null) {
      results.memory(ref(), programMachine.memory());
    }
  }
}
