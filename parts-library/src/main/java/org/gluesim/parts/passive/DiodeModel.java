package org.gluesim.parts.passive;

import java.util.List;
import org.gluesim.kernel.Model;
import org.gluesim.kernel.Pin;
import org.gluesim.kernel.Pinout;
import org.gluesim.kernel.Wiring;
import org.gluesim.netlist.Part;

/** A signal diode, or an LED, which is only a load and moves no logic level. */
final class DiodeModel implements Model {
  static final Pinout PINOUT =
      new Pinout(
          List.of(
              Pin.of(1, "K", Pin.Kind.PASSIVE, "cathode", "C"),
              Pin.of(2, "A", Pin.Kind.PASSIVE, "anode")));

  private final String type;

  DiodeModel(String type, Part part) {
    this.type = type;
    part.parameters().allowOnly("value");
  }

  @Override
  public String type() {
    return type;
  }

  @Override
  public Pinout pinout() {
    return PINOUT;
  }

  @Override
  public void build(Wiring wiring) {
    if (type.equals("diode") && wiring.connected("A") && wiring.connected("K")) {
      Branch.diode(wiring, "A", "K");
    }
  }
}
