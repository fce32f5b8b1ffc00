package org.gluesim.kernel;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Times the fights between outputs. A fight lasts while two parts drive different or unknown levels
 * onto any net, so eight data lines make one fight and not eight.
 */
final class Contention {
  private static final String RULE = "contention";
  private static final Comparator<Fight> BY_OUTPUTS =
      Comparator.comparingLong(fight -> rank(fight.a, fight.b));

  private final Kernel kernel;
  private final long limit;
  private final List<Bus> contested = new ArrayList<>();
  private final List<Fight> open = new ArrayList<>();
  private final Map<Wiring, List<Fight>> fights = new HashMap<>();
  private boolean stale;
  private int round;

  /** Two parts that have fought; {@code second} is null for the supply. */
  private static final class Fight {
    final Wiring first;
    final @Nullable Wiring second;
    OutputPort a;
    OutputPort b;

    /** The output that started it, and so the part that is blamed. */
    OutputPort starter;

    final @Nullable Limit[] limits = new Limit[2];
    long since = -1;
    int round;
    int openedIn;
    String net = "";

    Fight(OutputPort a, @Nullable OutputPort b) {
      first = a.owner.wiring;
      second = b == null ? null : b.owner.wiring;
      this.a = a;
      this.b = a;
      starter = a;
    }
  }

  Contention(Kernel kernel, long limit) {
    this.kernel = kernel;
    this.limit = limit;
  }

  /** A probe must know every rule before the run. */
  void declare(Rules rules, List<OutputPort> outputs, BitSet shared) {
    for (OutputPort output : outputs) {
      for (int bit = 0; output.pull == null && bit < output.pins.length; bit++) {
        if (output.node(bit) != Design.OPEN && shared.get(output.node(bit))) {
          rules.rule(output.owner.ref(), RULE);
          break;
        }
      }
    }
  }

  void update(Bus bus, int bits) {
    if (bits != 0 && bus.fighting == 0) {
      contested.add(bus);
    }
    stale |= (bits | bus.fighting) != 0;
    bus.fighting = bits;
  }

  /** Starts and ends fights, once all the buses of a step are resolved. */
  void settle() {
    if (stale) {
      stale = false;
      survey();
    }
  }

  private void survey() {
    round++;
    int kept = 0;
    for (int i = 0; i < contested.size(); i++) {
      Bus bus = contested.get(i);
      if (bus.fighting != 0) {
        contested.set(kept++, bus);
        pair(bus);
      }
    }
    truncate(contested, kept);
    open.sort(BY_OUTPUTS);
    kept = 0;
    for (int i = 0; i < open.size(); i++) {
      Fight fight = open.get(i);
      if (fight.round == round) {
        open.set(kept++, fight);
      } else {
        close(fight, kernel.now);
      }
    }
    truncate(open, kept);
  }

  private static void truncate(List<?> list, int size) {
    while (list.size() > size) {
      list.remove(list.size() - 1);
    }
  }

  private void pair(Bus bus) {
    Driver[] drivers = bus.drivers;
    for (int i = 0; i < drivers.length; i++) {
      long level = counted(drivers[i]);
      if (level != Signal.Z) {
        note(drivers[i], null, clash(level, bus.supply));
        for (int j = i + 1; j < drivers.length; j++) {
          note(drivers[i], drivers[j], clash(level, counted(drivers[j])));
        }
      }
    }
  }

  private long counted(Driver driver) {
    return driver.output.settled || kernel.now >= Kernel.POWER_UP ? driver.level : Signal.Z;
  }

  private static int clash(long a, long b) {
    return Signal.bits(a) & Signal.bits(b) & Signal.unknown(a | b);
  }

  private void note(Driver one, @Nullable Driver other, int bits) {
    if (bits == 0) {
      return;
    }
    OutputPort a = one.output;
    OutputPort b = other == null ? null : other.output;
    Fight fight = find(a, b);
    OutputPort rival = b == null ? a : b;
    boolean opening = fight.since < 0;
    if (opening) {
      fight.since = kernel.now;
      fight.openedIn = round;
      open.add(fight);
    }
    fight.round = round;
    // Of several pairs that start together, take the same one however the nets are packed.
    if (opening || (fight.openedIn == round && rank(a, rival) < rank(fight.a, fight.b))) {
      fight.a = a;
      fight.b = rival;
      fight.starter = rival.changedAt() > a.changedAt() ? rival : a;
    }
  }

  private static long rank(OutputPort a, OutputPort b) {
    return (long) a.id << 32 | b.id;
  }

  private Fight find(OutputPort a, @Nullable OutputPort b) {
    List<Fight> known = fights.computeIfAbsent(a.owner.wiring, wiring -> new ArrayList<>());
    Wiring second = b == null ? null : b.owner.wiring;
    for (int i = 0; i < known.size(); i++) {
      if (known.get(i).second == second) {
        return known.get(i);
      }
    }
    Fight fight = new Fight(a, b);
    known.add(fight);
    return fight;
  }

  /** Every net the two outputs share, so that the name is the same whichever bits differ. */
  private static String sharedNets(OutputPort a, @Nullable OutputPort b) {
    Set<String> nets = new LinkedHashSet<>();
    for (int i = 0; i < a.pins.length; i++) {
      boolean shared = b == null && Nodes.isRail(a.node(i));
      for (int j = 0; b != null && j < b.pins.length; j++) {
        shared |= a.node(i) != Design.OPEN && a.node(i) == b.node(j) && (a != b || i != j);
      }
      if (shared) {
        nets.add(a.net(i));
      }
    }
    return NetNames.join(List.copyOf(nets));
  }

  private void close(Fight fight, long end) {
    long since = fight.since;
    fight.since = -1;
    if (end == since) {
      return; // A handover within one instant.
    }
    OutputPort starter = fight.starter;
    int side = starter == fight.a ? 0 : 1;
    Limit overlap = fight.limits[side];
    if (overlap == null) {
      if (fight.net.isEmpty()) {
        fight.net = sharedNets(fight.a, fight.second == null ? null : fight.b);
      }
      String other = fight.second == null ? "the supply" : fight.second.ref();
      String what = fight.first.ref() + " and " + other + " both drive " + fight.net;
      Rules.Rule rule = starter.owner.wiring.circuit.rules.rule(starter.owner.ref(), RULE);
      overlap = new Limit(rule, what, limit, new Port[] {fight.a, fight.b}).atMost().hold();
      overlap.alwaysWarns = true;
      fight.limits[side] = overlap;
    }
    overlap.measure(
        starter, since, fight.b.changedAt() > fight.a.changedAt() ? fight.b : fight.a, end);
  }

  /** A fight on a board at rest goes on for ever, however short the run was. */
  void finish(boolean atRest) {
    for (Fight fight : open) {
      long forEver = fight.since + limit + Kernel.POWER_UP;
      close(fight, atRest && kernel.now - fight.since <= limit ? forEver : kernel.now);
    }
  }
}
