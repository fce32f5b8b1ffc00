package org.gluesim.parts.host;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.gluesim.netlist.Value;

/**
 * Where a board puts an ATA drive's registers.
 *
 * @param registers the ports of registers 0 to 7
 * @param high the port of the high-byte latch; -1 on a board with an 8-bit data path
 * @param lowFirst whether a word is written low byte first; most latches want the high byte first
 */
record AtaPorts(List<Integer> registers, int high, boolean lowFirst) {
  static AtaPorts read(Value ports, int lastPort) {
    ports.allowOnly("base", "stride", "registers", "high", "writeLowFirst");
    List<Integer> registers = new ArrayList<>();
    if (ports.find("registers").isPresent()) {
      Value list = ports.get("registers");
      if (list.list().size() != 8
          || ports.find("base").isPresent()
          || ports.find("stride").isPresent()) {
        throw list.error(
            "\"registers\" lists the ports of all eight registers, in place of \"base\" and \"stride\".");
      }
      list.list().forEach(port -> registers.add((int) port.integer(0, lastPort)));
    } else {
      int stride =
          ports.find("stride").map(value -> (int) value.integer(1, lastPort / 7)).orElse(1);
      int base = (int) ports.get("base").integer(0, lastPort - 7L * stride);
      IntStream.range(0, 8).forEach(register -> registers.add(base + register * stride));
    }
    return new AtaPorts(
        List.copyOf(registers),
        ports.find("high").map(value -> (int) value.integer(0, lastPort)).orElse(-1),
        ports.find("writeLowFirst").map(Value::bool).orElse(false));
  }
}
