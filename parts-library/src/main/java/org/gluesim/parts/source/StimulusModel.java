package org.gluesim.parts.source;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.gluesim.kernel.Arc;
import org.gluesim.kernel.Component;
import org.gluesim.kernel.Model;
import org.gluesim.kernel.Pin;
import org.gluesim.kernel.Pinout;
import org.gluesim.kernel.PostedOutput;
import org.gluesim.kernel.Signal;
import org.gluesim.kernel.Timing;
import org.gluesim.kernel.Wiring;
import org.gluesim.netlist.Part;
import org.gluesim.netlist.Problems;
import org.gluesim.netlist.Units;
import org.gluesim.netlist.Value;

/** Drives nets to given levels at exact times. A net is Z before its first point. */
public final class StimulusModel implements Model {
  private final Map<String, Wave> waves = new TreeMap<>();
  private final Pinout pinout;

  /** Levels are the letters 0, 1, x and z. */
  private static final class Wave {
    final long[] times;
    final char[] levels;

    Wave(List<Value> points) {
      times = new long[points.size()];
      levels = new char[points.size()];
      for (int i = 0; i < times.length; i++) {
        List<Value> point = points.get(i).list();
        if (point.size() != 2) {
          throw points.get(i).error("a point is a time and a level, such as [\"10ns\", \"1\"].");
        }
        times[i] = point.get(0).time();
        levels[i] = point.get(1).choice(List.of("0", "1", "x", "z")).charAt(0);
        if (i > 0 && times[i] <= times[i - 1]) {
          throw point
              .get(0)
              .error(
                  "times must increase, but "
                      + Units.time(times[i])
                      + " follows "
                      + Units.time(times[i - 1])
                      + ".");
        }
      }
    }
  }

  public StimulusModel(Part part) {
    Problems problems = new Problems();
    problems.attempt(() -> part.parameters().allowOnly("drive"));
    Map<String, Value> drive =
        problems.attempt(() -> part.parameters().get("drive").entries(), Map.of());
    // The nets of a range share one list of points.
    IdentityHashMap<Value, Wave> read = new IdentityHashMap<>();
    Function<Value, Wave> parse =
        points -> problems.attempt(() -> new Wave(points.list()), new Wave(List.of()));
    drive.forEach((net, points) -> waves.put(net, read.computeIfAbsent(points, parse)));
    problems.throwIfAny();
    pinout =
        new Pinout(
            waves.keySet().stream()
                .map(net -> new Pin("", net, Pin.Kind.THREE_STATE, List.of()))
                .toList());
  }

  @Override
  public String type() {
    return "stimulus";
  }

  @Override
  public Pinout pinout() {
    return pinout;
  }

  @Override
  public void build(Wiring wiring) {
    waves.forEach((net, wave) -> new Player(wiring, net, wave));
  }

  private static final class Player extends Component {
    private final Wave wave;
    private final PostedOutput out;
    private final Arc exact;
    private int next;
    private long wake;

    Player(Wiring wiring, String net, Wave wave) {
      super(wiring);
      this.wave = wave;
      out = posted(net);
      exact = arc(out, Timing.NONE);
      char first = wave.times.length > 0 && wave.times[0] == 0 ? wave.levels[next++] : 'z';
      out.initially(Signal.ofLetter(first));
    }

    /** Each edge is posted a point ahead, so that it lands in the same step as gates' edges. */
    @Override
    protected void evaluate() {
      if (now() < wake || next == wave.times.length) {
        return;
      }
      wake = wave.times[next];
      switch (wave.levels[next++]) {
        case 'z' -> out.postRelease(wake, exact);
        case 'x' -> out.postUnknown(wake, exact);
        case '1' -> out.post(1, wake, exact);
        default -> out.post(0, wake, exact);
      }
      wakeAt(wake);
    }
  }
}
