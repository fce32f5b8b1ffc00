package org.gluesim.cli.html;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gluesim.netlist.Units;
import org.gluesim.report.Aspect;
import org.gluesim.report.Check;
import org.gluesim.report.Measurement;
import org.gluesim.report.Observation;
import org.gluesim.report.Report;
import org.gluesim.waveform.markup.Markup;

/** Every rule of a report with its slack, worst on top. */
final class MarginTable {
  private static final String UNPROVEN = "≤ ";

  private MarginTable() {}

  /** The table, in which a rule that has an anchor links to it. */
  static String html(Report report, Map<Check, String> anchors, Room room) {
    if (report.checks().isEmpty()) {
      return "";
    }
    boolean searched = report.corners() > 0;
    Room.Fitted rows =
        room.fit(report.worstFirst(), 1, check -> row(check, anchors.getOrDefault(check, "")));
    Markup html = new Markup().leaf("h2", "Margins");
    Html.table(
        html,
        searched ? "margins" : "margins single",
        List.of("Rule", "#Slack", "#Worst", "#Needs", "#Gets", "What"));
    html.raw(rows.markup()).close().close().raw(rows.apology("milder rule"));
    String key = "Times are in ns. Slack is the time to spare: below zero, the rule is broken.";
    if (searched) {
      key += " Worst is the least slack in any mix of fast and slow parts.";
    }
    if (searched && !report.checks().stream().allMatch(Check::exhaustive)) {
      key += " " + UNPROVEN + "means that some mixes were not tried.";
    }
    return html.leaf("p", key, "class", "note").toString();
  }

  private static String row(Check check, String anchor) {
    Markup html = new Markup().open("tr").open("td");
    Html.badge(html, check.verdict());
    String name = check.part() + " " + check.rule();
    html.text(" ").leaf("a", name, "href", anchor.isEmpty() ? "" : "#" + anchor).close();
    slack(html, check.own(), "");
    slack(html, check.worst(), check.exhaustive() ? "" : UNPROVEN);
    Observation seen = check.own().or(check::worst).orElseThrow();
    Measurement time = seen.measurement();
    if (time == null) {
      html.leaf("td", "").leaf("td", "");
      return html.leaf("td", Html.clip(check.summary())).toString();
    }
    Aspect aspect =
        check.aspects().stream()
            .filter(a -> seen.equals(a.own()) || seen.equals(a.worst()))
            .findFirst()
            .orElseThrow();
    html.leaf(
        "td", (time.atMost() ? "at most " : "") + Units.nanos(time.limit()), "class", "number");
    html.leaf("td", check.own().isPresent() ? Units.nanos(time.seen()) : "", "class", "number");
    return html.leaf("td", Html.clip(aspect.what()) + (time.assumed() ? " (limit assumed)" : ""))
        .toString();
  }

  private static void slack(Markup html, Optional<Observation> seen, String prefix) {
    Optional<Long> slack = seen.map(Observation::measurement).map(Measurement::slack);
    String style = slack.orElse(0L) < 0 ? "number negative" : "number";
    html.leaf("td", slack.map(ps -> prefix + Units.nanos(ps)).orElse(""), "class", style);
  }
}
