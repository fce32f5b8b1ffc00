package org.gluesim.kernel;

/**
 * The component that leads a run. It is straight-line code: it posts the edges of a bus cycle, lets
 * the board catch up with {@link #runTo}, and samples.
 */
public abstract class Host extends Component {
  /** The earliest time for a host's first bus cycle, so that gates have left their initial X. */
  protected static final long POWER_UP = Kernel.POWER_UP;

  protected Host(Wiring wiring) {
    super(wiring);
  }

  /** Does the host's work. The run ends when it returns, or at the board's {@code until}. */
  protected abstract void run();

  /** A context from {@link #enterCycle} in words, such as "IN F7h, instruction at 0012h". */
  protected abstract String describe(long context);

  /** Whether the work was abandoned, so that what it left half done is no further news. */
  public abstract boolean stoppedEarly();

  /** Whether an edge of the host's own clock is a rise, for a clock pin that is on no net. */
  protected abstract boolean clockRises(long time);

  /** Called before {@link #finish} if the board's {@code until} came before the work was done. */
  protected abstract void cutShort();

  /** Whether this run only scouts for a corner search; see {@link Design#sketch}. */
  public final boolean sketching() {
    return wiring.circuit.design.isSketch();
  }

  /** Simulates everything up to and including {@code time}. It does not return past the end. */
  protected final void runTo(long time) {
    kernel.runTo(time);
  }

  /**
   * Blames what happens from {@code time} on a new bus cycle.
   *
   * @param context not negative; the low 32 bits tell one instruction or step from another
   */
  protected final void enterCycle(long time, long context) {
    kernel.cycles.enter(time, context);
  }
}
