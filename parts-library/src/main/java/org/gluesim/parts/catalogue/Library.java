package org.gluesim.parts.catalogue;

import java.util.ArrayList;
import java.util.List;
import org.gluesim.kernel.Design;
import org.gluesim.kernel.Model;
import org.gluesim.kernel.PartLibrary;
import org.gluesim.kernel.Pin;
import org.gluesim.kernel.Pinout;
import org.gluesim.netlist.Board;
import org.gluesim.netlist.Connection;
import org.gluesim.netlist.NetlistException;
import org.gluesim.netlist.Part;
import org.gluesim.netlist.Problem;
import org.gluesim.netlist.text.Names;
import org.gluesim.parts.inspect.Inspection;
import org.gluesim.parts.logic.LogicParts;
import org.gluesim.parts.logic.PartNumber;
import org.gluesim.parts.passive.Passives;
import org.gluesim.report.Check;
import org.jspecify.annotations.Nullable;

/** Sends each part of one board to the package that models its type. */
public final class Library implements PartLibrary {
  private final LogicParts logic =
      new LogicParts(PartType.all().stream().map(PartType::name).toList());
  private final Passives passives;

  public Library(Board board) {
    passives = new Passives(board);
  }

  @Override
  public Model model(Part part, Board board) {
    PartType type = PartType.find(part.type().text()).orElse(null);
    try {
      if (type == null) {
        return logic.model(part, board);
      }
      return type.reader == null
          ? passives.model(type.name(), part)
          : type.reader.apply(part, board);
    } catch (NetlistException e) {
      List<Problem> problems = new ArrayList<>(e.problems());
      problems.addAll(unknownPins(part, type));
      throw new NetlistException(problems);
    }
  }

  /** A part with bad parameters has no model to check its pins, but its type may know them. */
  private static List<Problem> unknownPins(Part part, @Nullable PartType type) {
    String written = part.type().text();
    Pinout pinout =
        type != null
            ? new Pinout(type.pins())
            : PartNumber.parse(written).map(n -> n.chip().pinout()).orElse(new Pinout(List.of()));
    List<String> names = pinout.pins().stream().map(Pin::name).toList();
    List<Problem> problems = new ArrayList<>();
    for (Connection connection : part.connections()) {
      String pin = connection.pin();
      if (!names.isEmpty() && pinout.find(pin).isEmpty()) {
        String fault = part.ref() + " (" + written + ") has no pin \"" + pin + "\".";
        problems.add(new Problem(connection.place(), fault + Names.suggestion(pin, names)));
      }
    }
    return problems;
  }

  @Override
  public List<Check> inspect(Design design) {
    return Inspection.of(design);
  }
}
