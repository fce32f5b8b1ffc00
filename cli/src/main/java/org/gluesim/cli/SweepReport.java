package org.gluesim.cli;

import static org.gluesim.cli.JsonOutput.nanos;
import static org.gluesim.cli.JsonOutput.objects;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gluesim.netlist.Units;
import org.gluesim.netlist.text.Names;
import org.gluesim.report.Check;
import org.gluesim.report.Sweep;
import org.gluesim.report.Verdict;
import tools.jackson.core.JsonGenerator;

/** A sweep as text and as JSON. */
final class SweepReport {
  private SweepReport() {}

  static void text(Sweep sweep, PrintWriter out) {
    out.println(
        Names.printable(sweep.name())
            + ": verdicts "
            + (sweep.worstCase() ? "in the worst corner found" : "at typical delays")
            + ", with the limiting rule");
    List<String> families = sweep.rows().stream().map(Sweep.Row::family).distinct().toList();
    for (String family : families) {
      List<Sweep.Row> rows =
          sweep.rows().stream().filter(row -> row.family().equals(family)).toList();
      Table table = new Table("");
      table.add(line(family, rows, SweepReport::mode));
      for (int i = 0; i < sweep.clocks().size(); i++) {
        int clock = i;
        table.add(
            line(
                Units.frequency(sweep.clocks().get(i)), rows, row -> cell(row.cells().get(clock))));
      }
      out.println();
      table.print(out, "");
    }
    Table ranges = new Table("");
    for (Sweep.Row row : sweep.rows()) {
      String passing = Sweep.Range.describe(row.ranges(Verdict.PASS));
      String working = Sweep.Range.describe(row.ranges(Verdict.MARGINAL));
      ranges.add(
          row.family(),
          mode(row),
          passing + (working.equals(passing) ? "" : " (with typical chips: " + working + ")"));
    }
    out.println();
    out.println("Clocks that pass, of those tried:");
    ranges.print(out, "  ");
  }

  private static List<String> line(
      String first, List<Sweep.Row> rows, Function<Sweep.Row, String> cell) {
    return Stream.concat(Stream.of(first), rows.stream().map(cell)).toList();
  }

  private static String mode(Sweep.Row row) {
    return row.mode().isPresent() ? "mode " + row.mode().getAsInt() : "";
  }

  private static String cell(Sweep.Cell cell) {
    Check limiting = cell.limiting();
    return cell.verdict() + (limiting == null ? "" : " " + limiting.part() + " " + limiting.rule());
  }

  static void json(Sweep sweep, Writer writer) throws IOException {
    JsonOutput.write(
        writer,
        json -> {
          json.writeStringProperty("name", sweep.name());
          json.writeBooleanProperty("worstCase", sweep.worstCase());
          objects(json, "rows", sweep.rows(), row -> row(json, row));
        });
  }

  private static void row(JsonGenerator json, Sweep.Row row) {
    json.writeStringProperty("family", row.family());
    row.mode().ifPresent(mode -> json.writeNumberProperty("pio", mode));
    objects(
        json,
        "passing",
        row.ranges(Verdict.PASS),
        range -> {
          json.writeNumberProperty("lowestHz", Math.round(range.lowest()));
          json.writeNumberProperty("highestHz", Math.round(range.highest()));
        });
    objects(
        json,
        "cells",
        row.cells(),
        cell -> {
          json.writeNumberProperty("clockHz", Math.round(cell.clock()));
          json.writeStringProperty("verdict", cell.verdict().toString());
          Check limiting = cell.limiting();
          if (limiting != null) {
            json.writeStringProperty("part", limiting.part());
            json.writeStringProperty("rule", limiting.rule());
            limiting.lead().decisive().slack().ifPresent(slack -> nanos(json, "slackNs", slack));
          }
        });
  }
}
