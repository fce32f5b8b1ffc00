package org.gluesim.sim;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.gluesim.kernel.AspectId;
import org.gluesim.kernel.Design;
import org.gluesim.report.Aspect;
import org.gluesim.report.Check;
import org.gluesim.report.Corner;
import org.gluesim.report.Observation;
import org.gluesim.report.Report;
import org.gluesim.report.Speed;
import org.gluesim.run.Progress;
import org.gluesim.run.RunOptions;

/** The corners simulated so far, and the worst that each aspect showed in them. */
final class Survey {
  /** Corners are simulated in parallel, and merged in order, this many at a time. */
  private static final int BATCH = 64;

  /** Building a part for a run costs about as much as this many events. */
  private static final int EVENTS_PER_PART = 150;

  private final Design design;
  private final List<String> packages;
  private final Progress progress;
  private final Set<Corner> tried = new HashSet<>();
  private final Map<AspectId, Aspect> aspects = new LinkedHashMap<>();
  private int done;
  private long spent;

  Survey(Design design, Report typical, Progress progress) {
    this.design = design;
    this.packages = design.packages();
    this.progress = progress;
    tried.add(Corner.TYPICAL);
    done = 1;
    merge(typical, true);
  }

  int size() {
    return tried.size();
  }

  /** What a run costs, in events. */
  long cost(Report run) {
    return run.events() + (long) EVENTS_PER_PART * design.board().parts().size() + 1;
  }

  /** What all the runs but the typical one have cost. */
  long spent() {
    return spent;
  }

  boolean tried(Corner corner) {
    return tried.contains(corner);
  }

  List<AspectId> ids() {
    return List.copyOf(aspects.keySet());
  }

  Aspect aspect(AspectId id) {
    return Objects.requireNonNull(aspects.get(id));
  }

  Observation worst(AspectId id) {
    return aspect(id).decisive();
  }

  /** The corner with each package at the given speed, in the one form that names no typical one. */
  Corner corner(Function<String, Speed> speeds) {
    Map<String, Speed> named = new HashMap<>();
    for (String part : packages) {
      Speed speed = speeds.apply(part);
      if (speed != Speed.TYP) {
        named.put(part, speed);
      }
    }
    return new Corner(Speed.TYP, named);
  }

  /** Simulates those of {@code corners} that are new, on all cores. */
  void visit(Collection<Corner> corners) {
    List<Corner> fresh = new ArrayList<>();
    for (Corner corner : corners) {
      if (tried.add(corner)) {
        fresh.add(corner);
      }
    }
    for (int from = 0; from < fresh.size(); from += BATCH) {
      List<Corner> batch = fresh.subList(from, Math.min(fresh.size(), from + BATCH));
      batch.parallelStream().map(this::simulate).toList().forEach(report -> merge(report, false));
    }
  }

  private Report simulate(Corner corner) {
    Report report = design.run(RunOptions.at(corner));
    synchronized (this) {
      progress.update(++done, tried.size());
    }
    return report;
  }

  private void merge(Report report, boolean typical) {
    spent += typical ? 0 : cost(report);
    for (Check check : report.checks()) {
      for (Aspect aspect : check.aspects()) {
        AspectId id = AspectId.of(check, aspect);
        Observation seen = aspect.decisive();
        Aspect known = aspects.get(id);
        if (known == null || replaces(seen, known.decisive())) {
          Observation own = known != null ? known.own() : typical ? seen : null;
          aspects.put(id, new Aspect(aspect.what(), aspect.detail(), own, seen, false));
        }
      }
    }
  }

  /** Of two equally bad corners, the one that names fewer packages says more. */
  private static boolean replaces(Observation seen, Observation known) {
    return seen.worseThan(known)
        || (!known.worseThan(seen)
            && seen.corner().packages().size() < known.corner().packages().size());
  }
}
