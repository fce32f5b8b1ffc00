package org.gluesim.cli.html;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gluesim.kernel.Design;
import org.gluesim.netlist.Units;
import org.gluesim.report.Check;
import org.gluesim.report.Corner;
import org.gluesim.report.Observation;
import org.gluesim.report.Report;
import org.gluesim.report.Verdict;
import org.gluesim.waveform.BoardDrawing;
import org.gluesim.waveform.Markup;

/** One board on the page: verdict, margins, findings, drawing and assumptions. */
final class BoardSection {
  private final Design design;
  private final Report report;
  private final String id;
  private final Room room;
  private final List<Check> checks;

  BoardSection(HtmlReport.Entry entry, String id, Room room) {
    this.design = entry.design();
    this.report = entry.report();
    this.id = id;
    this.room = room;
    checks = report.worstFirst();
  }

  String html() {
    Markup html = new Markup().open("section", "class", "report", "id", id);
    String heading = heading();
    room.take(heading + " ".repeat(1000)); // The section headings and apologies need room too.
    Optional<BoardDrawing> drawing = BoardDrawing.of(design);
    String picture = drawing.map(d -> d.svg("", "")).orElse("");
    boolean drawn = drawing.isPresent() && picture.length() < room.left() / 4 && room.take(picture);
    Room.Fitted notes =
        room.fit(notes(), 10, note -> new Markup().leaf("li", Html.clip(note)).toString());

    List<Integer> rows = IntStream.range(0, checks.size()).boxed().toList();
    List<Integer> notable =
        rows.stream().filter(i -> checks.get(i).verdict() != Verdict.PASS).toList();
    Room forMargins = new Room(room.left() / 4);
    FindingSection finding = new FindingSection(drawn ? drawing.get() : null, id + "-drawing");
    Room.Fitted findings =
        new Room(room.left() - forMargins.left())
            .fit(notable, 1, i -> finding.html(checks.get(i), anchor(i)));
    Room.Fitted margins = forMargins.fit(rows, 1, i -> margin(i, i < findings.shown()));

    html.raw(heading);
    if (!checks.isEmpty()) {
      html.leaf("h2", "Margins");
      List<String> headings = List.of("Rule", "#Slack, ns", "#Worst, ns", "What was measured");
      Html.table(html, searched() ? "margins" : "margins single", headings);
      html.raw(margins.markup()).close().close().raw(margins.apology("milder rule"));
      html.leaf("p", marginsKey(), "class", "note");
    }
    html.raw(findings.markup()).raw(findings.apology("milder finding"));
    html.open("section", "class", "drawing", "id", id + "-drawing").leaf("h2", "Board");
    if (drawn) {
      html.open("div", "class", "scroll").raw(picture).close();
    } else if (drawing.isEmpty()) {
      html.leaf("p", BoardDrawing.whyNotDrawn(design), "class", "note");
    } else {
      html.raw(new Room.Fitted("", 0, 1).apology("drawing"));
    }
    html.close();
    if (notes.shown() + notes.dropped() > 0) {
      html.leaf("h2", "Assumptions and notes").open("ul").raw(notes.markup()).close();
    }
    return html.raw(notes.apology("note")).toString();
  }

  private boolean searched() {
    return report.corners() > 0;
  }

  private String anchor(int row) {
    return id + "-rule" + (row + 1);
  }

  private String heading() {
    Markup html = new Markup().open("h1");
    Html.badge(html, report.verdict());
    html.text(" " + Html.clip(report.name())).close();
    html.leaf("p", outcome(), "class", "outcome");
    if (!design.board().description().isEmpty()) {
      html.leaf("p", Html.clip(design.board().description()), "class", "note");
    }
    return html.toString();
  }

  private String outcome() {
    if (checks.isEmpty()) {
      return "No rule was measured in " + Units.time(report.simulated()) + ".";
    }
    long failed = checks.stream().filter(check -> check.verdict() == Verdict.FAIL).count();
    long marginal = checks.stream().filter(check -> check.verdict() == Verdict.MARGINAL).count();
    String corner =
        report.corner().equals(Corner.TYPICAL)
            ? "at typical delays"
            : "at corner " + Html.clip(report.corner().toString());
    String text =
        "Of " + Html.count(checks.size(), "rule") + ", " + (failed == 0 ? "none" : failed);
    text += (failed > 1 ? " fail " : " fails ") + corner;
    if (searched()) {
      text += " and " + (marginal == 0 ? "none" : marginal);
      text +=
          (failed > 0 && marginal > 0 ? " more" : "") + " with another mix of fast and slow parts";
    }
    text += ". Simulated " + Units.time(report.simulated());
    return text
        + (searched()
            ? " in each of " + Html.count(report.corners(), "corner") + "."
            : " in that corner only.");
  }

  private String marginsKey() {
    boolean proven = checks.stream().allMatch(Check::exhaustive);
    return "Slack is the time to spare; below zero the rule is broken."
        + (searched() ? " Worst is the least slack over all mixes of fast and slow parts." : "")
        + (searched() && !proven ? " ≤ marks the worst found, not proven the worst." : "");
  }

  private String margin(int row, boolean linked) {
    Check check = checks.get(row);
    Markup html = new Markup().open("tr", "class", check.verdict()).open("td");
    Html.badge(html, check.verdict());
    html.text(" ");
    html.leaf(
        linked ? "a" : "span",
        check.part() + " " + check.rule(),
        "href",
        linked ? "#" + anchor(row) : "");
    html.close();
    slack(html, check.own(), "");
    slack(html, check.worst(), check.exhaustive() ? "" : "≤ ");
    return html.leaf("td", Html.clip(check.summary())).toString();
  }

  private static void slack(Markup html, Optional<Observation> seen, String prefix) {
    OptionalLong slack = seen.map(Observation::slack).orElse(OptionalLong.empty());
    boolean broken = slack.orElse(0) < 0;
    String figure = slack.isPresent() ? prefix + Units.nanos(slack.getAsLong()) : "";
    html.leaf("td", figure, "class", broken ? "number negative" : "number");
  }

  private List<String> notes() {
    return Stream.concat(
            report.idleWaivers().stream()
                .map(w -> "The waiver of " + w.part() + " " + w.rule() + " is no longer needed."),
            report.notes().stream())
        .toList();
  }
}
