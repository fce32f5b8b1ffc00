package org.gluesim.parts.pc;

import org.gluesim.kernel.Input;
import org.gluesim.kernel.PostedOutput;
import org.gluesim.kernel.Signal;
import org.gluesim.kernel.Wiring;

/** A PC: its reset, its request lines, and the work it is given. */
final class PcHost extends PcPins {
  /** Long enough for an ATA drive (25 us), with time to spare for gates. */
  private static final long RESET_TIME = 26_000_000;

  private final PostedOutput reset = posted("RESET");
  private final long resetUntil;
  private final Input drq = input(0, IsaSlot.DRQ);
  private final Input irq = input(0, IsaSlot.IRQ);
  private final PcMachine machine;
  private int irqHigh;

  /** The lines that have risen and are still high, as an edge-triggered 8259A keeps them. */
  private int irqPending;

  PcHost(Wiring wiring, PcModel model) {
    super(wiring, model);
    reset.initially(Signal.ONE);
    resetUntil = wiring.connected("RESET") ? (RESET_TIME / period + 1) * period : 0;
    drq.wakeOn(0);
    machine = new PcMachine(this);
  }

  @Override
  protected void evaluate() {
    super.evaluate();
    int high = Signal.high(irq.read());
    irqPending = (irqPending | (high & ~irqHigh)) & high;
    irqHigh = high;
  }

  @Override
  long firstCycleAt() {
    return Math.max(POWER_UP, resetUntil) + 2 * period;
  }

  @Override
  protected void work() {
    reset.post(0, resetUntil, onClock);
    while (time < firstCycleAt()) {
      state();
      catchUp();
    }
    machine.startRefresh();
    if (prober.isPresent()) {
      prober.get().probe(new PcBench(this, machine));
    } else {
      model.script.run(this, machine);
    }
  }

  boolean dmaRequested(int channel) {
    catchUp();
    long level = drq.read();
    int bit = 1 << (channel - 1);
    checkKnown(drq, level, bit);
    return (Signal.high(level) & bit) != 0;
  }

  /** Whether the line has asked for an interrupt since it was last taken. */
  boolean takeInterrupt(int line) {
    catchUp();
    int bit = 1 << (line - IsaSlot.FIRST_IRQ);
    checkKnown(irq, irq.read(), bit);
    boolean pending = (irqPending & bit) != 0;
    irqPending &= ~bit;
    return pending;
  }

  /** Why a line has not interrupted, as a clause. */
  String whySilent(int line) {
    int bit = line - IsaSlot.FIRST_IRQ;
    return irq.name(bit) + ((irqHigh >> bit & 1) == 0 ? " did not go high" : " was already high");
  }

  @Override
  protected void windDown() {
    restAt(machine.here());
  }

  @Override
  protected String unfinished() {
    return "the script has not finished";
  }
}
