package org.gluesim.waveform;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.gluesim.report.Corner;
import org.gluesim.report.Explanation;
import org.gluesim.report.Finding;
import org.gluesim.report.Measurement;
import org.gluesim.report.Observation;
import org.gluesim.report.Speed;
import org.gluesim.report.Step;
import org.gluesim.report.Trace;

/** Observations made up for drawing. Arguments are nanoseconds after /IORQ rises. */
final class Races {
  private static final long ORIGIN = 5_000_000;

  private Races() {}

  /** The select must stay low for 20 ns after the strobe rises. */
  static Observation hold(String corner, String select, int strobeAt, int selectAt) {
    Step origin = step("CPU", "/IORQ", 0);
    Explanation why =
        new Explanation(
            List.of(origin, step("U1", "/IOR", strobeAt)),
            List.of(origin, step("U3", select, selectAt)),
            "",
            at(-50),
            at(100),
            List.of(
                trace("/IORQ", -50, "0", 0, "1"),
                trace("/IOR", -50, "0", strobeAt, "1"),
                trace(select, -50, "0", selectAt, "1"),
                trace("D0..7", -50, "10100101", 12, "xxxxxxxx", 24, "zzzzzzzz")));
    Measurement time = new Measurement(at(strobeAt), at(selectAt), 20_000, false, false);
    long broken = time.slack() < 0 ? 1 : 0;
    return new Observation(
        Corner.parse(corner), 1, broken, 0, at(0), at(0), "", time, List.of(), why);
  }

  /** A fault with no measurement, after a glitch of a hundredth of the picture. */
  static Observation fault() {
    Trace clock = trace("CLK", -50, "1", 0, "0", 60, "1", 61, "0", 100, "1");
    List<Step> path = List.of(step("U1", "CLK", 0));
    Explanation why = new Explanation(path, List.of(), "", at(-50), at(200), List.of(clock));
    List<Finding> findings = List.of(new Finding(at(120), "", "wrong byte"));
    return new Observation(Corner.TYPICAL, 1, 1, 0, at(120), at(120), "", null, findings, why);
  }

  private static long at(int ns) {
    return ORIGIN + 1000L * ns;
  }

  private static Step step(String part, String net, int ns) {
    return new Step(
        part, "74HC32", Speed.TYP, "A", "Y", net, Step.Move.RISE, 1000L * ns, at(ns), false);
  }

  private static Trace trace(String name, Object... timesAndBits) {
    List<Trace.Change> changes = new ArrayList<>();
    for (int i = 0; i < timesAndBits.length; i += 2) {
      changes.add(new Trace.Change(at((int) timesAndBits[i]), (String) timesAndBits[i + 1]));
    }
    return new Trace(name, Collections.nCopies(changes.get(0).bits().length(), name), changes);
  }
}
