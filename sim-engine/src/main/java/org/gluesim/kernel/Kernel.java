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

  /** With more outputs than this, too many events can be pending for a list. */
  private static final int FEW_OUTPUTS = 100;

  final boolean plain;
  final long floatHold;
  final Cycles cycles = new Cycles();
  final EventQueue queue = new EventQueue();
  final Agenda agenda = new Agenda();
  final Contention contention;
  final @Nullable CauseLog causes;
  @Nullable Watcher watcher;
  @Nullable GateArray array;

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

  private OutputPort[] outputs = {};
  private List<Component> components = List.of();
  private Bus[] buses = {};

  /** The first of a list of the buses to resolve in this step. */
  private @Nullable Bus touched;

  private final Event anotherStep = Event.of(() -> {});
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

  void load(List<Component> allComponents, List<OutputPort> allOutputs, List<Bus> allBuses) {
    components = allComponents;
    agenda.load(components);
    outputs = allOutputs.toArray(outputs);
    buses = allBuses.toArray(buses);
    if (outputs.length > FEW_OUTPUTS) {
      queue.expectMany();
    }
    // With no loop, a change passes each output once, or twice where it glitches.
    stepLimit = 2 * outputs.length + 1000;
  }

  /** Takes the first step, in which everything counts as changed. */
  void start() {
    for (OutputPort output : outputs) {
      output.publish();
    }
    for (Bus bus : buses) {
      bus.resolvePulls();
      touch(bus);
    }
    for (Component component : components) {
      component.start();
      if (!component.inArray) {
        agenda.add(component.id);
      }
    }
    queue.add(Event.of(this::endPowerUp), POWER_UP);
    settle();
  }

  private void endPowerUp() {
    Arrays.stream(buses).filter(bus -> !bus.hasSoleDriver()).forEach(this::touch);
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
    if (time > now) {
      now = time;
    }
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
      if (watcher != null) {
        watcher.catchUp(next);
      }
      do {
        events++;
        queue.fire(next);
      } while (queue.nextTime() == next);
      settle();
    }
  }

  /** The second half of a step. */
  private void settle() {
    if (touched != null) {
      resolve();
    }
    agenda.evaluate();
    if (array != null) {
      array.evaluate(now);
    }
    if (touched != null) {
      queue.set(anotherStep, now); // A resistance changed.
    }
  }

  private void resolve() {
    for (Bus bus = touched; bus != null; bus = bus.nextTouched) {
      bus.touched = false;
      bus.resolve(now);
    }
    touched = null;
    contention.settle();
  }

  /** A component's timer has run. */
  void prompt(Component component) {
    agenda.add(component.id);
    lastActive = now;
    eventsAtTimer = events;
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
      bus.nextTouched = touched;
      touched = bus;
    }
  }

  void changed(Bus bus, int bits) {
    lastActive = now;
    bus.changes++;
    if ((bits & bus.probed) != 0 || restless != null) {
      observe(bus, bits);
    }
  }

  private void observe(Bus bus, int bits) {
    if (watcher != null && (bits & bus.probed) != 0) {
      watcher.changed(now, bus, bus.driven);
    }
    if (restless != null) {
      for (int rest = bits; rest != 0; rest &= rest - 1) {
        restless.set(bus.nodes[Integer.numberOfTrailingZeros(rest)]);
      }
    }
  }
}
