package org.gluesim.parts.logic;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.gluesim.kernel.Arc;
import org.gluesim.kernel.Input;
import org.gluesim.kernel.Output;
import org.gluesim.kernel.Signal;
import org.gluesim.kernel.Wiring;

/** Low while it is enabled and two words are equal. */
final class EqualityComparator extends Cell {
  private static final int ENABLE = 1;
  private static final int P = 2;
  private static final int Q = 4;

  private final Input enable;
  private final Input p;
  private final Input q;
  private final Output out;
  private final Arc[] arcs;

  EqualityComparator(Wiring wiring, Unit unit) {
    super(wiring);
    Pins gate = unit.one(Role.ENABLE);
    List<Pins> words = unit.all(Role.DATA);
    Pins to = unit.one(Role.OUT);
    enable = input(gate);
    p = input(words.get(0));
    q = pulledUp(wiring, words.get(1), unit.chip.pullUps);
    out = output(to);
    arcs = new Arc[] {arc(enable, gate, to), arc(p, words.get(0), to), arc(q, words.get(1), to)};
  }

  private Input pulledUp(Wiring wiring, Pins word, Map<String, Double> pullUps) {
    if (pullUps.isEmpty()) {
      return input(word);
    }
    for (String pin : word.names) {
      if (wiring.connected(pin)) {
        pull(pin).tie(Signal.ONE, Objects.requireNonNull(pullUps.get(pin)));
      }
    }
    return input(-1, word.names);
  }

  @Override
  protected void evaluate() {
    long gate = enable.read();
    if (gate != Signal.ONE) {
      compare(gate);
      return;
    }
    if (out.target() != Signal.ONE) {
      int moved = moved();
      boolean raced = moved != 0 && differing(p.read(), q.read()) != 0;
      out.driveFirst(Signal.ONE, arcs, raced ? ENABLE | moved : ENABLE);
    }
    p.wakeOn(0);
    q.wakeOn(0);
  }

  private void compare(long gate) {
    long a = p.read();
    long b = q.read();
    int differing = differing(a, b);
    int awake = differing == 0 ? p.mask() : Integer.lowestOneBit(differing);
    p.wakeOn(awake);
    q.wakeOn(awake);
    if (differing != 0 && out.target() == Signal.ONE) {
      return;
    }
    boolean known = (Signal.unknown(a) | Signal.unknown(b)) == 0;
    int moved = differing == 0 && known ? 0 : moved();
    int words = moved == 0 ? P : moved;
    int unsure = (gate == Signal.X ? ENABLE : 0) | (known ? 0 : words);
    gated(out, Signal.ZERO, Signal.ONE, arcs, differing != 0 ? words : 0, unsure);
  }

  private static int differing(long a, long b) {
    return (Signal.high(a) & Signal.low(b)) | (Signal.low(a) & Signal.high(b));
  }

  /** Only a word that has just moved can be what moves the output. */
  private int moved() {
    return (p.changedAt() == now() ? P : 0) | (q.changedAt() == now() ? Q : 0);
  }
}
