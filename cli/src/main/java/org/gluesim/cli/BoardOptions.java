package org.gluesim.cli;

import java.util.ArrayList;
import java.util.List;
import org.gluesim.netlist.Problems;
import org.gluesim.parts.Gluesim;
import picocli.CommandLine.Option;

/** How the commands that take a board load it. */
final class BoardOptions {
  static final String BOARD = "A netlist file, or the name of a bundled board.";

  @Option(
      names = "--set",
      paramLabel = "PART.PARAMETER=VALUE",
      description =
          "Change the board for this call, as in CPU.clock=8MHz or family=LS. Repeatable.")
  private List<String> settings = new ArrayList<>();

  Gluesim open(String board) {
    return Gluesim.open(board, settings.toArray(String[]::new));
  }

  /** Loads every board before any is simulated, so that all their errors come in one go. */
  List<Gluesim> open(List<String> boards) {
    Problems problems = new Problems();
    List<Gluesim> loaded = new ArrayList<>();
    for (String board : boards) {
      problems.attempt(
          () -> {
            loaded.add(open(board));
          });
    }
    problems.throwIfAny();
    return loaded;
  }
}
