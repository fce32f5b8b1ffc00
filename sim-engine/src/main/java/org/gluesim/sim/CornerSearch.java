package org.gluesim.sim;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.LongUnaryOperator;
import org.gluesim.kernel.AspectId;
import org.gluesim.kernel.Design;
import org.gluesim.netlist.text.Names;
import org.gluesim.report.Aspect;
import org.gluesim.report.Check;
import org.gluesim.report.Corner;
import org.gluesim.report.Explanation;
import org.gluesim.report.Observation;
import org.gluesim.report.Report;
import org.gluesim.report.Speed;
import org.gluesim.run.Effort;
import org.gluesim.run.Progress;
import org.gluesim.run.RunOptions;

/**
 * Finds each rule's worst mix of min, typ and max.
 *
 * <p>If every corner is affordable, all are simulated. Otherwise each rule is followed downhill
 * from the corner that its two paths suggest. Random extremes turn up glitches and fights that the
 * typical run gives no hint of, and every mix of the packages on a rule's paths is tried. A result
 * is exact only once every mix of all the packages upstream of the rule has been. Every run is a
 * real simulation, so a gate on both paths cancels by itself and each result replays. A script of
 * whole sectors is explored as a sketch, which affords many times the corners.
 */
final class CornerSearch {
  private static final int MAX_ROUNDS = 6;
  private static final long SEED = 74_688;

  private static final List<Speed> EXTREMES = List.of(Speed.MIN, Speed.MAX);
  private static final List<Speed> ALL_SPEEDS = List.of(Speed.values());

  private final Design design;
  private final List<String> packages;
  private final Progress progress;
  private final Survey survey;
  private final long runCost;
  private final long runTime;
  private final long budget;

  /** What replays and scouting have cost. */
  private long overhead;

  private int scouted;

  private final Set<AspectId> exhausted = new HashSet<>();

  /** The packages on each aspect's paths, and the corner at which they were last looked at. */
  private final Map<AspectId, Set<String>> suspects = new HashMap<>();

  private final Map<AspectId, Corner> followed = new HashMap<>();

  CornerSearch(Design design, Report typical, Effort effort, Progress progress) {
    this(design, typical, Budget.of(effort)::eventsAt, progress);
  }

  private CornerSearch(
      Design design, Report typical, LongUnaryOperator budgetAtCost, Progress progress) {
    this.design = design;
    this.progress = progress;
    this.packages = design.packages();
    this.survey = new Survey(design, typical, progress);
    runCost = survey.cost(typical);
    runTime = Math.max(1, typical.simulated());
    budget = budgetAtCost.applyAsLong(runCost);
  }

  /** Returns the rows, with their worst cases. */
  List<Check> search() {
    if (!affordable(packages.size()) && scout()) {
      exhaustCones(runsLeft());
    } else {
      explore();
    }
    return rows();
  }

  private void explore() {
    if (affordable(packages.size())) {
      survey.visit(mixes(packages, ALL_SPEEDS, Corner.TYPICAL));
      exhausted.addAll(survey.ids());
      return;
    }
    survey.visit(List.of(survey.corner(part -> Speed.MIN), survey.corner(part -> Speed.MAX)));
    followCauses();
    within(loners(), runsLeft() / 3);
    exhaustCones(design.isSketch() ? 0 : runsLeft() / 2); // A sketch proves nothing.
    within(randomExtremes(runsLeft() / 4), runsLeft() / 4);
    followCauses();
    exhaustSuspects(EXTREMES);
    followCauses();
    exhaustSuspects(ALL_SPEEDS);
    within(randomExtremes(runsLeft()), runsLeft());
  }

