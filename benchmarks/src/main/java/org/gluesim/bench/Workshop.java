package org.gluesim.bench;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Map;
import java.util.stream.Stream;

/** A scratch folder in which outside programs are run and timed. Closing it removes it. */
final class Workshop implements AutoCloseable {
  static final Path ROOT = Path.of(System.getProperty("gluesim.root", ".")).toAbsolutePath();

  private final Path folder;

  /** What a program printed, and how long its whole process took. */
  record Result(double seconds, String output) {
    /** Returns the seconds, if the output shows that the work was done right. */
    double require(String expected) {
      if (!output.contains(expected)) {
        throw new IllegalStateException("expected \"" + expected + "\" in:\n" + output);
      }
      return seconds;
    }
  }

  Workshop() throws IOException {
    folder = Files.createTempDirectory("gluesim-bench");
  }

  Path file(String name) {
    return folder.resolve(name);
  }

  /** Runs a command that may exit with 0 or 1: a board that breaks a rule gives 1. */
  Result run(Map<String, String> environment, String... command)
      throws IOException, InterruptedException {
    ProcessBuilder builder =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
    builder.environment().putAll(environment);
    long start = System.nanoTime();
    Process process = builder.start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    int status = process.waitFor();
    double seconds = (System.nanoTime() - start) / 1e9;
    if (status > (command[0].endsWith("gluesim") ? 1 : 0)) {
      throw new IOException(String.join(" ", command) + " exited with " + status + ":\n" + output);
    }
    return new Result(seconds, output);
  }

  Result run(String... command) throws IOException, InterruptedException {
    return run(Map.of(), command);
  }

  @Override
  public void close() throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }
}
