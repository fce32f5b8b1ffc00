package org.gluesim.kernel;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gluesim.netlist.Units;
import org.gluesim.netlist.text.Names;
import org.gluesim.report.Corner;
import org.gluesim.report.Explanation;
import org.gluesim.report.Measurement;
import org.gluesim.report.Observation;
import org.gluesim.report.Step;
import org.gluesim.report.Trace;
import org.gluesim.run.RunOptions;
import org.jspecify.annotations.Nullable;

/** Explains observations by running their corner again with a log of causes. */
final class Explainer {
  private static final int MAX_TRACES = 14;
  private static final int MAX_CHANGES = 200;
  private static final long MIN_MARGIN = 20_000;

  /** Added on both sides, so that a diagram can zoom out to the whole bus cycle. */
  private static final long CYCLE = 1_000_000;

  private final Recording recording;
  private final Paths paths;

  private Explainer(CauseLog log, Recording recording) {
    this.recording = recording;
    this.paths = new Paths(log, recording);
  }

  static Map<AspectId, Explanation> replay(
      Design design, Corner corner, Map<AspectId, Observation> observations, boolean traces) {
    Windows windows = new Windows();
    for (Observation seen : observations.values()) {
      windows.add(seen.at());
      if (seen.measurement() != null) {
        windows.add(seen.measurement().from());
        windows.add(seen.measurement().to());
      }
    }
    CauseLog log = new CauseLog(windows);
    Recording recording = new Recording(windows);
    RunOptions options = RunOptions.at(corner);
    Circuit circuit = new Circuit(design, traces ? options.watchedBy(recording) : options, log);
    circuit.kernel.horizon = Math.min(circuit.kernel.horizon, windows.end());
    circuit.run();
    Explainer explainer = new Explainer(log, recording);
    Map<AspectId, Explanation> explanations = new HashMap<>();
    observations.forEach(
        (id, seen) -> {
          Gauge gauge = circuit.rules.find(id).orElse(null);
          if (gauge != null && gauge.from != null) {
            explanations.put(id, explainer.explain(gauge, gauge.from, seen));
          }
        });
    return explanations;
  }

  private Explanation explain(Gauge gauge, Port from, Observation seen) {
    List<Paths.Hop> first = paths.to(from, gauge.fromAt);
    List<Paths.Hop> second = gauge.to == null ? List.of() : paths.to(gauge.to, gauge.toAt);
    int shared = 0;
    while (shared + 1 < Math.min(first.size(), second.size())
        && first.get(shared + 1).sameEdge(second.get(shared + 1))) {
      shared++;
    }
    first = first.subList(shared, first.size());
    second = second.subList(shared, second.size());

    List<Paths.Hop> hops = new ArrayList<>(first);
    hops.addAll(second);
    hops.sort(Comparator.comparingLong(hop -> hop.step().at()));
    Measurement measurement = seen.measurement();
    long start = hops.get(0).step().at();
    long end = hops.get(hops.size() - 1).step().at();
    end = Math.max(end, measurement == null ? seen.at() : measurement.from() + measurement.limit());
    start = Math.min(start, measurement == null ? start : measurement.to() - measurement.limit());
    long margin = Math.min(Windows.TRAIL / 2, Math.max(MIN_MARGIN, (end - start) / 5));
    start = Math.max(0, Math.max(start - margin, end - Windows.LEAD / 2));
    end += margin;

    Map<String, List<String>> signals = new LinkedHashMap<>();
    for (Paths.Hop hop : hops) {
      addSignal(signals, hop.port(), hop.bit());
    }
    if (measurement == null) {
      addSignal(signals, from, 0);
    }
    if (calm(signals.values(), Math.max(0, start - CYCLE), end + CYCLE)) {
      start = Math.max(0, start - CYCLE);
      end += CYCLE;
    }
    List<Trace> traces = new ArrayList<>();
    for (Map.Entry<String, List<String>> signal : signals.entrySet()) {
      traces.add(recording.trace(signal.getKey(), signal.getValue(), start, end, MAX_CHANGES));
    }
    return new Explanation(
        steps(first),
        steps(second),
        remedy(measurement, first, second),
        start,
        end,
        thin(traces, first, second));
  }

  private boolean calm(Collection<List<String>> signals, long start, long end) {
    int few = MAX_CHANGES / 2;
    return signals.stream()
        .allMatch(nets -> recording.trace("", nets, start, end, few).changes().size() < few);
  }

  /** On a very long path, keeps the first signals and those of the two edges. */
  private static List<Trace> thin(
      List<Trace> traces, List<Paths.Hop> first, List<Paths.Hop> second) {
    List<Trace> kept = new ArrayList<>();
    for (Trace trace : traces) {
      if (kept.size() < MAX_TRACES || ends(first, trace) || ends(second, trace)) {
        kept.add(trace);
      }
    }
    return kept;
  }

  private static boolean ends(List<Paths.Hop> path, Trace trace) {
    return !path.isEmpty() && trace.nets().contains(last(path).step().net());
  }

  /** Adds the port as a bus if its nets are one numbered run, or else the one net. */
  private void addSignal(Map<String, List<String>> signals, Port port, int bit) {
    String net = port.net(bit);
    if (!recording.has(net) || signals.values().stream().anyMatch(nets -> nets.contains(net))) {
      return;
    }
    List<String> nets = NetNames.siblings(port, bit);
    String run = NetNames.run(nets);
    if (run == null) {
      signals.put(net, List.of(net));
    } else {
      signals.put(run, nets.stream().sorted(Names.NATURAL.reversed()).toList());
    }
  }

  private static List<Step> steps(List<Paths.Hop> hops) {
    return hops.stream().map(Paths.Hop::step).toList();
  }

  private static String remedy(
      @Nullable Measurement measurement, List<Paths.Hop> first, List<Paths.Hop> second) {
    if (measurement == null || measurement.slack() >= 0) {
      return "";
    }
    String amount = " " + Units.time(-measurement.slack());
    boolean tooLong = measurement.atMost();
    Step to = last(second).step();
    Step from = last(first).step();
    return subject(last(second), tooLong)
        + " must "
        + to.move()
        + amount
        + (tooLong ? " sooner" : " later")
        + ", or "
        + subject(last(first), tooLong)
        + " "
        + from.move()
        + amount
        + (tooLong ? " later" : " sooner");
  }

  private static String subject(Paths.Hop hop, boolean withPart) {
    String run = NetNames.run(NetNames.siblings(hop.port(), hop.bit()));
    String signal = run == null ? hop.step().signal() : run;
    return withPart ? signal + " from " + hop.step().part() : signal;
  }

  private static Paths.Hop last(List<Paths.Hop> path) {
    return path.get(path.size() - 1);
  }
}
