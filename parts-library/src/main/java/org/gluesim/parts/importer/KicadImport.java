package org.gluesim.parts.importer;

import java.nio.file.Path;
import java.util.List;
import org.gluesim.netlist.Board;
import org.gluesim.netlist.NetlistException;
import org.gluesim.netlist.kicad.KicadDesign;

/**
 * A KiCad design as a board that is ready to run. The lists hold a sentence each.
 *
 * @param guesses what was taken for the bus, the drive and the ports
 * @param assumptions what the result rests on; the board carries these and the warnings
 * @param openSwitches every switch and jumper that has an open contact
 * @param warnings what looks wrong with the design
 */
public record KicadImport(
    Board board,
    List<String> guesses,
    List<String> assumptions,
    List<String> openSwitches,
    List<String> warnings) {
  public KicadImport {
    guesses = List.copyOf(guesses);
    assumptions = List.copyOf(assumptions);
    openSwitches = List.copyOf(openSwitches);
    warnings = List.copyOf(warnings);
  }

  /**
   * Imports a board file or a netlist export.
   *
   * @throws NetlistException if the design cannot be simulated, or an option is needed; it says
   *     which part or which option
   */
  public static KicadImport of(Path file, ImportOptions options) {
    Draft draft = new Draft(file);
    new PartSorter(draft, options.types()).addAll(KicadDesign.read(file));
    DriveConnector.attach(draft, options.drive());
    BusConnector bus = BusConnector.attach(draft, options.bus());
    Switches.fit(draft, options.joins());
    Unmodelled.refuseIfOnPath(draft);
    List<String> open = Switches.describeOpen(draft);
    List<String> outside = Unmodelled.remove(draft);
    bus.settleReset();
    new PortFinder(draft, outside).writeScript(options.highByte());
    return new KicadImport(draft.board(), draft.guesses, draft.assumptions, open, draft.warnings);
  }
}
