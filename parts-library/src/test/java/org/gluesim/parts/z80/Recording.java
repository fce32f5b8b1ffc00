package org.gluesim.parts.z80;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** What a CPU did on its bus, and the memory and ports that it did it to. */
final class Recording {
  final byte[] memory;
  final IntUnaryOperator ports;
  final List<Access> accesses = new ArrayList<>();

  /** The address bus in each T-state so far. */
  final List<Integer> addresses = new ArrayList<>();

  Recording(byte[] memory, IntUnaryOperator ports) {
    this.memory = memory;
    this.ports = ports;
  }

  int states() {
    return addresses.size();
  }
}
