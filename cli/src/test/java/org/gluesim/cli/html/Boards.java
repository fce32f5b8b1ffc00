package org.gluesim.cli.html;

import java.nio.file.Path;
import java.util.StringJoiner;
import org.gluesim.netlist.Board;
import org.gluesim.parts.Gluesim;

/** Small boards that break the setup time of every flip-flop on them. */
final class Boards {
  private Boards() {}

  /** {@code name} goes into the names of the board, the parts and the data net, as JSON text. */
  static Gluesim lateData(String name, int flipFlops, int gates) {
    StringJoiner parts = new StringJoiner(",");
    parts.add(
        """
        "S": {"type": "stimulus", "drive": {
          "N0@": [["0ns", "0"], ["2000ns", "1"]], "CLK": [["0ns", "0"], ["%dns", "1"]]}}
        """
            .formatted(2000 + 3 * gates + 1));
    for (int i = 0; i < gates; i++) {
      parts.add(
          """
          "G%d@": {"type": "74HC32", "delay": "3ns", "pins": {"1A": "N%d@", "1B": "GND", "1Y": "N%d@"}}
          """
              .formatted(i, i, i + 1));
    }
    for (int i = 0; i < flipFlops; i++) {
      parts.add(
          """
          "F%d@": {"type": "74HC74",
            "pins": {"1": "VCC", "2": "N%d@", "3": "CLK", "4": "VCC", "5": "Q%d"}}
          """
              .formatted(i, gates, i));
    }
    String json =
        "{\"gluesim\": 1, \"name\": \"B@\", \"description\": \"@\", \"assumptions\": [\"A@\"], \"parts\": {"
            + parts
            + "}}";
    return Gluesim.of(Board.parse(json.replace("@", name), "late.json", Path.of(".")));
  }

  static HtmlReport.Entry explained(Gluesim board) {
    return new HtmlReport.Entry(board.design(), board.explain(board.run()));
  }
}
