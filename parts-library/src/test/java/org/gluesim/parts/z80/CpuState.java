package org.gluesim.parts.z80;

import static org.gluesim.parts.z80.Registers.A;
import static org.gluesim.parts.z80.Registers.ALTERNATE;
import static org.gluesim.parts.z80.Registers.F;

import java.util.Map;
import java.util.TreeMap;

/** Registers by name, so that a failing test can say which one is wrong. */
final class CpuState {
  private static final Map<String, Integer> PAIRS =
      Map.of(
          "bc", Registers.BC,
          "de", Registers.DE,
          "hl", Registers.HL,
          "ix", Registers.IX,
          "iy", Registers.IY,
          "bc_", Registers.BC + ALTERNATE,
          "de_", Registers.DE + ALTERNATE,
          "hl_", Registers.HL + ALTERNATE);

  private CpuState() {}

  static void load(Map<String, Integer> state, Registers into) {
    PAIRS.forEach((name, high) -> into.setPair(high, state.get(name)));
    into.setAf(state.get("af_"));
    into.exchange(F, F + ALTERNATE, 2);
    into.setAf(state.get("af"));
    into.pc = state.get("pc");
    into.sp = state.get("sp");
    into.memptr = state.get("wz");
    into.i = state.get("i");
    into.r = state.get("r");
    into.interruptMode = state.get("im");
    into.iff1 = state.get("iff1") != 0;
    into.iff2 = state.get("iff2") != 0;
    into.q = state.getOrDefault("q", 0);
    into.afterEi = state.getOrDefault("ei", 0) != 0;
    into.halted = state.getOrDefault("halted", 0) != 0;
  }

  static Map<String, Integer> of(Registers from) {
    Map<String, Integer> state = new TreeMap<>();
    PAIRS.forEach((name, high) -> state.put(name, from.pair(high)));
    state.put("af", from.af());
    state.put("af_", from.bytes[A + ALTERNATE] << 8 | from.bytes[F + ALTERNATE]);
    state.put("pc", from.pc);
    state.put("sp", from.sp);
    state.put("wz", from.memptr);
    state.put("i", from.i);
    state.put("r", from.r);
    state.put("im", from.interruptMode);
    state.put("iff1", from.iff1 ? 1 : 0);
    state.put("iff2", from.iff2 ? 1 : 0);
    state.put("q", from.q);
    state.put("ei", from.afterEi ? 1 : 0);
    state.put("halted", from.halted ? 1 : 0);
    return state;
  }
}
