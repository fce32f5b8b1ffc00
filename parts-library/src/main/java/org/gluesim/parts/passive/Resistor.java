package org.gluesim.parts.passive;

import java.util.Set;
import org.gluesim.kernel.Arc;
import org.gluesim.kernel.Component;
import org.gluesim.kernel.Delay;
import org.gluesim.kernel.Pull;
import org.gluesim.kernel.Signal;
import org.gluesim.kernel.Timing;
import org.gluesim.kernel.Wiring;
import org.gluesim.netlist.Board;
import org.gluesim.report.Speed;

/** Passes each end's level weakly to the other, late if that end has a capacitor. */
final class Resistor extends Component {
  private final double ohms;
  private final End[] ends;

  private final class End {
    final Pull pull;
    final String node;
    final double farads;
    Arc instant;
    Arc charging;

    End(Wiring wiring, String pin) {
      pull = pull(pin);
      node = wiring.design().node(wiring.net(pin).orElseThrow());
      farads = Passives.isRail(node) ? 0 : CapacitorModel.on(wiring.design(), node);
      instant = arc(pull.port(), Timing.NONE);
      charging = instant;
    }

    void feedFrom(End source) {
      if (Passives.isRail(node)) {
        return;
      }
      charging = arc(source.pull.port(), Timing.of(rc(ohms * farads)));
      if (!Passives.isRail(source.node)) {
        pull.listen();
      } else if (farads == 0) {
        pull.tie(Signal.of(source.node.equals(Board.VCC)), ohms);
      } else {
        // The board has had power for a while, so the capacitor starts charged.
        pull.initially(Signal.of(source.node.equals(Board.VCC)), ohms);
        pull.listen();
        charging = arc(pull.port(), Timing.of(rc(ohms * farads)));
      }
    }

    void follow(End source) {
      if (Passives.isRail(node)) {
        return;
      }
      long forced = farads == 0 ? Signal.Z : pull.others();
      if (forced != Signal.Z && pull.othersOhms() < ohms / 10) {
        pull.drive(forced, ohms, instant); // The capacitor takes the level, and keeps it a while.
        return;
      }
      long level = source.pull.others();
      pull.drive(level, ohms + source.pull.othersOhms(), charging);
    }
  }

  Resistor(Wiring wiring, String one, String other, double ohms) {
    super(wiring);
    this.ohms = ohms;
    ends = new End[] {new End(wiring, one), new End(wiring, other)};
    ends[0].feedFrom(ends[1]);
    ends[1].feedFrom(ends[0]);
  }

  /** An input switches somewhere from 30% to 70% of the swing, and typically half way. */
  private static Delay rc(double seconds) {
    double tau = Math.min(seconds, 1e3) * 1e12;
    return tau == 0
        ? Delay.NONE
        : new Delay(
            Math.round(-tau * Math.log(0.7)), Math.round(-tau * Math.log(0.5)),
            Math.round(-tau * Math.log(0.3)), Set.of(Speed.values()));
  }

  @Override
  protected void evaluate() {
    if (!ends[0].node.equals(ends[1].node)) {
      ends[0].follow(ends[1]);
      ends[1].follow(ends[0]);
    }
  }
}
