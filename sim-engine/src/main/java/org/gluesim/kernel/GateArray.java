package org.gluesim.kernel;

import java.util.Arrays;

/**
 * The gates and flip-flops of a large circuit, in arrays small enough to stay in the cache.
 *
 * <p>A cell is one net and what drives it. Its components still exist, but are not woken, and its
 * bus is brought up to date only when someone reads it. A level is two bits: may be 1, may be 0.
 */
final class GateArray extends Event {
  static final int ONE = 1;
  static final int ZERO = 2;
  static final int X = 3;
  static final int MAX_PINS = 4;

  private final Kernel kernel;
  private final Chains chains = new Chains();
  final DFlipFlop.State handed = new DFlipFlop.State();

  // By cell: how it is wired. The builder fills these.
  final OutputPort[] outputs;

  /** Whether a part outside the array, or the probe, sees every change. */
  final boolean[] exported;

  /** Where its part of {@link #fanout} starts. An entry is a cell, above the place of a pin. */
  final int[] fanoutStart;

  int[] fanout = {};

  /** Where a gate's truth table starts in {@link #tables}, or the complement of a flop's index. */
  final int[] kind;

  /** Where a gate's delays, by new level, start in {@link #delays}. */
  final int[] timing;

  byte[] tables = {};
  long[] delays = {};
  Flop[] flops = {};

  // By cell: its state.
  final byte[] inputs;
  final byte[] level;
  final byte[] target;
  final long[] changedAt;
  private final long[] dueAt;

  /** Its level before the instant {@link #changedAt}, and when it took that. */
  private final byte[] earlier;

  private final long[] earlierAt;
  private final boolean[] isWoken;
  private final int[] woken;
  private int wokenCount;

  GateArray(Kernel kernel, int cells) {
    this.kernel = kernel;
    outputs = new OutputPort[cells];
    exported = new boolean[cells];
    fanoutStart = new int[cells + 1];
    kind = new int[cells];
    timing = new int[cells];
    inputs = new byte[cells];
    level = new byte[cells];
    Arrays.fill(level, (byte) X);
    target = level.clone();
    earlier = level.clone();
    changedAt = new long[cells];
    earlierAt = new long[cells];
    Arrays.fill(earlierAt, Input.NEVER);
    dueAt = new long[cells];
    Arrays.fill(dueAt, NEVER);
    isWoken = new boolean[cells];
    woken = new int[cells];
  }

  static int code(long signal) {
    return (int) (signal | signal >>> 31) & X;
  }

  static long signal(int code) {
    return (code & ONE) | (long) (code & ZERO) << 31;
  }

  @Override
  void fire(long now) {
    int changes = 0;
    while (chains.nextTime() == now) {
      int cell = chains.take();
      if (dueAt[cell] == now) {
        dueAt[cell] = NEVER;
        changes++;
        set(cell, target[cell], now);
        if (exported[cell]) {
          outputs[cell].apply(signal(target[cell]), now);
        } else if (kernel.restless != null) {
          kernel.restless.set(outputs[cell].node(0));
        }
      }
    }
    kernel.events += changes - 1;
    kernel.lastActive = changes == 0 ? kernel.lastActive : now;
  }

  /** Changes a net now, and wakes the cells that read it. */
  void set(int cell, int code, long now) {
    if (changedAt[cell] != now) {
      earlierAt[cell] = changedAt[cell];
      earlier[cell] = level[cell];
      changedAt[cell] = now;
    }
    int moved = level[cell] ^ code;
    level[cell] = (byte) code;
    for (int at = fanoutStart[cell], end = fanoutStart[cell + 1]; at < end; at++) {
      int reader = fanout[at] >>> 3;
      inputs[reader] = (byte) (inputs[reader] ^ moved << (fanout[at] & 7));
      wake(reader);
    }
  }

  void wake(int cell) {
    if (!isWoken[cell]) {
      isWoken[cell] = true;
      woken[wokenCount++] = cell;
    }
  }

  /** Comes after the other components of a step, some of which bring it news. */
  void evaluate(long now) {
    for (int i = 0; i < wokenCount; i++) {
      int cell = woken[i];
      isWoken[cell] = false;
      if (kind[cell] < 0) {
        flops[~kind[cell]].evaluate(inputs[cell] & 0xFF, now);
      } else {
        int code = tables[kind[cell] + (inputs[cell] & 0xFF)];
        if (code != target[cell]) {
          drive(cell, code, now + delays[timing[cell] + code]);
        }
      }
    }
    wokenCount = 0;
    kernel.queue.set(this, chains.nextTime());
  }

  /** Heads for a new target with inertial delay. */
  void drive(int cell, int code, long time) {
    target[cell] = (byte) code;
    if (code == level[cell]) {
      dueAt[cell] = NEVER;
    } else {
      dueAt[cell] = time;
      chains.add(time, cell);
    }
  }

  long cycleAt(long time) {
    return kernel.cycles.at(time);
  }

  /** Brings the output and the bus of a cell that is not exported up to date. */
  void copy(int cell, Bus bus) {
    outputs[cell].level = signal(level[cell]);
    bus.mirror(signal(level[cell]), changedAt[cell], signal(earlier[cell]), earlierAt[cell]);
  }

  @Override
  boolean moves() {
    return Arrays.stream(dueAt).anyMatch(time -> time != NEVER);
  }

  void finish() {
    Arrays.stream(flops).forEach(Flop::handBack);
  }
}
