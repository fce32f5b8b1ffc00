package org.gluesim.parts.logic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.gluesim.kernel.Arc;
import org.gluesim.kernel.Limit;
import org.gluesim.kernel.Signal;
import org.gluesim.kernel.Wiring;
import org.jspecify.annotations.Nullable;

/** Edge-triggered storage with a clear, and perhaps a preset, that act without the clock. */
abstract class Register extends Storage {
  /** Bits for the causes of a change, in the order of {@link #arcsTo}. */
  static final int CLOCK = 1;

  private static final int CLEAR = 2;
  private static final int PRESET = 4;

  final Strobe clear;
  final @Nullable Strobe preset;
  final long zeros;

  private final @Nullable Limit clearRecovery;
  private final @Nullable Limit presetRecovery;
  private final List<Arc> clockArcs = new ArrayList<>(2);

  /** Whether the edge being taken is a certain one, so that its inputs are checked. */
  private boolean checking;

  /** Whether clear and preset together are what made the state X. */
  private boolean torn;

  Register(Wiring wiring, Unit unit, boolean falling, int width) {
    super(wiring, unit, falling, width);
    zeros = Signal.of(0, (1 << width) - 1);
    clear = new Strobe(this, unit.one(Role.CLEAR), unit.one(Role.CLEAR).activeLow());
    clearRecovery = recovery(clear);
    List<Pins> presets = unit.all(Role.PRESET);
    preset =
        presets.isEmpty() ? null : new Strobe(this, presets.get(0), presets.get(0).activeLow());
    presetRecovery = preset == null ? null : recovery(preset);
  }

  private @Nullable Limit recovery(Strobe strobe) {
    return limit(strobe.pins.bound(Figure.Kind.RECOVERY, null), strobe.input, clock.input);
  }

  /** Whether the clear and the preset have no part in what the next edge does. */
  final boolean onlyClocked() {
    return clear.recovered(clearRecovery) && (preset == null || preset.recovered(presetRecovery));
  }

  /** The state after an edge now. It samples only the inputs that the edge depends on. */
  abstract long next();

  /** Drives the outputs. {@code causes} has a bit for each arc that has just moved the state. */
  abstract void show(int causes);

  /** The arcs to an output from the clock, the clear and any preset, and then {@code more}. */
  final Arc[] arcsTo(Pins out, Arc... more) {
    List<Arc> arcs = new ArrayList<>();
    arcs.add(arc(clock.input, clock.pins, out));
    arcs.get(0).launch(0);
    clockArcs.add(arcs.get(0));
    arcs.add(arc(clear.input, clear.pins, out));
    if (preset != null) {
      arcs.add(arc(preset.input, preset.pins, out));
    }
    Collections.addAll(arcs, more);
    return arcs.toArray(new Arc[0]);
  }

  final long sample(Sampled data) {
    return checking ? take(data, true) : data.input().before();
  }

  /** The AND of two inputs. One that is low makes the other's timing beside the point. */
  final long sampleBoth(Sampled a, Sampled b) {
    boolean aLow = a.input().before() == Signal.ZERO;
    boolean bLow = b.input().before() == Signal.ZERO;
    if (aLow && bLow) {
      return sample(a.input().disturbedAt() <= b.input().disturbedAt() ? a : b);
    }
    return aLow ? sample(a) : bLow ? sample(b) : Ternary.and(sample(a), sample(b));
  }

  @Override
  protected final void evaluate() {
    updateHolds();
    int causes = moved(clear) ? CLEAR : 0;
    long presetting = Signal.ZERO;
    if (preset != null) {
      causes |= moved(preset) ? PRESET : 0;
      presetting = preset.active;
    }
    Strobe.Move move = clock.read();
    if (clear.active == Signal.ONE || presetting == Signal.ONE) {
      clock.forget();
    } else if (clocked(move)) {
      causes = CLOCK;
    }
    if (clear.active != Signal.ZERO || presetting != Signal.ZERO) {
      force(presetting);
    }
    show(causes);
  }

  private boolean moved(Strobe strobe) {
    Strobe.Move move = strobe.read();
    strobe.measure(move, now(), null);
    return move != Strobe.Move.NONE;
  }

  /** Returns whether there was an edge, or may have been. */
  private boolean clocked(Strobe.Move move) {
    clock.measure(move, now(), null);
    checking = move == Strobe.Move.BEGINS;
    if (checking) {
      clear.recover(clearRecovery, clock.input, now());
      if (preset != null) {
        preset.recover(presetRecovery, clock.input, now());
      }
      store(next());
      torn = false;
    } else if (move == Strobe.Move.MAY_BEGIN) {
      mayStore(next(), clock.input);
    } else {
      return false;
    }
    for (int i = 0; i < clockArcs.size(); i++) {
      clockArcs.get(i).launch(now());
    }
    return true;
  }

  /** With both active the state is X, which is what shows if they are released together. */
  private void force(long presetting) {
    long ones = Signal.not(zeros);
    if (clear.active == Signal.ONE || presetting == Signal.ONE) {
      state = (clear.active == Signal.ONE ? zeros : 0) | (presetting == Signal.ONE ? ones : 0);
      torn = clear.active == presetting;
    }
    if (clear.active == Signal.X) {
      mayStore(zeros, clear.input);
    }
    if (preset != null && presetting == Signal.X) {
      mayStore(ones, preset.input);
    }
  }

  @Override
  protected @Nullable String whyUnknown() {
    return torn ? ref() + " had its preset and clear released together" : super.whyUnknown();
  }
}
