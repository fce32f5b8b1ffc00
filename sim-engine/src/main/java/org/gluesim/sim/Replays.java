package org.gluesim.sim;

import java.util.HashMap;
import java.util.Map;
import org.gluesim.kernel.AspectId;
import org.gluesim.kernel.Design;
import org.gluesim.report.Corner;
import org.gluesim.report.Explanation;
import org.gluesim.report.Observation;

/** Explains many observations with one replay for each corner among them. */
final class Replays {
  private Replays() {}

  static Map<AspectId, Explanation> explain(
      Design design, Map<AspectId, Observation> observations, boolean traces) {
    Map<Corner, Map<AspectId, Observation>> byCorner = new HashMap<>();
    observations.forEach(
        (id, seen) -> byCorner.computeIfAbsent(seen.corner(), c -> new HashMap<>()).put(id, seen));
    Map<AspectId, Explanation> explanations = new HashMap<>();
    byCorner.entrySet().parallelStream()
        .map(corner -> design.explain(corner.getKey(), corner.getValue(), traces))
        .toList()
        .forEach(explanations::putAll);
    return explanations;
  }
}
