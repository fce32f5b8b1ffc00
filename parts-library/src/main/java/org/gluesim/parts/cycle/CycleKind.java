package org.gluesim.parts.cycle;

/** The kinds of bus cycle that a board can meet. */
public enum CycleKind {
  IN("IN"),
  OUT("OUT"),
  MEMORY_READ("memory read"),
  MEMORY_WRITE("memory write"),
  FETCH("opcode fetch"),
  REFRESH("refresh"),
  ACKNOWLEDGE("interrupt acknowledge"),
  DMA_TO_MEMORY("DMA 3 to memory"),
  DMA_FROM_MEMORY("DMA 3 from memory"),
  OTHER_DMA_TO_MEMORY("other DMA to memory"),
  OTHER_DMA_FROM_MEMORY("other DMA from memory");

  private final String words;

  CycleKind(String words) {
    this.words = words;
  }

  /** Whether its address is a port's. */
  public boolean io() {
    return this == IN || this == OUT;
  }

  @Override
  public String toString() {
    return words;
  }
}
