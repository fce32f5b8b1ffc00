package org.gluesim.parts.passive;

import org.gluesim.kernel.Design;
import org.gluesim.kernel.Model;
import org.gluesim.kernel.Pinout;
import org.gluesim.kernel.Wiring;
import org.gluesim.netlist.Part;

/**
 * A capacitor from a net to a rail. It slows the resistors that feed that net, and nothing else.
 */
final class CapacitorModel implements Model {
  private static final Pinout PINOUT = Passives.numbered(2);

  private final double farads;

  CapacitorModel(Part part) {
    part.parameters().allowOnly("value");
    farads = part.connections().size() == 2 ? part.parameters().get("value").farads() : 0;
    if (Passives.signalNets(part).size() == 2) {
      throw part.type()
          .error(
              part.ref()
                  + " couples two signals, which logic levels cannot describe. Only a capacitor to VCC or GND is simulated.");
    }
  }

  /** All the capacitance on a net. */
  static double on(Design design, String net) {
    double farads = 0;
    for (Design.Terminal terminal : design.terminals(net)) {
      if (terminal.model() instanceof CapacitorModel capacitor) {
        farads += capacitor.farads;
      }
    }
    return farads;
  }

  @Override
  public String type() {
    return "capacitor";
  }

  @Override
  public Pinout pinout() {
    return PINOUT;
  }

  @Override
  public void build(Wiring wiring) {}
}
