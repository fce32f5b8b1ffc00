package org.gluesim.parts.pc;

import org.gluesim.parts.host.Hex;

/** The kinds of bus cycle, and how one is packed into a context for findings. */
enum PcCycle {
  FETCH(1, "instruction fetch from "),
  READ(2, "memory read from "),
  WRITE(3, "memory write to "),
  IN(4, "IN from port "),
  OUT(5, "OUT to port "),
  ACKNOWLEDGE(6, "interrupt acknowledge at "),
  HALT(7, "halted at "),
  REFRESH(8, "refresh of "),
  DMA_IN(9, "DMA to memory at "),
  DMA_OUT(10, "DMA from memory at ");

  private static final PcCycle[] BY_CODE = values();

  private final int code;
  private final String words;

  PcCycle(int code, String words) {
    this.code = code;
    this.words = words;
  }

  /** Whether the DMA controller runs it, with AEN high. */
  boolean byDma() {
    return code >= REFRESH.code;
  }

  long context(int address, int step, int instruction) {
    int site = Math.min(step, 0x7FFF) << 16 | (byDma() ? code : instruction & 0xFFFF);
    return (long) code << 52 | (long) address << 32 | site;
  }

  static PcCycle of(long context) {
    return BY_CODE[(int) (context >> 52) - 1];
  }

  static String describe(long context) {
    PcCycle cycle = of(context);
    int address = (int) (context >> 32) & 0xFFFFF;
    int step = (int) context >> 16;
    return cycle.words
        + Hex.digits(address, cycle == IN || cycle == OUT ? 2 : 5)
        + (step > 0 ? ", script step " + step : "");
  }
}
