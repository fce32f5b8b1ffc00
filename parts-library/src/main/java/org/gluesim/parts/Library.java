package org.gluesim.parts;

import java.util.List;
import java.util.Locale;
import org.gluesim.kernel.Model;
import org.gluesim.kernel.PartLibrary;
import org.gluesim.netlist.Board;
import org.gluesim.netlist.Part;
import org.gluesim.parts.ata.AtaModel;
import org.gluesim.parts.logic.LogicParts;
import org.gluesim.parts.passive.Passives;
import org.gluesim.parts.source.ClockModel;
import org.gluesim.parts.source.StimulusModel;
import org.gluesim.parts.z80.Z80Model;

/** Sends each part to the package that models its type. */
final class Library implements PartLibrary {
  private final LogicParts logic =
      new LogicParts(
          List.of(
              "z80",
              "pc-bus",
              "ata-drive",
              "xta-drive",
              "resistor",
              "led",
              "capacitor",
              "diode",
              "npn",
              "pnp",
              "switch",
              "clock",
              "stimulus"));
  private final Passives passives;

  Library(Board board) {
    passives = new Passives(board);
  }

  @Override
  public Model model(Part part, Board board) {
    String type = part.type().text().strip().toLowerCase(Locale.ROOT);
    if (Passives.TYPES.contains(type)) {
      return passives.model(type, part);
    }
    return switch (type) {
      case "stimulus" -> new StimulusModel(part);
      case Z80Model.TYPE -> new Z80Model(part, board);
      case AtaModel.TYPE -> new AtaModel(part, board);
      case "clock" -> new ClockModel(part);
      default -> logic.model(part, board);
    };
  }
}
