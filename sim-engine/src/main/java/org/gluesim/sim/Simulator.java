package org.gluesim.sim;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.gluesim.kernel.AspectId;
import org.gluesim.kernel.Design;
import org.gluesim.kernel.PartLibrary;
import org.gluesim.netlist.Board;
import org.gluesim.netlist.Waiver;
import org.gluesim.netlist.text.Names;
import org.gluesim.report.Aspect;
import org.gluesim.report.Check;
import org.gluesim.report.Explanation;
import org.gluesim.report.Observation;
import org.gluesim.report.Report;
import org.gluesim.report.Verdict;
import org.gluesim.run.Effort;
import org.gluesim.run.Progress;
import org.gluesim.run.RunOptions;
import org.jspecify.annotations.Nullable;

/** Turns the runs of one design into finished reports. Safe to use from several threads. */
public final class Simulator {
  private final Design design;
  private final PartLibrary library;

  public Simulator(Design design, PartLibrary library) {
    this.design = design;
    this.library = library;
  }

  /** One simulation with every check on. */
  public Report run(RunOptions options) {
    Report run = design.run(options);
    return finish(run, run.checks(), 0);
  }

  /**
   * The typical run, the faults that show in the netlist, and the worst corner of every rule.
   *
   * @param options the probe and services of the typical run; its corner is not used
   */
  public Report check(RunOptions options, Effort effort, Progress progress) {
    Report typical = design.run(options.typical());
    // A probe adds events, and must not change how far the search goes.
    Report unwatched = options.probe() == null ? typical : design.run(RunOptions.TYPICAL);
    CornerSearch search = new CornerSearch(design, unwatched, effort, progress);
    List<Check> checks = new ArrayList<>(search.search());
    checks.addAll(library.inspect(design));
    return finish(typical, checks, search.corners());
  }

  /** Adds the paths and waveforms of every rule that does not plainly pass. */
  public Report explain(Report report) {
    return explain(report, check -> check.verdict() != Verdict.PASS);
  }

  /** Adds the paths and waveforms of the chosen rules of a report on this design. */
  public Report explain(Report report, Predicate<Check> chosen) {
    Map<AspectId, Observation> own = new HashMap<>();
    Map<AspectId, Observation> worst = new HashMap<>();
    for (Check check : report.checks()) {
      for (Aspect aspect : chosen.test(check) ? check.aspects() : List.<Aspect>of()) {
        collect(own, AspectId.of(check, aspect), aspect.own());
        collect(worst, AspectId.of(check, aspect), aspect.worst());
      }
    }
    Map<AspectId, Explanation> ownWhy = Replays.explain(design, own, true);
    Map<AspectId, Explanation> worstWhy = Replays.explain(design, worst, true);
    List<Check> checks = new ArrayList<>();
    for (Check check : report.checks()) {
      List<Aspect> aspects = new ArrayList<>();
      for (Aspect aspect : check.aspects()) {
        AspectId id = AspectId.of(check, aspect);
        aspects.add(
            new Aspect(
                aspect.what(),
                aspect.detail(),
                explained(aspect.own(), ownWhy.get(id)),
                explained(aspect.worst(), worstWhy.get(id)),
                aspect.exhaustive()));
      }
      checks.add(new Check(check.part(), check.rule(), aspects, check.waiver()));
    }
    return report.with(checks);
  }

  private static void collect(
      Map<AspectId, Observation> into, AspectId id, @Nullable Observation seen) {
    if (seen != null && (seen.measurement() != null || !seen.findings().isEmpty())) {
      into.put(id, seen);
    }
  }

  private static @Nullable Observation explained(
      @Nullable Observation seen, @Nullable Explanation why) {
    return seen == null || why == null ? seen : seen.with(why);
  }

  private Report finish(Report run, List<Check> found, int corners) {
    Board board = design.board();
    List<Waiver> idle = new ArrayList<>(board.waivers());
    List<Check> checks = new ArrayList<>();
    for (Check check : found) {
      Waiver waiver = null;
      for (Waiver candidate : board.waivers()) {
        if (candidate.part().equals(check.part())
            && candidate.rule().equalsIgnoreCase(check.rule())) {
          waiver = candidate;
        }
      }
      if (check.broken()) {
        idle.remove(waiver);
      }
      checks.add(new Check(check.part(), check.rule(), check.aspects(), waiver));
    }
    checks.sort(
        Comparator.comparing(Check::part, Names.NATURAL).thenComparing(Check::rule, Names.NATURAL));
    Set<String> notes = new LinkedHashSet<>(board.assumptions());
    board.parts().forEach(part -> notes.addAll(design.model(part.ref()).notes()));
    return new Report(
        run.name(),
        run.corner(),
        run.simulated(),
        run.events(),
        corners,
        checks,
        idle,
        List.copyOf(notes));
  }
}