  /**
   * Explores a sketch of the design, if that is much cheaper, and runs its worst corners in full.
   */
  private boolean scout() {
    Design sketch = design.sketch();
    Report typical = sketch.run(RunOptions.TYPICAL);
    if (survey.cost(typical) > runCost / 3) {
      return false;
    }
    CornerSearch scout = new CornerSearch(sketch, typical, cost -> budget / 5 * 3, progress);
    scout.explore();
    scouted = scout.corners();
    overhead += scout.survey.spent() + scout.overhead;
    survey.visit(scout.survey.ids().stream().map(id -> scout.survey.worst(id).corner()).toList());
    return true;
  }

  int corners() {
    return Math.max(scouted, survey.size());
  }

  private boolean affordable(int varied) {
    return Math.pow(3, varied) <= runsLeft();
  }

  private int runsLeft() {
    return (int) Math.max(0, (budget - survey.spent() - overhead) / runCost);
  }

  private void within(Collection<Corner> corners, int runs) {
    survey.visit(corners.stream().filter(c -> !survey.tried(c)).limit(runs).toList());
  }

  /** Every mix of {@code varied}, with the other packages as in {@code base}. */
  private List<Corner> mixes(Collection<String> varied, List<Speed> speeds, Corner base) {
    List<Corner> corners = List.of(base);
    for (String part : varied) {
      List<Corner> next = new ArrayList<>();
      for (Speed speed : speeds) {
        corners.forEach(corner -> next.add(with(corner, part, speed)));
      }
      corners = next;
    }
    return corners;
  }

  private Corner with(Corner base, String changed, Speed speed) {
    return survey.corner(part -> part.equals(changed) ? speed : base.of(part));
  }

  /** One slow package among fast ones, and one fast among slow. */
  private List<Corner> loners() {
    List<Corner> corners = new ArrayList<>();
    for (String part : packages.subList(0, Math.min(packages.size(), runsLeft()))) {
      corners.add(with(Corner.all(Speed.MIN), part, Speed.MAX));
      corners.add(with(Corner.all(Speed.MAX), part, Speed.MIN));
    }
    return corners;
  }

