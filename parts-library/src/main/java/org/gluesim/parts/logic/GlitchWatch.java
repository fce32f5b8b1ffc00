package org.gluesim.parts.logic;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.gluesim.kernel.Arc;
import org.gluesim.kernel.Design;
import org.gluesim.kernel.Fault;
import org.gluesim.kernel.Input;
import org.gluesim.kernel.Output;
import org.gluesim.kernel.Wiring;
import org.jspecify.annotations.Nullable;

/**
 * Warns of a decoder pulse that inertial delay hides.
 *
 * <p>When the address changes about when the decoder is disabled, the new line falls briefly if the
 * address path is the faster. No corner need show that, because one chip's arcs move together.
 */
final class GlitchWatch {
  private final Fault fault;
  private final Controls in;
  private final int enableCount;
  private final List<Pins> lines;
  private final Arc[][] arcs;
  private final @Nullable Output[] outs;
  private final int clocking;

  /** The slowest that any watched line can answer a disable. */
  private final long window;

  private boolean enabled;
  private long disabledAt;
  private int disabledBy;

  /** The lines that can still be warned of since the last disable. */
  private int open;

  GlitchWatch(
      Fault fault,
      Controls in,
      int enableCount,
      List<Pins> lines,
      Arc[][] arcs,
      @Nullable Output[] outs,
      int clocking) {
    this.fault = fault;
    this.in = in;
    this.enableCount = enableCount;
    this.lines = lines;
    this.arcs = arcs;
    this.outs = outs;
    this.clocking = clocking;
    long longest = 0;
    for (Pins line : lines) {
      for (Pins enable : in.pins.subList(0, enableCount)) {
        longest = Math.max(longest, enable.to(line).rise().max());
      }
    }
    window = longest;
  }

  /** A bit for each line whose net reaches a clock or a latch enable. */
  static int clocking(Wiring wiring, List<Pins> lines) {
    int clocking = 0;
    for (int line = 0; line < lines.size(); line++) {
      Optional<String> net = wiring.net(lines.get(line).names[0]);
      for (Design.Terminal end : net.map(wiring.design()::terminals).orElse(List.of())) {
        if (end.model() instanceof LogicModel logic && logic.chip.isClock(end.pin())) {
          clocking |= 1 << line;
        }
      }
    }
    return clocking;
  }

  /** Looks at the inputs as last read. Returns whether a change of address could still matter. */
  boolean update(long now, int line) {
    int enables = (1 << enableCount) - 1;
    int off = in.inactive & enables;
    boolean disabling = enabled && off != 0;
    enabled = (off | (in.unknown & enables)) == 0;
    if (disabling) {
      disabledAt = now;
      disabledBy = off;
      open = clocking;
    }
    if (off == 0 || now >= disabledAt + window) {
      open = 0;
    }
    if ((open >> line & 1) != 0 && (in.unknown & ~enables) == 0 && mayPulse(line)) {
      open &= ~(1 << line);
      warn(line);
    } else if (disabling) {
      fault.absent();
    }
    return open != 0;
  }

  private boolean mayPulse(int line) {
    boolean hidden = false;
    long earliestFall = 0;
    long latestRise = Long.MAX_VALUE;
    for (int i = 0; i < in.inputs.length; i++) {
      Span span = in.pins.get(i).to(lines.get(line));
      if (i >= enableCount) {
        long changedAt = in.inputs[i].changedAt();
        hidden |= changedAt + arcs[line][i].fall() > disabledAt;
        earliestFall = Math.max(earliestFall, changedAt + span.fall().min());
      } else if ((disabledBy >> i & 1) != 0) {
        latestRise = Math.min(latestRise, disabledAt + span.rise().max());
      }
    }
    return hidden && earliestFall < latestRise;
  }

  private void warn(int line) {
    if (fault.occurs()) {
      Input enable = in.inputs[Integer.numberOfTrailingZeros(disabledBy)];
      fault.describe(
          Objects.requireNonNull(outs[line]).name(0)
              + " clocks a register and may pulse low, because the address changes too close to "
              + enable.name(0)
              + " disabling the decoder",
          enable);
    }
  }
}
