package org.gluesim.parts.map;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.gluesim.kernel.Design;
import org.gluesim.netlist.NetlistException;
import org.gluesim.parts.bus.Activity;
import org.gluesim.parts.cycle.CycleKind;
import org.gluesim.parts.host.Prober;
import org.gluesim.parts.map.PortMap.Effect;
import org.gluesim.report.Report;
import org.gluesim.run.RunOptions;

/**
 * Tries one kind of cycle at every address, and notes what each does.
 *
 * <p>A cycle that clocks a latch may have opened or shut a gate, so the next starts a new run.
 * Between cycles the bus rests at an address that selects nothing, so that each has its own edges.
 */
final class Scan implements Prober, Activity {
  private static final int[] RESTING_PLACES = {0, 0xFFFFF, 0x55555, 0xAAAAA};

  /** A latch that is clocked more often than this in one scan is no gate's register. */
  private static final int MOST_RESTARTS = 520;

  /** How the addresses follow one another. */
  enum Order {
    UP,
    DOWN,
    EACH_FROM_RESET
  }

  private final Design design;
  private final CycleKind kind;
  private final int lines;
  private final boolean setUp;
  private final Order order;
  private final Set<String> notes;
  private final Map<Hit, BitSet> found = new TreeMap<>();
  private final List<Hit> heard = new ArrayList<>();
  private final Set<String> freeRunning = new HashSet<>();
  private final Map<String, Integer> restarts = new HashMap<>();
  private int rest = -1;
  private int next;
  private boolean done;
  private boolean cameBack;

  Scan(Design design, CycleKind kind, int lines, boolean setUp, Order order, Set<String> notes) {
    this.design = design;
    this.kind = kind;
    this.lines = lines;
    this.setUp = setUp;
    this.order = order;
    this.notes = notes;
  }

  /** For each thing that happened, the addresses at which it did. */
  Map<Hit, BitSet> run() {
    RunOptions options = RunOptions.TYPICAL.with(Prober.class, this).with(Activity.class, this);
    while (!done) {
      cameBack = false;
      Report report = design.run(options);
      if (!cameBack) {
        throw new NetlistException(design.board().place(), "it cannot be mapped: " + why(report));
      }
    }
    return found;
  }

  private static String why(Report report) {
    return report.checks().stream()
        .filter(check -> check.rule().equals("timeout") || check.rule().equals("oscillation"))
        .flatMap(check -> check.lead().decisive().findings().stream())
        .map(f -> f.message() + (f.during().isEmpty() ? "." : " (" + f.during() + ")."))
        .findFirst()
        .orElse("the host stopped.");
  }

  @Override
  public void probe(Bench bench) {
    if (setUp) {
      bench.setUp();
    }
    if (rest < 0) {
      findRest(bench);
    } else {
      bench.restAt(rest);
      while (tryNext(bench)) {
        // Until the board may have changed.
      }
    }
    cameBack = true;
  }

  private void findRest(Bench bench) {
    for (int place : RESTING_PLACES) {
      rest = place & lines;
      bench.restAt(~place & lines);
      heard.clear();
      bench.restAt(rest);
      if (heard.stream().noneMatch(hit -> hit.effect() == Effect.SELECTS)) {
        break;
      }
    }
    heard.clear();
    bench.restAt(rest);
    for (Hit hit : heard) {
      if (hit.effect() == Effect.CLOCKS) {
        freeRunning.add(hit.part());
        notes.add(hit.part() + " is clocked even with the bus at rest, so it is left out.");
      }
    }
  }

  /** Returns whether this run can go on. */
  private boolean tryNext(Bench bench) {
    int address = order == Order.DOWN ? next ^ lines : next;
    heard.clear();
    bench.cycle(kind, address, rest);
    bench.restAt(rest);
    boolean undisturbed = order != Order.EACH_FROM_RESET;
    for (Hit hit : heard) {
      if (hit.effect() != Effect.SELECTS || !wasAccessed(hit)) {
        found.computeIfAbsent(hit, unused -> new BitSet()).set(address);
      }
      undisturbed &= hit.effect() != Effect.CLOCKS || !restartsFor(hit.part());
    }
    done = next == lines;
    next = (next - lines) & lines;
    return undisturbed && !done;
  }

  private boolean wasAccessed(Hit select) {
    return heard.stream()
        .anyMatch(
            h -> h.access() && h.part().equals(select.part()) && h.pin().equals(select.pin()));
  }

  private boolean restartsFor(String latch) {
    if (restarts.merge(latch, 1, Integer::sum) <= MOST_RESTARTS) {
      return true;
    }
    notes.add(latch + " is clocked by so many cycles that it was not restored after each.");
    return false;
  }

  private void hear(Hit hit) {
    if (!heard.contains(hit)) {
      heard.add(hit);
    }
  }

  @Override
  public void clocked(String part) {
    if (!freeRunning.contains(part)) {
      hear(new Hit(Effect.CLOCKS, part, "", 0));
    }
  }

  @Override
  public void selected(String part, String pin) {
    hear(new Hit(Effect.SELECTS, part, pin, 0));
  }

  @Override
  public void accessed(String part, String pin, int register, boolean write) {
    hear(new Hit(write ? Effect.WRITES : Effect.READS, part, pin, register));
  }

  @Override
  public void maybeAccessed(String part) {
    hear(new Hit(Effect.UNKNOWN, part, "", 0));
  }
}
