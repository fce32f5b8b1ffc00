package org.gluesim.parts.importer;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.gluesim.netlist.Board;
import org.gluesim.netlist.Value;
import org.gluesim.parts.Gluesim;
import org.gluesim.parts.inspect.Inspection;
import org.gluesim.report.Check;
import org.gluesim.report.Report;

/** Short ways to give options, and to look at what an import made. */
final class Imports {
  /** IDENTIFY, a sector as the drive stored it, and the sector read back. */
  private static final int BYTES_COMPARED = 3 * 512;

  private Imports() {}

  static ImportOptions joining(String... joins) {
    return new ImportOptions(
        List.of(), Optional.empty(), List.of(joins), Map.of(), OptionalInt.empty());
  }

  static ImportOptions typed(ImportOptions options, Map<String, String> types) {
    return new ImportOptions(
        options.bus(), options.drive(), options.joins(), types, options.highByte());
  }

  static Value part(Board board, String ref) {
    return board.root().get("parts").get(ref);
  }

  static String ports(Board board, String host) {
    return part(board, host).get("ports").toJson().replace("\"", "");
  }

  static List<String> broken(Report report) {
    return report.checks().stream()
        .filter(Check::broken)
        .map(c -> c.part() + " " + c.rule())
        .toList();
  }

  /** In picoseconds. */
  static long slack(Report report, String part, String rule) {
    return report.find(part, rule).flatMap(Check::own).orElseThrow().slack().orElseThrow();
  }

  static Report assertMovesSectors(Board board, String host) {
    Report report = Gluesim.of(board).run();
    Check data = report.find(host, "data").orElseThrow();
    assertThat(data.measured()).isEqualTo(BYTES_COMPARED);
    assertThat(data.violations()).isZero();
    assertThat(broken(report)).noneMatch(row -> row.matches(".* (unknown|contention|protocol)"));
    return report;
  }

  /** The messages of check's "undriven" rows, warnings included. */
  static List<String> undriven(Board board) {
    return Inspection.of(Gluesim.of(board).design()).stream()
        .filter(check -> check.rule().equals("undriven"))
        .flatMap(check -> check.lead().decisive().findings().stream())
        .map(finding -> finding.message())
        .toList();
  }
}
