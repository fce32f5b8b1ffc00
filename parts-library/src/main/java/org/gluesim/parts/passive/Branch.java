package org.gluesim.parts.passive;

import org.gluesim.kernel.Component;
import org.gluesim.kernel.Signal;
import org.gluesim.kernel.Wiring;
import org.gluesim.netlist.Board;

/** A resistance between two nodes. A one-way branch conducts only from its anode to its cathode. */
class Branch extends Element {
  /** An estimate for a diode or a transistor: far below any pull-up, so that it wins. */
  static final double ON_OHMS = 10;

  final Junction anode;
  final Junction cathode;
  final double siemens;
  final boolean oneWay;

  /** 1 while it can conduct, 0 while it cannot, X while that is unknown. */
  long enabled = Signal.ONE;

  Branch(Wiring wiring, String anodePin, String cathodePin, double ohms, boolean oneWay) {
    super(wiring);
    anode = end(wiring, anodePin).junction();
    cathode = end(wiring, cathodePin).junction();
    siemens = 1 / ohms;
    this.oneWay = oneWay;
  }

  static void diode(Wiring wiring, String anodePin, String cathodePin) {
    new Branch(wiring, anodePin, cathodePin, ON_OHMS, true);
  }

  /** A resistor to a rail is no branch: it never changes, so the kernel needs only its pull. */
  static void resistor(Wiring wiring, String pin, String otherPin, double ohms) {
    String one = node(wiring, pin);
    String other = node(wiring, otherPin);
    if (!Board.isRail(one) && !Board.isRail(other)) {
      new Branch(wiring, pin, otherPin, ohms, false);
    } else if (!Board.isRail(one)) {
      new Tie(wiring, pin, other, ohms);
    } else if (!Board.isRail(other)) {
      new Tie(wiring, otherPin, one, ohms);
    }
  }

  final Junction across(Junction from) {
    return from == anode ? cathode : anode;
  }

  private static final class Tie extends Component {
    Tie(Wiring wiring, String pin, String rail, double ohms) {
      super(wiring);
      pull(pin).tie(Signal.of(rail.equals(Board.VCC)), ohms);
    }

    @Override
    protected void evaluate() {}
  }
}
