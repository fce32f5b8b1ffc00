package org.gluesim.parts.logic;

import java.util.List;
import org.gluesim.kernel.Arc;
import org.gluesim.kernel.Input;
import org.gluesim.kernel.Output;
import org.gluesim.kernel.Signal;
import org.gluesim.kernel.Wiring;

/** Passes one of two words, or all zeros while it is disabled. */
final class Multiplexer extends Cell {
  private static final int ENABLE = 1;
  private static final int SELECT = 2;
  private static final int FIRST = 4;
  private static final int SECOND = 8;

  private final Controls controls;
  private final Input first;
  private final Input second;
  private final Output out;
  private final Arc[] arcs;

  Multiplexer(Wiring wiring, Unit unit) {
    super(wiring);
    List<Pins> words = unit.all(Role.DATA);
    Pins to = unit.one(Role.OUT);
    controls = controls(List.of(unit.one(Role.ENABLE), unit.one(Role.SELECT)));
    first = input(words.get(0));
    second = input(words.get(1));
    out = output(to);
    arcs = arcs(controls, to, arc(first, words.get(0), to), arc(second, words.get(1), to));
  }

  @Override
  protected void evaluate() {
    controls.read();
    long zeros = Signal.of(0, out.mask());
    boolean off = (controls.inactive & ENABLE) != 0;
    boolean passesFirst = !off && ((controls.inactive | controls.unknown) & SELECT) != 0;
    boolean passesSecond = !off && (controls.inactive & SELECT) == 0;
    controls.wakeOn(off ? ENABLE : -1);
    first.wakeOn(passesFirst ? first.mask() : 0);
    second.wakeOn(passesSecond ? second.mask() : 0);
    long value = ((controls.inactive | controls.unknown) & ENABLE) == 0 ? 0 : zeros;
    int needed = off ? ENABLE : ENABLE | SELECT;
    if (passesFirst) {
      value |= first.read();
      needed |= FIRST;
    }
    if (passesSecond) {
      value |= second.read();
      needed |= SECOND;
    }
    out.drive(value, arcs, needed);
  }
}
