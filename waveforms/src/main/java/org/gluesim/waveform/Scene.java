package org.gluesim.waveform;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.gluesim.report.Explanation;
import org.gluesim.report.Measurement;
import org.gluesim.report.Observation;
import org.gluesim.report.Step;
import org.gluesim.report.Trace;

/**
 * An explained observation, seen from the edge that starts its paths: running time 0.
 *
 * @param setup whether the limit counts back from the second edge, and not on from the first
 */
record Scene(Observation seen, Explanation why, boolean setup) {
  /** One value of a trace, in running time. */
  record Span(long from, long to, String bits) {}

  long running(long time) {
    return time - why.origin();
  }

  /** When the window that the limit spans opens. */
  long window(Measurement time) {
    return setup ? time.to() - time.limit() : time.from();
  }

  /** The running times that a picture must show. */
  LongStream moments() {
    Measurement time = seen.measurement();
    LongStream marks =
        time == null
            ? LongStream.of(seen.at())
            : LongStream.of(time.from(), time.to(), window(time), window(time) + time.limit());
    return LongStream.concat(marks, steps().stream().mapToLong(Step::at)).map(this::running);
  }

  /** Every running time that a cursor may snap to. */
  LongStream edges() {
    return LongStream.concat(
        moments(),
        why.traces().stream()
            .flatMap(trace -> spans(trace).stream())
            .flatMapToLong(span -> LongStream.of(span.from(), span.to())));
  }

  /** Whether a path starts at the step, which leaves its own delay out of the race. */
  boolean starts(Step step) {
    return why.first().indexOf(step) == 0 || why.second().indexOf(step) == 0;
  }

  List<Step> steps() {
    List<Step> steps = new ArrayList<>(why.first());
    steps.addAll(why.second());
    return steps;
  }

  List<Span> spans(Trace trace) {
    List<Span> spans = new ArrayList<>();
    List<Trace.Change> changes = trace.changes();
    for (int i = 0; i < changes.size(); i++) {
      long to = i + 1 < changes.size() ? changes.get(i + 1).at() : why.end();
      spans.add(new Span(running(changes.get(i).at()), running(to), changes.get(i).bits()));
    }
    return spans;
  }
}
