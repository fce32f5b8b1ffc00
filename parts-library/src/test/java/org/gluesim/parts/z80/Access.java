package org.gluesim.parts.z80;

import java.util.Locale;

/** A machine cycle that moves a byte. {@code start} counts T-states from 0 to its T1. */
record Access(int start, Kind kind, int address, int data) {
  enum Kind {
    FETCH,
    READ,
    WRITE,
    IN,
    OUT,
    ACKNOWLEDGE
  }

  @Override
  public String toString() {
    return String.format(Locale.ROOT, "%d %s %04X %02X", start, kind, address, data);
  }
}
