package org.gluesim.kernel;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.gluesim.netlist.Board;
import org.jspecify.annotations.Nullable;

/**
 * The event loop.
 *
 * <p>A step applies every event of one instant, resolves the buses they touched, and only then
 * evaluates the components that woke. Those can only post events, so their order never matters.
 * Events with no delay make another step at the same instant.
 */
final class Kernel {
  /** Until this time, an output that still drives its initial X is in no fight. */
  static final long POWER_UP = 1_000_000;

  /** Any time in a netlist can be added to this without overflow. */
  static final long END_OF_TIME = 2_000_000_000_000_000_000L;

  /** An output takes the known value in the payload. */
  static final int POST = 0;

  /** An output takes X on the bits of the payload and Z on the rest. */
  static final int POST_ALL = 1;

  /** An output's inertial change may be due. */
  static final int DUE = 2;

  /** A component asked to be evaluated. */
  static final int TIMER = 3;

  /** A bus may have lost charge. */
  static final int DECAY = 4;

  /** {@link #POWER_UP} has come. */
  static final int POWERED = 5;

  private static final int KIND_SHIFT = 30;
  private static final int ID_SHIFT = 33;

  final boolean plain;
  final long floatHold;
  final Cycles cycles = new Cycles();
  final Contention contention;
  final @Nullable CauseLog causes;
  @Nullable Watcher watcher;

  long now;
  long events;

  /** When a net last changed or a timer last ran. */
  long lastActive;

  /** The last time that is simulated. */
  long horizon;

  /** The value of {@link #events} when a timer last ran. */
  long eventsAtTimer;

  /** While not null, collects the nodes that change. */
  @Nullable BitSet restless;

  private final EventQueue queue = new EventQueue();
  private Output[] outputs = {};
  private Component[] components = {};
  private Bus[] buses = {};
  private int[] touched = {};
  private int touchedCount;
  private int[] woken = {};
  private boolean[] isWoken = {};
  private int wokenCount;
  private long stepTime;
  private int stepsNow;
  private int stepLimit;

  /** Unwinds a host's straight-line code when the run must end. */
  static final class Stop extends RuntimeException {
    /** Whether a loop with no delay stopped time, and not the horizon. */
    final boolean looping;

    Stop(boolean looping) {
      super(null, null, false, false);
      this.looping = looping;
    }
  }

  Kernel(Board board, boolean plain, @Nullable CauseLog causes) {
    this.plain = plain;
    this.causes = causes;
    floatHold = board.floatHold();
    horizon = board.until().orElse(END_OF_TIME);
    contention = new Contention(this, board.contentionLimit());
  }

  void load(List<Component> allComponents, List<Output> allOutputs, List<Bus> allBuses) {
    components = allComponents.toArray(components);
    outputs = allOutputs.toArray(outputs);
    buses = allBuses.toArray(buses);
    touched = new int[buses.length];
    woken = new int[components.length];
    isWoken = new boolean[components.length];
    // With no loop, a change passes each output once, or twice where it glitches.
    stepLimit = 2 * outputs.length + 1000;
  }

  /** Takes the first step, in which everything counts as changed. */
  void start() {
    for (Output output : outputs) {
      output.publish();
    }
    for (Bus bus : buses) {
      bus.resolvePulls();
      touch(bus);
    }
    for (Component component : components) {
      component.start();
      wake(component.id);
    }
    post(POWER_UP, POWERED, 0, 0);
    settle();
  }

  void post(long time, int kind, int id, int payload) {
    queue.add(time, (long) id << ID_SHIFT | (long) kind << KIND_SHIFT | payload);
  }

  private static int kind(long word) {
    return (int) (word >>> KIND_SHIFT) & 7;
  }

  long nextTime() {
    return queue.nextTime();
  }

  /**
   * Empties the queue of a run that has ended, and returns whether nothing in it would have moved.
   * Fading charge does not count, because whether that is an event depends on who is awake.
   */
  boolean drainToRest() {
    while (queue.nextTime() != EventQueue.EMPTY) {
      if (kind(queue.take()) != DECAY) {
        return false;
      }
    }
    return true;
  }

  /** Simulates everything up to and including {@code time}. */
  void runTo(long time) {
    if (time >= queue.nextTime() || time > horizon) {
      runEvents(Math.min(time, horizon));
      if (time > horizon) {
        now = Math.max(now, horizon);
        throw new Stop(false);
      }
    }
    now = Math.max(now, time);
  }

  private void runEvents(long last) {
    for (long next = queue.nextTime(); next <= last; next = queue.nextTime()) {
      now = next;
      if (next != stepTime) {
        stepTime = next;
        stepsNow = 0;
      } else if (++stepsNow > stepLimit) {
        noteLoop();
      }
      do {
        apply(queue.take(), next);
      } while (queue.nextTime() == next);
      settle();
    }
  }

  /** The second half of a step. */
  private void settle() {
    if (touchedCount > 0) {
      resolve();
    }
    for (int i = 0; i < wokenCount; i++) {
      isWoken[woken[i]] = false;
      components[woken[i]].evaluate();
    }
    wokenCount = 0;
    if (touchedCount > 0) {
      post(now, DECAY, touched[0], 0); // A resistance changed; any event brings another step.
    }
  }

  private void resolve() {
    for (int i = 0; i < touchedCount; i++) {
      Bus bus = buses[touched[i]];
      bus.touched = false;
      bus.resolve();
    }
    touchedCount = 0;
    contention.settle();
  }

  private void apply(long word, long time) {
    events++;
    int id = (int) (word >>> ID_SHIFT);
    int kind = kind(word);
    if (kind > DUE) {
      applyRare(kind, id);
      return;
    }
    Output output = outputs[id];
    int payload = (int) word & ((1 << KIND_SHIFT) - 1);
    output.apply(
        kind == DUE
            ? output.matured(time)
            : kind == POST ? Signal.of(payload, output.mask) : Signal.spread(payload),
        time);
  }

  private void applyRare(int kind, int id) {
    if (kind == TIMER) {
      wake(id);
      lastActive = now;
      eventsAtTimer = events;
    } else if (kind == DECAY) {
      buses[id].awaitDecay();
    } else {
      Arrays.stream(buses).filter(bus -> !bus.hasSoleDriver()).forEach(this::touch);
    }
  }

  /** Lets a loop run as long again, to see which nets are in it, and then stops. */
  private void noteLoop() {
    if (restless == null) {
      restless = new BitSet();
    } else if (stepsNow > 2 * stepLimit) {
      throw new Stop(true);
    }
  }

  void touch(Bus bus) {
    if (!bus.touched) {
      bus.touched = true;
      touched[touchedCount++] = bus.id;
    }
  }

  void wake(int component) {
    if (!isWoken[component]) {
      isWoken[component] = true;
      woken[wokenCount++] = component;
    }
  }

  void changed(Bus bus, int bits) {
    lastActive = now;
    if ((bits & bus.probed) != 0 || restless != null) {
      observe(bus, bits);
    }
  }

  private void observe(Bus bus, int bits) {
    if (watcher != null) {
      watcher.changed(now, bus, bits & bus.probed);
    }
    if (restless != null) {
      for (int rest = bits; rest != 0; rest &= rest - 1) {
        restless.set(bus.nodes[Integer.numberOfTrailingZeros(rest)]);
      }
    }
  }
}
