package org.gluesim.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.gluesim.run.Probe;
import org.jspecify.annotations.Nullable;

/** Passes the changes of buses to a probe. */
final class Watcher {
  private static final int NONE = -1;

  private final Probe probe;

  /** The watched nets on each node, as a linked list: joined nets share a node. */
  private final int[] firstNet;

  private final int[] nextNet;

  /** By bus, what the probe has last been told. */
  private long[] shown = {};

  private WordProbe.@Nullable Sink words;
  private Playback playback = new Playback(List.of());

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

  void attach(List<Bus> buses, List<OutputPort> outputs) {
    List<List<WordProbe.Tap>> taps = buses.stream().map(this::tap).toList();
    words = probe instanceof WordProbe quick ? quick.beginWords(taps) : null;
    shown = new long[buses.size()];
    List<Backlog> played = new ArrayList<>();
    for (OutputPort output : outputs) {
      if (output instanceof PostedOutput posted && posted.owner instanceof Host) {
        Backlog backlog = posted.backlog;
        if (backlog != null && backlog.playTo(this)) {
          played.add(backlog);
        }
      }
    }
    playback = new Playback(played);
  }

  private List<WordProbe.Tap> tap(Bus bus) {
    List<WordProbe.Tap> taps = new ArrayList<>();
    for (int bit = 0; bit < bus.nodes.length; bit++) {
      for (int net = firstNet[bus.nodes[bit]]; net != NONE; net = nextNet[net]) {
        taps.add(new WordProbe.Tap(net, bit));
        bus.probed |= 1 << bit;
      }
    }
    return taps;
  }

  /** See {@link Playback#showUpTo}. */
  void catchUp(long time) {
    playback.showUpTo(time);
  }

  void violation(long time, int rule) {
    catchUp(time);
    probe.violation(time, rule);
  }

  void end(long time) {
    catchUp(time);
    probe.end(time);
  }

  void changed(long time, Bus bus, long driven) {
    if (words != null) {
      words.change(time, bus.id, driven);
      return;
    }
    int bits = Signal.bits(shown[bus.id] ^ driven);
    shown[bus.id] = driven;
    for (int rest = bits & bus.probed; rest != 0; rest &= rest - 1) {
      int bit = Integer.numberOfTrailingZeros(rest);
      changed(time, bus.nodes[bit], Signal.letter(driven, bit));
    }
  }

  private void changed(long time, int node, char level) {
    for (int net = firstNet[node]; net != NONE; net = nextNet[net]) {
      probe.change(time, net, level);
    }
  }
}
