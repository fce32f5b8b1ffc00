package org.gluesim.parts.inspect;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gluesim.report.Aspect;
import org.gluesim.report.Check;

/** Gathers findings into one row for each part and rule. */
final class Rows {
  private final Map<Row, Map<Kind, List<String>>> rows = new LinkedHashMap<>();

  /** A kind of finding. {@code what} says what should be true. */
  record Kind(String rule, String what, boolean warning) {}

  private record Row(String part, String rule) {}

  void add(Socket part, Kind kind, String message) {
    rows.computeIfAbsent(new Row(part.ref, kind.rule), row -> new LinkedHashMap<>())
        .computeIfAbsent(kind, k -> new ArrayList<>())
        .add(message);
  }

  List<Check> checks() {
    List<Check> checks = new ArrayList<>();
    rows.forEach(
        (row, kinds) -> {
          List<Aspect> aspects = new ArrayList<>();
          kinds.forEach(
              (kind, messages) ->
                  aspects.addAll(
                      Check.ofFindings(row.part, row.rule, kind.what, kind.warning, messages)
                          .aspects()));
          checks.add(new Check(row.part, row.rule, aspects, null));
        });
    return checks;
  }
}
