package org.gluesim.parts.passive;

import org.gluesim.kernel.Wiring;
import org.gluesim.netlist.Board;

/** A capacitor from a node to a rail. The first on a node keeps the {@link Charge} of them all. */
final class Capacitor extends Element {
  private final Charge charge;

  private Capacitor(Wiring wiring, String pin, boolean toVcc, double farads) {
    super(wiring);
    End end = end(wiring, pin);
    Charge first = end.junction().charge;
    charge = first != null ? first : new Charge(this, wiring.speed(), toVcc);
    charge.farads += farads;
    end.junction().charge = charge;
  }

  static void build(Wiring wiring, double farads) {
    String one = node(wiring, "1");
    String two = node(wiring, "2");
    if (Board.isRail(one) != Board.isRail(two)) {
      boolean toVcc = one.equals(Board.VCC) || two.equals(Board.VCC);
      new Capacitor(wiring, Board.isRail(one) ? "2" : "1", toVcc, farads);
    }
  }

  void remindAt(long time) {
    wakeAt(time);
  }

  @Override
  boolean changed() {
    return charge.dueBy(now());
  }
}
