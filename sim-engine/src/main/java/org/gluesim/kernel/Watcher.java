package org.gluesim.kernel;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.gluesim.run.Probe;

/** Passes the changes of buses to a probe, net by net. */
final class Watcher {
  private static final int NONE = -1;

  final Probe probe;

  /** The watched nets on each node, as a linked list: joined nets share a node. */
  private final int[] firstNet;

  private final int[] nextNet;

  Watcher(Probe probe, Design design, List<String> rules) {
    this.probe = probe;
    List<String> nets = design.board.nets();
    firstNet = new int[design.nodes.count()];
    nextNet = new int[nets.size()];
    Arrays.fill(firstNet, NONE);
    BitSet wanted = probe.begin(design.board.name(), nets, rules);
    for (int net = wanted.nextSetBit(0); net >= 0; net = wanted.nextSetBit(net + 1)) {
      int node = design.nodes.of(nets.get(net));
      nextNet[net] = firstNet[node];
      firstNet[node] = net;
    }
  }

  boolean watches(int node) {
    return firstNet[node] != NONE;
  }

  void changed(long time, Bus bus, int bits) {
    long driven = bus.driven;
    for (int rest = bits; rest != 0; rest &= rest - 1) {
      int bit = Integer.numberOfTrailingZeros(rest);
      char level = Signal.letter(driven, bit);
      for (int net = firstNet[bus.nodes[bit]]; net != NONE; net = nextNet[net]) {
        probe.change(time, net, level);
      }
    }
  }
}
