package org.gluesim.netlist.kicad;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.gluesim.netlist.NetlistException;
import org.gluesim.netlist.Place;
import org.gluesim.netlist.TextFiles;
import org.gluesim.netlist.text.Limits;

/**
 * The components and connections of a KiCad design, the same whichever kind of file held them.
 *
 * @param components in natural order of their references
 * @param nets in natural order of their names
 */
public record KicadDesign(List<Component> components, List<Net> nets) {
  public KicadDesign {
    components = List.copyOf(components);
    nets = List.copyOf(nets);
  }

  /**
   * A symbol or a footprint. Text that the file does not give is empty.
   *
   * @param reference unique, even ignoring case: a repeated R1 becomes R1_2, and none UNNAMED
   * @param libraryPart the symbol's name in its library, which only netlist exports give
   * @param pads in natural order of their numbers
   */
  public record Component(
      String reference,
      String value,
      String footprint,
      String libraryPart,
      boolean doNotPopulate,
      List<Pad> pads,
      Place place) {
    public Component {
      pads = List.copyOf(pads);
    }
  }

  /**
   * A pin of the component with this reference.
   *
   * @param number as written, such as "01" or "1A". Pads that share a number are one pad, unless
   *     they are on different nets: then the second pad 1 is "1_2".
   * @param net empty if unconnected, however KiCad spelt that
   * @param function the pin's name in its symbol
   */
  public record Pad(
      String reference, String number, Optional<String> net, Optional<String> function) {}

  /** A net under its KiCad name, with the sheet path kept and escapes such as {slash} decoded. */
  public record Net(String name, List<Pad> pads) {
    public Net {
      pads = List.copyOf(pads);
    }
  }

  /**
   * Reads a board (KiCad 4 or later) or a netlist export (S-expression, XML, or the old version 1.1
   * and OrcadPCB2 forms), told apart by content.
   *
   * @throws NetlistException if the file is none of these, or is damaged
   */
  public static KicadDesign read(Path file) {
    return Formats.read(TextFiles.read(file, Limits.FILE_BYTES), file.toString());
  }
}
