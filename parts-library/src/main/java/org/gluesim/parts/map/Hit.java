package org.gluesim.parts.map;

import java.util.Comparator;
import org.gluesim.netlist.text.Names;
import org.gluesim.parts.map.PortMap.Effect;

/** One thing that a bus cycle did. {@code register} is 0 unless it read or wrote a drive. */
record Hit(Effect effect, String part, String pin, int register) implements Comparable<Hit> {
  private static final Comparator<Hit> ORDER =
      Comparator.comparing(Hit::part, Names.NATURAL)
          .thenComparing(Hit::part)
          .thenComparing(Hit::pin)
          .thenComparingInt(Hit::register)
          .thenComparing(Hit::effect);

  boolean access() {
    return effect == Effect.READS || effect == Effect.WRITES;
  }

  @Override
  public int compareTo(Hit other) {
    return ORDER.compare(this, other);
  }
}
