package org.gluesim.parts.host;

import org.gluesim.parts.cycle.CycleKind;

/** A run service that takes the place of a host's script or program, once reset is over. */
public interface Prober {
  void probe(Bench bench);

  /** A host that runs single bus cycles, and nothing between them. */
  interface Bench {
    /** Makes the script's set-up writes; see {@link Script#setUp}. */
    void setUp();

    /** One cycle at {@code address}. Where it has a second address, that is {@code rest}. */
    void cycle(CycleKind kind, int address, int rest);

    /** Puts an address on the bus with no strobe, and lets the board settle. */
    void restAt(int address);
  }
}
