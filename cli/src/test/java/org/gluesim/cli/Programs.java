package org.gluesim.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.gluesim.netlist.Board;

/** Runs Z80 programs through the command line. */
final class Programs {
  private Programs() {}

  /** Runs a program with its console on port 1. Of {@code more}, PART.X=Y stands for a --set. */
  static Cli run(String board, Path program, String... more) {
    List<String> args =
        new ArrayList<>(
            List.of("run", board, "--set", "CPU.program=" + program, "--set", "CPU.console=0x01"));
    for (String word : more) {
      args.addAll(word.matches("[A-Z]+\\.[^=]+=.*") ? List.of("--set", word) : List.of(word));
    }
    return Cli.call(args.toArray());
  }

  /** Saves a bundled board with more parts, and returns the file's name. */
  static String boardWith(Path folder, String name, String parts) throws IOException {
    String json = Board.bundledText(name);
    return Files.writeString(
            folder.resolve("board.json"),
            json.replace("\"parts\": {", "\"parts\": {" + parts + ","))
        .toString();
  }
}
