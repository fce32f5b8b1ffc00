package org.gluesim.parts.passive;

import java.util.ArrayList;
import java.util.List;
import org.gluesim.kernel.Arc;
import org.gluesim.kernel.Pull;
import org.gluesim.kernel.Signal;
import org.jspecify.annotations.Nullable;

/** A node of a {@link Network}, with all that acts on it from outside. */
final class Junction {
  /** The first is the one that gives the net its level. */
  final List<Element.End> ends = new ArrayList<>();

  final boolean rail;
  int index;
  @Nullable Network network;
  @Nullable Charge charge;

  /** The shares of the supply that read as a low and as a high. */
  double lowUpTo = 1 - Pull.DECISIVE;

  double highFrom = Pull.DECISIVE;

  /** What a rail or the outputs on the net drive, and the conductance of the pulls on it. */
  long strong;

  double up;
  double down;

  /** Whether any of those has changed since the network was last solved. */
  boolean disturbed;

  /** During an update, the edge that has reached this node, and the same with no exact time. */
  @Nullable Arc cause;

  @Nullable Arc estimatedCause;

  /** {@code supply} is Z for a signal net. */
  Junction(long supply) {
    rail = supply != Signal.Z;
    strong = supply;
  }

  Element.End holder() {
    return ends.get(0);
  }

  void holdBy(Element.End end) {
    ends.remove(end);
    ends.add(0, end);
  }

  /** Looks at the net again, and returns {@link #disturbed}. */
  boolean sample() {
    if (!rail) {
      Pull pull = holder().pull();
      long driven = pull.strong();
      double pulledUp = pull.conductance(Signal.ONE);
      double pulledDown = pull.conductance(Signal.ZERO);
      disturbed |= driven != strong || pulledUp != up || pulledDown != down;
      strong = driven;
      up = pulledUp;
      down = pulledDown;
    }
    return disturbed;
  }
}
