package org.gluesim.parts;

import java.util.List;
import org.gluesim.run.Effort;
import org.jspecify.annotations.Nullable;

/**
 * What a sweep tries. An empty list stands for the usual choice.
 *
 * @param clocks host clocks in hertz; usually 1 to 12 MHz and the board's own
 * @param families each a family for the whole board ({@code LS}) or for one chip ({@code U1=LS});
 *     usually the board as drawn, and LS, HC and HCT
 * @param modes PIO modes; usually 0 to 4
 * @param effort the corner search for each verdict; null for the typical run alone
 */
public record SweepPlan(
    List<Double> clocks, List<String> families, List<Integer> modes, @Nullable Effort effort) {
  /** The family that leaves every chip as the netlist has it. */
  public static final String AS_DRAWN = "as drawn";

  public static final SweepPlan USUAL =
      new SweepPlan(List.of(), List.of(), List.of(), Effort.QUICK);

  public SweepPlan {
    clocks = List.copyOf(clocks);
    families = List.copyOf(families);
    modes = List.copyOf(modes);
  }
}
