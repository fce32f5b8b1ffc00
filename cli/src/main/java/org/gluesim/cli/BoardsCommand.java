package org.gluesim.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import org.gluesim.netlist.Board;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "boards",
    description = "List the bundled boards, or print one's netlist.",
    footer = {"%nExample:", "  gluesim boards z80-ide-fixed > my-board.json"})
@SuppressWarnings("NullAway.Init") // picocli sets the fields
final class BoardsCommand implements Runnable {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "NAME", arity = "0..1", description = "The board to print.")
  private @Nullable String name;

  @Override
  public void run() {
    PrintWriter out = spec.commandLine().getOut();
    if (name != null) {
      out.print(Board.bundledText(name));
      return;
    }
    Table table = new Table("");
    Board.bundledNames()
        .forEach(
            board ->
                table.add(
                    board,
                    Board.parse(Board.bundledText(board), board, Path.of("")).description()));
    table.print(out, "");
  }
}
