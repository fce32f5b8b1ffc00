package org.gluesim.parts.passive;

import java.util.ArrayList;
import java.util.List;
import org.gluesim.kernel.Arc;
import org.gluesim.kernel.Component;
import org.gluesim.kernel.Pull;
import org.gluesim.kernel.Timing;
import org.gluesim.kernel.Wiring;

/** A passive part in a run. It listens to its nets, and has their {@link Network} solved anew. */
abstract class Element extends Component {
  final Networks networks;
  final List<End> ends = new ArrayList<>();

  /**
   * One of its pins.
   *
   * @param instant from this pin, with no delay
   * @param estimated the same, for a time that is worked out elsewhere and is an estimate
   */
  record End(Element element, Junction junction, Pull pull, Arc instant, Arc estimated) {}

  Element(Wiring wiring) {
    super(wiring);
    networks = wiring.common(Networks.class, Networks::new);
  }

  static String node(Wiring wiring, String pin) {
    return wiring.design().node(wiring.net(pin).orElseThrow());
  }

  final End end(Wiring wiring, String pin) {
    Junction junction = networks.junction(node(wiring, pin));
    Pull pull = pull(pin);
    pull.listen();
    Arc instant = arc(pull.port(), Timing.NONE);
    End end = new End(this, junction, pull, instant, arc(pull.port(), Charge.ESTIMATED));
    junction.ends.add(end);
    ends.add(end);
    return end;
  }

  /** Whether something about the element itself has changed since it was last asked. */
  boolean changed() {
    return false;
  }

  @Override
  protected final void start() {
    networks.start();
  }

  @Override
  protected final void evaluate() {
    boolean changed = changed();
    for (int i = 0; i < ends.size(); i++) {
      changed |= ends.get(i).junction.sample();
    }
    if (changed) {
      networks.of(ends.get(0).junction).update(now());
    }
  }
}
