package org.gluesim.kernel;

import java.util.Arrays;

/** The reading side of a bus: who reads which bits, when those moved, and whom a change wakes. */
abstract sealed class Audience extends Stamps permits Bus {
  private static final Stamps[] NO_STAMPS = {};
  private static final long[] NO_LISTENERS = {};

  final Kernel kernel;

  /** For the inputs that read only some of the bits. The rest use this object's own. */
  private Stamps[] partialStamps = NO_STAMPS;

  /**
   * For each reader, what wakes it and then the id of its component. The low half has the bits
   * whose level it is awake to, and the high half those where it watches drivers come and go.
   */
  private long[] listeners = NO_LISTENERS;

  private int listenersEnd;

  Audience(Kernel kernel, int mask) {
    super(mask);
    this.kernel = kernel;
  }

  final Stamps stampsOf(int bits) {
    for (Stamps known : partialStamps) {
      if (known.mask == bits) {
        return known;
      }
    }
    if (bits == mask) {
      return this;
    }
    partialStamps = Arrays.copyOf(partialStamps, partialStamps.length + 1);
    partialStamps[partialStamps.length - 1] = new Stamps(bits);
    return partialStamps[partialStamps.length - 1];
  }

  final void stampAll(int disturbed, int changed, int arrived, long time) {
    stamp(disturbed, changed, arrived, time);
    for (Stamps partial : partialStamps) {
      partial.stamp(disturbed, changed, arrived, time);
    }
  }

  /** See {@link #stampLast}. */
  final void stampAllLast(int bits, int old, long[] times, int[] values, int count) {
    stampLast(bits, old, times, values, count);
    for (Stamps partial : partialStamps) {
      partial.stampLast(bits, old, times, values, count);
    }
  }

  /** Whether everyone who reads any of {@code among} reads some of {@code bits}. */
  final boolean reachesAllReaders(int bits, int among) {
    for (Stamps partial : partialStamps) {
      if ((partial.mask & among) != 0 && (partial.mask & bits) == 0) {
        return false;
      }
    }
    return bits != 0;
  }

  /** Returns the new listener's slot. */
  final int addListener(int component) {
    if (listenersEnd == listeners.length) {
      listeners = Arrays.copyOf(listeners, Math.max(4, 2 * listenersEnd));
    }
    listeners[listenersEnd + 1] = component;
    listenersEnd += 2;
    return listenersEnd - 2;
  }

  final long interest(int slot) {
    return listeners[slot];
  }

  final void setInterest(int slot, long wanted) {
    listeners[slot] = wanted;
  }

  /** What wakes anyone. */
  final long anyInterest() {
    long any = 0;
    for (int i = 0; i < listenersEnd; i += 2) {
      any |= listeners[i];
    }
    return any;
  }

  /** Takes the bits whose level changed, and those whose drivers did. */
  final void wake(int changed, int disturbed) {
    long news = Signal.pack(changed, disturbed);
    long[] all = listeners;
    for (int i = 0; i < listenersEnd; i += 2) {
      if ((all[i] & news) != 0) {
        kernel.wake((int) all[i + 1]);
      }
    }
  }
}
