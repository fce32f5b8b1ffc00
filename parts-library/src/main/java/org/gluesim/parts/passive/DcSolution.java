package org.gluesim.parts.passive;

import java.util.Arrays;
import org.gluesim.kernel.Signal;

/**
 * The logic levels of a network's nodes. It finds the least and the greatest voltage that each can
 * have, by taking every unknown output first low and then high.
 */
final class DcSolution {
  /** The conductance of an output or a rail. */
  private static final double STIFF = 1e9;

  /** Diodes find their states in a round or two; this only bounds a freak circuit. */
  private static final int MOST_ROUNDS = 16;

  private final Junction[] junctions;
  private final Branch[] branches;
  private final StarMesh mesh;

  private final long[] levels;
  private final long[] forced;

  /** The levels that have a path to each node: a diode passes each in one direction only. */
  private final long[] possible;

  private final int[] queue;
  private final double[] toSources;
  private final double[] currents;
  private final double[] links;
  private final double[] least;
  private final double[] most;

  DcSolution(Junction[] junctions, Branch[] branches) {
    this.junctions = junctions;
    this.branches = branches;
    int count = junctions.length;
    mesh =
        new StarMesh(
            count,
            Arrays.stream(branches).mapToInt(branch -> branch.anode.index).toArray(),
            Arrays.stream(branches).mapToInt(branch -> branch.cathode.index).toArray());
    levels = new long[count];
    forced = new long[count];
    possible = new long[count];
    queue = new int[2 * count];
    toSources = new double[count];
    currents = new double[count];
    links = new double[branches.length];
    least = new double[count];
    most = new double[count];
  }

  long of(Junction junction) {
    return levels[junction.index];
  }

  /** With {@code charged}, capacitors hold their present levels; without, they have settled. */
  void solve(boolean charged) {
    for (Junction junction : junctions) {
      Charge charge = junction.charge;
      forced[junction.index] = charged && charge != null ? charge.level : junction.strong;
    }
    boolean unsure = false;
    for (Branch branch : branches) {
      unsure |= branch.enabled == Signal.X;
    }
    if (unsure) {
      solveWith(Signal.ZERO, false);
    }
    solveWith(Signal.ONE, unsure);
  }

  /** Each node's Elmore time constant, in seconds, on its way to the settled level last solved. */
  double[] timeConstants() {
    // Which diodes conduct shows only while current flows, so start from the other end of the
    // swing.
    for (Junction junction : junctions) {
      int i = junction.index;
      if (junction.charge != null && junction.strong == Signal.Z && levels[i] != Signal.Z) {
        forced[i] = Signal.not(levels[i]);
      }
    }
    flood(Signal.ONE);
    bound(0, Signal.ONE, least);
    for (Junction junction : junctions) {
      int i = junction.index;
      toSources[i] = junction.strong == Signal.Z ? junction.up + junction.down : STIFF;
      currents[i] = junction.charge == null ? 0 : junction.charge.farads;
    }
    mesh.solve(links, toSources, currents, most);
    return most;
  }

  /**
   * Takes unknown bases as {@code unknownBases}. To merge is to keep only the levels that agree.
   */
  private void solveWith(long unknownBases, boolean merge) {
    flood(unknownBases);
    boolean unknownOutputs = false;
    for (long level : forced) {
      unknownOutputs |= level == Signal.X;
    }
    bound(0, unknownBases, least);
    if (unknownOutputs) {
      bound(1, unknownBases, most);
    }
    for (int i = 0; i < levels.length; i++) {
      long level = level(junctions[i], least[i], unknownOutputs ? most[i] : least[i]);
      levels[i] = merge && level != levels[i] ? Signal.X : level;
    }
  }

  private long level(Junction junction, double lowest, double highest) {
    int i = junction.index;
    if (forced[i] != Signal.Z) {
      return forced[i];
    } else if (possible[i] == Signal.Z) {
      return Signal.Z;
    } else if (lowest >= junction.highFrom) {
      return possible[i] & Signal.ONE;
    }
    return highest <= junction.lowUpTo ? possible[i] & Signal.ZERO : Signal.X;
  }

  private static boolean conducts(Branch branch, long unknownBases) {
    return (branch.enabled == Signal.X ? unknownBases : branch.enabled) == Signal.ONE;
  }

  private void flood(long unknownBases) {
    int count = 0;
    for (int i = 0; i < possible.length; i++) {
      Junction junction = junctions[i];
      long pulled = (junction.up > 0 ? Signal.ONE : 0) | (junction.down > 0 ? Signal.ZERO : 0);
      possible[i] = forced[i] != Signal.Z ? forced[i] : pulled;
      if (possible[i] != Signal.Z) {
        queue[count++] = i;
      }
    }
    while (count > 0) {
      Junction from = junctions[queue[--count]];
      for (int e = 0; e < from.ends.size(); e++) {
        if (from.ends.get(e).element() instanceof Branch branch && conducts(branch, unknownBases)) {
          long passes = !branch.oneWay ? Signal.X : from == branch.anode ? Signal.ONE : Signal.ZERO;
          int to = branch.across(from).index;
          long gained = possible[from.index] & passes & ~possible[to];
          if (gained != 0 && forced[to] == Signal.Z) {
            possible[to] |= gained;
            queue[count++] = to;
          }
        }
      }
    }
  }

  /** The voltages, as shares of the supply, with every unknown output at {@code unknown}. */
  private void bound(double unknown, long unknownBases, double[] volts) {
    for (int i = 0; i < volts.length; i++) {
      Junction junction = junctions[i];
      double drive = forced[i] == Signal.ONE ? 1 : forced[i] == Signal.ZERO ? 0 : unknown;
      toSources[i] = forced[i] == Signal.Z ? junction.up + junction.down : STIFF;
      currents[i] = forced[i] == Signal.Z ? junction.up : STIFF * drive;
      volts[i] = Double.NaN;
    }
    for (int round = 0; round < MOST_ROUNDS; round++) {
      boolean moved = round == 0;
      for (int b = 0; b < branches.length; b++) {
        Branch branch = branches[b];
        boolean on = conducts(branch, unknownBases) && !blocks(branch, volts);
        double link = on ? branch.siemens : 0;
        moved |= link != links[b];
        links[b] = link;
      }
      if (!moved) {
        return;
      }
      mesh.solve(links, toSources, currents, volts);
    }
  }

  private boolean blocks(Branch branch, double[] volts) {
    int anode = branch.anode.index;
    int cathode = branch.cathode.index;
    long passing = (possible[anode] & Signal.ONE) | (possible[cathode] & Signal.ZERO);
    return branch.oneWay && (passing == 0 || volts[cathode] > volts[anode] + 1e-12);
  }
}