  private List<Corner> randomExtremes(int count) {
    Random random = new Random(SEED);
    List<Corner> corners = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      corners.add(survey.corner(part -> random.nextBoolean() ? Speed.MIN : Speed.MAX));
    }
    return corners;
  }

  /**
   * Tries the corner that each worst case's paths suggest, and its neighbours, until no worst case
   * moves. The suggested corners are tried whatever the budget: without them there is no search.
   */
  private void followCauses() {
    for (int round = 0; round < MAX_ROUNDS; round++) {
      Map<AspectId, Observation> moved = new LinkedHashMap<>();
      for (AspectId id : survey.ids()) {
        Observation worst = survey.worst(id);
        if (worst.measurement() != null
            && !exhausted.contains(id)
            && !worst.corner().equals(followed.put(id, worst.corner()))) {
          moved.put(id, worst);
        }
      }
      if (moved.isEmpty() || (round > 0 && runsLeft() == 0)) {
        return;
      }
      Map<AspectId, Explanation> explanations = Replays.explain(design, moved, false);
      chargeForReplays(moved.values());
      List<Corner> suggested = new ArrayList<>();
      moved.forEach(
          (id, worst) -> {
            Explanation why = explanations.get(id);
            if (why != null) {
              suggested.add(suggest(id, worst, why));
            }
          });
      survey.visit(suggested);
      within(neighbours(moved.keySet()), runsLeft() / 6);
    }
  }

  /** A replay stops at its last observation, but has the causes to log. */
  private void chargeForReplays(Collection<Observation> observations) {
    Map<Corner, Long> ends = new HashMap<>();
    observations.forEach(seen -> ends.merge(seen.corner(), seen.at(), Math::max));
    ends.values().forEach(end -> overhead += (long) (runCost * Math.min(2, 2.0 * end / runTime)));
  }

  /** Slow on the path that should come first, fast on the other; the reverse for a maximum. */
  private Corner suggest(AspectId id, Observation worst, Explanation why) {
    long sign = Objects.requireNonNull(worst.measurement()).atMost() ? -1 : 1;
    Map<String, Long> lead = new HashMap<>();
    why.first().stream().skip(1).forEach(s -> lead.merge(s.part(), sign * s.delay(), Long::sum));
    why.second().stream().skip(1).forEach(s -> lead.merge(s.part(), -sign * s.delay(), Long::sum));
    Set<String> involved = suspects.computeIfAbsent(id, unused -> new TreeSet<>(Names.NATURAL));
    packages.stream().filter(lead::containsKey).forEach(involved::add);
    return survey.corner(
        part -> {
          long net = lead.getOrDefault(part, 0L);
          return net == 0 ? worst.corner().of(part) : net > 0 ? Speed.MAX : Speed.MIN;
        });
  }

  /** Each worst corner with one suspect at another speed, for the tightest aspects first. */
  private Set<Corner> neighbours(Set<AspectId> ids) {
    Set<Corner> corners = new LinkedHashSet<>();
    for (AspectId id : tightestFirst(ids)) {
      for (String part : suspects.getOrDefault(id, Set.of())) {
        corners.add(with(survey.worst(id).corner(), part, Speed.MIN));
        corners.add(with(survey.worst(id).corner(), part, Speed.MAX));
      }
    }
    return corners;
  }

  private List<AspectId> tightestFirst(Collection<AspectId> ids) {
    return ids.stream()
        .sorted(Comparator.comparingLong(id -> survey.worst(id).slack().orElse(Long.MAX_VALUE)))
        .toList();
  }

  /** Spends up to {@code runs} on the cones that are small enough to search in full. */
  private void exhaustCones(int runs) {
    Function<AspectId, Set<String>> coneOf = design.cones();
    Map<Set<String>, List<AspectId>> cones = new LinkedHashMap<>();
    survey
        .ids()
        .forEach(id -> cones.computeIfAbsent(coneOf.apply(id), c -> new ArrayList<>()).add(id));
    int ceiling = survey.size() + runs;
    List<Set<String>> smallestFirst = new ArrayList<>(cones.keySet());
    smallestFirst.sort(Comparator.comparingInt(Set::size));
    for (Set<String> cone : smallestFirst) {
      if (Math.pow(3, cone.size()) <= ceiling) {
        List<Corner> corners = mixes(cone, ALL_SPEEDS, Corner.TYPICAL);
        if (survey.size() + corners.stream().filter(c -> !survey.tried(c)).count() <= ceiling) {
          survey.visit(corners);
          exhausted.addAll(cones.getOrDefault(cone, List.of()));
        }
      }
    }
  }

  /** Tries every mix of the packages seen on an aspect's paths, for the tightest first. */
  private void exhaustSuspects(List<Speed> speeds) {
    for (AspectId id : tightestFirst(survey.ids())) {
      Set<String> involved = suspects.getOrDefault(id, Set.of());
      if (!exhausted.contains(id) && Math.pow(speeds.size(), involved.size()) <= runsLeft()) {
        Corner worst = survey.worst(id).corner();
        // Typical elsewhere first: if that is as bad, it is the corner to show.
        survey.visit(List.of(survey.corner(p -> involved.contains(p) ? worst.of(p) : Speed.TYP)));
        survey.visit(mixes(involved, speeds, survey.worst(id).corner()));
      }
    }
  }

  private List<Check> rows() {
    Map<List<String>, List<Aspect>> rows = new LinkedHashMap<>();
    for (AspectId id : survey.ids()) {
      Aspect found = survey.aspect(id);
      rows.computeIfAbsent(List.of(id.part(), id.rule()), key -> new ArrayList<>())
          .add(
              new Aspect(
                  found.what(),
                  found.detail(),
                  found.own(),
                  found.worst(),
                  exhausted.contains(id)));
    }
    List<Check> checks = new ArrayList<>();
    rows.forEach((key, aspects) -> checks.add(new Check(key.get(0), key.get(1), aspects, null)));
    return checks;
  }
}
