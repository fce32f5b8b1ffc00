package org.gluesim.parts.drive;

import java.util.Arrays;
import java.util.function.Supplier;
import org.gluesim.kernel.Arc;
import org.gluesim.kernel.Fault;
import org.gluesim.kernel.Host;
import org.gluesim.kernel.Input;
import org.gluesim.kernel.Signal;
import org.gluesim.kernel.Wiring;
import org.gluesim.parts.bus.Activity;
import org.gluesim.parts.bus.BusLog;
import org.gluesim.parts.bus.DmaMaster;
import org.jspecify.annotations.Nullable;

/**
 * Turns edges on a drive's pins into register reads and writes, and checks their timing.
 *
 * <p>An access is the overlap of a select and a strobe. Registers are numbered 8 x the select's
 * index, plus the address if the select is addressed.
 */
public abstract class DrivePort extends DrivePins implements Drive {
  private static final int NONE = -1;

  private final DriveSpec spec;
  private final Activity activity;
  private final @Nullable BusLog log;
  private final PinFaults faults;
  private @Nullable DmaMaster dma;
  private final Fault untouched = fault("access", "the host reaches the drive");

  /** The strobe that is low, and since when. */
  private @Nullable Input strobe;

  private long fellAt;

  /** The window of the select that overlapped this strobe or the last, and whether it was this. */
  private @Nullable SelectWindow window;

  private boolean overlapped;

  /** The register under the overlap now, and the one that has been under it for longest. */
  private int register = NONE;

  private long registerSince;
  private int longest;
  private long longestTime;
  private int longestValue;

  private long cycle = NONE;
  private long readyAt = Long.MAX_VALUE;
  private long readyDue;
  private int lastSelected;
  private int lastSent = NONE;
  private long accesses;
  private long dataAccesses;

  protected DrivePort(Wiring wiring, DriveSpec spec) {
    super(wiring, spec);
    this.spec = spec;
    activity = wiring.service(Activity.class).orElse(Activity.IGNORED);
    log = wiring.service(BusLog.class).orElse(null);
    faults =
        new PinFaults(
            this,
            activity,
            fault("unknown", "the drive's inputs are at known levels"),
            fault("protocol", "one strobe and one select at a time"),
            fault("aen", "DMA and refresh do not select the drive as a port"));
    address.wakeOn(0);
    Arrays.stream(selects).forEach(select -> select.watchDrivers(true));
  }

  /** How many data lines the drive would drive for this register now: 0, 8 or 16. */
  protected abstract int readWidth(int register);

  /** Whether the register moves sector data. */
  protected abstract boolean isData(int register);

  /** Whether the register now takes all the data pins, and the data pulse width. */
  protected abstract boolean isWide(int register);

  /** The value for a read that begins now, with no side effect. */
  protected abstract int peek(int register);

  /** A read has ended. */
  protected abstract void read(int register);

  protected abstract void write(int register, int value);

  protected abstract String registerName(int register, boolean written);

  /** Every drive on a cable hears every write, and one of them is enough for the log. */
  protected boolean logsWrites() {
    return true;
  }

  /** Follows the drive's other pins and its own timers. Called after the bus in each evaluation. */
  protected abstract void update();

  /** The host's bus cycle of the current access, or of the last. */
  protected final long cycle() {
    return cycle;
  }

  /** The first select, for a finding to draw. */
  protected final Input selectPin() {
    return selects[0];
  }

  /** Adds a line to the bus log, if there is one. */
  protected final void log(Supplier<String> words) {
    if (log != null) {
      log.event(now(), ref(), words.get());
    }
  }

  @Override
  public final int lastSent() {
    return lastSent;
  }

  @Override
  public final long dataAccesses() {
    return dataAccesses;
  }

  @Override
  protected final void evaluate() {
    captures[0].update();
    captures[1].update();
    if (window != null && overlapped) {
      window.track();
    } else if (window != null && window.holding()) {
      window.update();
    }
    if (now() >= readyAt) {
      readyAt = Long.MAX_VALUE;
      readyAgain.launch(now());
      ready.drive(Signal.Z, readyAgain);
    }
    long readLevel = read.read();
    long writeLevel = write.read();
    if (strobe != null && (strobe == read ? readLevel : writeLevel) != Signal.ZERO) {
      endStrobe(strobe);
    }
    boolean idle = readLevel == Signal.ONE && writeLevel == Signal.ONE;
    if (idle) {
      faults.clear();
    } else {
      if (strobe == null && (readLevel == Signal.ZERO || writeLevel == Signal.ZERO)) {
        strobe = readLevel == Signal.ZERO ? read : write;
        fellAt = strobe.changedAt();
      }
      int select = faults.select(readLevel, writeLevel, poweringUp());
      if (strobe != null) {
        if (dma != null && dma.ownsBus(contextAt(now()))) {
          faults.checkDma(strobe);
        }
        follow(strobe, select);
      }
    }
    // A read for some other port matters only if a select comes, and its fall is stamped. Writes
    // always wake the drive, so that it knows which of two strobes fell first.
    read.wakeOn(idle && dma == null && deselected() ? 0 : 1);
    address.watchDrivers(overlapped || (window != null && window.holding()));
    if (activity != Activity.IGNORED) {
      announceSelects();
    }
    update();
  }

