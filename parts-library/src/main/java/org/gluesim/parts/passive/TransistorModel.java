package org.gluesim.parts.passive;

import java.util.List;
import java.util.Set;
import org.gluesim.kernel.Delay;
import org.gluesim.kernel.Model;
import org.gluesim.kernel.Pin;
import org.gluesim.kernel.Pinout;
import org.gluesim.kernel.Signal;
import org.gluesim.kernel.Timing;
import org.gluesim.kernel.Wiring;
import org.gluesim.netlist.Part;
import org.gluesim.report.Speed;

/**
 * A bipolar transistor used as a follower or an inverter. Packages differ, so pins have no numbers.
 */
final class TransistorModel implements Model {
  static final Pinout PINOUT =
      new Pinout(List.of(pin("B", "base"), pin("C", "collector"), pin("E", "emitter")));

  /** Estimates for a small-signal part. An inverter saturates, and so is slow to turn off. */
  private static final long FOLLOWER_AT_MOST = 16_000;

  private static final long INVERTER_AT_MOST = 240_000;

  private final String type;
  private final Delay delay;

  TransistorModel(String type, Part part, double minFactor) {
    this.type = type;
    part.parameters().allowOnly("value", "delay");
    boolean inverter =
        part.connections().stream()
            .anyMatch(
                c ->
                    Passives.isRail(c.net())
                        && PINOUT.find(c.pin()).map(Pin::name).orElse("").equals("E"));
    Delay usual = Delay.atMost(inverter ? INVERTER_AT_MOST : FOLLOWER_AT_MOST, minFactor);
    delay =
        part.parameters()
            .find("delay")
            .map(Delay::read)
            .orElse(new Delay(usual.min(), usual.typ(), usual.max(), Set.of(Speed.values())));
  }

  private static Pin pin(String name, String alias) {
    return new Pin("", name, name.equals("B") ? Pin.Kind.INPUT : Pin.Kind.PASSIVE, List.of(alias));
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
  public boolean varies() {
    return delay.min() != delay.max();
  }

  @Override
  public List<String> notes() {
    return delay.estimated().isEmpty()
        ? List.of()
        : List.of(
            "Transistor delays are estimates; set \"delay\" on one that carries a strobe or a select.");
  }

  @Override
  public void build(Wiring wiring) {
    if (type.equals("npn")) {
      new OneWay(wiring, "C", "E", "B", Signal.ONE, Timing.of(delay));
    } else {
      new OneWay(wiring, "E", "C", "B", Signal.ZERO, Timing.of(delay));
    }
  }
}
