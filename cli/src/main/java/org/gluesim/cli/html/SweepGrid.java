package org.gluesim.cli.html;

import java.util.List;
import java.util.OptionalLong;
import org.gluesim.netlist.Units;
import org.gluesim.report.Check;
import org.gluesim.report.Sweep;
import org.gluesim.report.Verdict;
import org.gluesim.waveform.markup.Markup;

/** A sweep as a table: a row for each family and mode, a column for each clock. */
final class SweepGrid {
  private SweepGrid() {}

  static String html(Sweep sweep, Room room) {
    Markup html = new Markup().leaf("h1", Html.clip(sweep.name()) + ": sweep");
    html.leaf(
        "p",
        "Each cell gives the verdict, the limiting rule and its slack in ns, "
            + (sweep.worstCase()
                ? "in the worst corner found. Marginal means that typical parts work."
                : "at typical delays only."),
        "class",
        "outcome");
    Room.Fitted clocks =
        room.fit(
            sweep.clocks(), 200, hz -> new Markup().leaf("th", Units.frequency(hz)).toString());
    Room.Fitted rows = room.fit(sweep.rows(), 1, row -> row(row, clocks.shown()));
    html.open("div", "class", "scroll").open("table", "class", "sweep").open("thead").open("tr");
    html.leaf("th", "Parts").raw(clocks.markup()).leaf("th", "Clocks that pass").close().close();
    html.open("tbody").raw(rows.markup()).close().close().close();
    return html.raw(clocks.apology("clock")).raw(rows.apology("row")).toString();
  }

  private static String row(Sweep.Row row, int columns) {
    String mode = row.mode().isPresent() ? ", PIO " + row.mode().getAsInt() : "";
    Markup html =
        new Markup().open("tr").leaf("th", Html.clip(row.family()) + mode, "scope", "row");
    for (Sweep.Cell cell : row.cells().subList(0, columns)) {
      Check check = cell.limiting();
      html.open(
          "td", "class", cell.verdict(), "title", check == null ? "" : Html.clip(check.summary()));
      Html.badge(html, cell.verdict());
      if (check != null) {
        OptionalLong slack = check.lead().decisive().slack();
        html.leaf("small", check.part() + " " + check.rule());
        html.leaf("small", slack.isPresent() ? Units.nanos(slack.getAsLong()) : "");
      }
      html.close();
    }
    List<Sweep.Range> passing = row.ranges(Verdict.WAIVED);
    List<Sweep.Range> typical = row.ranges(Verdict.MARGINAL);
    html.open("td", "class", "ranges").text(Sweep.Range.describe(passing));
    if (!typical.equals(passing)) {
      html.leaf("small", "with typical parts " + Sweep.Range.describe(typical));
    }
    return html.toString();
  }
}
