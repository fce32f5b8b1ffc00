package org.gluesim.kernel;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.gluesim.report.Step;
import org.jspecify.annotations.Nullable;

/** Walks a replay's log back from an edge to its origin. */
final class Paths {
  private final CauseLog log;
  private final Recording recording;

  /** A step, with the port and bit that it moves. */
  record Hop(Step step, Port port, int bit) {
    boolean sameEdge(Hop other) {
      return port == other.port && bit == other.bit && step.at() == other.step.at();
    }
  }

  private record Source(CauseLog.Change change, int bit, int sinkBit) {}

  Paths(CauseLog log, Recording recording) {
    this.log = log;
    this.recording = recording;
  }

  /** The path to an edge on {@code end}, origin first. */
  List<Hop> to(Port end, long time) {
    Deque<Hop> path = new ArrayDeque<>();
    Source source = source(end, time, -1, Integer.MAX_VALUE);
    if (source == null) {
      path.add(origin(end, time));
    }
    while (source != null) {
      CauseLog.Change change = source.change;
      OutputPort output = change.output();
      int bit = source.bit;
      CauseLog.Cause cause =
          change.causes().stream().filter(c -> (c.bits() >> bit & 1) != 0).findFirst().orElse(null);
      Step.Move move = move(Signal.letter(change.level(), bit));
      if (cause == null || cause.port() == output) {
        path.addFirst(hop(output, bit, "", move, 0, change.at(), false));
        break;
      }
      Port from = cause.port();
      int sameBit = from.pins.length == output.pins.length ? bit : -1;
      source = source(from, cause.at(), sameBit, change.order());
      String input = from.pin(source == null ? 0 : source.sinkBit);
      long delay = change.at() - cause.at();
      path.addFirst(hop(output, bit, input, move, delay, change.at(), cause.estimated()));
      if (source == null) {
        path.addFirst(origin(from, cause.at()));
      }
    }
    return List.copyOf(path);
  }

  /** The output change behind an edge on {@code sink}, on {@code preferredBit} if there is one. */
  private @Nullable Source source(Port sink, long time, int preferredBit, int beforeOrder) {
    Source best = null;
    int bestScore = -1;
    for (CauseLog.Change change : log.at(time)) {
      OutputPort output = change.output();
      for (int rest = change.order() < beforeOrder ? change.bits() : 0;
          rest != 0;
          rest &= rest - 1) {
        int bit = Integer.numberOfTrailingZeros(rest);
        for (int sinkBit = 0; sinkBit < sink.pins.length; sinkBit++) {
          boolean reaches =
              sink instanceof Input
                  ? output.node(bit) == sink.node(sinkBit)
                  : output == sink && bit == sinkBit;
          int score = (moved(output.net(bit), time) ? 2 : 0) + (sinkBit == preferredBit ? 1 : 0);
          if (reaches && score > bestScore) {
            best = new Source(change, bit, sinkBit);
            bestScore = score;
          }
        }
      }
    }
    return best;
  }

  private boolean moved(String net, long time) {
    return recording.has(net) && recording.level(net, time) != recording.level(net, time - 1);
  }

  /** An edge with no cause in the log: a host's own clock, lost charge, or power-up. */
  private Hop origin(Port port, long time) {
    String net = port.net(0);
    Step.Move move = moved(net, time) ? move(recording.level(net, time)) : Step.Move.CHANGE;
    if (port instanceof OutputPort && port.owner instanceof Host host && move == Step.Move.CHANGE) {
      move = host.clockRises(time) ? Step.Move.RISE : Step.Move.FALL;
    }
    return hop(port, 0, "", move, 0, time, false);
  }

  private static Step.Move move(char level) {
    return switch (level) {
      case '1' -> Step.Move.RISE;
      case '0' -> Step.Move.FALL;
      case 'z' -> Step.Move.FLOAT;
      default -> Step.Move.CHANGE;
    };
  }

  private static Hop hop(
      Port port, int bit, String input, Step.Move move, long delay, long at, boolean estimated) {
    Wiring wiring = port.owner.wiring;
    String type = wiring.placed.model.type();
    boolean word = NetNames.run(NetNames.siblings(port, bit)) != null && move != Step.Move.FLOAT;
    Step step =
        new Step(
            wiring.ref(),
            type,
            wiring.speed,
            input,
            port.pin(bit),
            port.net(bit),
            word ? Step.Move.CHANGE : move,
            delay,
            at,
            estimated);
    return new Hop(step, port, bit);
  }
}
