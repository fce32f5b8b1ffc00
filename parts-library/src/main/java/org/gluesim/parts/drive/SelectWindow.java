package org.gluesim.parts.drive;

import java.util.Arrays;
import org.gluesim.kernel.Input;
import org.gluesim.kernel.Limit;
import org.gluesim.kernel.Signal;
import org.jspecify.annotations.Nullable;

/**
 * Checks that a select, and the address that goes with it, are steady from before a strobe until
 * after it. A change during the strobe gives a negative time.
 */
final class SelectWindow {
  private final Input select;
  private final Input[] guarded;
  private final Limit setup;
  private final Limit hold;
  private final @Nullable Limit selectHold;

  private Input strobe;
  private long fellAt;
  private long roseAt;
  private final long[] seen;

  /** The last change known to be an arrival, and the first known to be a departure. */
  private Input arrival;

  private long arrivedAt;
  private Input departure;
  private long departedAt;
  private long selectLeftAt;

  /** Address changes during the strobe: late or early, which only its end can tell. */
  private Input[] strays = new Input[4];

  private long[] strayTimes = new long[4];
  private int strayCount;

  private boolean holding;
  private boolean holdingSelect;

  SelectWindow(Input select, Input[] guarded, Limit setup, Limit hold, @Nullable Limit selectHold) {
    this.select = select;
    this.guarded = guarded;
    this.setup = setup;
    this.hold = hold;
    this.selectHold = selectHold;
    seen = new long[guarded.length];
    strobe = select;
    arrival = select;
    departure = select;
  }

  /** Whether a hold time is still running. */
  boolean holding() {
    return holding || holdingSelect;
  }

  /** The select and a strobe have begun to overlap. */
  void open(Input lowStrobe, long since) {
    strobe = lowStrobe;
    fellAt = since;
    holding = false;
    holdingSelect = false;
    strayCount = 0;
    arrivedAt = -1;
    departedAt = Long.MAX_VALUE;
    selectLeftAt = Long.MAX_VALUE;
    for (int i = 0; i < guarded.length; i++) {
      Input port = guarded[i];
      seen[i] = port.disturbedAt();
      if (port.floating() != 0) {
        depart(port, seen[i]); // Stored charge is no hold.
      } else if (seen[i] > arrivedAt) {
        arrival = port;
        arrivedAt = seen[i];
      }
    }
    arrivedAt = Math.max(0, arrivedAt);
    setup.flag(fellAt - arrivedAt);
  }

  /** Notes what has moved. Call it in every evaluation up to and including the strobe's rise. */
  void track() {
    for (int i = 0; i < guarded.length; i++) {
      Input port = guarded[i];
      long at = port.disturbedAt();
      if (at == seen[i]) {
        continue;
      }
      seen[i] = at;
      if (port.floating() != 0 || (port == select && select.read() != Signal.ZERO)) {
        depart(port, at);
      } else if (port == select) {
        arrive(port, at);
      } else {
        stray(port, at);
      }
    }
  }

  private void arrive(Input port, long at) {
    if (at > arrivedAt) {
      if (fellAt - arrivedAt >= 0) {
        setup.flag(fellAt - at);
      }
      arrival = port;
      arrivedAt = at;
    }
  }

  private void depart(Input port, long at) {
    if (at < departedAt) {
      departure = port;
      departedAt = at;
    }
    if (port == select) {
      selectLeftAt = Math.min(selectLeftAt, at);
    }
  }

  private void stray(Input port, long at) {
    if (strayCount == strays.length) {
      strays = Arrays.copyOf(strays, 2 * strayCount);
      strayTimes = Arrays.copyOf(strayTimes, 2 * strayCount);
    }
    strays[strayCount] = port;
    strayTimes[strayCount++] = at;
  }

  /** The strobe has risen. A stray change counts against the nearer of its two edges. */
  void close(long now) {
    roseAt = now;
    for (int i = 0; i < strayCount; i++) {
      if (strayTimes[i] - fellAt < now - strayTimes[i] && strayTimes[i] < departedAt) {
        arrive(strays[i], strayTimes[i]);
      } else {
        depart(strays[i], strayTimes[i]);
      }
    }
    setup.record(arrival, arrivedAt, strobe, fellAt);
    holding = true;
    holdingSelect = selectHold != null;
    measureHold();
  }

  /** Ends the hold time if something has moved. Call it in every evaluation while holding. */
  void update() {
    for (int i = 0; i < guarded.length; i++) {
      if (guarded[i].disturbedAt() != seen[i]) {
        seen[i] = guarded[i].disturbedAt();
        depart(guarded[i], seen[i]);
      }
    }
    measureHold();
  }

  private void measureHold() {
    if (holding && departedAt != Long.MAX_VALUE) {
      holding = false;
      hold.measure(strobe, roseAt, departure, departedAt);
    }
    if (holdingSelect && selectHold != null && selectLeftAt != Long.MAX_VALUE) {
      holdingSelect = false;
      selectHold.measure(strobe, roseAt, select, selectLeftAt);
    }
  }
}
