package org.gluesim.kernel;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.gluesim.netlist.Units;
import org.gluesim.run.Probe;
import org.gluesim.run.RunOptions;
import org.jspecify.annotations.Nullable;

/** A design built for one run at one corner. */
final class Circuit {
  private static final int NETS_NAMED = 12;

  final Design design;
  final RunOptions options;
  final Kernel kernel;
  final Rules rules;
  final List<Component> components = new ArrayList<>();
  final List<Input> inputs = new ArrayList<>();
  final List<OutputPort> outputs = new ArrayList<>();
  final Map<Class<?>, Object> common = new HashMap<>();

  private final Fault oscillation;

  Circuit(Design design, RunOptions options, @Nullable CauseLog causes) {
    this.design = design;
    this.options = options;
    kernel = new Kernel(design.board, options.plain(), causes);
    rules = new Rules(kernel);
    oscillation = new Fault(rules.rule("board", "oscillation"), "nets settle");
    for (Placed placed : design.parts.values()) {
      placed.model.build(new Wiring(this, placed, options.corner().of(placed.part.ref())));
    }
    BitSet shared = sharedNodes();
    kernel.contention.declare(rules, outputs, shared);
    Probe probe = options.probe();
    Watcher watcher = probe == null ? null : new Watcher(probe.forKernel(), design, rules.names());
    kernel.watcher = watcher;
    Layout layout = new Layout(this, noticed(shared, watcher));
    layout.attachOutputs();
    GateArrayBuilder array = new GateArrayBuilder(this, layout);
    layout.attachInputs();
    if (watcher != null) {
      watcher.attach(layout.buses, outputs);
    }
    kernel.array = array.build();
    kernel.load(components, outputs, layout.buses);
  }

  /** Returns the component's id. */
  int add(Component component) {
    if (component instanceof Host host) {
      kernel.cycles.host = host;
    }
    components.add(component);
    return components.size() - 1;
  }

  /** The nodes with more than one output on them, or an output and the supply. */
  private BitSet sharedNodes() {
    BitSet driven = new BitSet();
    BitSet shared = new BitSet();
    driven.set(Nodes.GND);
    driven.set(Nodes.VCC);
    for (OutputPort output : outputs) {
      for (int bit = 0; output.pull == null && bit < output.pins.length; bit++) {
        int node = output.node(bit);
        if (node != Design.OPEN) {
          (driven.get(node) ? shared : driven).set(node);
        }
      }
    }
    return shared;
  }

  /** The nodes worth driving. Without a host, the last change ends the run, so all are. */
  private BitSet noticed(BitSet shared, @Nullable Watcher watcher) {
    BitSet noticed = (BitSet) shared.clone();
    boolean all = options.plain() || kernel.cycles.host == null;
    for (int node = 0; node < design.nodes.count(); node++) {
      if (all || (watcher != null && watcher.watches(node))) {
        noticed.set(node);
      }
    }
    for (Input input : inputs) {
      for (int bit = 0; bit < input.pins.length; bit++) {
        if (input.node(bit) != Design.OPEN) {
          noticed.set(input.node(bit));
        }
      }
    }
    return noticed;
  }

  void run() {
    long end = design.board.until().orElse(Long.MAX_VALUE);
    Host host = kernel.cycles.host;
    boolean atRest = false;
    try {
      kernel.start();
      if (host != null) {
        host.run();
      } else if (design.board.until().isPresent()) {
        kernel.runTo(end);
        atRest = !kernel.queue.moves();
        if (!atRest && kernel.events - kernel.eventsAtTimer > 2L * outputs.size()) {
          warnOfLoop(end);
        }
      } else {
        atRest = runToRest(false);
        if (!atRest) {
          reportRestless(
              kernel, "the run cannot end, and the board has no \"until\": a loop keeps changing ");
        }
      }
    } catch (Kernel.Stop stop) {
      if (stop.looping) {
        reportRestless(kernel, "a loop with no delay keeps changing ");
      } else if (kernel.now == Kernel.END_OF_TIME) {
        oscillation.occurs();
        oscillation.describe(
            "the run is still going after "
                + Units.time(kernel.now)
                + ", which is the longest there can be");
      } else if (kernel.now < end) {
        return; // A replay has seen what it came for.
      } else if (host != null) {
        host.cutShort();
      }
    }
    if (kernel.array != null) {
      kernel.array.finish();
    }
    components.forEach(Component::finish);
    kernel.contention.finish(atRest);
    if (kernel.watcher != null) {
      kernel.watcher.end(kernel.now);
    }
  }

  /**
   * Names a loop that "until" cut off, such as a latch of gates whose inputs let go together. Only
   * running on tells it from a long ripple, and a copy does that so that no finding here changes.
   */
  private void warnOfLoop(long end) {
    Circuit copy = new Circuit(design, RunOptions.at(options.corner()), null);
    copy.kernel.horizon = Kernel.END_OF_TIME;
    try {
      copy.kernel.start();
      copy.kernel.runTo(end);
      if (copy.runToRest(true)) {
        return;
      }
    } catch (Kernel.Stop stop) {
      return; // What stopped the copy lies after the end of this run.
    }
    oscillation.harmless();
    reportRestless(copy.kernel, "the board never comes to rest: a loop keeps changing ");
  }

  /**
   * Returns false if the circuit is still moving long after its last stimulus.
   *
   * @param untilPrompted gives up, returning true, at the next stimulus or clock edge
   */
  private boolean runToRest(boolean untilPrompted) {
    long patience = 200_000 + 1000L * outputs.size();
    long prompted = kernel.eventsAtTimer;
    while (kernel.queue.nextTime() != Event.NEVER
        && !(untilPrompted && kernel.eventsAtTimer != prompted)) {
      kernel.runTo(kernel.queue.nextTime());
      long unprompted = kernel.events - kernel.eventsAtTimer;
      if (unprompted > patience + patience / 10) {
        return false;
      } else if (unprompted <= patience) {
        kernel.restless = null;
      } else if (kernel.restless == null) {
        kernel.restless = new BitSet();
      }
    }
    kernel.now = kernel.lastActive;
    return true;
  }

  private void reportRestless(Kernel moving, String lead) {
    BitSet nodes = Objects.requireNonNull(moving.restless);
    List<String> nets = nodes.stream().limit(NETS_NAMED).mapToObj(design.nodes::name).toList();
    int more = nodes.cardinality() - nets.size();
    oscillation.occurs();
    oscillation.describe(
        lead + String.join(", ", nets) + (more > 0 ? " and " + more + " more" : ""));
  }
}
