package org.gluesim.parts.z80;

import static org.gluesim.parts.z80.Rig.T;

import org.gluesim.parts.host.Waves;
import org.gluesim.parts.z80.Access.Kind;

/** Reads machine cycles back from the pins of a Z80 at 4 MHz that meets no wait. */
final class PinDecoder {
  private PinDecoder() {}

  static void decode(Waves waves, long origin, int states, Recording into) {
    for (int state = 0; state < states; state++) {
      long end = origin + (state + 1) * T - 1;
      int address = waves.word("A", 16, end);
      into.addresses.add(address);
      if (began(waves, "/IORQ", end)) {
        Kind kind = low(waves, "/RD", end) ? Kind.IN : low(waves, "/WR", end) ? Kind.OUT : null;
        into.accesses.add(
            kind == null
                ? new Access(state - 2, Kind.ACKNOWLEDGE, address, data(waves, end + T))
                : new Access(state - 1, kind, address, data(waves, end + 3 * T / 2)));
      } else if (began(waves, "/MREQ", end) && low(waves, "/M1", end)) {
        into.accesses.add(new Access(state, Kind.FETCH, address, data(waves, end + T)));
      } else if (began(waves, "/MREQ", end)) {
        int data = data(waves, end + 3 * T / 2);
        if (low(waves, "/RD", end)) {
          into.accesses.add(new Access(state, Kind.READ, address, data));
        } else if (low(waves, "/WR", end + T)) {
          into.accesses.add(new Access(state, Kind.WRITE, address, data));
          into.memory[address] = (byte) data;
        }
      }
    }
  }

  private static boolean began(Waves waves, String strobe, long time) {
    return low(waves, strobe, time) && !low(waves, strobe, time - T);
  }

  private static boolean low(Waves waves, String net, long time) {
    return waves.level(net, time) == '0';
  }

  private static int data(Waves waves, long time) {
    return waves.word("D", 8, time);
  }
}
