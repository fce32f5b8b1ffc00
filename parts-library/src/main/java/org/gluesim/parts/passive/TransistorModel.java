package org.gluesim.parts.passive;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.gluesim.kernel.Delay;
import org.gluesim.kernel.Model;
import org.gluesim.kernel.Pin;
import org.gluesim.kernel.Pinout;
import org.gluesim.kernel.Wiring;
import org.gluesim.netlist.Board;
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
  private final Delay following;
  private final Delay inverting;

  TransistorModel(String type, Part part, double minFactor) {
    this.type = type;
    part.parameters().allowOnly("value", "delay");
    Optional<Delay> given = part.parameters().find("delay").map(Delay::read);
    following = given.orElse(estimate(FOLLOWER_AT_MOST, minFactor));
    inverting = given.orElse(estimate(INVERTER_AT_MOST, minFactor));
  }

  private static Delay estimate(long max, double minFactor) {
    Delay usual = Delay.atMost(max, minFactor);
    return new Delay(usual.min(), usual.typ(), usual.max(), Set.of(Speed.values()));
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
    return following.min() != following.max();
  }

  @Override
  public List<String> notes() {
    return following.estimated().isEmpty()
        ? List.of()
        : List.of(
            "Transistor delays are estimates; set \"delay\" on one that carries a strobe or a select.");
  }

  @Override
  public void build(Wiring wiring) {
    if (wiring.connected("C") && wiring.connected("E")) {
      boolean inverter = Board.isRail(wiring.design().node(wiring.net("E").orElseThrow()));
      new Transistor(wiring, type.equals("npn"), inverter, inverter ? inverting : following);
    }
  }
}
