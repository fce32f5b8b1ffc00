package org.gluesim.parts.z80;

import org.gluesim.parts.host.Hex;

/** The kinds of machine cycle, and how one is packed into a context for findings. */
enum Cycle {
  FETCH(1, "opcode fetch from "),
  READ(2, "memory read from "),
  WRITE(3, "memory write to "),
  IN(4, "IN from port "),
  OUT(5, "OUT to port "),
  ACKNOWLEDGE(6, "interrupt acknowledge with PC at ");

  private final long code;
  private final String words;

  Cycle(long code, String words) {
    this.code = code;
    this.words = words;
  }

  /** The site of an instruction; {@code step} is 0 in a program. */
  static int site(int step, int address) {
    return Math.min(step, 0x7FFF) << 16 | address;
  }

  long context(int address, int site) {
    return code << 48 | (long) address << 32 | site;
  }

  static String describe(long context) {
    Cycle cycle = values()[(int) (context >> 48) - 1];
    int address = (int) (context >> 32) & 0xFFFF;
    int step = (int) context >> 16;
    String where =
        step > 0
            ? "script step " + step
            : "instruction at " + Hex.digits((int) context & 0xFFFF, 4);
    return switch (cycle) {
      case IN, OUT -> cycle.words + Hex.of(address & 0xFF) + ", " + where;
      case ACKNOWLEDGE -> cycle.words + Hex.digits(address, 4);
      default -> cycle.words + Hex.digits(address, 4) + ", " + where;
    };
  }
}
