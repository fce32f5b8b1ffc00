package org.gluesim.netlist.kicad;

import java.util.Iterator;
import org.gluesim.netlist.NetlistException;
import org.gluesim.netlist.Place;
import org.gluesim.netlist.kicad.DesignBuilder.Draft;
import org.jspecify.annotations.Nullable;

/**
 * Reads "EESchema Netlist Version 1.1" and OrcadPCB2 netlists. They go by lines, as their net names
 * hold bare brackets. The lists after the last component say nothing new.
 *
 * <pre>
 * ( /4F1A02 DIP-14 U1 74LS32 {Lib=74LS32}
 *  ( 1 Net-(U1-Pad1) )
 *  ( 2 ? )
 * )
 * </pre>
 */
final class LegacyNetlistReader {
  private static final String LIBRARY_PART = "{Lib=";

  private final DesignBuilder design;
  private boolean begun;
  private boolean inComment;
  private @Nullable Draft component;

  private LegacyNetlistReader(DesignBuilder design) {
    this.design = design;
  }

  static void read(String text, String file, DesignBuilder design) {
    LegacyNetlistReader reader = new LegacyNetlistReader(design);
    int number = 0;
    for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
      String line = lines.next();
      Place place = new Place(file, ++number, line.length() - line.stripLeading().length() + 1);
      if (!reader.line(line.strip(), place)) {
        return;
      }
    }
    throw new NetlistException(
        new Place(file, number, 1), "The file ends too soon: a ( is never closed.");
  }

  /** Whether more is to come. */
  private boolean line(String line, Place place) {
    if (inComment || line.startsWith("{")) {
      inComment = !line.contains("}");
    } else if (line.startsWith("(")) {
      open(line.substring(1).strip(), place);
    } else if (line.equals(")")) {
      boolean more = component != null;
      component = null;
      return more;
    } else if (!line.isEmpty() && !line.startsWith("#")) {
      throw new NetlistException(place, "Expected a line that starts with ( or ).");
    }
    return true;
  }

  private void open(String rest, Place place) {
    if (!begun) {
      begun = true;
      inComment = rest.contains("{") && !rest.contains("}");
    } else if (component == null) {
      component = component(rest, place);
    } else {
      String inside = rest.endsWith(")") ? rest.substring(0, rest.length() - 1).strip() : "";
      if (inside.isEmpty()) {
        throw new NetlistException(place, "Expected ( PIN NET ), or a ) to end the component.");
      }
      String[] fields = inside.split("\\s+", 2);
      String net = fields.length < 2 ? "" : fields[1];
      design.connect(component, fields[0], net, "", place);
    }
  }

  private Draft component(String text, Place place) {
    int library = text.indexOf(LIBRARY_PART);
    String[] fields = (library < 0 ? text : text.substring(0, library).strip()).split("\\s+", 4);
    if (fields.length < 3 || fields[2].equals(")")) {
      throw new NetlistException(place, "Expected ( TIMESTAMP FOOTPRINT REFERENCE VALUE.");
    }
    Draft draft = design.add(fields[2], place);
    draft.footprint = fields[1].equals("$noname") ? "" : fields[1];
    draft.value = fields.length < 4 || fields[3].equals("\"~\"") ? "" : fields[3];
    if (library >= 0) {
      draft.libraryPart = text.substring(library + LIBRARY_PART.length()).split("}", 2)[0];
    }
    return draft;
  }
}
