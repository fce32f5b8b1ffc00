package org.gluesim.cli;

import java.io.PrintWriter;
import org.gluesim.netlist.text.Names;
import org.gluesim.run.Progress;

/** One self-erasing line of progress, shown on a terminal once the work has taken a second. */
final class ProgressLine implements Progress, AutoCloseable {
  private static final long FIRST_AFTER = 1_000_000_000;
  private static final long THEN_EVERY = 100_000_000;

  private final PrintWriter err;
  private final String subject;
  private final String unit;

  @SuppressWarnings("SystemConsoleNull") // Console.isTerminal needs Java 22
  private final boolean terminal = System.console() != null;

  private long next = System.nanoTime() + FIRST_AFTER;
  private int width;

  ProgressLine(PrintWriter err, String subject, String unit) {
    this.err = err;
    this.subject = Names.printable(subject);
    this.unit = unit;
  }

  @Override
  public void update(int done, int planned) {
    if (terminal && System.nanoTime() - next >= 0) {
      next = System.nanoTime() + THEN_EVERY;
      show(subject + ": " + done + " of " + planned + " " + unit);
    }
  }

  private void show(String text) {
    width = Math.max(width, text.length());
    err.print("\r" + text + " ".repeat(width - text.length()) + "\r");
    err.flush();
  }

  @Override
  public void close() {
    if (width > 0) {
      show("");
    }
  }
}
