package org.gluesim.parts.drive;

import org.gluesim.kernel.Fault;
import org.gluesim.kernel.Input;
import org.gluesim.kernel.Signal;
import org.gluesim.parts.bus.Activity;

/** Reads which select is low during a strobe, and reports levels that make no valid access. */
final class PinFaults {
  private final DrivePins pins;
  private final Fault unknown;
  private final Fault protocol;
  private final Fault aen;
  private final Activity activity;

  /** Each is reported once a strobe. */
  private boolean sawUnknown;

  private boolean sawClash;
  private boolean sawDma;
  private boolean reachedByDma;

  PinFaults(DrivePins pins, Activity activity, Fault unknown, Fault protocol, Fault aen) {
    this.pins = pins;
    this.activity = activity;
    this.aen = aen;
    this.unknown = unknown;
    this.protocol = protocol;
  }

  /** Both strobes are high again. */
  void clear() {
    sawUnknown = false;
    sawClash = false;
    if (sawDma && !reachedByDma) {
      aen.absent();
    }
    sawDma = false;
    reachedByDma = false;
  }

  /** With a strobe low or unknown: the index of the one select that is low, or -1. */
  int select(long read, long write, boolean poweringUp) {
    int low = -1;
    int lows = 0;
    Input doubtful = null;
    for (int i = 0; i < pins.selects.length; i++) {
      long level = pins.selects[i].read();
      if (level == Signal.ZERO) {
        low = i;
        lows++;
      } else if (level != Signal.ONE) {
        doubtful = pins.selects[i];
      }
    }
    if (lows == 0 && doubtful == null) {
      return -1;
    }
    if (doubtful == null) {
      boolean addressUnknown = Signal.unknown(pins.address.read()) != 0 && pins.addressed(low);
      doubtful =
          read == Signal.X
              ? pins.read
              : write == Signal.X ? pins.write : addressUnknown ? pins.address : null;
    }
    if (doubtful != null && !sawUnknown && !(poweringUp && doubtful.changedAt() == 0)) {
      sawUnknown = true;
      activity.maybeAccessed(pins.ref());
      if (unknown.occurs()) {
        int bits = Signal.unknown(doubtful.read());
        String net = doubtful.name(Integer.numberOfTrailingZeros(bits));
        unknown.describe(
            net + " is X, so the drive may see a false access: " + doubtful.whyUnknown(bits),
            doubtful);
      }
    }
    if (lows > 1) {
      if (read == Signal.ZERO || write == Signal.ZERO) {
        clash(pins.selects[0], pins.selects[1], " are both low during a strobe");
      }
      return -1;
    } else if (lows == 1 && read == Signal.ZERO && write == Signal.ZERO) {
      clash(pins.read, pins.write, " are both low while the drive is selected");
    }
    return low;
  }

  /** With {@code strobe} low in a cycle of the DMA controller, no port select may be low. */
  void checkDma(Input strobe) {
    sawDma = true;
    for (int i = 0; i < pins.selects.length && !reachedByDma; i++) {
      Input select = pins.selects[i];
      reachedByDma = pins.addressed(i) && select.read() == Signal.ZERO;
      if (reachedByDma && aen.occurs()) {
        aen.describe(
            select.name(0)
                + " and "
                + strobe.name(0)
                + " are both low in a DMA or refresh cycle: the decoder takes a memory address for"
                + " a port, so it must be shut while AEN is high",
            select);
      }
    }
  }

  private void clash(Input a, Input b, String words) {
    if (!sawClash && protocol.occurs()) {
      protocol.describe(a.name(0) + " and " + b.name(0) + words, b);
    }
    sawClash = true;
  }

  void checkData(Input data, long seen, long cycle) {
    int bits = Signal.unknown(seen);
    if (bits != 0 && unknown.occursIn(cycle)) {
      String net = data.name(Integer.numberOfTrailingZeros(bits));
      unknown.describe("the drive was written an X on " + net + ": " + data.whyUnknown(bits), data);
    }
  }
}
