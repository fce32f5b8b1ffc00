package org.gluesim.netlist;

import java.nio.file.Path;
import java.util.stream.Collectors;

/** Small boards for tests. */
final class Boards {
  static final String EXAMPLE =
      """
      {
        "gluesim": 1, "family": "HC", "until": "2us", "assumptions": ["Mode 0"],
        "parts": {
          "U10": {"type": "74574", "pins": {"{1..4}D": "DD{8..11}", "{19..17}": "GND"}},
          "U2": {"type": "74LS32", "delay": "5ns", "pins": {"1": "DD8", "2": "DD8", "3": "~{RD}"}},
          "CPU": {"type": "z80", "script": [{"out": "0xF7", "data": 1}], "image": "disk.img"},
          "io.S": {"type": "Stimulus", "drive": {"DD8": [["0ns", "0"]]}}
        },
        "waivers": [{"part": "U10", "rule": "hold", "slack": "-14ns", "reason": "Measured"}]
      }
      """;

  private Boards() {}

  static Board parse(String json) {
    return Board.parse(json, "demo.json", Path.of("boards"));
  }

  static Board withParts(String parts) {
    return parse("{\"gluesim\": 1, \"parts\": {" + parts + "}}");
  }

  static Board withPins(String pins) {
    return withParts("\"U1\": {\"type\": \"x\", \"pins\": {" + pins + "}}");
  }

  /** Such as "1=A 2=B". */
  static String wiring(Board board, String ref) {
    return board.part(ref).orElseThrow().connections().stream()
        .map(connection -> connection.pin() + "=" + connection.net())
        .collect(Collectors.joining(" "));
  }
}
