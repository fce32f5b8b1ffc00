package org.gluesim.cli.html;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.gluesim.kernel.Design;
import org.gluesim.report.Report;
import org.gluesim.report.Sweep;
import org.gluesim.report.Verdict;
import org.gluesim.waveform.markup.Markup;

/** Writes one HTML file that needs no network and stays under 2 MB. It is pure ASCII. */
public final class HtmlReport {
  /** The rest of the 2 MB is for the style sheet, the script and each board's heading. */
  private static final int CONTENT_BYTES = 1_800_000;

  /** Each board's share of the page must hold its margins at least. */
  private static final int MAX_BOARDS = 40;

  private static final String POLICY =
      "default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'; img-src data:";

  /** A board and its report. Only the rules that have been explained get diagrams. */
  public record Entry(Design design, Report report) {}

  private HtmlReport() {}

  /** Writes the reports of one or more boards, the gravest first. */
  public static void write(List<Entry> entries, Appendable out) throws IOException {
    List<Entry> sorted = new ArrayList<>(entries);
    sorted.sort(Comparator.comparing(entry -> entry.report().verdict(), Comparator.reverseOrder()));
    Room room = new Room(CONTENT_BYTES);
    StringBuilder body = new StringBuilder();
    String title = Html.count(sorted.size(), "board");
    if (sorted.size() == 1) {
      title = sorted.get(0).report().name() + ": " + sorted.get(0).report().verdict();
    } else {
      body.append(index(sorted, title, room));
    }
    int shown = Math.min(sorted.size(), MAX_BOARDS);
    for (int i = 0; i < shown; i++) {
      Room share = new Room(room.left() / (shown - i));
      String board = new BoardSection(sorted.get(i), boardId(i), share).html();
      body.append(room.take(board) ? board : Room.apology(1, "board"));
    }
    body.append(Room.apology(sorted.size() - shown, "board"));
    page(title, body.toString(), out);
  }

  /** Writes a sweep as a grid of verdicts. */
  public static void write(Sweep sweep, Appendable out) throws IOException {
    page(sweep.name() + ": sweep", SweepGrid.html(sweep, new Room(CONTENT_BYTES)), out);
  }

  private static String boardId(int index) {
    return "board" + (index + 1);
  }

  private static String index(List<Entry> entries, String title, Room room) {
    Room.Fitted items =
        room.fit(
            IntStream.range(0, entries.size()).boxed().toList(),
            10,
            i -> {
              Report report = entries.get(i).report();
              Markup item = new Markup().open("li");
              Html.badge(item, report.verdict());
              String link = i < MAX_BOARDS ? "#" + boardId(i) : "";
              return item.text(" ").leaf("a", Html.clip(report.name()), "href", link).toString();
            });
    Markup html = new Markup().open("nav").open("h1");
    Html.badge(html, entries.isEmpty() ? Verdict.PASS : entries.get(0).report().verdict());
    html.text(" " + title).close().open("ul").raw(items.markup()).close();
    return html.raw(items.apology("board")).toString();
  }

  private static void page(String title, String body, Appendable out) throws IOException {
    Markup html = new Markup().raw("<!doctype html>\n").open("html", "lang", "en").open("head");
    html.raw("<meta charset=\"utf-8\">\n")
        .raw("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n")
        .raw("<meta http-equiv=\"Content-Security-Policy\" content=\"" + POLICY + "\">\n")
        .raw("<link rel=\"icon\" href=\"data:,\">\n")
        .leaf("title", Html.clip(title) + " - gluesim");
    html.open("style").raw(Markup.resource(HtmlReport.class, "report.css")).close().close();
    html.open("body").open("main").raw(body).close();
    html.leaf(
        "footer",
        "Made by gluesim from datasheet delays. It cannot see ringing, ground bounce or slow edges.");
    html.open("script").raw(Markup.resource(HtmlReport.class, "report.js"));
    out.append(html.toString()).append('\n');
  }
}
