package org.gluesim.parts.logic;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.gluesim.kernel.Arc;
import org.gluesim.kernel.Output;
import org.gluesim.kernel.Signal;
import org.gluesim.kernel.Wiring;
import org.jspecify.annotations.Nullable;

/** Pulls low the one output that its address names, while every enable is active. */
final class Decoder extends Cell {
  /** The enables, then the address from its lowest bit. */
  private final Controls in;

  private final int enableCount;
  private final int enables;
  private final int address;

  /** By address; null where the pin is not connected. */
  private final @Nullable Output[] outs;

  private final Arc[][] arcs;
  private final int connected;
  private final @Nullable GlitchWatch glitches;

  /** The outputs that were last driven to anything but high. */
  private int notIdle = -1;

  Decoder(Wiring wiring, Unit unit) {
    super(wiring);
    List<Pins> inputs = new ArrayList<>(unit.all(Role.ENABLE));
    enableCount = inputs.size();
    inputs.addAll(unit.all(Role.SELECT));
    in = controls(inputs);
    enables = (1 << enableCount) - 1;
    address = ((1 << inputs.size()) - 1) & ~enables;
    List<Pins> lines = unit.all(Role.OUT);
    outs = new Output[lines.size()];
    arcs = new Arc[lines.size()][];
    int built = 0;
    for (int line = 0; line < outs.length; line++) {
      if (wiring.connected(lines.get(line).names)) {
        outs[line] = output(lines.get(line));
        arcs[line] = arcs(in, lines.get(line));
        built |= 1 << line;
      }
    }
    connected = built;
    int clocking = GlitchWatch.clocking(wiring, lines);
    glitches =
        clocking == 0
            ? null
            : new GlitchWatch(
                fault("glitch", "no stray pulse on a clock from " + inputs.get(0).names[0])
                    .harmless(),
                in,
                enableCount,
                lines,
                arcs,
                outs,
                clocking);
  }

  @Override
  protected void evaluate() {
    in.read();
    int off = in.inactive & enables;
    int named = (~in.inactive & address) >> enableCount;
    int possible = off != 0 ? 0 : (in.unknown & address) == 0 ? 1 << named : -1;
    for (int rest = (possible | notIdle) & connected; rest != 0; rest &= rest - 1) {
      int line = Integer.numberOfTrailingZeros(rest);
      int failed = off | (((named ^ line) << enableCount) & ~in.unknown);
      gated(
          Objects.requireNonNull(outs[line]),
          Signal.ZERO,
          Signal.ONE,
          arcs[line],
          failed,
          in.unknown);
    }
    notIdle = possible;
    boolean watching = glitches != null && glitches.update(now(), named);
    in.wakeOn(off == 0 ? -1 : in.quietest(off) | (watching ? address : 0));
  }
}
