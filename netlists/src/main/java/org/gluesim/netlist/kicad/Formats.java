package org.gluesim.netlist.kicad;

import java.util.Locale;
import java.util.regex.Pattern;
import org.gluesim.netlist.NetlistException;
import org.gluesim.netlist.Place;

/** Tells KiCad's files apart by how they begin, since their extensions overlap. */
final class Formats {
  private static final int SNIFFED_CHARACTERS = 2000;
  private static final Pattern SPACE = Pattern.compile("\\s+");
  private static final String WHAT_TO_GIVE =
      " Give the .kicad_pcb file, or a netlist from the schematic editor"
          + " (File > Export > Netlist, in KiCad format).";

  private Formats() {}

  static KicadDesign read(String text, String file) {
    Place place = new Place(file, 0, 0);
    String start = text.substring(0, Math.min(text.length(), SNIFFED_CHARACTERS));
    String head = SPACE.matcher(start).replaceAll("").toLowerCase(Locale.ROOT);
    DesignBuilder design = new DesignBuilder(place);
    if (head.startsWith("(kicad_pcb")) {
      PcbReader.read(Tree.of(PcbReader.NODES, t -> SExpressions.parse(text, file, t)), design);
    } else if (head.startsWith("(export")) {
      ExportReader.read(
          Tree.of(ExportReader.NODES, t -> SExpressions.parse(text, file, t)), design);
    } else if (head.startsWith("<") && head.contains("<export")) {
      ExportReader.read(Tree.of(ExportReader.NODES, t -> Xml.parse(text, file, t)), design);
    } else if (head.startsWith("#eeschemanetlist") || head.startsWith("({")) {
      LegacyNetlistReader.read(text, file, design);
    } else {
      throw new NetlistException(place, describe(head));
    }
    return design.build();
  }

  private static String describe(String head) {
    if (head.startsWith("pcbnew-board")) {
      return "This board is from before KiCad 4. Open it in a later KiCad and save it as .kicad_pcb.";
    }
    if (head.startsWith("(kicad_sch") || head.startsWith("eeschemaschematic")) {
      return "This is a schematic, which does not list its connections." + WHAT_TO_GIVE;
    }
    if (head.startsWith("{") && head.contains("\"gluesim\"")) {
      return "This is a gluesim netlist already, and needs no import.";
    }
    return (head.isEmpty() ? "The file is empty." : "This is not a KiCad board or netlist.")
        + WHAT_TO_GIVE;
  }
}
