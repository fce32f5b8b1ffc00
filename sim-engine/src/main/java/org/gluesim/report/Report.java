package org.gluesim.report;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import org.gluesim.netlist.Internal;
import org.gluesim.netlist.Waiver;

/**
 * The outcome of a run or a corner search on one board.
 *
 * @param corner the run's own corner
 * @param simulated how much time that run covered
 * @param events how many events that run took
 * @param corners how many corners a search tried; 0 for a single run
 * @param checks a row for every rule that was measured, by part and rule
 * @param idleWaivers waivers of rules that no corner tried breaks
 * @param notes the assumptions and estimates that the result rests on
 */
public record Report(
    String name,
    Corner corner,
    long simulated,
    long events,
    int corners,
    List<Check> checks,
    List<Waiver> idleWaivers,
    List<String> notes) {

  public Report {
    checks = List.copyOf(checks);
    idleWaivers = List.copyOf(idleWaivers);
    notes = List.copyOf(notes);
  }

  /** Pass, marginal or fail. Warnings and waived rules pass. */
  public Verdict verdict() {
    Verdict verdict = Verdict.PASS;
    for (Check check : checks) {
      if (check.verdict() == Verdict.FAIL) {
        return Verdict.FAIL;
      } else if (check.verdict() == Verdict.MARGINAL) {
        verdict = Verdict.MARGINAL;
      }
    }
    return verdict;
  }

  /** With {@code strict}, a marginal board does not pass, nor one where nothing was measured. */
  public boolean passes(boolean strict) {
    return strict ? verdict() == Verdict.PASS && !checks.isEmpty() : verdict() != Verdict.FAIL;
  }

  public Optional<Check> find(String part, String rule) {
    return checks.stream().filter(c -> c.part().equals(part) && c.rule().equals(rule)).findFirst();
  }

  /** The rows, gravest first, and within a verdict least slack first. */
  public List<Check> worstFirst() {
    Comparator<Check> order = Comparator.comparing(Check::verdict, Comparator.reverseOrder());
    return checks.stream().sorted(order.thenComparingLong(Report::rank)).toList();
  }

  private static long rank(Check check) {
    return check.lead().decisive().slack().orElse(check.broken() ? Long.MIN_VALUE : Long.MAX_VALUE);
  }

  /** Throws an {@link AssertionError} that lists the broken rules if the board fails. */
  public void assertPasses() {
    require(false);
  }

  /** Like {@link #assertPasses}, but a marginal board fails too. */
  public void assertPassesStrictly() {
    require(true);
  }

  private void require(boolean strict) {
    if (passes(strict)) {
      return;
    }
    StringJoiner lines = new StringJoiner("\n  ");
    lines.add(name + ": " + (checks.isEmpty() ? "no rule was measured" : verdict()));
    for (Check check : worstFirst()) {
      if (check.verdict().compareTo(Verdict.MARGINAL) >= 0) {
        lines.add(
            check.verdict() + " " + check.part() + " " + check.rule() + ": " + check.summary());
      }
    }
    throw new AssertionError(lines.toString());
  }

  @Internal
  public Report with(List<Check> rows) {
    return new Report(name, corner, simulated, events, corners, rows, idleWaivers, notes);
  }
}
