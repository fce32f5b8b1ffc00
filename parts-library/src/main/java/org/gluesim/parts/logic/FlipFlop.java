package org.gluesim.parts.logic;

import java.util.ArrayList;
import java.util.List;
import org.gluesim.kernel.Arc;
import org.gluesim.kernel.DFlipFlop;
import org.gluesim.kernel.Output;
import org.gluesim.kernel.Signal;
import org.gluesim.kernel.Wiring;
import org.jspecify.annotations.Nullable;

/** D flip-flops on one clock. With clear and preset both active, Q and /Q are both high. */
final class FlipFlop extends Register implements DFlipFlop {
  private final Sampled data;
  private final Output q;
  private final Arc[] toQ;
  private final @Nullable Output inverse;
  private final Arc[] toInverse;

  FlipFlop(Wiring wiring, Unit unit) {
    super(wiring, unit, false, unit.one(Role.OUT).names.length);
    data = sampledOnly(unit.one(Role.DATA));
    q = output(unit.one(Role.OUT));
    toQ = arcsTo(unit.one(Role.OUT));
    boolean single = unit.all(Role.INVERSE).isEmpty();
    inverse = single ? null : output(unit.one(Role.INVERSE));
    toInverse = single ? toQ : arcsTo(unit.one(Role.INVERSE));
  }

  @Override
  long next() {
    return sample(data);
  }

  @Override
  void show(int causes) {
    long ones = Signal.not(zeros);
    q.driveFirst(preset != null && preset.active == Signal.ONE ? ones : state, toQ, causes);
    if (inverse != null) {
      inverse.driveFirst(clear.active == Signal.ONE ? ones : Signal.not(state), toInverse, causes);
    }
  }

  @Override
  public @Nullable Parts parts() {
    if (q.mask() != 1 || announces()) {
      return null;
    }
    List<Clocked> outputs = new ArrayList<>(List.of(new Clocked(q, toQ[0])));
    if (inverse != null) {
      outputs.add(new Clocked(inverse, toInverse[0]));
    }
    return new Parts(
        this,
        clock.input,
        clock.activeWidth,
        clock.idleWidth,
        clock.period,
        data.capture(),
        preset == null ? List.of(clear.input) : List.of(clear.input, preset.input),
        outputs);
  }

  @Override
  public boolean lend(State into) {
    into.stored = state;
    into.clock = clock.active;
    into.roseAt = clock.beganAt;
    into.fellAt = clock.endedAt;
    return state != Signal.X && clock.active != Signal.X && onlyClocked();
  }

  @Override
  public void reclaim(State lent) {
    state = lent.stored;
    clock.active = lent.clock;
    clock.beganAt = lent.roseAt;
    clock.endedAt = lent.fellAt;
  }
}
