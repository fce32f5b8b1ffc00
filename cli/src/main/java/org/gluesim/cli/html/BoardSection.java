package org.gluesim.cli.html;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.gluesim.kernel.Design;
import org.gluesim.netlist.Units;
import org.gluesim.report.Check;
import org.gluesim.report.Corner;
import org.gluesim.report.Report;
import org.gluesim.report.Verdict;
import org.gluesim.waveform.board.BoardDrawing;
import org.gluesim.waveform.markup.Markup;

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

    List<Check> notable = checks.stream().filter(BoardSection::isNotable).toList();
    Room forMargins = new Room(room.left() / 4);
    Room forFindings = new Room(room.left() - forMargins.left());
    Room forDiagrams = new Room(forFindings.left() * 3 / 4);
    FindingSection finding =
        new FindingSection(drawn ? drawing.get() : null, id + "-drawing", forDiagrams);
    Map<Check, String> anchors = new HashMap<>();
    notable.forEach(check -> anchors.put(check, id + "-finding" + (anchors.size() + 1)));
    Room.Fitted findings =
        forFindings.fit(notable, 1, check -> finding.html(check, anchors.getOrDefault(check, "")));
    notable.subList(findings.shown(), notable.size()).forEach(anchors::remove);

    html.raw(heading).raw(MarginTable.html(report, anchors, forMargins));
    html.raw(findings.markup()).raw(findings.apology("milder finding"));
    html.open("section", "class", "drawing", "id", id + "-drawing").leaf("h2", "Board");
    if (drawn) {
      html.open("div", "class", "scroll").raw(picture).close();
    } else if (drawing.isEmpty()) {
      html.leaf("p", BoardDrawing.whyNotDrawn(design), "class", "note");
    } else {
      html.raw(Room.apology(1, "drawing"));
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

  /** A passing rule gets a section only if someone asked for its explanation. */
  private static boolean isNotable(Check check) {
    return check.verdict() != Verdict.PASS || check.lead().decisive().explanation() != null;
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
        Html.count(checks.size(), "rule") + " measured over " + Units.time(report.simulated());
    text += ". " + (failed == 0 ? "None" : failed) + (failed > 1 ? " fail " : " fails ") + corner;
    if (!searched()) {
      return text + ", the only corner tried.";
    }
    text += ", and " + (marginal == 0 ? "none" : marginal) + (failed > 0 ? " of the rest" : "");
    return text + " in the " + report.corners() + " mixes of fast and slow parts tried.";
  }

  private List<String> notes() {
    return Stream.concat(
            report.idleWaivers().stream()
                .map(w -> "The waiver of " + w.part() + " " + w.rule() + " is no longer needed."),
            report.notes().stream())
        .toList();
  }
}
