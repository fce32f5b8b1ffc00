package org.gluesim.kernel;

import java.util.List;
import org.gluesim.netlist.Board;
import org.gluesim.netlist.Part;
import org.gluesim.report.Check;

/** Gives meaning to the part types in a netlist. */
public interface PartLibrary {
  /**
   * Reads one part's type and parameters.
   *
   * @throws NetlistException with every fault in them
   */
  Model model(Part part, Board board);

  /** Finds the faults that show in the connections alone. */
  default List<Check> inspect(Design design) {
    return List.of();
  }
}
