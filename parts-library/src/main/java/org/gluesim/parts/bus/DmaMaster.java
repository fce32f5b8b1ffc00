package org.gluesim.parts.bus;

/** A host whose bus is at times run by a DMA controller, when the address is not a port's. */
public interface DmaMaster {
  /** Whether the DMA controller runs the bus cycle with this context. */
  boolean ownsBus(long context);
}
