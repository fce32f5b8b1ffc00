package org.gluesim.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** One call of the command line, in this process. */
public record Cli(int status, String out, String err) {
  /** Two accesses, for tests that are not about the transfers. */
  static final String SHORT_SCRIPT =
      "--set=CPU.script=[{\"out\": \"0xF2\", \"data\": 1}, {\"in\": \"0xF2\", \"expect\": 1}]";

  public static Cli call(Object... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status =
        Main.execute(
            new PrintWriter(out),
            new PrintWriter(err),
            Stream.of(args).map(String::valueOf).toArray(String[]::new));
    return new Cli(status, out.toString(), err.toString());
  }

  JsonNode json() {
    return new JsonMapper().readTree(out);
  }

  /** A row of the first board in the JSON on standard output. */
  JsonNode row(String part, String rule) {
    return json()
        .at("/boards/0/checks")
        .valueStream()
        .filter(
            row ->
                row.get("part").asString().equals(part) && row.get("rule").asString().equals(rule))
        .findFirst()
        .orElseThrow();
  }
}
