package org.gluesim.parts.host;

import java.util.List;
import java.util.Optional;
import org.gluesim.kernel.Fault;
import org.gluesim.kernel.Host;
import org.gluesim.kernel.Input;
import org.gluesim.kernel.Signal;
import org.gluesim.kernel.Wiring;
import org.gluesim.netlist.Units;
import org.gluesim.parts.drive.Drive;

/** A host with an 8-bit data bus, which checks what it reads and can give up. */
public abstract class BusHost extends Host {
  /** How long a poll or a wait may last, unless the host's {@code timeout} says otherwise. */
  static final long DEFAULT_TIMEOUT = 20_000_000_000L;

  private final Fault data = fault("data", "bytes arrive intact");
  private final Fault unknown = fault("unknown", "the host reads known levels");
  private final Fault timeout = fault("timeout", "the host's work ends");

  /** If there is one, it takes the place of the script or program. */
  protected final Optional<Prober> prober;

  private boolean done;
  private boolean gaveUp;

  /** Set during a read whose value is thrown away, when a bus that nothing drives is no fault. */
  boolean discarding;

  /** Unwinds the host's work after a fault that it cannot go on from. */
  private static final class GiveUp extends RuntimeException {
    GiveUp() {
      super(null, null, false, false);
    }
  }

  protected BusHost(Wiring wiring) {
    super(wiring);
    prober = wiring.service(Prober.class);
  }

  /** Resets the board and runs the script or program. */
  protected abstract void work();

  /** Lets the last bus cycle's edges and hold times play out. */
  protected abstract void windDown();

  /** What is left undone if the run ends now, such as "the script is at step 3". */
  protected abstract String unfinished();

  /** The data pins as the host reads them. */
  protected abstract Input dataBus();

  @Override
  protected final void run() {
    try {
      work();
    } catch (GiveUp reported) {
      gaveUp = true;
    }
    done = true;
    windDown();
    runTo(now() + 1); // It stops just short of a clock edge, which makes an odd time to report.
  }

  @Override
  public final boolean stoppedEarly() {
    return gaveUp || !done;
  }

  @Override
  protected final void cutShort() {
    if (!done && timeout.occurs()) {
      timeout.describe(
          "the board's \"until\" ended the run at " + Units.time(now()) + ", but " + unfinished());
    }
  }

  /** Whether its work is a whole driver. A script may be a fragment of one. */
  public boolean runsProgram() {
    return false;
  }

  /** The board's drives. */
  public final List<Drive> drives() {
    return peers(Drive.class);
  }

  /** Reports an X among the {@code used} bits of a sample from {@code from}. */
  protected final void checkKnown(Input from, long sample, int used) {
    int bits = Signal.unknown(sample) & used & (discarding ? ~from.floating() : -1);
    if (bits != 0 && unknown.occurs()) {
      String net = from.name(Integer.numberOfTrailingZeros(bits));
      unknown.describe(ref() + " read an X on " + net + ": " + from.whyUnknown(bits), from);
    }
  }

  /** Counts one compared byte. Returns true if it was wrong and {@link #describeData} is wanted. */
  public final boolean compared(boolean right) {
    if (right) {
      data.absent();
      return false;
    }
    return data.occurs();
  }

  public final void describeData(String message) {
    data.describe(message, dataBus());
  }

  /** Reports a {@code data} fault that ends the work. Throw the result. */
  public final RuntimeException dataFailure(String message) {
    if (data.occurs()) {
      describeData(message);
    }
    return new GiveUp();
  }

  /** Reports a {@code timeout} that ends the work. Throw the result. */
  public final RuntimeException timedOut(String message) {
    if (timeout.occurs()) {
      timeout.describe(message);
    }
    return new GiveUp();
  }
}
