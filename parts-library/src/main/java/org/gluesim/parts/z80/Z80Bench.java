package org.gluesim.parts.z80;

import org.gluesim.parts.cycle.CycleKind;
import org.gluesim.parts.host.Prober;
import org.gluesim.parts.host.Script;

/** Single machine cycles, for a {@link Prober}. */
record Z80Bench(Z80Pins pins, Script<ScriptMachine> script, ScriptMachine machine)
    implements Prober.Bench {
  @Override
  public void setUp() {
    script.setUp(pins, machine);
  }

  @Override
  public void cycle(CycleKind kind, int address, int rest) {
    switch (kind) {
      case IN -> pins.inCycle(address, 0);
      case OUT -> pins.outCycle(address, 0);
      case MEMORY_READ -> pins.readCycle(address, 0);
      case MEMORY_WRITE -> pins.writeCycle(address, 0);
      case FETCH -> pins.fetchCycle(address, 0, rest);
      case REFRESH -> pins.fetchCycle(rest, 0, address);
      case ACKNOWLEDGE -> pins.acknowledgeCycle(address, rest, false);
      default -> throw new IllegalArgumentException("a Z80 has no " + kind);
    }
  }

  @Override
  public void restAt(int address) {
    pins.restAt(address);
  }
}
