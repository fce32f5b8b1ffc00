package org.gluesim.waveform;

import java.util.List;
import org.gluesim.netlist.NetlistException;
import org.gluesim.netlist.Place;
import org.gluesim.netlist.Units;

/**
 * What goes into a VCD file.
 *
 * @param nets names, or patterns with {@code *} and {@code ?}; empty for every net
 * @param from when the file starts, in picoseconds
 * @param to when it ends, if the run lasts that long
 * @param vectors whether numbered nets also appear as vectors
 */
public record VcdOptions(List<String> nets, long from, long to, boolean vectors) {
  public static final VcdOptions ALL = new VcdOptions(List.of(), 0, Long.MAX_VALUE);

  /** Throws {@link NetlistException} if the window is empty. */
  public VcdOptions {
    nets = List.copyOf(nets);
    if (from < 0 || to <= from) {
      throw new NetlistException(
          new Place("VCD window", 0, 0),
          "from "
              + Units.time(from)
              + " to "
              + Units.time(to)
              + " is no stretch of a run. It must start at 0 or later, and end after it starts.");
    }
  }

  public VcdOptions(List<String> nets, long from, long to) {
    this(nets, from, to, true);
  }

  /** For sigrok and PulseView: libsigrok 0.5 stops reading, silently, at the first vector. */
  public VcdOptions withoutVectors() {
    return new VcdOptions(nets, from, to, false);
  }
}
