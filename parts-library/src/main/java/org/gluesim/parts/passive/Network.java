package org.gluesim.parts.passive;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.gluesim.kernel.Arc;
import org.gluesim.kernel.Signal;
import org.gluesim.parts.passive.Element.End;

/**
 * The nets that resistors, diodes and transistors link. They are solved together, from the outputs
 * and pulls that act on them, so a loop of passive parts cannot hold a level by itself.
 */
final class Network {
  private final Junction[] junctions;
  private final Branch[] branches;
  private final DcSolution levels;
  private final boolean hasCharge;

  /** The junctions that the present update has reached, in order. */
  private final Junction[] reached;

  private int reachedCount;

  Network(List<Junction> members) {
    junctions = members.toArray(new Junction[0]);
    reached = new Junction[junctions.length];
    Set<Branch> links = new LinkedHashSet<>();
    for (int i = 0; i < junctions.length; i++) {
      junctions[i].index = i;
      junctions[i].network = this;
      for (End end : junctions[i].ends) {
        if (end.element() instanceof Branch branch && branch.anode != branch.cathode) {
          links.add(branch);
        }
      }
    }
    branches = links.toArray(new Branch[0]);
    levels = new DcSolution(junctions, branches);
    hasCharge = members.stream().anyMatch(junction -> junction.charge != null);
  }

  void start() {
    boolean fedByOutputs = false;
    for (Junction junction : junctions) {
      junction.sample();
      junction.disturbed = true;
      for (End end : junction.ends) {
        fedByOutputs |= end.pull().hasDrivers() || end.element() instanceof Transistor;
      }
    }
    levels.solve(false);
    for (Junction junction : junctions) {
      if (junction.charge != null) {
        junction.charge.start(levels.of(junction), fedByOutputs);
      }
    }
    levels.solve(true);
    for (Junction junction : junctions) {
      junction.holder().pull().relayInitially(levels.of(junction));
    }
  }

  void update(long now) {
    traceCauses(now);
    if (hasCharge) {
      moveCharges(now);
    }
    levels.solve(true);
    for (Junction junction : junctions) {
      Arc cause = junction.cause;
      if (cause != null) {
        junction.holder().pull().relay(levels.of(junction), cause, now);
      }
    }
  }

  private void moveCharges(long now) {
    levels.solve(false);
    double[] seconds = levels.timeConstants();
    for (Junction junction : junctions) {
      Charge charge = junction.charge;
      if (charge == null) {
        continue;
      }
      long resting = levels.of(junction);
      if (junction.strong != Signal.Z || resting == Signal.Z) {
        charge.jump(resting, now);
      } else {
        Arc edge = Objects.requireNonNullElse(junction.estimatedCause, junction.holder().instant());
        double tau = seconds[junction.index] * 1e12;
        charge.head(resting, Double.isNaN(tau) ? 0 : tau, edge, now);
      }
    }
  }

  /** Finds, for each junction, the nearest of the edges that have just come. */
  private void traceCauses(long now) {
    reachedCount = 0;
    for (Junction junction : junctions) {
      junction.cause = null;
      junction.estimatedCause = null;
      Charge charge = junction.charge;
      End holder = junction.holder();
      if (charge != null && charge.arrive(now)) {
        holder.pull().relay(charge.level, Objects.requireNonNull(charge.cause), charge.since);
        junction.disturbed = true;
      }
      if (junction.sample()) {
        junction.disturbed = false;
        reach(junction, holder.instant(), holder.estimated());
      }
    }
    for (Branch branch : branches) {
      if (branch instanceof Transistor transistor && transistor.changed()) {
        transistor.switched = false;
        reach(transistor.anode, transistor.fromBase, transistor.fromBase);
        reach(transistor.cathode, transistor.fromBase, transistor.fromBase);
      }
    }
    for (int i = 0; i < reachedCount; i++) {
      spread(reached[i]);
    }
  }

  private void spread(Junction from) {
    Arc cause = Objects.requireNonNull(from.cause);
    Arc estimated = Objects.requireNonNull(from.estimatedCause);
    for (int i = 0; i < from.ends.size(); i++) {
      Element element = from.ends.get(i).element();
      if (element instanceof Transistor transistor && cause.rise() == 0) {
        reach(transistor.across(from), transistor.from(from), transistor.from(from));
      } else if (element instanceof Branch branch) {
        reach(branch.across(from), cause, estimated);
      }
    }
  }

  private void reach(Junction junction, Arc cause, Arc estimated) {
    if (junction.cause == null && !junction.rail) {
      junction.cause = cause;
      junction.estimatedCause = estimated;
      reached[reachedCount++] = junction;
    }
  }
}
