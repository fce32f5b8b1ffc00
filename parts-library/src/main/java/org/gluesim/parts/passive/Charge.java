package org.gluesim.parts.passive;

import java.util.Set;
import org.gluesim.kernel.Arc;
import org.gluesim.kernel.Delay;
import org.gluesim.kernel.Signal;
import org.gluesim.kernel.Timing;
import org.gluesim.report.Speed;
import org.jspecify.annotations.Nullable;

/** The voltage on a node with a capacitor, and when the inputs on that node see it switch. */
final class Charge {
  static final Timing ESTIMATED = Timing.of(new Delay(0, 0, 0, Set.of(Speed.values())));

  /** From this size up, a capacitor that no output feeds is taken to make a power-on reset. */
  static final double POWER_ON_FARADS = 99e-9;

  private static final long POWER_ON_TIME = 500_000;
  private static final long NEVER = Long.MAX_VALUE;

  /** A thousand seconds, which keeps every time far from overflow. */
  private static final double LONGEST = 1e15;

  final Capacitor owner;
  double farads;

  /** What inputs see, and the edge at {@link #since} that set it on its way. */
  long level;

  @Nullable Arc cause;
  long since;

  /** The share of the swing after which an input switches. */
  private final double threshold;

  private final long empty;
  private boolean poweringOn;
  private long target;
  private long dueAt = NEVER;

  /** The voltage at {@link #at} lies between these shares of the supply. */
  private double least;

  private double most;
  private long at;
  private double tau;

  Charge(Capacitor owner, Speed speed, boolean toVcc) {
    this.owner = owner;
    threshold = speed == Speed.MIN ? 0.3 : speed == Speed.TYP ? 0.5 : 0.7;
    empty = Signal.of(toVcc);
  }

  /** The board has had power for a while, unless the capacitor is there to mark its coming. */
  void start(long resting, boolean fedByOutputs) {
    poweringOn = farads >= POWER_ON_FARADS && !fedByOutputs;
    jump(poweringOn ? empty : resting, 0);
  }

  boolean dueBy(long now) {
    return dueAt <= now;
  }

  /** Takes the level that is due now, if one is, and returns whether one was. */
  boolean arrive(long now) {
    if (!dueBy(now)) {
      return false;
    } else if (poweringOn) {
      poweringOn = false;
      jump(target, now);
    }
    dueAt = NEVER;
    level = target;
    return true;
  }

  /** An output sets the voltage at once. A node that is let go is left to the kernel's rule. */
  void jump(long to, long now) {
    level = to;
    target = to;
    least = to == Signal.ONE ? 1 : 0;
    most = to == Signal.ZERO ? 0 : 1;
    at = now;
    tau = 0;
    dueAt = NEVER;
  }

  /** Heads for a level with a time constant, in picoseconds, from the edge on {@code edge}. */
  void head(long to, double newTau, Arc edge, long now) {
    if (to == target && newTau == tau) {
      return;
    } else if (target == Signal.Z) {
      jump(Signal.X, now);
    }
    double left = tau == 0 ? 0 : Math.exp(-Math.max(0, now - at) / tau);
    least = blend(least, target == Signal.ONE ? 1 : 0, left);
    most = blend(most, target == Signal.ZERO ? 0 : 1, left);
    if (to != target) {
      cause = edge;
      since = now;
      at = now + edge.rise();
    } else {
      at = Math.max(at, now);
    }
    target = to;
    tau = newTau;
    dueAt = NEVER;
    if (to != level) {
      long wait = Math.round(Math.min(tau, LONGEST) * Math.log(swingLeft() / (1 - threshold)));
      dueAt = at + Math.max(0, poweringOn ? Math.min(wait, POWER_ON_TIME) : wait);
      owner.remindAt(dueAt);
    }
  }

  /** How far the bound that decides the next level is from where it is going. */
  private double swingLeft() {
    if (target == Signal.X) {
      return level == Signal.ZERO ? 1 - most : least;
    }
    return target == Signal.ONE ? 1 - least : most;
  }

  private static double blend(double from, double to, double left) {
    return to + (from - to) * left;
  }
}