  private boolean deselected() {
    for (Input select : selects) {
      if (select.read() != Signal.ONE) {
        return false;
      }
    }
    return true;
  }

  private void announceSelects() {
    for (int i = 0; i < selects.length; i++) {
      boolean low = selects[i].read() == Signal.ZERO;
      if (low && (lastSelected >> i & 1) == 0) {
        activity.selected(ref(), spec.selects().get(i).pin());
      }
      lastSelected = low ? lastSelected | 1 << i : lastSelected & ~(1 << i);
    }
  }

  @Override
  protected void start() {
    peers(DmaMaster.class).forEach(host -> dma = host);
  }

  /** Keeps the access in step with the select and the address while the strobe is low. */
  private void follow(Input low, int select) {
    if (select == NONE) {
      if (register != NONE) {
        endAccess(low, 2 + register / 8);
      }
      return;
    }
    boolean addressed = addressed(select);
    int next = 8 * select + (addressed ? Signal.high(address.read()) : 0);
    if (next == register) {
      return;
    }
    int cause = 1;
    if (register == NONE) {
      cause = fellAt == now() ? 0 : 2 + select;
      beginAccess(low, select);
    } else {
      leaveRegister();
    }
    register = next;
    registerSince = now();
    if (low == read) {
      int width = readWidth(next);
      lastSent = width == 0 ? lastSent : peek(next);
      answer(Signal.of(lastSent, (1 << width) - 1), cause);
    }
  }

  private void beginAccess(Input low, int select) {
    longestTime = -1;
    if (overlapped) {
      return;
    }
    overlapped = true;
    cycle = contextAt(now());
    window = windows[select];
    window.open(low, fellAt);
    strobeRules.begin(low, fellAt);
    if (spec.stretch() > 0) {
      Arc ask = askToWait[low == read ? 0 : 1];
      ask.launch(now());
      ready.drive(Signal.ZERO, ask);
      readyDue = now() + spec.stretch();
      readyAt = readyDue;
      wakeAt(readyAt);
    }
  }

  private void leaveRegister() {
    if (now() - registerSince > longestTime) {
      longestTime = now() - registerSince;
      longest = register;
      longestValue = lastSent;
    }
  }

  private void answer(long value, int cause) {
    Arc arc = answers[cause][isWide(register) ? 1 : 0];
    arc.launch(now());
    dataOut.drive(value, arc);
  }

  /** An address that moves during an access is already a violation; the longest-held one counts. */
  private void endAccess(Input low, int cause) {
    leaveRegister();
    boolean written = low == write;
    int bits = isWide(longest) ? spec.data().size() : 8;
    int value = longestValue;
    if (written) {
      Input data = dataIn[bits > 8 ? 1 : 0];
      long seen = data.before();
      faults.checkData(data, seen, cycle);
      value = Signal.high(seen);
    } else {
      answer(Signal.Z, cause);
    }
    register = NONE;
    accesses++;
    dataAccesses += isData(longest) ? 1 : 0;
    activity.accessed(ref(), spec.selects().get(longest / 8).pin(), longest % 8, written);
    if (log != null && (written ? logsWrites() : readWidth(longest) > 0)) {
      String name = registerName(longest, written);
      log.access(
          new BusLog.Access(
              now(), ref(), during(cycle), written, name, isData(longest), value, bits));
    }
    if (written) {
      write(longest, value);
    } else {
      read(longest);
    }
  }

  private void endStrobe(Input risen) {
    strobe = null;
    if (!overlapped || window == null) {
      return;
    }
    overlapped = false;
    boolean wide =
        isWide(register == NONE || now() - registerSince <= longestTime ? longest : register);
    if (register != NONE) {
      endAccess(risen, 0);
    }
    window.close(now());
    strobeRules.end(risen, fellAt, now(), wide);
    if (risen == write) {
      captures[wide ? 1 : 0].sample(write, true);
    }
    if (waited != null) {
      waited.measure(ready, readyDue, risen, now());
    }
  }

  @Override
  protected void finish() {
    if (overlapped && window != null) {
      window.close(now()); // A strobe that never rises still had its setup, and may have lost hold.
    }
    if (accesses == 0 && !peers(Host.class).isEmpty() && untouched.occursIn(NONE)) {
      untouched.describe(
          "the host never accessed the drive: no read or write strobe came while "
              + selects[0].name(0)
              + " was low");
    }
  }
}
