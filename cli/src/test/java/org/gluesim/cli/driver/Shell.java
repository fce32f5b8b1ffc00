package org.gluesim.cli.driver;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.gluesim.cli.Main;
import org.gluesim.netlist.Board;

/** What a run of the command line printed, and the outside tools that check its files. */
record Shell(int status, String out, String err) {
  static final Path EXAMPLES =
      Path.of(System.getProperty("gluesim.root"), "examples", "ide-driver");

  /** Runs a program with its console on port 1. Of {@code more}, PART.X=Y stands for a --set. */
  static Shell run(String board, Path program, String... more) {
    List<String> args =
        new ArrayList<>(
            List.of("run", board, "--set", "CPU.program=" + program, "--set", "CPU.console=0x01"));
    for (String word : more) {
      args.addAll(word.matches("[A-Z]+\\.[^=]+=.*") ? List.of("--set", word) : List.of(word));
    }
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status =
        Main.execute(new PrintWriter(out), new PrintWriter(err), args.toArray(String[]::new));
    return new Shell(status, out.toString(), err.toString());
  }

  /** Saves a bundled board with more parts, and returns the file's name. */
  static String boardWith(Path folder, String name, String parts) throws IOException {
    try (InputStream in = Board.class.getResourceAsStream("boards/" + name + ".json")) {
      String json = new String(in.readAllBytes(), UTF_8);
      return Files.writeString(
              folder.resolve("board.json"),
              json.replace("\"parts\": {", "\"parts\": {" + parts + ","))
          .toString();
    }
  }

  /** Runs a tool that must succeed, and skips the test if it is not installed. */
  static String tool(Path folder, String input, String... command)
      throws IOException, InterruptedException {
    Process process;
    try {
      process =
          new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    } catch (IOException e) {
      return abort(command[0] + " is not on PATH");
    }
    try (OutputStream in = process.getOutputStream()) {
      in.write(input.getBytes(UTF_8));
    }
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }
}
