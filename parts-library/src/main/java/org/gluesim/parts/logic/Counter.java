package org.gluesim.parts.logic;

import java.util.List;
import org.gluesim.kernel.Arc;
import org.gluesim.kernel.Output;
import org.gluesim.kernel.Signal;
import org.gluesim.kernel.Wiring;

/** A synchronous binary counter with a parallel load. Its second count enable gates the carry. */
final class Counter extends Register {
  private static final int TRICKLE = 4;

  private final Sampled load;
  private final Sampled parallel;
  private final Sampled trickle;
  private final Sampled data;
  private final Output out;
  private final Output carry;
  private final Arc[] toOut;
  private final Arc[] toCarry;

  Counter(Wiring wiring, Unit unit) {
    super(wiring, unit, false, unit.one(Role.OUT).names.length);
    List<Pins> enables = unit.all(Role.COUNT);
    Pins rco = unit.one(Role.CARRY);
    load = sampledOnly(unit.one(Role.SELECT));
    parallel = sampledOnly(enables.get(0));
    trickle = sampled(enables.get(1));
    data = sampledOnly(unit.one(Role.DATA));
    out = output(unit.one(Role.OUT));
    carry = output(rco);
    toOut = arcsTo(unit.one(Role.OUT));
    toCarry = arcsTo(rco, arc(trickle.input(), enables.get(1), rco));
  }

  @Override
  long next() {
    long counting = sample(load);
    long next = Ternary.mayBeLow(counting) ? sample(data) : 0;
    if (Ternary.mayBeHigh(counting)) {
      next |= Ternary.add(state, sampleBoth(parallel, trickle), Integer.bitCount(out.mask()));
    }
    return next;
  }

  @Override
  void show(int causes) {
    out.driveFirst(state, toOut, causes);
    long full =
        Signal.low(state) != 0 ? Signal.ZERO : Signal.unknown(state) != 0 ? Signal.X : Signal.ONE;
    long enabled = trickle.input().read();
    long value = Ternary.and(full, enabled);
    if (value == Signal.ONE || carry.target() == Signal.ZERO) {
      carry.drive(value, toCarry, CLOCK | TRICKLE);
    } else {
      carry.driveFirst(
          value, toCarry, (full == value ? causes : 0) | (enabled == value ? TRICKLE : 0));
    }
  }
}
