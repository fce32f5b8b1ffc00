package org.gluesim.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** The files and programs that tests use. A test that asks for a missing one is skipped. */
public final class Outside {
  /** The project's root. */
  public static final Path ROOT =
      Path.of(Objects.requireNonNull(System.getProperty("gluesim.root"), "gluesim.root"));

  private Outside() {}

  /** A folder of other people's test data, under GLUESIM_CORPUS. */
  public static Path corpus(String folder) {
    String root = System.getenv().getOrDefault("GLUESIM_CORPUS", "");
    assumeTrue(!root.isBlank(), "GLUESIM_CORPUS is not set");
    return Path.of(root, folder);
  }

  /** Where a tool is on PATH. */
  public static String locate(String tool) {
    return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
        .map(folder -> Path.of(folder, tool))
        .filter(Files::isExecutable)
        .findFirst()
        .map(Path::toString)
        .orElseGet(() -> abort(tool + " is not on PATH"));
  }

  /** Runs a tool that must succeed, and returns its output and errors together. */
  public static String tool(Path folder, String... command)
      throws IOException, InterruptedException {
    return pipe("", folder, command);
  }

  /** Like {@link #tool}, with a short text on its standard input. */
  public static String pipe(String input, Path folder, String... command)
      throws IOException, InterruptedException {
    locate(command[0]);
    Process process =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    try (OutputStream in = process.getOutputStream()) {
      in.write(input.getBytes(UTF_8));
    }
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertEquals(0, process.waitFor(), output);
    return output;
  }

  /** The command that runs a class in a JVM of its own. Add the arguments to it. */
  public static List<String> java(Class<?> main, String... jvmOptions) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of(jvmOptions));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
    return command;
  }
}
