package org.gluesim.netlist;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.StringJoiner;

/** Bad input. The message is ready to show: one line per problem, in line order. */
public final class NetlistException extends RuntimeException {
  static final int PROBLEMS_SHOWN = 50;

  private static final Comparator<Problem> LINE_ORDER =
      Comparator.comparing(
          Problem::place,
          Comparator.comparing(Place::file)
              .thenComparingInt(Place::line)
              .thenComparingInt(Place::column));

  private final List<Problem> problems;

  public NetlistException(Place place, String message) {
    this(List.of(new Problem(place, message)));
  }

  public NetlistException(List<Problem> problems) {
    // No stack trace: the fault is in the input, and a large file may raise thousands of these.
    super(null, null, true, false);
    List<Problem> sorted = new ArrayList<>(problems);
    sorted.sort(LINE_ORDER);
    this.problems = List.copyOf(sorted);
  }

  /** Every problem, in line order. */
  public List<Problem> problems() {
    return problems;
  }

  @Override
  public String getMessage() {
    StringJoiner lines = new StringJoiner("\n");
    problems.stream().limit(PROBLEMS_SHOWN).forEach(problem -> lines.add(problem.toString()));
    if (problems.size() > PROBLEMS_SHOWN) {
      lines.add("and " + (problems.size() - PROBLEMS_SHOWN) + " more");
    }
    return lines.toString();
  }
}
