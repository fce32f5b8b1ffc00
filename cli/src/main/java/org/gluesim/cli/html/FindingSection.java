package org.gluesim.cli.html;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.gluesim.netlist.Units;
import org.gluesim.netlist.Waiver;
import org.gluesim.report.Aspect;
import org.gluesim.report.Check;
import org.gluesim.report.Corner;
import org.gluesim.report.Explanation;
import org.gluesim.report.Finding;
import org.gluesim.report.Observation;
import org.gluesim.report.Verdict;
import org.gluesim.waveform.TimingDiagram;
import org.gluesim.waveform.board.BoardDrawing;
import org.gluesim.waveform.markup.Markup;
import org.jspecify.annotations.Nullable;

/** What the page says of a rule that does not plainly pass: its diagram, and why beside it. */
final class FindingSection {
  private static final int MAX_ASPECTS = 6;
  private static final int MAX_FINDINGS = 20;

  private final @Nullable BoardDrawing drawing;
  private final String drawingId;
  private final Room forDiagrams;

  /** Diagrams go in while {@code forDiagrams} lasts; the tables need no picture. */
  FindingSection(@Nullable BoardDrawing drawing, String drawingId, Room forDiagrams) {
    this.forDiagrams = forDiagrams;
    this.drawing = drawing;
    this.drawingId = drawingId;
  }

  String html(Check check, String id) {
    String name = check.part() + " " + check.rule();
    Markup html = new Markup().open("section", "class", "finding", "id", id, "data-rule", name);
    Aspect lead = check.lead();
    html.open("h2");
    Html.badge(html, check.verdict());
    html.text(" " + name + " ").leaf("small", Html.clip(TimingDiagram.subject(lead))).close();
    Waiver waiver = check.waiver();
    if (waiver != null) {
      html.leaf("p", waived(check, waiver));
    }
    aspect(html, check, lead);
    List<Aspect> others =
        check.aspects().stream()
            .filter(aspect -> !aspect.equals(lead) && aspect.verdict() != Verdict.PASS)
            .sorted(Comparator.comparing(Aspect::verdict).reversed())
            .toList();
    int shown = Math.min(others.size(), MAX_ASPECTS);
    for (Aspect other : others.subList(0, shown)) {
      html.open("details").open("summary");
      Html.badge(html, other.verdict());
      html.text(" " + Html.clip(TimingDiagram.subject(other))).close();
      aspect(html, check, other);
      html.close();
    }
    return html.raw(Room.apology(others.size() - shown, "other case")).toString();
  }

  private static String waived(Check check, Waiver waiver) {
    String bound =
        waiver.slack().isPresent()
            ? " down to a slack of " + Units.time(waiver.slack().getAsLong())
            : "";
    String exceeded = check.verdict() == Verdict.FAIL ? "Worse than its waiver accepts. " : "";
    return exceeded + "Waived" + bound + ": " + Html.clip(waiver.reason());
  }

  private void aspect(Markup html, Check check, Aspect aspect) {
    html.open("div", "class", "aspect");
    TimingDiagram.svg(check, aspect)
        .ifPresent(
            svg ->
                html.raw(
                    forDiagrams.take(svg)
                        ? "<figure>" + svg + "</figure>"
                        : Room.apology(1, "diagram")));
    html.open("div", "class", "cases");
    Map<String, Observation> cases = TimingDiagram.cases(aspect);
    cases.forEach((title, seen) -> corner(html, check, title, seen));
    Observation worst = aspect.worst();
    if (worst != null && (worst.measurement() != null || !worst.corner().equals(Corner.TYPICAL))) {
      String none = cases.containsValue(worst) ? "" : "No corner tried is worse. ";
      String proof =
          aspect.exhaustive()
              ? "Proven worst: every corner that can matter was tried."
              : "Only the worst found: some corners were not tried.";
      html.leaf("p", none + proof, "class", "note");
    }
    if (cases.values().stream().anyMatch(PathTable::hasEstimate)) {
      html.leaf("p", "~ marks an estimate, where no figure is published.", "class", "note");
    }
    html.close().close();
  }

  private void corner(Markup html, Check check, String title, Observation seen) {
    html.open("div", "class", "case").open("h3").text(title + " ");
    if (!seen.corner().equals(Corner.TYPICAL)) {
      html.leaf("code", "--corner " + Html.clip(seen.corner().toString()));
    }
    html.close().leaf("p", circumstances(seen), "class", "note");
    if (!seen.findings().isEmpty()) {
      findings(html, seen.findings());
    }
    Explanation why = seen.explanation();
    PathTable.write(html, seen);
    if (why != null && !why.remedy().isEmpty()) {
      html.open("p", "class", "remedy").leaf("b", "To mend it: ").text(why.remedy() + ".").close();
    }
    if (why != null && drawing != null) {
      html.leaf(
          "a",
          "Show on the board",
          "class",
          "route",
          "href",
          "#" + drawingId,
          "data-name",
          check.part() + " " + check.rule() + ": " + title,
          "data-first",
          drawing.route(why.first(), check.part()),
          "data-second",
          drawing.route(why.second(), check.part()));
    }
    html.close();
  }

  private static String circumstances(Observation seen) {
    long count = seen.violations() + seen.warnings();
    if (count == 0) {
      return seen.measurement() == null ? "Does not happen." : "Never broken." + shown(seen);
    }
    String text = (seen.violations() > 0 ? "Broken " : "Seen ");
    text += Html.count(seen.violations() > 0 ? seen.violations() : count, "time");
    if (seen.measurement() != null && !seen.measurement().atMost()) {
      text += " of " + seen.measured();
    }
    return text
        + (seen.firstAt() > 0 ? ", first at " + Units.time(seen.firstAt()) : "")
        + "."
        + shown(seen);
  }

  private static String shown(Observation seen) {
    return seen.during().isEmpty() || seen.measurement() == null
        ? ""
        : " Shown: " + Html.clip(seen.during()) + ".";
  }

  private static void findings(Markup html, List<Finding> findings) {
    int shown = Math.min(findings.size(), MAX_FINDINGS);
    html.open("ul");
    for (Finding finding : findings.subList(0, shown)) {
      html.open("li").text(Html.clip(finding.message()));
      if (finding.at() > 0) {
        String during = finding.during().isEmpty() ? "" : ", " + Html.clip(finding.during());
        html.leaf("span", " (at " + Units.time(finding.at()) + during + ")", "class", "note");
      }
      html.close();
    }
    html.close().raw(Room.apology(findings.size() - shown, "more finding"));
  }
}
