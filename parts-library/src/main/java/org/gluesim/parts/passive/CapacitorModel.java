package org.gluesim.parts.passive;

import java.util.ArrayList;
import java.util.List;
import org.gluesim.kernel.Model;
import org.gluesim.kernel.Pinout;
import org.gluesim.kernel.Wiring;
import org.gluesim.netlist.Part;

/**
 * A capacitor from a net to a rail. It slows the resistors that feed that net, and nothing else.
 */
final class CapacitorModel implements Model {
  private static final Pinout PINOUT = Passives.numbered(2);

  /** 0 for one that only decouples the supply. */
  private final double farads;

  CapacitorModel(Part part) {
    part.parameters().allowOnly("value");
    boolean onSignal = part.connections().size() == 2 && !Passives.signalNets(part).isEmpty();
    farads = onSignal ? part.parameters().get("value").farads() : 0;
    if (Passives.signalNets(part).size() == 2) {
      throw part.type()
          .error(
              part.ref()
                  + " couples two signals, which logic levels cannot describe. Only a capacitor to VCC or GND is simulated.");
    }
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
  public boolean varies() {
    return farads > 0;
  }

  @Override
  public List<String> notes() {
    List<String> notes = new ArrayList<>();
    if (farads > 0) {
      notes.add("An RC delay is estimated as 0.69 RC, and from 0.36 RC to 1.2 RC.");
    }
    if (farads >= Charge.POWER_ON_FARADS) {
      notes.add("An RC that only makes a power-on reset is cut short to 500 ns.");
    }
    return notes;
  }

  @Override
  public void build(Wiring wiring) {
    if (farads > 0) {
      Capacitor.build(wiring, farads);
    }
  }
}
