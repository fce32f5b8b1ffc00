package org.gluesim.bench;

import java.util.Arrays;
import java.util.Locale;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The entry point of {@code benchmarks/run}. */
@Command(
    name = "benchmarks/run",
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    subcommands = {Sectors.class, Yardstick.class, Scale.class, Endurance.class})
public final class Benchmarks {
  private Benchmarks() {}

  public static void main(String[] args) {
    CommandLine line = new CommandLine(new Benchmarks());
    line.setExecutionExceptionHandler(
        (e, failed, unused) -> {
          failed.getErr().println("benchmarks: " + e.getMessage());
          return 1;
        });
    System.exit(line.execute(args));
  }

  @SuppressWarnings("AnnotateFormatMethod") // would need Error Prone's annotations at run time
  static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }

  static double median(double[] values) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }
}
