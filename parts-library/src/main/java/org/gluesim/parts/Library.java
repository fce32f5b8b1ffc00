package org.gluesim.parts;

import java.util.List;
import org.gluesim.kernel.Design;
import org.gluesim.kernel.Model;
import org.gluesim.kernel.PartLibrary;
import org.gluesim.netlist.Board;
import org.gluesim.netlist.Part;
import org.gluesim.parts.inspect.Inspection;
import org.gluesim.parts.logic.LogicParts;
import org.gluesim.parts.passive.Passives;
import org.gluesim.report.Check;

/** Sends each part of one board to the package that models its type. */
final class Library implements PartLibrary {
  private final LogicParts logic =
      new LogicParts(PartType.all().stream().map(PartType::name).toList());
  private final Passives passives;

  Library(Board board) {
    passives = new Passives(board);
  }

  @Override
  public Model model(Part part, Board board) {
    PartType type = PartType.find(part.type().text()).orElse(null);
    if (type == null) {
      return logic.model(part, board);
    }
    return type.reader == null ? passives.model(type.name(), part) : type.reader.apply(part, board);
  }

  @Override
  public List<Check> inspect(Design design) {
    return Inspection.of(design);
  }
}
