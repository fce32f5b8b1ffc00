package org.gluesim.report;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.StringJoiner;
import org.gluesim.netlist.Internal;
import org.gluesim.netlist.Units;
import org.jspecify.annotations.Nullable;

/**
 * A board's verdicts across clocks, logic families and PIO modes.
 *
 * @param clocks the host clocks tried, in hertz, ascending
 * @param worstCase whether each cell had a corner search, or only a typical run
 */
public record Sweep(String name, List<Double> clocks, List<Sweep.Row> rows, boolean worstCase) {
  public Sweep {
    clocks = List.copyOf(clocks);
    rows = List.copyOf(rows);
  }

  /**
   * One family and mode, with a cell for each clock.
   *
   * @param family such as "HC", "U1=LS" or "as drawn"
   * @param mode the PIO mode; empty for a board with no ATA drive
   */
  public record Row(String family, OptionalInt mode, List<Cell> cells) {
    public Row {
      cells = List.copyOf(cells);
    }

    /** Every unbroken run of clocks whose verdict is no worse than {@code worst}. */
    public List<Range> ranges(Verdict worst) {
      List<Range> ranges = new ArrayList<>();
      int first = 0;
      for (int i = 0; i <= cells.size(); i++) {
        if (i == cells.size() || cells.get(i).verdict().compareTo(worst) > 0) {
          if (i > first) {
            ranges.add(new Range(cells.get(first).clock(), cells.get(i - 1).clock()));
          }
          first = i + 1;
        }
      }
      return ranges;
    }
  }

  /**
   * One verdict.
   *
   * @param limiting the gravest rule, or on a passing board the one with least slack; null if no
   *     rule was measured
   */
  public record Cell(double clock, Verdict verdict, @Nullable Check limiting) {}

  /** Clocks in hertz, both ends included. */
  public record Range(double lowest, double highest) {
    /** Such as "1 MHz to 4 MHz, 8 MHz", or "none". */
    @Internal
    public static String describe(List<Range> ranges) {
      StringJoiner text = new StringJoiner(", ").setEmptyValue("none");
      for (Range range : ranges) {
        String to = range.highest > range.lowest ? " to " + Units.frequency(range.highest) : "";
        text.add(Units.frequency(range.lowest) + to);
      }
      return text.toString();
    }
  }
}
