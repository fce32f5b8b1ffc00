package org.gluesim.cli.html;

import java.util.List;
import java.util.stream.Stream;
import org.gluesim.netlist.Units;
import org.gluesim.report.Explanation;
import org.gluesim.report.Measurement;
import org.gluesim.report.Observation;
import org.gluesim.report.Step;
import org.gluesim.waveform.markup.Markup;

/** The two paths of an observation, a row per pin, then the sum that gives the slack. */
final class PathTable {
  /** A longer path shows this many rows at each end, and one for all between. */
  private static final int END_ROWS = 12;

  private PathTable() {}

  static void write(Markup html, Observation seen) {
    Explanation why = seen.explanation();
    Measurement time = seen.measurement();
    if (why == null && time == null) {
      return;
    }
    Html.table(html, "paths", List.of("Part", "Signal", "#Delay", "#At, ns"));
    if (why != null) {
      boolean race = !why.second().isEmpty();
      path(html, "first", race ? "Path to the first edge" : "Path to the edge", why.first(), why);
      path(html, "second", "Path to the second edge", why.second(), why);
    }
    if (time != null) {
      String seenSum =
          why == null ? "" : minus(time.to() - why.origin(), time.from() - why.origin());
      String limit = (time.atMost() ? "Allows" : "Needs") + (time.assumed() ? " (assumed)" : "");
      String slackSum =
          time.atMost() ? minus(time.limit(), time.seen()) : minus(time.seen(), time.limit());
      sum(html, "sum", time.atMost() ? "Lasts" : "Gets", seenSum, time.seen());
      sum(html, "", limit, "", time.limit());
      sum(html, time.slack() < 0 ? "slack negative" : "slack", "Slack", slackSum, time.slack());
    }
    html.close().close();
  }

  /** Whether the table of {@code seen} marks a delay as an estimate. */
  static boolean hasEstimate(Observation seen) {
    Explanation why = seen.explanation();
    return why != null
        && Stream.concat(why.first().stream().skip(1), why.second().stream().skip(1))
            .anyMatch(Step::estimated);
  }

  private static String minus(long a, long b) {
    return Units.nanos(a) + " − " + (b < 0 ? "(" + Units.nanos(b) + ")" : Units.nanos(b));
  }

  private static void sum(Markup html, String style, String name, String working, long result) {
    html.open("tr", "class", style).leaf("td", name, "colspan", working.isEmpty() ? 3 : 1);
    if (!working.isEmpty()) {
      html.leaf("td", working + " =", "colspan", 2, "class", "number");
    }
    html.leaf("td", Units.nanos(result), "class", "number").close();
  }

  private static void path(
      Markup html, String style, String title, List<Step> path, Explanation why) {
    if (path.isEmpty()) {
      return;
    }
    html.open("tr").leaf("th", title, "colspan", 4, "class", style).close();
    int hidden = path.size() - 2 * END_ROWS;
    for (int i = 0; i < path.size(); i++) {
      html.open("tr");
      Step step = path.get(i);
      if (i == END_ROWS && hidden > 1) {
        List<Step> between = path.subList(i, i + hidden);
        i += hidden - 1;
        step = path.get(i);
        html.leaf("td", hidden + " more pins", "colspan", 2);
        delay(html, between);
      } else {
        html.open("td").leaf("b", step.part()).text(" ");
        html.leaf("small", step.type() + " " + step.speed()).close();
        html.open("td").text(step.signal() + " " + step.move() + "s ");
        if (i > 0 && !step.input().isEmpty()) {
          html.leaf("small", step.input() + "→" + step.pin());
        }
        html.close();
        delay(html, i == 0 ? List.of() : List.of(step));
      }
      html.leaf("td", Units.nanos(step.at() - why.origin()), "class", "number").close();
    }
  }

  private static void delay(Markup html, List<Step> steps) {
    String sign = steps.stream().anyMatch(Step::estimated) ? "~" : "";
    String figure = sign + Units.nanos(steps.stream().mapToLong(Step::delay).sum());
    html.leaf("td", steps.isEmpty() ? "" : figure, "class", "number");
  }
}
