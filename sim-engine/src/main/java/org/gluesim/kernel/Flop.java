package org.gluesim.kernel;

import org.jspecify.annotations.Nullable;

/**
 * Stands in for a D flip-flop in a {@link GateArray}, for as long as clean edges clock known data
 * and nothing else happens. For anything more it hands its state back and evaluates the component.
 */
final class Flop {
  // The pins' places in a cell's inputs. The clear and preset follow.
  private static final int CLOCK = 0;
  private static final int DATA = 2;
  private static final int CONTROLS = 0xF0;

  private final GateArray array;
  private final Component component;
  private final DFlipFlop.Parts parts;

  /** Null where nothing can notice the output. */
  private final @Nullable Side q;

  private final @Nullable Side inverse;
  private final Tally high;
  private final Tally low;
  private final Tally period;
  private final Tally setup;
  private final Tally hold;

  /** The cell on its data pin. */
  private final int data;

  private boolean standingIn;
  private int lastInputs = -1;
  private int state;
  private long roseAt;
  private long fellAt;
  private long sampledAt;
  private long cycle;
  private boolean holding;

  private record Side(int cell, long rise, long fall, Output output) {}

  /** Counts the measurements of a limit that are no news, and passes on the rest. */
  private static final class Tally {
    private final @Nullable Limit limit;
    private final Port first;
    private final Port second;
    private long plainFrom;
    private long count;

    Tally(@Nullable Limit limit, Port first, Port second) {
      this.limit = limit;
      this.first = first;
      this.second = second;
      settle();
    }

    void measure(long from, long to, long cycle) {
      if (from < 0 || limit == null) {
        return;
      }
      if (to - from >= plainFrom) {
        count++;
      } else {
        limit.flag(to - from);
        limit.recordLate(first, from, second, to, cycle, true);
        settle();
      }
    }

    void settle() {
      if (limit != null) {
        limit.measured += count;
        count = 0;
        plainFrom = limit.plainFrom();
      }
    }
  }

  /** Its outputs are {@code cell} and, if it has an inverse, the next. */
  Flop(GateArray array, int cell, Component component, DFlipFlop.Parts parts, int data) {
    this.array = array;
    this.data = data;
    this.component = component;
    this.parts = parts;
    q = side(cell, parts.outputs().get(0));
    inverse = parts.outputs().size() > 1 ? side(cell + 1, parts.outputs().get(1)) : null;
    Input clock = parts.clock();
    Capture capture = parts.capture();
    high = new Tally(parts.high(), clock, clock);
    low = new Tally(parts.low(), clock, clock);
    period = new Tally(parts.period(), clock, clock);
    setup = new Tally(capture.setupLimit(), capture.data, clock);
    hold = new Tally(capture.holdLimit(), clock, capture.data);
  }

  private static @Nullable Side side(int cell, DFlipFlop.Clocked clocked) {
    Output output = clocked.output();
    return output.watched
        ? new Side(cell, clocked.arc().rise(), clocked.arc().fall(), output)
        : null;
  }

  void evaluate(int inputs, long now) {
    int moved = inputs ^ lastInputs;
    lastInputs = inputs;
    if ((moved & ~(GateArray.X << DATA)) == 0 && !holding) {
      return;
    }
    int clock = inputs >> CLOCK & GateArray.X;
    int value = inputs >> DATA & GateArray.X;
    boolean edge = (moved >> CLOCK & GateArray.X) != 0;
    boolean rises = edge && clock == GateArray.ONE;
    if (!standingIn
        || (moved & CONTROLS) != 0
        || clock == GateArray.X
        || (rises && (!known(value) || array.changedAt[data] == now))) {
      evaluateComponent(inputs ^ moved);
      return;
    }
    if (holding && array.changedAt[data] >= sampledAt) {
      holding = false;
      hold.measure(sampledAt, now, cycle);
    }
    if (rises) {
      sample(value, now);
    } else if (edge) {
      high.measure(roseAt, now, array.cycleAt(now));
      fellAt = now;
    }
  }

  private static boolean known(int code) {
    return code == GateArray.ONE || code == GateArray.ZERO;
  }

  private void sample(int value, long now) {
    cycle = array.cycleAt(now);
    low.measure(fellAt, now, cycle);
    period.measure(roseAt, now, cycle);
    setup.measure(array.changedAt[data], now, cycle);
    roseAt = now;
    sampledAt = now;
    holding = true;
    if (value != state) {
      state = value;
      drive(q, value, now);
      drive(inverse, value ^ GateArray.X, now);
    }
  }

  private void drive(@Nullable Side side, int value, long now) {
    if (side != null) {
      array.drive(side.cell, value, now + (value == GateArray.ONE ? side.rise : side.fall));
    }
  }

  private void evaluateComponent(int before) {
    handBack(before);
    component.evaluate();
    takeOver(q);
    takeOver(inverse);
    Capture capture = parts.capture();
    DFlipFlop.State lent = array.handed;
    holding = capture.holding();
    standingIn = capture.clean() && parts.owner().lend(lent);
    if (standingIn) {
      state = GateArray.code(lent.stored);
      roseAt = lent.roseAt;
      fellAt = lent.fellAt;
      sampledAt = capture.edgeAt;
      cycle = capture.cycle;
      settleTallies();
    }
  }

  void handBack() {
    handBack(lastInputs);
  }

  private void handBack(int inputs) {
    if (standingIn) {
      DFlipFlop.State lent = array.handed;
      lent.stored = GateArray.signal(state);
      lent.clock = GateArray.signal(inputs >> CLOCK & GateArray.X);
      lent.roseAt = roseAt;
      lent.fellAt = fellAt;
      parts.owner().reclaim(lent);
      parts.capture().resume(sampledAt, cycle, holding);
      settleTallies();
    }
    resume(q);
    resume(inverse);
  }

  private void resume(@Nullable Side side) {
    if (side != null) {
      side.output.resume(
          GateArray.signal(array.level[side.cell]), GateArray.signal(array.target[side.cell]));
    }
  }

  private void takeOver(@Nullable Side side) {
    if (side != null && side.output.target() != GateArray.signal(array.target[side.cell])) {
      array.drive(side.cell, GateArray.code(side.output.target()), side.output.handOver());
    }
  }

  private void settleTallies() {
    high.settle();
    low.settle();
    period.settle();
    setup.settle();
    hold.settle();
  }
}
