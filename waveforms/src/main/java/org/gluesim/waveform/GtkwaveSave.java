package org.gluesim.waveform;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.gluesim.kernel.Design;
import org.gluesim.netlist.Board;
import org.gluesim.netlist.Internal;
import org.gluesim.netlist.text.Names;
import org.gluesim.waveform.VcdHeader.Signal;
import org.gluesim.waveform.board.Side;

/** The GTKWave save file for a VCD: its signals in groups, opened at the first violation. */
@Internal
@SuppressWarnings("exports")
public final class GtkwaveSave {
  private static final int NAMED_MARKERS = 26;
  private static final int MAX_ROWS = 200;

  /** About two bus cycles of a slow host are in view. */
  private static final long VIEW = 2_000_000;

  /** GTKWave shows 2^-zoom time units in 200 pixels; the waves get about 1000 pixels. */
  private static final double ZOOM = -Math.log(VIEW / 5.0) / Math.log(2);

  // GTKWave's flags for the rows that follow.
  private static final String GROUP_START = "@800200\n";
  private static final String GROUP_END = "@1000200\n";
  private static final String BINARY = "@28\n";
  private static final String HEX = "@22\n";
  private static final String RED = "[color] 1\n";

  private GtkwaveSave() {}

  /** Where the save file belongs: out.gtkw for out.vcd. */
  public static Path beside(Path vcdFile) {
    String name = String.valueOf(vcdFile.getFileName());
    return vcdFile.resolveSibling(name.replaceFirst("(?i)\\.vcd$", "") + ".gtkw");
  }

  /** Writes the save file for {@code vcdFile}, once {@code vcd} has seen the run of the design. */
  public static void write(VcdWriter vcd, Design design, Path vcdFile, Appendable out)
      throws IOException {
    VcdHeader header = vcd.formatter.header();
    List<Integer> broken =
        IntStream.range(0, header.signals.size() - header.firstMarker)
            .filter(rule -> vcd.formatter.firstViolation(rule) != VcdFormatter.NEVER)
            .boxed()
            .sorted(Comparator.comparingLong(vcd.formatter::firstViolation))
            .limit(NAMED_MARKERS)
            .toList();
    long focus = broken.isEmpty() ? -1 : vcd.formatter.firstViolation(broken.get(0));
    // GTKWave finds the dump by its place relative to the save file, wherever the two now are.
    out.append("[dumpfile] \"" + fileName(vcdFile) + "\"\n");
    out.append("[savefile] \"" + fileName(beside(vcdFile)) + "\"\n");
    out.append("[timestart] " + Math.max(vcd.formatter.start(), focus - VIEW / 2) + "\n");
    out.append("[size] 1500 900\n");
    out.append(String.format(Locale.ROOT, "*%.6f %d", ZOOM, focus));
    for (int i = 0; i < NAMED_MARKERS; i++) {
      out.append(" " + (i < broken.size() ? vcd.formatter.firstViolation(broken.get(i)) : -1));
    }
    out.append("\n");
    List<Signal> markers = new ArrayList<>();
    for (int rule : broken) {
      Signal marker = header.signals.get(header.firstMarker + rule);
      out.append("[markername] " + (char) ('A' + markers.size()) + marker.name() + "\n");
      markers.add(marker);
    }
    out.append("[signals_width] 220\n[sst_expanded] 1\n");
    group(out, "VIOLATIONS", RED + header.scope + "." + VcdHeader.MARKER_SCOPE + ".", markers);
    for (Map.Entry<Side, List<Signal>> group : groups(header, design).entrySet()) {
      group(out, group.getKey().name(), header.scope + ".", group.getValue());
    }
  }

  private static String fileName(Path file) {
    return Names.printable(String.valueOf(file.getFileName()));
  }

  /** The host's signals, the glue's and the drive's. A wide bus shows as its vector alone. */
  private static Map<Side, List<Signal>> groups(VcdHeader header, Design design) {
    List<Signal> rows = new ArrayList<>();
    Set<String> shown = new HashSet<>(Set.of(Board.VCC, Board.GND));
    for (Signal vector : header.signals.subList(header.firstVector, header.firstMarker)) {
      if (vector.sources().size() > 2) {
        rows.add(vector);
        shown.addAll(vector.sources());
      }
    }
    for (Signal net : header.signals.subList(0, header.firstVector)) {
      if (!shown.contains(net.sources().get(0))) {
        rows.add(net);
      }
    }
    Map<Side, List<Signal>> groups = new EnumMap<>(Side.class);
    for (Signal row : rows.subList(0, Math.min(rows.size(), MAX_ROWS))) {
      groups.computeIfAbsent(side(row, design), side -> new ArrayList<>()).add(row);
    }
    return groups;
  }

  private static Side side(Signal signal, Design design) {
    Side side = Side.GLUE;
    for (Design.Terminal terminal : design.terminals(signal.sources().get(0))) {
      Side here = Side.of(terminal.model());
      if (here == Side.HOST || side == Side.GLUE) {
        side = here;
      }
    }
    return side;
  }

  private static void group(Appendable out, String title, String prefix, List<Signal> signals)
      throws IOException {
    if (signals.isEmpty()) {
      return;
    }
    out.append(GROUP_START + "-" + title + "\n");
    for (Signal signal : signals) {
      out.append(signal.range().isEmpty() ? BINARY : HEX);
      // GTKWave knows these names as escaped identifiers.
      String escape = signal.name().matches("#.*|(?!\\\\).*\\..*") ? "\\" : "";
      out.append(prefix + escape + signal.name() + signal.range() + "\n");
    }
    out.append(GROUP_END + "-" + title + "\n");
  }
}
