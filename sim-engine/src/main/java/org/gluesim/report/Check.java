package org.gluesim.report;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import org.gluesim.netlist.Internal;
import org.gluesim.netlist.Waiver;
import org.jspecify.annotations.Nullable;

/** One rule at one part: a row of the report. */
public record Check(String part, String rule, List<Aspect> aspects, @Nullable Waiver waiver) {
  public Check {
    aspects = List.copyOf(aspects);
  }

  /** A row for faults read from the netlist, which no corner changes. */
  @Internal
  public static Check ofFindings(
      String part, String rule, String what, boolean warning, List<String> messages) {
    List<Finding> findings = messages.stream().map(text -> new Finding(0, "", text)).toList();
    long count = findings.size();
    Observation seen =
        new Observation(
            Corner.TYPICAL,
            count,
            warning ? 0 : count,
            warning ? count : 0,
            0,
            0,
            "",
            null,
            findings,
            null);
    return new Check(part, rule, List.of(new Aspect(what, false, seen, seen, true)), null);
  }

  /** A waived rule that is worse than its waiver accepts fails, in whichever corner. */
  public Verdict verdict() {
    Verdict bare = lead().verdict();
    if (waiver == null || !broken()) {
      return bare;
    }
    long accepted = waiver.slack().orElse(Long.MIN_VALUE);
    for (Aspect aspect : aspects) {
      Observation seen = aspect.decisive();
      if (seen.violations() > 0 && seen.slack().orElse(Long.MIN_VALUE) < accepted) {
        return Verdict.FAIL;
      }
    }
    return Verdict.WAIVED;
  }

  /** Whether some corner that was tried breaks the rule, waived or not. */
  public boolean broken() {
    return lead().verdict().compareTo(Verdict.MARGINAL) >= 0;
  }

  /** The aspect that decides the verdict: the gravest, and of those the one with least slack. */
  public Aspect lead() {
    return Collections.min(
        aspects,
        Comparator.comparing(Aspect::verdict, Comparator.reverseOrder())
            .thenComparingLong(aspect -> aspect.decisive().slack().orElse(Long.MAX_VALUE))
            .thenComparing(Aspect::detail));
  }

  /** One line in plain words: the time needed, the time seen, how often, and when first. */
  public String summary() {
    return Summaries.of(this);
  }

  /** How often the run's own corner measured the rule. */
  public long measured() {
    return sum(Observation::measured);
  }

  public long violations() {
    return sum(Observation::violations);
  }

  public long warnings() {
    return sum(Observation::warnings);
  }

  /** The observation with the least slack in the run's own corner. */
  public Optional<Observation> own() {
    return least(Aspect::own);
  }

  /** The observation with the least slack that the corner search found. */
  public Optional<Observation> worst() {
    return least(Aspect::worst);
  }

  /** Whether {@link #worst} is the worst there is, and not only the worst found. */
  public boolean exhaustive() {
    return aspects.stream().allMatch(Aspect::exhaustive);
  }

  private long sum(ToLongFunction<Observation> count) {
    long sum = 0;
    for (Aspect aspect : aspects) {
      Observation own = aspect.own();
      if (own != null && !aspect.detail()) {
        sum += count.applyAsLong(own);
      }
    }
    return sum;
  }

  private Optional<Observation> least(Function<Aspect, @Nullable Observation> side) {
    Observation least = null;
    for (Aspect aspect : aspects) {
      Observation seen = side.apply(aspect);
      if (seen != null && (least == null || seen.worseThan(least))) {
        least = seen;
      }
    }
    return Optional.ofNullable(least);
  }
}
