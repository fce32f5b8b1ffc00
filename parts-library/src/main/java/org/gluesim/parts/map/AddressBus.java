package org.gluesim.parts.map;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gluesim.kernel.Design;
import org.gluesim.kernel.Model;
import org.gluesim.netlist.Connection;
import org.gluesim.netlist.NetlistException;
import org.gluesim.netlist.Part;
import org.gluesim.parts.cycle.CycleKind;
import org.gluesim.parts.map.PortMap.Range;
import org.gluesim.parts.pc.PcModel;

/**
 * A host's address lines. The usual port lines give an address within a page, and the rest the
 * page.
 *
 * @param wired a one for each line that goes to another part
 */
record AddressBus(String host, boolean pc, int wired) {
  private static final int SIXTEEN_LINES = 0xFFFF;
  private static final int TWENTY_LINES = 0xFFFFF;

  static AddressBus of(Design design) {
    for (Part part : design.board().parts()) {
      Model model = design.model(part.ref());
      if (model.role() == Model.Role.HOST) {
        return new AddressBus(part.ref(), model instanceof PcModel, wired(design, part, model));
      }
    }
    throw new NetlistException(
        design.board().place(), "there is nothing to map: the board has no z80 or pc-bus.");
  }

  private static int wired(Design design, Part host, Model model) {
    int wired = 0;
    for (Connection connection : host.connections()) {
      String pin = model.pinout().find(connection.pin()).orElseThrow().name();
      if (pin.matches("A\\d+")
          && design.terminals(connection.net()).stream()
              .anyMatch(terminal -> !terminal.part().ref().equals(host.ref()))) {
        wired |= 1 << Integer.parseInt(pin.substring(1));
      }
    }
    return wired;
  }

  /** A PC's fetch is a plain memory read, and its acknowledge cycle has no line on the slot. */
  Set<CycleKind> kinds() {
    return pc
        ? EnumSet.complementOf(EnumSet.of(CycleKind.FETCH))
        : EnumSet.range(CycleKind.IN, CycleKind.ACKNOWLEDGE);
  }

  int pageSize() {
    return pc ? 0x400 : 0x100;
  }

  /** The lines that this kind of cycle can raise. */
  int lines(CycleKind kind) {
    return pc && !kind.io() && kind != CycleKind.REFRESH ? TWENTY_LINES : SIXTEEN_LINES;
  }

  /** The addresses within a page that {@code hits}, which has only wired lines, stands for. */
  BitSet inPage(BitSet hits, int pageStart) {
    BitSet found = new BitSet();
    for (int low = 0; low < pageSize(); low++) {
      found.set(low, hits.get((pageStart | low) & wired));
    }
    return found;
  }

  /** Groups the pages that have the same hits: from those hits to the numbers of the pages. */
  Map<BitSet, BitSet> pages(BitSet hits, CycleKind kind) {
    Map<Integer, BitSet> known = new HashMap<>();
    Map<BitSet, BitSet> groups = new LinkedHashMap<>();
    for (int start = 0; start <= lines(kind); start += pageSize()) {
      BitSet found = known.computeIfAbsent(start & wired, page -> inPage(hits, page));
      if (!found.isEmpty()) {
        groups.computeIfAbsent(found, unused -> new BitSet()).set(start / pageSize());
      }
    }
    return groups;
  }

  /**
   * The runs of a set whose members are {@code unit} addresses each; none if they cover {@code
   * all}.
   */
  static List<Range> ranges(BitSet set, int unit, int all) {
    List<Range> ranges = new ArrayList<>();
    for (int first = set.nextSetBit(0); first >= 0 && set.cardinality() * unit < all; ) {
      int end = set.nextClearBit(first);
      ranges.add(new Range(first * unit, end * unit - 1));
      first = set.nextSetBit(end);
    }
    return ranges;
  }
}
